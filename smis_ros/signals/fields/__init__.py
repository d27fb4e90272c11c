"""From a message to numbers, their validity and their stamp."""

from smis_ros.signals.fields.paths import type_name
from smis_ros.signals.fields.reader import Reader

__all__ = ["Reader", "type_name"]
