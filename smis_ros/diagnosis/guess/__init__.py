"""The guess at the true mode. It has no guarantee."""
