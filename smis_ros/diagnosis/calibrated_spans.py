"""Say when the robot moves outside what its bounds were measured on."""

from __future__ import annotations

from collections.abc import Sequence

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.estimator.caution import Caution
from smis_ros.model.system import Model


class CalibratedSpans:
    """The spans of the outputs, or of the inputs. The tests go on as ever outside them."""

    def __init__(self, model: Model, names: Sequence[str]) -> None:
        self._spans = [
            (i, *span, _warning(name, *span))
            for i, name in enumerate(names)
            if (span := model.calibrated.get(name))
        ]

    def warnings(
        self, values: Sequence[float] | Array, radii: Sequence[float] | Array | None
    ) -> tuple[Caution, ...]:
        """One for each value that is surely outside. An absent one is not."""
        notes: tuple[Caution, ...] = ()
        for i, low, high, warning in self._spans:
            value, radius = values[i], 0.0 if radii is None else radii[i]
            if (value + radius < low or value - radius > high) and abs(value) < LARGEST_READING:
                notes += (warning,)
        return notes


def _warning(name: str, low: float, high: float) -> Caution:
    return Caution(
        "calibrated",
        [name],
        f"{name} is outside what was calibrated ({low:.3g} to {high:.3g}); "
        "if the robot really moves so, an alarm may be false: calibrate on such motion too",
    )
