"""What a calibration gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from smis_ros.arrays import Array
from smis_ros.calibration.changes import FittedValue
from smis_ros.calibration.channels import FittedChannel
from smis_ros.calibration.explanation import Explanation
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.validation import Validation, validate
from smis_ros.gains import Gains
from smis_ros.model.system import Model
from smis_ros.signals import Frame


class SetAside(NamedTuple):
    """Seconds of a recording in which the noise of `channel` is `times` that of the rest.

    Attributes:
        flank: Where its rise begins. The samples from there on are left out too.
    """

    recording: str
    start: float
    end: float
    channel: str
    times: float
    flank: float

    def __str__(self) -> str:
        return (
            f"set aside {self.start:.2f} to {self.end:.2f} s of {self.recording}, where "
            f"{self.channel} is {self.times:.3g} times as large as elsewhere; the bounds do not "
            "cover it, so expect an alarm on such a sample (--keep-all covers it)"
        )


@dataclass(frozen=True, eq=False)
class Calibration:
    """A new model, and how it came about.

    Attributes:
        text: The new model file.
        index: The place of the recorded mode.
        explanation: The proof that the new bounds explain `samples`.
        held_out: The name and the frames of each recording, or part of one, that was not used.
        recordings: The name of each recording that `samples` come from.
        set_aside: The events that are not among `samples`; `notes` has a sentence for each.
    """

    text: str
    model: Model
    index: int
    values: Sequence[FittedValue]
    channels: Sequence[FittedChannel]
    samples: Samples
    explanation: Explanation
    deviations: Array
    held_out: Sequence[tuple[str, Sequence[Frame]]]
    notes: Sequence[str]
    recordings: Sequence[str] = ()
    set_aside: Sequence[SetAside] = ()

    def validate(self, gains: Gains) -> list[Validation]:
        """Run the gains of `model` on the held-out data."""
        return [
            validate(gains, self.index, self.deviations, self.channels, *run)
            for run in self.held_out
        ]
