"""What all our launch files share: their arguments' scope, and how they fail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from launch.actions import DeclareLaunchArgument, GroupAction, OpaqueFunction, Shutdown
from launch.launch_description import LaunchDescription

from smis_ros.errors import SmisError
from smis_ros.ros.launch_arguments import Table


def describe(
    arguments: Table, actions: Callable[[Any, dict[str, str]], list[Any]]
) -> LaunchDescription:
    """A launch file whose `actions` follow from its arguments, each a default and a description.

    All is in one scoped group, so the defaults do not reach the file that includes this one.
    """

    def start(context: Any) -> list[Any]:
        try:
            return actions(context, _values(context, arguments))
        except SmisError as error:  # if raised, it would orphan the processes that have started
            mark_failed(context, str(error))
            return [Shutdown(reason=str(error))]

    declarations = [
        DeclareLaunchArgument(name, default_value=default, description=description)
        for name, (default, description) in arguments.items()
    ]
    return LaunchDescription([GroupAction([*declarations, OpaqueFunction(function=start)])])


def mark_failed(context: Any, reason: str) -> None:
    """Log the reason, and make ``ros2 launch`` exit with 1 whenever it ends."""
    context.asyncio_loop.call_exception_handler({"message": f"smis: error: {reason}"})


def _values(context: Any, arguments: Table) -> dict[str, str]:
    """A parent such as Nav2's pushes its argument ``namespace``, which must not count twice."""
    values = {name: context.launch_configurations[name] for name in arguments}
    pushed = context.launch_configurations.get("ros_namespace", "")
    if pushed.endswith("/" + values["namespace"].strip("/")):
        values["namespace"] = ""
    return values
