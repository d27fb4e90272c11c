"""Run a solver whose answer will be checked anyway."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def surviving_panics() -> Iterator[None]:
    """Clarabel reports a failed eigenvalue routine as a Rust panic, which is no Exception."""
    try:
        yield
    except BaseException as error:
        if type(error).__name__ != "PanicException":
            raise
