"""Run the monitor on a robot: ros2 launch smis_ros smis.launch.py robot:=path/to/folder"""

from smis_ros.ros.launch_arguments import MONITOR
from smis_ros.ros.launch_file import describe
from smis_ros.ros.launching import monitor


def generate_launch_description():
    return describe(MONITOR, monitor)
