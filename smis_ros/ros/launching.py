"""The actions of the launch files, which start the monitor and what goes with it."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ament_index_python import PackageNotFoundError, get_package_prefix, get_package_share_directory
from launch.actions import Shutdown
from launch.logging import get_logger
from launch_ros.actions import LifecycleNode, Node
from launch_ros.parameter_descriptions import ParameterValue

from smis_ros.errors import UNUSABLE_INPUT, ConfigError
from smis_ros.examples import robot_folder
from smis_ros.files.document import load_document
from smis_ros.ros.arguments import DEFAULT_NAME, sections_for
from smis_ros.ros.launch_arguments import is_true
from smis_ros.ros.launch_file import mark_failed
from smis_ros.ros.main import EXIT_ON_FAILURE
from smis_ros.signals import node_sections


def monitor(context: Any, given: Mapping[str, str], vital: bool = False) -> list[Any]:
    """The node, and RViz if it is wanted. Without a `vital` node the launch cannot go on."""
    name = full_name(context, given["namespace"], given["name"])
    node = LifecycleNode(
        package="smis_ros",
        executable="smis_node",
        name=given["name"],
        namespace=given["namespace"],
        arguments=[EXIT_ON_FAILURE],
        parameters=_parameters(given, name),
        output="screen",
        on_exit=on_exit(f"the monitor {name}", vital),
    )
    return [node, *(_rviz(given) if is_true(given, "rviz") else [])]


def full_name(context: Any, namespace: str, name: str) -> str:
    """A name on the graph, under the namespace that a parent has pushed and then `namespace`."""
    pushed = context.launch_configurations.get("ros_namespace", "")
    parts = "" if namespace.startswith("/") else pushed, namespace, name
    return "".join(f"/{part.strip('/')}" for part in parts if part.strip("/"))


def on_exit(what: str, vital: bool) -> Any:
    """A process that fails makes the launch fail. It ends it if it is `vital`, or never started.

    A monitor that crashes later leaves the rest of a robot running.
    """

    def react(event: Any, context: Any) -> Any:
        never_started = event.returncode == UNUSABLE_INPUT
        if never_started or (event.returncode and not context.is_shutdown):
            mark_failed(context, f"{what} has failed")
        ends_launch = (vital or never_started) and not context.is_shutdown
        return Shutdown(reason=f"{what} has ended") if ends_launch else None

    return react


def _parameters(given: Mapping[str, str], node: str) -> list[Any]:
    """The parameter file, then the arguments that override it."""
    gains: str | Path = given["gains"]
    params: str | Path = given["params"]
    if given["robot"]:
        folder = robot_folder(given["robot"])
        get_logger(DEFAULT_NAME).info(f"the robot {given['robot']} is in {folder}")
        gains = gains or folder / "gains.yaml"
        if not params and (folder / "params.yaml").exists():
            params = folder / "params.yaml"
    if not gains and not params:
        raise ConfigError("say what to monitor: robot:=FOLDER, or gains:=FILE params:=FILE")
    overrides: dict[str, Any] = {
        name: is_true(given, name) for name in ("use_sim_time", "autostart") if given[name]
    }
    if gains:
        overrides["gains"] = ParameterValue(str(Path(gains).expanduser().resolve()), value_type=str)
    files = [_checked(Path(params).expanduser().resolve(), node)] if params else []
    return [*files, overrides] if overrides else files


def _checked(params: Path, node: str) -> str:
    """launch_ros would start the node without a file that is missing, or is another node's."""
    sections = node_sections(load_document(params, ConfigError))
    if not sections_for(sections, node):
        keys = ", ".join(pattern for pattern, _ in sections) or "no node"
        raise ConfigError(f"{params} has nothing for {node}; it is for {keys}")
    return str(params)


def _rviz(given: Mapping[str, str]) -> list[Any]:
    try:
        get_package_prefix("rviz2")
    except PackageNotFoundError:
        get_logger(DEFAULT_NAME).warning("rviz2 is not installed, so the monitor runs without it")
        return []
    viewer = Node(
        package="rviz2",
        executable="rviz2",
        namespace=given["namespace"],
        arguments=["-d", f"{get_package_share_directory('smis_ros')}/launch/smis.rviz"],
        remappings=[("/smis/markers", f"{given['name']}/markers")],
    )
    return [viewer]
