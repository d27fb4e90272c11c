"""Keep linear algebra off the robot's other cores."""

import os

from smis_ros.errors import ConfigError

_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")


def use_one_blas_thread() -> None:
    """Call before numpy is imported. A value that the user has set is kept."""
    for name in _VARIABLES:
        os.environ.setdefault(name, "1")


def process_count(jobs: int | None) -> int:
    """The number that was asked for, or else one for each core."""
    if jobs is not None and jobs < 1:
        raise ConfigError(f"the number of jobs must be at least 1, not {jobs}")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return jobs or cores or 1
