"""Share independent trials out among processes.

A running monitor cannot be pickled, so the workers are forked, and inherit it with the work.
"""

from __future__ import annotations

import multiprocessing
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

T = TypeVar("T")
_inherited: list[Callable[[], Any]] = []


def results_of(tasks: Sequence[Callable[[], T]], jobs: int) -> Iterator[T]:
    """In their order. Only Linux can fork safely, so elsewhere they run in turn."""
    jobs = min(jobs, len(tasks))
    if jobs <= 1 or sys.platform != "linux":
        yield from (task() for task in tasks)
        return
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"), _inherit, (tasks,))
    try:
        yield from pool.map(_run, range(len(tasks)))
    finally:
        pool.shutdown(cancel_futures=True)


def _inherit(tasks: Sequence[Callable[[], Any]]) -> None:
    """A worker ends at a signal without a traceback."""
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)
    _inherited[:] = tasks


def _run(number: int) -> Any:
    return _inherited[number]()
