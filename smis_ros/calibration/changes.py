"""Turn a fit and an explanation into the values to write in the model file."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.bounds import round_up
from smis_ros.calibration.candidates import places
from smis_ros.calibration.channels import FittedChannel
from smis_ros.calibration.draft import Draft, Free, nested
from smis_ros.calibration.fit import Fit
from smis_ros.calibration.samples import Samples
from smis_ros.files.figures import rounded
from smis_ros.model import limits
from smis_ros.model.system import Mode

_TAPER = 1.25  # a window over its mean
_BEYOND = 0.1  # of a signal's span, by which the robot may pass it without a warning
#: Bounds follow a signal's size. One that went this share as far the other way holds for both.
_BOTH_WAYS = 0.5


class FittedValue(NamedTuple):
    """A free value. A delay is written as an interval; None keeps what the file has."""

    free: Free
    value: float
    error: float
    written: float | list[float] | None

    def change(self) -> dict[str, Any]:
        """What to merge into the file."""
        name = self.free.name
        path = ("parameters", name) if self.free.input is None else tuple(name.split(".", 1))
        return {} if self.written is None else nested(path, self.written)


def fitted_values(draft: Draft, found: Fit, margin: float) -> list[FittedValue]:
    """Each free value, and how it is written."""
    each = zip(draft.free, found.values.tolist(), found.errors.tolist(), strict=True)
    return [_fitted_value(*value, margin, draft.model.period) for value in each]


def _fitted_value(
    free: Free, value: float, error: float, margin: float, period: float
) -> FittedValue:
    """A delay gets half a period to each side, and the margin as a share of itself."""
    if math.isinf(error):
        return FittedValue(free, free.start, error, None)
    if free.input is None:
        digits = 5 if not value else max(5, math.ceil(math.log10(abs(value) / error)) + 2)
        return FittedValue(free, value, error, rounded(value, digits))
    half = max(period / 2, 3 * error) + margin * value / 2
    ends = max(value - half, free.low), min(value + half, free.high)
    return FittedValue(free, value, error, [rounded(end, 3) for end in ends])


def initial_change(draft: Draft, mode: Mode, first_states: Array, margin: float) -> dict[str, Any]:
    """A wider `initial` ball, if a recording starts outside it."""
    if mode.initial is None or not len(first_states):
        return {}
    needed = float(np.linalg.norm(first_states - mode.initial.state, axis=1).max())
    if needed <= mode.initial.radius:
        return {}
    return nested(draft.place("initial", "radius"), round_up(needed * (1 + margin)))


def window_change(draft: Draft, mode: Mode, channels: Sequence[FittedChannel]) -> dict[str, Any]:
    """A longer `window`, if a process mean is on a state that no sensor shows at once.

    A test finds that state from further samples at both ends, or else falls short of the bound.
    """
    p, hidden = len(mode.C), np.abs(mode.C @ mode.W).sum(axis=0) == 0
    process = (fitted for fitted in channels if fitted.channel.section == "process")
    longest = max(
        (n for fitted in process for n in fitted.written.means if hidden[fitted.channel.place - p]),
        default=0,
    )
    wanted = min(math.ceil(_TAPER * longest) + 1, limits.WINDOW)
    chosen = draft.at(("window",)) is not None and draft.model.window > longest
    return {} if chosen or wanted <= draft.model.window else {"window": wanted}


def identities(mode: Mode, samples: Samples) -> Mask:
    """The outputs that state an equation between the inputs, and read nothing.

    They are always 0, and their error follows a definition of the inputs.
    """
    defined = [scale.channel for scale in mode.measurement.scales if scale.signal.shape == "term"]
    return np.isin(range(len(mode.C)), defined) & ~np.nan_to_num(samples.y).any(axis=0)


def spans_change(
    draft: Draft, mode: Mode, samples: Samples, channels: Sequence[FittedChannel], errors: Array
) -> dict[str, Any]:
    """The `calibrated` key: the span of each signal that tells how the robot moves.

    An output that varies more by its explained `errors` than by the motion tells nothing of that.
    """
    model, spans = draft.model, {}
    noise = {c.channel.name: c.needed.peak for c in channels if c.channel.section == "measurement"}
    errors = np.where(np.isnan(samples.y), np.nan, errors[:, : len(model.outputs)])
    is_all_noise = np.nanstd(samples.y - errors, axis=0) < np.nanstd(errors, axis=0)
    skipped = places(model, mode) | identities(mode, samples) | is_all_noise
    for name, values, skip in zip(
        model.outputs + model.inputs,
        samples.signals.T,
        np.pad(skipped, (0, len(model.inputs))),
        strict=True,
    ):
        low, high = float(np.nanmin(values)), float(np.nanmax(values))
        if min(-low, high) > _BOTH_WAYS * (largest := max(-low, high)):
            low, high = -largest, largest
        room = max(_BEYOND * (high - low), noise.get(name, 0.0) / 2, 1e-3 * largest)
        if not skip:
            spans[name] = [rounded(end, 4) for end in (low - room, high + room)]
    return {"calibrated": spans} if spans else {}
