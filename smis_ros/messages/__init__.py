"""The node's output messages. Other nodes need only the decoders, which are listed here."""

from smis_ros.messages.decode import (
    Ball,
    Findings,
    Modes,
    decode_balls,
    decode_bounds,
    decode_findings,
    decode_modes,
    decode_ratios,
)

__all__ = [
    "Ball",
    "Findings",
    "Modes",
    "decode_balls",
    "decode_bounds",
    "decode_findings",
    "decode_modes",
    "decode_ratios",
]
