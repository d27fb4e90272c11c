"""From samples and commands at any times to one row per period, with a bound on what is unsure."""
