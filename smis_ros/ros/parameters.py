"""Declare parameters with their descriptions, some of them only once the model is known."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from rcl_interfaces.msg import ParameterDescriptor
from rclpy.node import Node

from smis_ros.signals import Parameter

# `ros2 param dump` writes an unset parameter as null, which ROS reads back as text.
_UNSET = (None, "null")


class Parameters:
    """The parameters of a node.

    Types are dynamic, so that 1 serves for 1.0 and the value is checked by the same code as in a
    replay. Every name that was given is declared, so that a misspelt one is seen and refused, and
    can be deleted before the next try.
    """

    def __init__(self, node: Node, fixed: Iterable[Parameter]) -> None:
        self._node = node
        self._defaults: dict[str, Any] = {}
        # rclpy has no public way to list the given names without declaring them with fixed types.
        for name in node._parameter_overrides:
            if not node.has_parameter(name):
                node.declare_parameter(name, None, ParameterDescriptor(dynamic_typing=True))
        self.declare(fixed)

    def declare(self, parameters: Iterable[Parameter]) -> None:
        """Add parameters, or describe those that were given. Values are kept."""
        for name, kind, default, description in parameters:
            descriptor = ParameterDescriptor(
                name=name, description=description, additional_constraints=kind, dynamic_typing=True
            )
            if not self._node.has_parameter(name):
                self._node.declare_parameter(name, default, descriptor, ignore_override=True)
            elif name not in self._defaults:
                self._node.set_descriptor(name, descriptor)
            self._defaults[name] = default

    def values(self) -> dict[str, Any]:
        """Those that differ from their defaults, so that a former model's leave no trace."""
        found = self._node.get_parameters_by_prefix("")
        values = {name: parameter.value for name, parameter in found.items()}
        return {
            name: value
            for name, value in values.items()
            if value not in (*_UNSET, self._defaults.get(name))
        }
