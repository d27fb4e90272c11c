"""Diagnose, inspect and check recordings."""
