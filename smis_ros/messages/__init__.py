"""The node's output messages. Other nodes need only the decoders, which are listed here."""

from smis_ros.messages.decode import (
    Ball,
    Findings,
    Mean,
    Modes,
    decode_balls,
    decode_bounds,
    decode_findings,
    decode_means,
    decode_modes,
    decode_ratios,
    decode_sees,
)

__all__ = [
    "Ball",
    "Findings",
    "Mean",
    "Modes",
    "decode_balls",
    "decode_bounds",
    "decode_findings",
    "decode_means",
    "decode_modes",
    "decode_ratios",
    "decode_sees",
]
