"""The launch files under the real ``ros2 launch``, where there is one and the package is built."""

import shutil
import signal
import subprocess
from contextlib import contextmanager

import pytest

pytest.importorskip("launch_ros")

from ament_index_python import get_packages_with_prefixes
from support.ros import PATIENCE

from smis_ros.messages import decode_modes
from smis_ros.ros.processes import running

pytestmark = pytest.mark.skipif(
    not shutil.which("ros2") or "smis_ros" not in get_packages_with_prefixes(),
    reason="needs ros2 and a sourced workspace with smis_ros",
)


@contextmanager
def launched(driver, *arguments):
    words = ["ros2", "launch", "smis_ros", *arguments, f"namespace:={driver.namespace}"]
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    driver.modes = driver.listen("~/modes", decode_modes, latched=True)
    with running(words, text=True, **streams) as process:
        try:
            yield
        finally:
            process.send_signal(signal.SIGINT)
            output, _ = process.communicate(timeout=PATIENCE)
    assert "process has finished cleanly" in output
    assert "ERROR" not in output


def test_the_demo_isolates_the_true_mode(driver):
    with launched(driver, "demo.launch.py", "mode:=q4"):
        driver.until(lambda: driver.modes and driver.modes[-1].compatible == ("q4",))


def test_a_robot_is_monitored(driver, robot):
    _, model, samples = robot("drive", "gyro")
    with launched(driver, "smis.launch.py", "robot:=drive"):
        for sample in samples:
            driver.send(model, sample)
        driver.until(lambda: driver.modes and driver.modes[-1].compatible == ("gyro",))
