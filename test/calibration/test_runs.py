"""Which files make one recording."""

import pytest
from support.trolley import write

from smis_ros.calibration.runs import group_files


@pytest.mark.parametrize("order", ["imu1 imu2 odo1 odo2", "imu1 odo1 imu2 odo2"])
def test_files_of_different_sensors_are_paired(tmp_path, order):
    paths = [write(tmp_path / f"{n}.csv", f"time,{n[:3]}\n0,1\n1,2\n") for n in order.split()]
    groups = [[path.stem for path in group] for group in group_files(paths)]
    assert groups == [["imu1", "odo1"], ["imu2", "odo2"]]
