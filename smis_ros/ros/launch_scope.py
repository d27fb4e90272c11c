"""Keep a launch file from disturbing, or being disturbed by, the one that includes it.

In launch, all files share one set of arguments, and an include leaves its own in that set.
"""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

from launch.actions import (
    DeclareLaunchArgument,
    GroupAction,
    IncludeLaunchDescription,
    OpaqueFunction,
    Shutdown,
)
from launch.launch_description import LaunchDescription
from launch.utilities import (
    normalize_to_list_of_substitutions,
    perform_substitutions,
    visit_all_entities_and_collect_futures,
)

from smis_ros.errors import SmisError
from smis_ros.ros.launch_arguments import Table

_SUBJECTS = {"robot", "gains", "params"}
_LEFT_BEHIND = "smis_ros.left_behind"


def describe(
    arguments: Table, actions: Callable[[Any, dict[str, str]], list[Any]]
) -> LaunchDescription:
    """A launch file whose `actions` follow from its arguments, each a default and a description."""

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
    return LaunchDescription([GroupAction(declarations), OpaqueFunction(function=start)])


def mark_failed(context: Any, reason: str) -> None:
    """Log the reason, and make ``ros2 launch`` exit with 1 whenever it ends."""
    context.asyncio_loop.call_exception_handler({"message": f"smis: error: {reason}"})


def _values(context: Any, arguments: Table) -> dict[str, str]:
    """An include that says what to monitor gets its own arguments, and those that all nodes share.

    One that does not say so relies on its surroundings for all of them.
    """
    around, passed = context.launch_configurations, _passed_names(context)
    own = passed - {"use_sim_time"}  # a launch has one clock
    left_behind = context.get_locals_as_dict().get(_LEFT_BEHIND, set())
    context.extend_globals({_LEFT_BEHIND: left_behind | {(n, around[n]) for n in own}})
    shared = {"use_sim_time", "namespace"} if passed & _SUBJECTS else set(arguments)
    inherited = {name for name in shared if (name, around.get(name)) not in left_behind}
    if around.get("ros_namespace", "").endswith("/" + around.get("namespace", "").strip("/")):
        inherited.discard("namespace")  # the parent has pushed it already
    defaults = {name: default or "" for name, (default, _) in arguments.items()}
    return defaults | {name: around[name] for name in passed | inherited if name in around}


def _passed_names(context: Any) -> set[str]:
    """The arguments of the include that is being run, which only launch's call stack knows."""
    frame = inspect.currentframe()
    while frame:
        is_visit = frame.f_code is visit_all_entities_and_collect_futures.__code__
        if is_visit and isinstance(include := frame.f_locals["entity"], IncludeLaunchDescription):
            return {
                perform_substitutions(context, normalize_to_list_of_substitutions(name))
                for name, _ in include.launch_arguments
            }
        frame = frame.f_back
    return set()
