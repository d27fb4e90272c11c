"""Stop a base while the monitor's lock is on: ros2 launch smis_ros stop.launch.py stamped:=true

    cmd_vel_auto, cmd_vel_joy ──► twist_mux ──► halt_mux ──► cmd_vel
                    smis/lock ──────┘    zeros ───┘

Topics of different types never connect, and nothing says so. Hence `stamped` has no default, and
one value sets the type of both muxes and of the zeros.
"""

from pathlib import Path
from xml.etree import ElementTree

from ament_index_python import PackageNotFoundError, get_package_share_directory
from launch.actions import ExecuteProcess
from launch_ros.actions import Node

from smis_ros.errors import ConfigError
from smis_ros.extras import apt_line
from smis_ros.ros.launch_arguments import STOP, is_true
from smis_ros.ros.launch_file import describe
from smis_ros.ros.launching import full_name

FIRST_STAMPED_VERSION = (4, 4)  # of twist_mux; Humble has 4.3
ZEROS_PER_SECOND = "20"
# While one of the three processes is down, the base may keep its speed.
RESTARTED = {"respawn": True, "respawn_delay": 0.5, "output": "screen"}


def generate_launch_description():
    return describe(STOP, actions)


def actions(context, given):
    stamped = is_true(given, "stamped")
    sim_time = bool(given["use_sim_time"]) and is_true(given, "use_sim_time")
    if twist_mux_version() < FIRST_STAMPED_VERSION and stamped:
        raise ConfigError("stamped:=true needs twist_mux 4.4 or later; this one reads only Twist")
    file = Path(given["muxes"] or Path(__file__).with_name("twist_mux.yaml")).expanduser()
    if not file.is_file():
        raise ConfigError(f"{file}: no such file")
    muxes = [
        Node(
            package="twist_mux",
            executable="twist_mux",
            name=name,
            namespace=given["namespace"],
            parameters=[str(file), {"use_stamped": stamped, "use_sim_time": sim_time}],
            remappings=[("cmd_vel_out", output)],
            **RESTARTED,
        )
        for name, output in (("twist_mux", "cmd_vel_allowed"), ("halt_mux", given["cmd_vel"]))
    ]
    words = ["ros2", "topic", "pub", full_name(context, given["namespace"], "cmd_vel_zero")]
    if stamped:
        words += ["geometry_msgs/msg/TwistStamped", "{header: auto}"]
    else:
        words += ["geometry_msgs/msg/Twist"]
    words += ["--rate", ZEROS_PER_SECOND, "--print", "0"]
    if sim_time:
        words.append("--use-sim-time")
    return [*muxes, ExecuteProcess(cmd=words, name="zeros", **RESTARTED)]


def twist_mux_version():
    try:
        manifest = Path(get_package_share_directory("twist_mux"), "package.xml")
    except PackageNotFoundError:
        raise ConfigError(f"twist_mux is not installed; run {apt_line('twist_mux')}") from None
    return tuple(map(int, ElementTree.parse(manifest).findtext("version").split(".")))
