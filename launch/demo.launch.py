"""The monitor and a simulated robot: ros2 launch smis_ros demo.launch.py [robot:=drive]

The robot's params.yaml is not used: the simulation keeps to the default topics, so that it never
publishes on those of a real robot.
"""

from pathlib import Path

from launch import LaunchDescription
from launch.actions import DeclareLaunchArgument, IncludeLaunchDescription, OpaqueFunction, Shutdown
from launch.launch_description_sources import PythonLaunchDescriptionSource
from launch.substitutions import LaunchConfiguration
from launch_ros.actions import Node
from launch_ros.parameter_descriptions import ParameterValue

from smis_ros.examples import robot_folder

ARGUMENTS = {
    "robot": ("five_modes", "A shipped robot, or a folder with model.yaml and gains.yaml"),
    "mode": ("", "The true mode; by default the first that is not nominal"),
    "size": ("0.4", "The size of the unknown input"),
    "seed": ("0", "The seed of the simulation"),
    "name": ("smis", "The monitor's name"),
    "namespace": ("", "The namespace of both nodes"),
    "rviz": ("false", "true to show the state balls in RViz"),
}


def generate_launch_description():
    declarations = [
        DeclareLaunchArgument(name, default_value=default, description=description)
        for name, (default, description) in ARGUMENTS.items()
    ]
    return LaunchDescription([*declarations, OpaqueFunction(function=nodes)])


def nodes(context):
    given = {name: LaunchConfiguration(name).perform(context) for name in ARGUMENTS}
    folder = robot_folder(given["robot"])
    texts = {"model": str(folder / "model.yaml"), "mode": given["mode"], "monitor": given["name"]}
    parameters = {name: ParameterValue(text, value_type=str) for name, text in texts.items()}
    plant = Node(
        package="smis_ros",
        executable="smis_plant",
        namespace=given["namespace"],
        parameters=[{**parameters, "size": float(given["size"]), "seed": int(given["seed"])}],
        output="screen",
        on_exit=lambda event, context: None if context.is_shutdown else Shutdown(),
    )
    monitor = IncludeLaunchDescription(
        PythonLaunchDescriptionSource(str(Path(__file__).with_name("smis.launch.py"))),
        launch_arguments=[("robot", ""), ("gains", str(folder / "gains.yaml"))],
    )
    return [plant, monitor]
