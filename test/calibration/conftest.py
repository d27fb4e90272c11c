"""Calibration of a model's text on rows of the trolley, and the real TurtleBot3 drive."""

import pytest
from support.trolley import save, write

from smis_ros.calibration import calibrate


@pytest.fixture
def run(tmp_path):
    def run(text, *recordings, **options):
        paths = [save(tmp_path / f"run{i}.csv", rows) for i, rows in enumerate(recordings)]
        return calibrate(write(tmp_path / "model.yaml", text), paths, **{"hold_out": 0, **options})

    return run


@pytest.fixture(scope="session")
def bag(data):
    pytest.importorskip("rosbags")
    return data / "tb3_mtu_jazzy" / "rosbag2_2026_02_02-14_33_55"
