"""``smis init --urdf`` on a simulated arm, beside a momentum observer."""

from experiments.arm.results import run

__all__ = ["run"]
