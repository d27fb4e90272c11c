"""The node's output messages. Other nodes need only the decoders, which are listed here."""

from smis_ros.messages.decode import (
    Ball,
    Modes,
    decode_balls,
    decode_bounds,
    decode_modes,
    decode_ratios,
)

__all__ = ["Ball", "Modes", "decode_balls", "decode_bounds", "decode_modes", "decode_ratios"]
