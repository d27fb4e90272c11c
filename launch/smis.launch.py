"""Run the monitor on a robot: ros2 launch smis_ros smis.launch.py robot:=path/to/folder"""

from pathlib import Path

from launch import LaunchDescription
from launch.actions import DeclareLaunchArgument, OpaqueFunction
from launch.conditions import IfCondition
from launch.substitutions import LaunchConfiguration
from launch_ros.actions import LifecycleNode, Node
from launch_ros.parameter_descriptions import ParameterValue

from smis_ros.examples import robot_folder

ARGUMENTS = {
    "robot": ("", "A folder with gains.yaml and params.yaml, or the name of a shipped robot"),
    "gains": ("", "The gains file, in place of the robot's"),
    "params": ("", "The parameter file, in place of the robot's"),
    "name": ("smis", "The node's name"),
    "namespace": ("", "The node's namespace"),
    "use_sim_time": ("", "true to follow /clock, false not to; else as in the parameter file"),
    "autostart": ("", "false to leave configuring and activating to a lifecycle manager"),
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
    monitor = LifecycleNode(
        package="smis_ros",
        executable="smis_node",
        name=given["name"],
        namespace=given["namespace"],
        parameters=parameters(given),
        output="screen",
    )
    rviz = Node(
        package="rviz2",
        executable="rviz2",
        namespace=given["namespace"],
        arguments=["-d", str(Path(__file__).with_name("smis.rviz"))],
        remappings=[("/smis/markers", f"{given['name']}/markers")],
        condition=IfCondition(given["rviz"]),
    )
    return [monitor, rviz]


def parameters(given):
    """The parameter file, then the arguments that override it."""
    gains, params = given["gains"], given["params"]
    if given["robot"]:
        folder = robot_folder(given["robot"])
        gains = gains or folder / "gains.yaml"
        if not params and (folder / "params.yaml").exists():
            params = folder / "params.yaml"
    if not gains and not params:
        raise ValueError("say what to monitor: robot:=FOLDER, or gains:=FILE params:=FILE")
    # launch_ros would only warn of a missing parameter file, and start the node without it.
    files = [str(Path(params).expanduser().resolve(strict=True))] if params else []
    overrides = {
        name: ParameterValue(LaunchConfiguration(name), value_type=bool)
        for name in ("use_sim_time", "autostart")
        if given[name]
    }
    if gains:
        overrides["gains"] = ParameterValue(str(Path(gains).expanduser().resolve()), value_type=str)
    return [*files, overrides] if overrides else files
