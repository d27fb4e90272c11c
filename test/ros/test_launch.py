"""The launch files under the real ``ros2 launch``, where there is one and the package is built."""

import os
import shutil
import signal
import subprocess
import textwrap
from contextlib import contextmanager

import pytest

pytest.importorskip("launch_ros")

from ament_index_python import get_packages_with_prefixes
from geometry_msgs.msg import Twist, TwistStamped, Vector3
from std_msgs.msg import Bool
from support.ros import PATIENCE

from smis_ros.cli.main import main
from smis_ros.messages import decode_modes
from smis_ros.ros.processes import running

pytestmark = pytest.mark.skipif(
    not shutil.which("ros2") or "smis_ros" not in get_packages_with_prefixes(),
    reason="needs ros2 and a sourced workspace with smis_ros",
)


@contextmanager
def launched(driver, *arguments, ends_cleanly=True):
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
    if ends_cleanly:  # ros2 topic pub answers Ctrl-C with an error code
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


def test_grouped_includes_are_independent(driver, tmp_path):
    parent = f"""
        from launch import LaunchDescription
        from launch.actions import (
            DeclareLaunchArgument, GroupAction, IncludeLaunchDescription, LogInfo
        )
        from launch.substitutions import LaunchConfiguration
        from launch_ros.actions import PushRosNamespace, SetParameter
        from launch_ros.substitutions import FindPackageShare

        def monitor(**arguments):
            file = [FindPackageShare("smis_ros"), "/launch/smis.launch.py"]
            return IncludeLaunchDescription(file, launch_arguments=arguments.items())

        def generate_launch_description():
            own = "use_sim_time", "autostart", "name"
            return LaunchDescription([
                PushRosNamespace("{driver.namespace}"),
                SetParameter("robot_description", "urdf"),
                GroupAction([monitor(robot="drive", namespace="a")]),
                GroupAction([PushRosNamespace("b"), monitor(robot="drive", namespace="b")]),
                monitor(robot="five_modes"),
                *(DeclareLaunchArgument(name, default_value="own") for name in own),
                LogInfo(msg=["parent: ", *map(LaunchConfiguration, own)]),
            ])
    """
    (tmp_path / "parent.launch.py").write_text(textwrap.dedent(parent))
    diagnostics = driver.listen("/diagnostics")
    names = "a/smis: fault gyro", "b/smis: fault gyro", "smis: fault q1"
    expected = {f"{driver.namespace}/{name}" for name in names}
    with launched(driver, str(tmp_path / "parent.launch.py")) as output:
        driver.until(lambda: expected <= {s.name for m in diagnostics for s in m.status})
    assert "parent: ownownown" in output[0]


def test_a_bag_is_played_to_its_end(context, config, tmp_path):
    bag = tmp_path / "run"
    model = str(config / "drive" / "model.yaml")
    assert main(["simulate", model, "--mode", "gyro", "--steps", "200", "-o", str(bag)]) == 0
    code, output = run_to_the_end("smis_ros", "bag.launch.py", "robot:=drive", f"bag:={bag}")
    assert (code, "compatible only with gyro" in output) == (0, True)


@pytest.mark.skipif("twist_mux" not in get_packages_with_prefixes(), reason="needs twist_mux")
@pytest.mark.parametrize("stamped", [False, True])
def test_a_lock_turns_commands_into_zeros(driver, stamped):
    given = "smis_ros", "stop.launch.py", f"stamped:={stamped}", f"namespace:={driver.namespace}"
    if stamped and os.environ.get("ROS_DISTRO") == "humble":
        code, output = run_to_the_end(*given)
        assert (code, "needs twist_mux 4.4" in output) == (1, True)
        return
    command = Twist(linear=Vector3(x=0.2))
    command = TwistStamped(twist=command) if stamped else command
    node, lock, obeyed = driver.node, Bool(), []
    commands = node.create_publisher(type(command), "cmd_vel_auto", 1)
    locks = node.create_publisher(Bool, "smis/lock", 1)
    node.create_timer(0.05, lambda: (commands.publish(command), locks.publish(lock)))
    node.create_subscription(type(command), "cmd_vel", lambda message: obeyed.append(message), 1)
    with launched(driver, *given, ends_cleanly=False):
        for is_locked, speed in [(False, 0.2), (True, 0.0), (False, 0.2)]:
            lock.data = is_locked
            obeyed.clear()
            driver.until(lambda x=speed: x in [getattr(m, "twist", m).linear.x for m in obeyed])
