"""The launch files under the real ``ros2 launch``, where there is one and the package is built."""

import shutil
import signal
import subprocess
import textwrap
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
    """Gives a list that holds the output afterwards."""
    words, output = ["ros2", "launch", *arguments], []
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    driver.modes = driver.listen("~/modes", decode_modes, latched=True)
    with running(words, text=True, **streams) as process:
        try:
            yield output
        finally:
            process.send_signal(signal.SIGINT)
            output += process.communicate(timeout=PATIENCE)
    assert "process has finished cleanly" in output[0]
    assert "ERROR" not in output[0]


def test_the_demo_isolates_the_true_mode(driver):
    with launched(
        driver, "smis_ros", "demo.launch.py", "mode:=q4", f"namespace:={driver.namespace}"
    ):
        driver.until(lambda: driver.modes and driver.modes[-1].compatible == ("q4",))


def test_a_robot_is_monitored(driver, robot):
    _, model, samples = robot("drive", "gyro")
    given = "robot:=drive", f"namespace:={driver.namespace}"
    given += () if "rviz2" in get_packages_with_prefixes() else ("rviz:=true",)
    with launched(driver, "smis_ros", "smis.launch.py", *given):
        for sample in samples:
            driver.send(model, sample)
        driver.until(lambda: driver.modes and driver.modes[-1].compatible == ("gyro",))


def run_to_the_end(*arguments):
    words = ["ros2", "launch", *map(str, arguments)]
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    done = subprocess.run(words, text=True, timeout=PATIENCE, **streams)
    assert "Traceback" not in done.stdout
    return done.returncode, done.stdout


@pytest.mark.parametrize(
    ("file", "argument", "text", "complaint"),
    [
        ("smis", "gains", "format: 1\nmodel: {na", "given.yaml"),
        ("smis", "params", "/**: {ros__parameters: {jiter: 0.3}}", "jiter"),
        ("smis", "params", "/**: {ros__parameters: {jitter: [", "given.yaml"),
        ("smis", "params", "amcl: {ros__parameters: {alpha: 1}}", "amcl"),
        ("demo", "params", "/**: {ros__parameters: {jitter: banana}}", "banana"),
        ("demo", "mode", "", "given.yaml"),
        ("bag", "bag", "not a bag", "ros2 bag play has failed"),
    ],
)
def test_what_cannot_start_fails_the_launch(context, tmp_path, file, argument, text, complaint):
    (tmp_path / "given.yaml").write_text(text)
    given = "robot:=drive", f"{argument}:={tmp_path / 'given.yaml'}"
    code, output = run_to_the_end("smis_ros", f"{file}.launch.py", *given)
    assert (code, complaint in output) == (1, True)


def test_includes_neither_leak_nor_inherit(driver, tmp_path):
    parent = f"""
        from launch import LaunchDescription
        from launch.actions import DeclareLaunchArgument, IncludeLaunchDescription, LogInfo
        from launch.substitutions import LaunchConfiguration
        from launch_ros.actions import PushRosNamespace, SetParameter
        from launch_ros.substitutions import FindPackageShare

        def generate_launch_description():
            file = [FindPackageShare("smis_ros"), "/launch/smis.launch.py"]
            first = [("robot", "drive"), ("namespace", "a")]
            own = "use_sim_time", "autostart", "name"
            return LaunchDescription([
                DeclareLaunchArgument("params", default_value="for_another_node.yaml"),
                PushRosNamespace("{driver.namespace}"),
                SetParameter("robot_description", "urdf"),
                IncludeLaunchDescription(file, launch_arguments=first),
                IncludeLaunchDescription(file, launch_arguments=[("robot", "five_modes")]),
                *(DeclareLaunchArgument(name, default_value="own") for name in own),
                LogInfo(msg=["parent: ", *map(LaunchConfiguration, own)]),
            ])
    """
    (tmp_path / "parent.launch.py").write_text(textwrap.dedent(parent))
    diagnostics = driver.listen("/diagnostics")
    expected = {f"{driver.namespace}/{name}" for name in ("a/smis: fault gyro", "smis: fault q1")}
    with launched(driver, str(tmp_path / "parent.launch.py")) as output:
        driver.until(lambda: expected <= {s.name for m in diagnostics for s in m.status})
    assert "parent: ownownown" in output[0]
