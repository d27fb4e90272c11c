"""A short cut for topics that all send one complete message a period, with the same stamp.

Such messages make a round. Once an aligner has settled on rounds, each further one gives a frame
with that round's values. So those frames are made directly, and the aligner is moved on. It gets
the last rounds of a run in the ordinary way, which renews all that it remembers of recent ones.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.config import SECOND
from smis_ros.signals.inputs import Box
from smis_ros.signals.samples import Frame, Values
from smis_ros.signals.source import Source

_RENEWAL = 32  # rounds; more than the commands that a cadence or a held input looks back on
_LONGEST = 2**62  # nanoseconds; with times beyond this, sums overflow and no round is found


class Track(NamedTuple):
    """The messages of one source: their places in the order of arrival, stamps and values."""

    source: Source
    places: Any
    stamps: Any
    values: Array

    def between(self, start: int, end: int) -> Track:
        """The messages from one place up to another."""
        part = slice(*self.places.searchsorted((start, end)))
        stamps = None if self.stamps is None else self.stamps[part]
        return Track(self.source, self.places[part], stamps, self.values[part])

    def readings(self) -> Iterator[tuple[Source, int | None, list[float]]]:
        """The source, the stamp and the values of each message."""
        stamps = repeat(None) if self.stamps is None else self.stamps.tolist()
        return zip(repeat(self.source), stamps, self.values.tolist())


class Lockstep:
    """Finds the rounds among consecutive messages, given as a track for each source."""

    def __init__(self, aligner: Aligner, tracks: Sequence[Track], received: list[int]) -> None:
        self._aligner, self._tracks = aligner, tracks
        self._received = np.array(received)
        self._times = np.zeros(len(received), np.int64)
        offsets = [track.source.declared or 0 for track in tracks]
        extremes = (min(received), max(received), aligner.clock.now, *offsets)
        if self._received.dtype == np.int64 and max(map(abs, extremes)) < _LONGEST:
            for track, offset in zip(tracks, offsets, strict=True):
                self._times[track.places] = track.stamps + offset

    def runs(self) -> Iterator[range]:
        """For each run, the places of the rounds from which `frames` may take over."""
        if not self._times.any():
            return
        starts = np.flatnonzero(np.diff(self._times, prepend=self._times[0] - 1))
        regular = self._complete(starts) & self._punctual(starts)
        edges = np.flatnonzero(np.diff(regular, prepend=False, append=False))
        for first, end in edges.reshape(-1, 2).tolist():
            if end - first > _RENEWAL + 1:
                yield range(starts[first + 1], starts[end - _RENEWAL], len(self._tracks))

    def is_locked(self, place: int) -> bool:
        """Whether the aligner has settled on rounds, with the one before `place` as its last."""
        aligner, time = self._aligner, int(self._times[place - 1])
        framer, timebase = aligner.framer, aligner.timebase
        if aligner.edit or timebase is None or framer.step < 0 or framer.grid.last != time:
            return False
        if not all(lane.is_settled_at(time) for lane in framer.grid.lanes):
            return False
        for source in aligner.sources.values():
            if not (source.is_whole and timebase.takes_stamps(source)):
                return False
            if source.lanes and not source.guard.is_calm:
                return False
        in_time = aligner.clock.is_at(int(self._received[place - 1]))
        return in_time and not any(framer.expected[1]) and framer.inputs.are_settled_at(time)

    def frames(self, start: int, end: int) -> Iterator[Frame]:
        """The frames of the rounds between two places."""
        aligner, framer = self._aligner, self._aligner.framer
        clock, log, origin = aligner.clock, aligner.log, framer.origin
        zero = int(self._received[start - 1]) - clock.now
        tracks = [track.between(start, end) for track in self._tracks]
        sensors = [track for track in tracks if track.source.lanes]
        measured = np.max([track.places for track in sensors], axis=0)
        times = self._times[measured].tolist()
        y, _ = _columns(tracks, inputs=False)
        sent, places = _columns(tracks, inputs=True)
        rounds = zip(
            range(framer.step + 1, framer.step + 1 + len(times)),
            times,
            sensors[0].stamps.tolist(),
            (self._received[measured] - zero).tolist(),
            y.tolist(),
            *self._inputs(sent, places > measured[:, None]),
            strict=True,
        )
        for step, time, stamp, now, outputs, u, applied in rounds:
            clock.now = log.now = now
            elapsed = (time - origin) / SECOND
            yield Frame(step, time / SECOND, stamp, elapsed, outputs, u, None, applied)
        framer.step, framer.expected = step, (u, framer.expected[1])
        framer.grid.pass_over(times)
        framer.inputs.pass_over(times, sent)
        aligner.pass_over(times[-1], (self._received[start:end] - zero).tolist())
        for track in tracks:
            self._move_source(track, times, zero)

    def _inputs(self, sent: Array, late: Any) -> tuple[list[Values], list[Box | None]]:
        """`u` and `applied` of each frame. A `late` command is known only to the next frame."""
        framer = self._aligner.framer
        if not sent.size:
            return [()] * len(sent), [None] * len(sent)
        latest, radii = framer.inputs.at(framer.grid.last or 0)
        acted = np.vstack([latest, sent[:-1]])
        u = np.where(late, acted, sent)
        revised = (acted != np.vstack([framer.expected[0], u[:-1]])).any(axis=1)
        applied: list[Box | None] = [None] * len(sent)
        for k in np.flatnonzero(revised).tolist():
            applied[k] = acted[k].tolist(), radii
        return u.tolist(), applied

    def _move_source(self, track: Track, times: list[int], zero: int) -> None:
        source, received = track.source, self._received[track.places]
        stamps, nows = track.stamps.tolist(), (received - zero).tolist()
        source.hear_all(nows)
        if source.lanes or source.declared is None:
            clock = source.guard.clock if source.lanes else source.command_clock
            deque(map(clock.observe, stamps, received.tolist()), maxlen=0)
        if source.lanes:
            source.guard.move_to(stamps[-1], nows[-1])
        for lane in source.lanes:
            lane.pass_over(times)

    def _complete(self, starts: Any) -> Any:
        """Which groups hold one usable message of each source, in an order that needs no wait."""
        sizes = np.diff(starts, append=len(self._times))
        complete = sizes == len(self._tracks)
        measures = np.zeros(len(self._times), bool)
        for source, places, stamps, values in self._tracks:
            usable = np.zeros(len(self._times), bool)
            usable[places] = (np.abs(values) < LARGEST_READING).all(axis=1) & (stamps > 0)
            complete &= np.logical_or.reduceat(usable, starts)
            measures[places] = bool(source.lanes)
        if self._aligner.framer.inputs.feedthrough:
            complete &= measures[starts + sizes - 1]
        return complete

    def _punctual(self, starts: Any) -> Any:
        """Which groups follow the last by one period, with nothing overdue meanwhile."""
        timing, received = self._aligner.timing, self._received
        first, last = received[starts], np.maximum.reduceat(received, starts)
        error = abs(np.diff(self._times[starts]) - timing.period)
        follows = error <= min(timing.exact, timing.jitter)
        follows &= last[1:] - first[:-1] <= timing.stale
        in_order = np.logical_and.reduceat(np.diff(received, prepend=received[0]) >= 0, starts)
        return np.append(False, follows) & in_order & (last - first <= timing.wait)


def _columns(tracks: Sequence[Track], inputs: bool) -> tuple[Array, Any]:
    """The outputs or the inputs in the model's order, and the places of their messages."""
    count = sum(signal.is_input == inputs for t in tracks for signal in t.source.topic.signals)
    values = np.empty((len(tracks[0].places), count))
    places = np.empty(values.shape, int)
    for track in tracks:
        for signal, column in zip(track.source.topic.signals, track.values.T, strict=True):
            if signal.is_input == inputs:
                values[:, signal.index], places[:, signal.index] = column, track.places
    return values, places
