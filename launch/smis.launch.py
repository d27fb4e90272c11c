"""Run the monitor on a robot: ros2 launch smis_ros smis.launch.py robot:=path/to/folder"""

from smis_ros.ros.launch_scope import describe
from smis_ros.ros.launching import MONITOR_ARGUMENTS, monitor


def generate_launch_description():
    return describe(MONITOR_ARGUMENTS, monitor)
