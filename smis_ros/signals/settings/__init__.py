"""From parameters to which field feeds which signal."""
