"""Section 5 of Khajenejad and Yong (arXiv 2102.10793), on ``config/five_modes``."""

from experiments.paper.results import run

__all__ = ["run"]
