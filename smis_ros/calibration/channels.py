"""The rule for a bound.

A channel's bound on its mean over each window is a constant plus multiples of signals that its
error may follow. It is the tightest of that form (`envelope`) that covers every recorded error
times a room (`room`), and never less than what the model declares of its scale parts and offset.
A recording on which the others' bounds already hold gets only the margin.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.bounds import Bounds, round_up
from smis_ros.calibration.candidates import Candidate
from smis_ros.calibration.channel_noise import ChannelNoise, Envelope
from smis_ros.calibration.draft import Channel, Draft, nested
from smis_ros.calibration.envelope import centres
from smis_ros.calibration.explanation import Explanation, explain
from smis_ros.calibration.fit import Fit, refitted_levels
from smis_ros.calibration.options import Options
from smis_ros.calibration.room import Rooms, active
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.split import Split, least_passing
from smis_ros.model.system import Mode

#: A mean is written if its bound is under this share of the next shorter window's.
_USEFUL = 0.8
_LEAST = 1e-6  # of the peak; the search for a mean cannot start from 0
#: The longest mean, unless the model declares a `window`. A longer one sees smaller faults later,
#: and takes longer to design and to step.
_LONGEST_SECONDS, _LONGEST_SAMPLES = 3.0, 60
_WEIGHTS = 600  # window × (states + outputs), beyond which design slows down
_FEWEST_WINDOWS = 6  # in the data


@dataclass(frozen=True, eq=False)
class FittedChannel:
    """The bounds of a channel: in the old file, as the data needs them, and as written.

    Attributes:
        needed: The largest errors, without room and as if they followed no signal.
        scales: Each signal that the bounds follow, with its factor.
        rooms: By window, the factor on the recorded errors; the window 1 is the peak.
        rows: By window, the sample with the largest error.
    """

    channel: Channel
    declared: Bounds
    needed: Bounds
    written: Bounds
    scales: Sequence[tuple[Candidate, float]]
    rooms: Mapping[int, float]
    rows: Mapping[int, int]

    @property
    def growth(self) -> dict[str, float]:
        """The factors that calibration has added or raised, by their keys."""
        return {part.text: factor for part, factor in self.scales if factor > part.declared}

    def change(self, period: float) -> dict[str, Any]:
        """What to merge into the file."""
        channel, (peak, means, offset) = self.channel, self.written
        entry: dict[str, Any] = {"peak": peak}
        if means:
            entry["mean"] = {channel.windows.get(n, f"{n * period:.4g}"): means[n] for n in means}
        if offset > self.declared.offset:
            entry["offset"] = offset
        if self.growth:
            every = {part.text: factor for part, factor in self.scales}
            entry["scale"] = every if channel.inherits_scales else self.growth
        return nested(channel.path, entry if len(entry) > 1 or channel.is_mapping else peak)


def fitted_channels(
    draft: Draft, mode: Mode, samples: Samples, found: Fit, options: Options
) -> tuple[list[FittedChannel], Explanation, Array]:
    """The bounds, the explanation whose noise they cover, and the deviations that gave it.

    An error that one channel turns out to allow, such as a dead band, is at first shared with its
    neighbours and with all other motion. So the data is explained once more, with the scale parts
    that were found.
    """
    period, deviations = draft.model.period, found.deviations
    seconds = np.bincount(samples.run, active(samples, period)) * period
    noises = [ChannelNoise(draft, mode, samples, c, options) for c in draft.channels if c]
    rooms = [
        Rooms(_windows(draft, noise, len(samples.y), options), period, seconds, options)
        for noise in noises
    ]

    def fitted(explanation: Explanation, deviations: Array) -> list[FittedChannel]:
        return [
            _fitted(noise, samples, explanation.noise, deviations, own, options)
            for noise, own in zip(noises, rooms, strict=True)
        ]

    channels = fitted(explanation := explain(mode, samples, deviations), deviations)
    if draft.model.states and any(channel.growth for channel in channels):
        more = np.zeros_like(explanation.noise)
        for channel in channels:
            for part, factor in channel.scales:
                more[:, channel.channel.place] += (factor - part.declared) * part.values
        deviations = refitted_levels(draft, samples, found, more)
        channels = fitted(explanation := explain(mode, samples, deviations, more), deviations)
    return [c for c in channels if c.needed.peak or c.declared.peak], explanation, deviations


def _fitted(
    noise: ChannelNoise,
    samples: Samples,
    every_noise: Array,
    deviations: Array,
    by_data: Rooms,
    options: Options,
) -> FittedChannel:
    channel, declared, rooms = noise.channel, noise.declared, by_data.without(None)
    errors, deviation = every_noise[:, channel.place], float(deviations[channel.place])
    unseen = {n: noise.unseen(errors, deviation, n) for n in rooms}
    least = {n: (1 + options.margin) * unseen[n] for n in rooms}
    if options.keeps_declared(channel.name):
        least |= {n: max(least[n], declared.over(n)) for n in rooms if n > 1}
    found, offset = noise.cover(errors, rooms, least, noise.present), 0.0
    if channel.has_offset:
        offsets = noise.run_offsets(errors, deviation, found.factors)
        errors, offset = errors - offsets, float(np.abs(offsets).max())
        found = noise.cover(errors, rooms, least, noise.present)
    least_room = min(rooms.values())
    if earlier := _without_loudest(noise, samples, errors, found, by_data, least):
        found, least_room = earlier, 1 + options.margin

    if options.keeps_declared(channel.name):  # Only now, or it would raise the means with it.
        found = found._replace(
            constants={**found.constants, 1: max(found.constants[1], declared.peak)}
        )
    split = noise.split(errors, least_room, found.factors)
    peak, means = _constants(found, split, {*declared.means, *(options.windows or ())})
    written = Bounds(peak, means, max(declared.offset, round_up(rooms[max(rooms)] * offset)))
    sizes = {n: noise.unexplained(errors, n) for n in (1, *means)}
    largest = {n: max(float(size.max()), unseen[n]) for n, size in sizes.items()}
    rows = {n: int(centres(samples.starts, n)[size.argmax()]) for n, size in sizes.items()}
    scales = [(part, part.least) for part in noise.fixed]
    for part, factor in zip(noise.candidates, found.factors.tolist(), strict=True):
        if factor or part.text in channel.scale_keys:
            scales.append((part, round_up(factor) if factor > part.least else factor))
    needed = Bounds(largest.pop(1), largest, offset)
    return FittedChannel(channel, declared, needed, written, scales, rooms, rows)


def _without_loudest(
    noise: ChannelNoise,
    samples: Samples,
    errors: Array,
    whole: Envelope,
    rooms: Rooms,
    least: Mapping[int, float],
) -> Envelope | None:
    """The envelope of the other recordings, if it is tighter and holds on the loudest one too.

    That recording has then confirmed their bounds, so it gets only the margin, not the room.
    """
    longest = max(rooms.windows)
    row = centres(samples.starts, longest)[noise.shares(errors, whole, longest).argmax()]
    loudest = int(samples.run[row])
    others = noise.present & (samples.run != loudest)
    if not others.any():
        return None
    found = noise.cover(errors * others, rooms.without(loudest), least, others)
    if any(noise.shares(errors, found, n).max() > 1 for n in rooms.windows):
        return None
    found = noise.widened(found, errors, 1 + rooms.options.margin)
    is_tighter = noise.level(found, longest).mean() < noise.level(whole, longest).mean()
    return found if is_tighter else None


def _windows(draft: Draft, noise: ChannelNoise, rows: int, options: Options) -> list[int]:
    """The peak's, those that the channel declares, and those of the options."""
    declared = noise.declared.means
    return sorted({1, *declared, *_added_windows(draft, rows, options, bool(declared))})


def _added_windows(draft: Draft, rows: int, options: Options, declares: bool) -> list[int]:
    """A window that is asked for comes with the shorter usual ones, so it can only sharpen."""
    model = draft.model
    longest = model.window - 1
    if draft.at(("window",)) is None:
        affordable = _WEIGHTS // (len(model.states) + len(model.outputs))
        wanted = min(round(_LONGEST_SECONDS / model.period), _LONGEST_SAMPLES, affordable)
        longest = max(longest, min(wanted, rows // _FEWEST_WINDOWS))
    usual = [] if declares else [n for part in (9, 3, 1) if (n := round(longest / part)) > 1]
    if options.windows is None:
        return usual
    return [*options.windows, *(n for n in usual if 2 * n <= min(options.windows, default=0))]


def _constants(
    found: Envelope, split: Split, wanted: Collection[int]
) -> tuple[float, dict[int, float]]:
    """The peak, and the means that are `wanted` or useful. Each must hold with the shorter."""
    peak = last = round_up(found.constants[1])
    means: dict[int, float] = {}
    for n, constant in sorted(found.constants.items()):
        if n in wanted or constant < _USEFUL * last:
            passes = partial(_holds_too, split, peak, means, n)
            mean = round_up(least_passing(passes, max(constant, _LEAST * peak), peak))
            if n in wanted or mean < _USEFUL * last:
                means[n] = last = min(mean, peak)
    return peak, means


def _holds_too(split: Split, peak: float, means: Mapping[int, float], n: int, mean: float) -> bool:
    return split.exists(peak, {**means, n: mean})
