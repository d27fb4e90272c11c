"""What a node holds once it is configured."""

from __future__ import annotations

import importlib
import os
from dataclasses import replace
from typing import Any

from smis_ros.errors import ConfigError
from smis_ros.extras import missing_extra
from smis_ros.gains import load_gains
from smis_ros.messages.common import Sender
from smis_ros.messages.markers import Markers
from smis_ros.monitor import Monitor
from smis_ros.ros.arguments import is_for_a_monitor
from smis_ros.ros.parameters import Parameters
from smis_ros.signals import build_config, parameters
from smis_ros.signals.settings.node import read_settings


class Configuration:
    """The gains and the checked parameters. Whatever is wrong with them is raised here."""

    def __init__(self, declared: Parameters, sender: Sender) -> None:
        given = declared.values()
        if (strangers := declared.arguments.strangers) and not is_for_a_monitor(given):
            raise ConfigError(
                f"signals are given to {' and '.join(strangers)}, but this node is "
                f"/{sender.name}; key them by that name, by smis, or by /**"
            )
        if not isinstance(path := given.get("gains"), str):
            raise ConfigError("set the parameter 'gains' to the path of a file from smis design")
        self._gains = load_gains(os.path.expanduser(path))
        self.model = model = self._gains.model
        declared.declare(parameters(model))
        self._values = declared.values()
        self.config = build_config(model, self._values)
        self.settings = settings = read_settings(self._values)
        if settings.black_box_folder:
            _require_bags()
        hardware_id = settings.hardware_id or model.name
        self.sender = replace(sender, frame_id=settings.frame_id, hardware_id=hardware_id)
        self.markers = Markers(model, self.sender, settings.marker_axes)

    def check(self, values: dict[str, Any]) -> None:
        """Refuse values that the next configure would refuse. Other gains will judge their own."""
        settings = read_settings(values)
        if values.get("gains") == self._values["gains"]:
            build_config(self.model, values)
            Markers(self.model, self.sender, settings.marker_axes)

    def new_monitor(self, resumed: bool) -> Monitor:
        """A `resumed` monitor has missed some time, so it trusts no initial state or command."""
        monitor = Monitor(self._gains, self.config)
        if resumed:
            monitor.resume()
        return monitor


def _require_bags() -> None:
    """The first alarm is too late to learn that no bag can be written."""
    try:
        importlib.import_module("rosbags")
    except ModuleNotFoundError as error:
        raise missing_extra(error) from None
