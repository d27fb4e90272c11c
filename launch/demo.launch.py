"""The monitor and a simulated robot: ros2 launch smis_ros demo.launch.py [robot:=drive]

The robot's params.yaml is not used: the simulation keeps to the default topics, so that it never
publishes on those of a real robot. The other arguments of smis.launch.py apply too.
"""

from pathlib import Path

from launch import LaunchDescription
from launch.actions import DeclareLaunchArgument, IncludeLaunchDescription, OpaqueFunction, Shutdown
from launch.launch_description_sources import PythonLaunchDescriptionSource
from launch.substitutions import LaunchConfiguration
from launch_ros.actions import Node
from launch_ros.parameter_descriptions import ParameterValue

from smis_ros.examples import robot_folder


def generate_launch_description():
    parameters = {
        name: ParameterValue(LaunchConfiguration(source), value_type=kind)
        for name, source, kind in [
            ("model", "model", str),
            ("mode", "mode", str),
            ("size", "size", float),
            ("seed", "seed", int),
            ("monitor", "name", str),
        ]
    }
    plant = Node(
        package="smis_ros",
        executable="smis_plant",
        namespace=LaunchConfiguration("namespace"),
        parameters=[parameters],
        output="screen",
        on_exit=lambda event, context: None if context.is_shutdown else Shutdown(),
    )
    monitor = PythonLaunchDescriptionSource(str(Path(__file__).with_name("smis.launch.py")))
    return LaunchDescription(
        [
            argument("robot", "five_modes", "A shipped robot, or a folder with a model and gains"),
            argument("mode", "", "The true mode; by default the first that is not nominal"),
            argument("size", "0.4", "The size of the unknown input"),
            argument("seed", "0", "The seed of the simulation"),
            OpaqueFunction(function=choose_files),
            IncludeLaunchDescription(monitor),
            plant,
        ]
    )


def argument(name, default, description):
    return DeclareLaunchArgument(name, default_value=default, description=description)


def choose_files(context):
    settings = context.launch_configurations
    folder = robot_folder(settings["robot"])
    settings.update(robot="", model=str(folder / "model.yaml"), gains=str(folder / "gains.yaml"))
