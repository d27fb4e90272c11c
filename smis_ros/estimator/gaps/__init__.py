"""Stand-ins for the window rows that lack samples."""
