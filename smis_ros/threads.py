"""Keep linear algebra off the robot's other cores."""

import os

_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")


def use_one_blas_thread() -> None:
    """Call before numpy is imported. A value that the user has set is kept."""
    for name in _VARIABLES:
        os.environ.setdefault(name, "1")
