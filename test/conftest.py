"""Fixtures shared by all tests."""

import sys
from pathlib import Path

import pytest

from smis_ros.threads import use_one_blas_thread

use_one_blas_thread()

ROOT = Path(__file__).resolve().parents[1]
# Humble's pytest is older than the `pythonpath` option.
sys.path[:0] = [str(ROOT), str(ROOT / "test")]


@pytest.fixture(scope="session")
def config():
    """The folder of the shipped robots."""
    return ROOT / "config"


@pytest.fixture(scope="session")
def data():
    """The folder of real recordings, which are not part of the repository."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the real recordings are not in ../shared/data")
    return folder
