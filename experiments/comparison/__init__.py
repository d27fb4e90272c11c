"""SMIS against filterpy's IMM and a chi-square innovation gate."""

from experiments.comparison.results import run

__all__ = ["run"]
