"""The rows of the scoreboard. Each module has a list ``ROWS``."""
