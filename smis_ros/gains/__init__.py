"""Designed gains, the proof that they are sound, and their file."""

from smis_ros.gains.bundle import Gains, ModeGains
from smis_ros.gains.file import load_gains, save_gains

__all__ = ["Gains", "ModeGains", "load_gains", "save_gains"]
