"""The second guarantee: the size of each fault that was certain to raise an alarm."""
