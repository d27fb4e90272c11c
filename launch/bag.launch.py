"""Play a bag into the monitor: ros2 launch smis_ros bag.launch.py robot:=turtlebot3 bag:=PATH"""

from pathlib import Path

from launch.actions import ExecuteProcess

from smis_ros.errors import ConfigError
from smis_ros.ros.launch_arguments import BAG
from smis_ros.ros.launch_file import describe
from smis_ros.ros.launching import monitor, on_exit

# Messages without a stamp are timed by /clock, so it must tick well within a model's period.
CLOCK_RATE = "500"


def generate_launch_description():
    return describe(BAG, actions)


def actions(context, given):
    bag = Path(given["bag"]).expanduser()
    if not bag.exists():
        raise ConfigError(f"{bag}: no such bag")
    player = ExecuteProcess(
        cmd=[
            *("ros2", "bag", "play", str(bag)),
            *("--clock", CLOCK_RATE, "--rate", given["rate"], "--delay", given["delay"]),
            "--disable-keyboard-controls",
        ],
        output="screen",
        on_exit=on_exit("ros2 bag play", vital=True),
    )
    return [*monitor(context, given | {"use_sim_time": "true"}, vital=True), player]
