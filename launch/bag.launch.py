"""Play a bag into the monitor: ros2 launch smis_ros bag.launch.py robot:=turtlebot3 bag:=PATH

The arguments of smis.launch.py apply too.
"""

from pathlib import Path

from launch import LaunchDescription
from launch.actions import DeclareLaunchArgument, ExecuteProcess, IncludeLaunchDescription, Shutdown
from launch.launch_description_sources import PythonLaunchDescriptionSource
from launch.substitutions import LaunchConfiguration

# Messages without a stamp are timed by /clock, so it must tick well within a model's period.
CLOCK_RATE = "500"


def generate_launch_description():
    monitor = IncludeLaunchDescription(
        PythonLaunchDescriptionSource(str(Path(__file__).with_name("smis.launch.py"))),
        launch_arguments=[("use_sim_time", "true")],
    )
    player = ExecuteProcess(
        cmd=[
            *("ros2", "bag", "play", LaunchConfiguration("bag")),
            *("--clock", CLOCK_RATE),
            *("--rate", LaunchConfiguration("rate")),
            *("--delay", LaunchConfiguration("delay")),
            "--disable-keyboard-controls",
        ],
        output="screen",
        on_exit=lambda event, context: None if context.is_shutdown else Shutdown(),
    )
    return LaunchDescription(
        [
            DeclareLaunchArgument("bag", description="The bag's folder or file"),
            DeclareLaunchArgument("rate", default_value="1.0", description="The speed of playback"),
            DeclareLaunchArgument(
                "delay", default_value="5.0", description="Seconds for the monitor to start"
            ),
            monitor,
            player,
        ]
    )
