"""Declare parameters with their descriptions, some of them only once the model is known."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from rcl_interfaces.msg import ParameterDescriptor, SetParametersResult
from rclpy.node import Node
from rclpy.parameter import Parameter as Value

from smis_ros.errors import SmisError
from smis_ros.files.printable import printable
from smis_ros.ros.arguments import Arguments, resembles
from smis_ros.ros.rclpy_internals import given_parameters
from smis_ros.signals import Parameter

# `ros2 param dump` writes an unset parameter as null, which ROS reads back as text.
_UNSET = (None, "null")
_SIM_TIME = "use_sim_time"


class Parameters:
    """The parameters of a node: the `fixed` ones, and those named like one of `later`.

    Types are dynamic, so that 1 serves for 1.0 and the value is checked by the same code as in a
    replay. A misspelt name is declared too, so that it is seen and refused, and can be deleted
    before the next try. What a launch file gives to all its nodes is left alone.

    Attributes:
        arguments: What the node's command line, `words`, says.
        check: Is given each request to change values, and raises a `SmisError` to refuse it.
    """

    def __init__(
        self,
        node: Node,
        fixed: Sequence[Parameter],
        later: Sequence[str] = (),
        words: Sequence[str] = (),
    ) -> None:
        self.arguments = Arguments(words, node.get_fully_qualified_name())
        self.check: Callable[[dict[str, Any]], None] = lambda changes: None
        self._node = node
        self._defaults: dict[str, Any] = {}
        self._described: set[str] = set()
        self._declare_given([*(parameter.name for parameter in fixed), *later])
        self.declare(fixed)
        node.add_on_set_parameters_callback(self._judge)

    def _declare_given(self, known: Sequence[str]) -> None:
        node, arguments = self._node, self.arguments
        given = given_parameters(node) | arguments.corrections
        if _SIM_TIME in arguments.corrections:
            node.set_parameters([Value(_SIM_TIME, value=given[_SIM_TIME])])
        new = [name for name in given if not node.has_parameter(name)]
        known = [*known, _SIM_TIME]
        foreign = [n for n in new if n not in arguments.addressed and not resembles(n, known)]
        for name in new:
            if name not in foreign:
                self._add(name, given[name], ParameterDescriptor(dynamic_typing=True))
        if foreign:
            node.get_logger().info(printable(f"not ours, so ignored: {', '.join(foreign)}"))

    def declare(self, parameters: Iterable[Parameter]) -> None:
        """Add parameters, or describe those that were given. Values are kept."""
        for name, kind, default, description in parameters:
            descriptor = ParameterDescriptor(
                name=name, description=description, additional_constraints=kind, dynamic_typing=True
            )
            if not self._node.has_parameter(name):
                self._add(name, default, descriptor)
            elif name not in self._described:
                self._defaults.pop(name, None)  # describing sets the value again, unjudged
                self._node.set_descriptor(name, descriptor)
            self._described.add(name)
            self._defaults[name] = default

    def values(self, changes: dict[str, Any] | None = None) -> dict[str, Any]:
        """Those that differ from their defaults, so that a former model's leave no trace."""
        found = self._node.get_parameters_by_prefix("")
        values = {name: found[name].value for name in self._defaults if name in found}
        return {
            name: value
            for name, value in (values | (changes or {})).items()
            if value not in (*_UNSET, self._defaults[name])
        }

    def _add(self, name: str, value: Any, descriptor: ParameterDescriptor) -> None:
        self._defaults.pop(name, None)
        self._node.declare_parameter(name, value, descriptor, ignore_override=True)
        self._defaults[name] = None

    def _judge(self, request: list[Any]) -> SetParametersResult:
        changes = {value.name: value.value for value in request if value.name in self._defaults}
        try:
            if changes:
                self.check(changes)
        except SmisError as error:
            return SetParametersResult(successful=False, reason=str(error))
        return SetParametersResult(successful=True)
