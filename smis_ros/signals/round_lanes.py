"""What a `Lane` would give to many steps, while its samples come in order and without a gap."""

from __future__ import annotations

import copy
from typing import Any

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.signals.lane import GAP, QUEUE
from smis_ros.signals.rate import Assessment, RateMeter
from smis_ros.signals.samples import Arrival, Sample
from smis_ros.signals.timing import Timing
from smis_ros.signals.tracks import Track

NEVER = 2**62


class RoundLane:
    """The samples of one lane: the last that is gone, those that wait, and those of a track.

    Attributes:
        times, stamps: Of each sample. One more follows, which never comes.
    """

    def __init__(self, track: Track, nows: Any, timing: Timing) -> None:
        self.lane, self._timing = track.source.lanes[0], timing
        self._held = held = self.lane.held()
        self.times = np.r_[[sample.time for sample in held], track.times, NEVER]
        self.stamps = np.r_[[s.arrival.stamp or s.time for s in held], track.stamps, NEVER]
        self._places = np.r_[[-1] * len(held), track.places, NEVER]
        self._nows = np.r_[[sample.arrival.now for sample in held], nows, NEVER]
        old = np.array([sample.arrival.values for sample in held], float)
        self._values = np.vstack([old, track.values, old[0]])
        self._intervals = np.diff(self.times[len(held) - 1 : -1])
        self._assessed: list[Assessment] = []
        self._look_ahead()

    def ready(self, instants: Any) -> Any:
        """For each step, the place from which on it would not await this lane."""
        return self._places[self._horizon.searchsorted(instants)]

    def serve(self, instants: Any, phases: Any, ends: Any, nows: Any) -> Mask:
        """Choose a sample for each step, and tell which steps have nothing to report or to doubt.

        `instants` and `phases` begin with the step before. `ends` and `nows` are the place and
        the time of the message that completes each step.
        """
        timing, times, steps = self._timing, self.times, instants[1:]
        fast, half = self.lane.meter.fast, timing.period // 2
        due = np.maximum(steps, phases[:-1] + timing.period) if fast else steps
        self._chosen = chosen = times.searchsorted(due - self._reach.max())
        arrived = self._places.searchsorted(ends, side="right")
        self._used = (chosen < arrived) & (times[chosen] < steps + half)
        self._gone = np.minimum(chosen, arrived) + self._used
        oldest = np.append(1, self._gone[:-1])
        if fast:
            right = (chosen >= oldest) & (times[chosen] >= due - self._reach.min())
        else:
            right = (chosen == oldest) & (times[chosen] >= instants[:-1] + timing.period - half)
        right &= (nows - self._nows[oldest] <= timing.wait) & (arrived - oldest < QUEUE)
        right &= (nows - self._nows[arrived - 1] <= timing.stale) & (ends < self._odd)
        return np.asarray(right & self._stands_in(steps))

    def write(self, y: Array) -> None:
        """Fill in this lane's outputs, for as many steps as `y` has rows."""
        used = np.flatnonzero(self._used[: len(y)])
        for channel in self.lane.channels:
            y[used, channel.output] = self._values[self._chosen[used], channel.position]

    def follow(self, end: int) -> int:
        """Move the meter on to the place `end`. Return where the rate turns out to be another."""
        self._assessed, odd = self._measure(self.lane.meter, self._new_before(end))
        return odd

    def commit(self, count: int, end: int, zero: int) -> None:
        """Leave the lane as `count` steps would have, the last just before the place `end`."""
        held, gone = self._held, int(self._gone[count - 1])
        new = slice(max(gone - 1, len(held)), len(held) + self._new_before(end))
        rows = (own[new].tolist() for own in (self.times, self.stamps, self._nows, self._values))
        samples = [
            Sample(time, Arrival(stamp, now + zero, now, values))
            for time, stamp, now, values in zip(*rows, strict=True)
        ]
        self.lane.move_to(held[gone - 1 :] + samples)
        if self._assessed:
            self.lane.adopt_rate(int(self._nows[len(held) + self._assessed[-1].number]))

    def _look_ahead(self) -> None:
        """Find up to which instant each sample ends the wait, as `Lane.is_awaited` does."""
        meter, first, half = self.lane.meter, len(self._held), self._timing.period // 2
        usual, shortest = np.full((2, len(self.times) - 1), [[meter.interval], [meter.shortest]])
        self._odd = NEVER
        if meter.fast or meter.slow:
            assessed, self._odd = self._measure(copy.deepcopy(meter), len(self._intervals))
            numbers, *found = np.array([(-first, meter.interval, meter.shortest), *assessed]).T
            latest = (first + numbers).searchsorted(np.arange(len(usual)), side="right") - 1
            usual, shortest = (own[latest] for own in found)
        self._reach = usual // 2 if meter.fast else np.array(half)
        ahead = np.maximum(half, shortest * 49 // 50 - half) if meter.slow else self._reach
        horizon = self.times[:-1] + ahead
        odd = self._intervals > GAP * (usual[first - 1 : -1] if meter.fast else meter.nominal)
        odd |= np.diff(horizon[first - 1 :]) < 0
        self._odd = self._places[first:-1][odd].min(initial=self._odd)
        horizon[: first - 1] = horizon[first - 1]
        self._horizon = np.maximum.accumulate(horizon)

    def _measure(self, meter: RateMeter, count: int) -> tuple[list[Assessment], int]:
        assessed, kept = meter.follow(self._intervals[:count].tolist())
        return assessed, int(self._places[len(self._held) + kept]) if kept < count else NEVER

    def _stands_in(self, steps: Any) -> Any:
        """Whether each chosen sample is near its step, or has surely moved by less than noise."""
        chosen, times = self._chosen, self.times
        error = abs(times[chosen] - steps)
        fits = ~self._used | (error <= self._timing.jitter // 2)
        far = np.flatnonzero(~fits & (chosen > 0))
        own, noises = chosen[far], [channel.noise for channel in self.lane.channels]
        positions = [channel.position for channel in self.lane.channels]
        with np.errstate(all="ignore"):  # A sample that waits may hold anything.
            change = abs(self._values[own] - self._values[own - 1])[:, positions]
            change *= (error[far] / (times[own] - times[own - 1]))[:, None]
        fits[far] = (change <= noises).all(axis=1)
        return fits

    def _new_before(self, place: int) -> int:
        return int(self._places.searchsorted(place)) - len(self._held)
