"""What a user should know before trusting a calibration."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.candidates import Candidate, command_effects, is_reading
from smis_ros.calibration.changes import FittedValue, identities
from smis_ros.calibration.channels import FittedChannel
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.mistakes import MOST_FREE, is_far
from smis_ros.calibration.refusals import is_white
from smis_ros.calibration.result import SetAside
from smis_ros.calibration.samples import Samples
from smis_ros.files.names import listed
from smis_ros.model.system import Mode, Model

CAVEAT = "Measured bounds hold only for motion like the recorded one."
_VAGUE = 0.2  # a standard error, as a share of the value
_FAR = 10.0  # times the declared value
_ENOUGH_WINDOWS = 5
_MOVING = 0.25  # of a sensor's largest reading
_OFTEN = 0.1  # of the samples
_MOST_NOTES = 4  # of one kind


def event_notes(events: Sequence[SetAside]) -> Iterator[str]:
    """The largest events that were set aside, and a count of the others."""
    yield from map(str, sorted(events, key=lambda event: -event.times)[:_MOST_NOTES])
    if len(events) > _MOST_NOTES:
        yield f"set aside {len(events) - _MOST_NOTES} smaller events as well"


def value_notes(values: Sequence[FittedValue], period: float) -> Iterator[str]:
    """The free values that the data does not pin down, with one note for those alike."""
    names: dict[str, list[str]] = {}
    for value in values:
        if doubt := _doubt(value, period, few=len(values) <= MOST_FREE):
            names.setdefault(doubt, []).append(value.free.name)
    for doubt, alike in names.items():
        if len(alike) > _MOST_NOTES:
            alike = [f"each of {listed(alike)}"]
        yield from (f"{name} {doubt}" for name in alike)


def _doubt(fitted: FittedValue, period: float, few: bool) -> str:
    free, value, error, written = fitted
    size = max(abs(value), abs(free.start) if free.input is None else 5 * period)
    at_limit = min(value - free.low if free.input is None else math.inf, free.high - value)
    if written is None:
        return "has no effect on the fit to this data, and is left as it was"
    if few and free.input is None and is_far(value, free.start, _FAR) and error < abs(value):
        return (
            f"went from {free.start:.3g} to {value:.3g}; "
            "if that is unlikely, check the sign, the order and the units of the signals"
        )
    if error > _VAGUE * size:
        return "is poorly determined: record livelier motion, or free fewer values"
    return "ended on the limit of its interval under `free`" if at_limit <= 1e-6 * size else ""


def channel_notes(channels: Sequence[FittedChannel]) -> Iterator[str]:
    """The sensors that came out suspiciously good."""
    for fitted in channels:
        channel = fitted.channel
        if channel.section == "measurement" and fitted.written.peak < fitted.declared.peak / 100:
            yield (
                f"{channel.name} came out over 100 times better than declared; an offset that no "
                "other sensor reveals is not measured, so compare it with the data sheet"
            )


def blunt_notes(
    model: Model,
    mode: Mode,
    channels: Sequence[FittedChannel],
    samples: Samples,
    names: Sequence[str],
) -> Iterator[str]:
    """The sensors and motors that could die unseen, as after a fault too long to be set aside."""
    for fitted in channels:
        channel, bounds = fitted.channel, fitted.written
        if channel.section == "process":
            lost, what = samples.u @ command_effects(mode, samples, channel.place), "a dead motor"
        elif is_reading(model, mode, channel.place):
            lost, what = np.nan_to_num(samples.y[:, channel.place]), "its death"
        else:
            continue
        window, top = min([1, *bounds.means], key=bounds.over), np.abs(lost).argmax()
        # What follows the reading goes when the sensor dies, and what follows a change passes.
        lasting = [(p, k) for p, k in fitted.scales if not p.own and p.signal.shape != "change"]
        bound = bounds.over(window) + bounds.offset + sum(k * p.values[top] for p, k in lasting)
        advice = (
            f"Its error is largest at {samples.moment(fitted.rows[window], names)}: leave out a "
            "fault there with time ranges, as in BAG@0..20,35.., or correct the model"
        )
        if 0 < abs(lost[top]) < 2 * bound and not is_white(lost):
            yield (
                f"the {channel.section} bound of {channel.name} is {bound:.3g} and its signal at "
                f"most {abs(lost[top]):.3g}, so even {what} may go unseen. {advice}"
            )
        elif bands := [p for p, k in lasting if p.signal.shape == "below" and _hides(p, k, lost)]:
            yield (
                f"{channel.name} does not follow commands under {bands[-1].signal.level:g}, as in "
                f"a dead band, so a dead motor goes unseen at those. {advice}"
            )


def _hides(part: Candidate, factor: float, lost: Array) -> bool:
    """Whether the data has made a part as large as all that the command does."""
    row = (np.abs(lost) * (part.values > 0)).argmax()
    return factor > part.least and bool(part.values[row] * factor > abs(lost[row]) > 0)


def data_notes(draft: Draft, samples: Samples, x: Array) -> Iterator[str]:
    """What the recordings lack, and where they leave the model."""
    model, mode = draft.model, draft.mode
    if len(x) < _ENOUGH_WINDOWS * model.window:
        yield f"{len(x)} samples are few for windows of {model.window}; expect larger noise later"
    for name, column, is_identity in zip(
        model.outputs, samples.y.T, identities(mode, samples), strict=True
    ):
        if np.nanmin(column) == np.nanmax(column) and not is_identity:
            yield f"{name} never changes, so its bounds are not lowered"
    moving = _away_from_rest(samples.y)
    for name, unknown in zip(model.inputs, np.isinf(samples.radius).T, strict=True):
        if (share := unknown[moving].mean()) > _OFTEN:
            yield f"{name} is unknown in {share:.0%} of the samples in which the robot moves"
    signals = np.hstack([x, samples.u]).T
    for name, seen, low, high in zip(
        model.states + model.inputs, signals, mode.low, mode.high, strict=True
    ):
        if seen.min() < low or seen.max() > high:
            yield f"{name} spans {seen.min():.3g} to {seen.max():.3g}, beyond its range; widen that"


def _away_from_rest(y: Array) -> Mask:
    """The rows in which a sensor that shows motion reads a good part of its largest value."""
    found = np.zeros(len(y), dtype=bool)
    for readings in np.nan_to_num(y).T:
        if not is_white(readings):
            found |= np.abs(readings) > _MOVING * np.abs(readings).max()
    return found if found.any() else ~found


def mode_notes(draft: Draft) -> Iterator[str]:
    """The modes that do not simply inherit the new bounds."""
    if any(channel and channel.path[0] == "modes" for channel in draft.channels):
        yield f"{draft.mode.name} has `noise` of its own, so the other modes do not get its bounds"
    for mode in draft.model.modes:
        own = draft.at(("modes", mode.name, "noise")) or {}
        if mode is not draft.mode and not all(map(_only_adds, own.values())):
            yield f"mode {mode.name} has `noise` of its own; compare that with the new bounds"


def _only_adds(section: object) -> bool:
    return isinstance(section, dict) and all(
        isinstance(keys, dict) and keys.keys() == {"extra"} for keys in section.values()
    )
