"""The monitor and a simulated robot: ros2 launch smis_ros demo.launch.py [robot:=drive]

The robot's params.yaml is not used: the simulation keeps to the default topics, so that it never
publishes on those of a real robot.
"""

from launch_ros.actions import Node
from launch_ros.parameter_descriptions import ParameterValue

from smis_ros.examples import robot_folder
from smis_ros.ros.launch_arguments import DEMO, typed
from smis_ros.ros.launch_file import describe
from smis_ros.ros.launching import monitor, on_exit


def generate_launch_description():
    return describe(DEMO, actions)


def actions(context, given):
    folder = robot_folder(given["robot"])
    texts = {"model": str(folder / "model.yaml"), "mode": given["mode"], "monitor": given["name"]}
    parameters = {name: ParameterValue(text, value_type=str) for name, text in texts.items()}
    parameters |= {"size": typed(given, "size").number(), "seed": typed(given, "seed").integer()}
    plant = Node(
        package="smis_ros",
        executable="smis_plant",
        namespace=given["namespace"],
        parameters=[parameters],
        output="screen",
        on_exit=on_exit("the simulated robot", vital=True),
    )
    files = {"robot": "", "gains": str(folder / "gains.yaml")}
    return [*monitor(context, given | files, vital=True), plant]
