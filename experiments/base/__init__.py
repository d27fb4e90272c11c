"""A wheeled base in MuJoCo, which records what a Nav2 robot records."""
