"""A short cut for sensors that all send one complete message a period.

Such messages make a round. While rounds keep within the jitter and commands come in time, the
aligner makes one frame of each and has nothing to report. So those frames are made many at once,
and the aligner is moved on to where it would be. Anything else is left to the aligner.
"""

from __future__ import annotations

import copy
from collections import deque
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from smis_ros.arrays import LARGEST_READING, Mask, leading
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.config import SECOND
from smis_ros.signals.round_inputs import RoundInputs
from smis_ros.signals.samples import Arrival, Frame, Sample
from smis_ros.signals.tracks import Track

FEWEST = 16  # rounds that are worth the short cut


class Rounds:
    """The rounds with which some tracks begin, one track for each source of an aligner in rhythm.

    Finding them moves the aligner's meters and clocks on, so `frames` must follow.

    Attributes:
        count: How many there are; at most `most`.
        end: The place after their last message.
    """

    def __init__(
        self, aligner: Aligner, tracks: Sequence[Track], received: Any, start: int, most: int
    ) -> None:
        self._aligner, self._received, self._start, self.end = aligner, received, start, start
        assert aligner.timebase is not None
        self._timebase = aligner.timebase
        self._tracks = [track.between(start, len(received)) for track in tracks]
        self.count = self._whole(most)
        if self.count >= FEWEST:
            self._cut()
            self.count = leading(self._regular())
        while self.count >= FEWEST:
            self._cut()
            parts = [(part, _state_of(part)) for part in self._meters()]
            if (right := self._follow()) == self.count:
                return
            for part, state in parts:
                vars(part).update(state)
            self.count = right
        self.count, self.end = 0, start

    def frames(self) -> Iterator[Frame]:
        """One for each round. After the last, the aligner has had all messages up to `end`."""
        aligner, framer, sensors = self._aligner, self._aligner.framer, self._sensors
        clock, log, times = aligner.clock, aligner.log, self._instants[1:].tolist()
        y = np.empty((self.count, framer.grid.outputs))
        for track in sensors:
            for channel in track.source.lanes[0].channels:
                y[:, channel.output] = track.values[:, channel.position]
        fields = (
            range(framer.step + 1, framer.step + 1 + self.count),
            [time / SECOND for time in times],
            sensors[0].stamps.tolist(),
            [(time - framer.origin) / SECOND for time in times],
            y.tolist(),
            *self._inputs.by_round(),
        )
        nows = self._nows(self._ends)
        for now, frame in zip(nows, map(Frame, *fields), strict=True):
            clock.now = log.now = now
            yield frame
        framer.step += self.count
        framer.grid.pass_over(times)
        self._inputs.commit()
        aligner.pass_over(self._nows(slice(self._start, self.end)))
        for track in sorted(self._tracks, key=lambda track: track.places[-1:].tolist()):
            self._move_source(track)

    @property
    def _sensors(self) -> list[Track]:
        return [track for track in self._tracks if track.source.lanes]

    def _whole(self, most: int) -> int:
        """How many rounds are complete before a message of the next one comes."""
        places = [track.places for track in self._sensors]
        count = min(most, *map(len, places))
        ends = np.max([own[:count] for own in places], axis=0)
        heard = np.max([own.searchsorted(ends, side="right") for own in places], axis=0)
        return leading(heard == np.arange(1, count + 1))

    def _cut(self) -> None:
        """Keep the messages of `count` rounds."""
        self._ends = np.max([track.places[: self.count] for track in self._sensors], axis=0)
        self.end = int(self._ends[-1]) + 1
        self._tracks = [
            t.part(slice(self.count)) if t.source.lanes else t.between(self._start, self.end)
            for t in self._tracks
        ]
        self._instants = _times(self._sensors[0])

    def _regular(self) -> Mask:
        """Which rounds follow the last by one period, with nothing overdue meanwhile."""
        aligner, timing, received = self._aligner, self._aligner.timing, self._received
        instants, ends, zero = self._instants, self._ends, aligner.clock.zero or 0
        begins = np.min([track.places for track in self._sensors], axis=0)
        regular = abs(np.diff(instants) - timing.period) <= timing.jitter
        regular &= np.diff(instants) <= timing.stale
        regular &= received[ends] - received[begins] <= min(timing.wait, timing.stale)
        arrivals = np.diff(received[self._start : self.end], prepend=aligner.clock.now + zero)
        regular &= ends < self._start + leading(arrivals >= 0)
        for track in self._sensors:
            source, times = track.source, _times(track)
            waits = np.diff(received[track.places], prepend=source.guard.heard + zero)
            regular &= (np.abs(track.values) < LARGEST_READING).all(axis=1) & (track.stamps > 0)
            regular &= (waits <= timing.stale) & source.guard.are_in_line(np.diff(times), waits)
            regular &= source.lanes[0].serve(times, instants)
        return np.asarray(regular)

    def _meters(self) -> Iterator[object]:
        for source, *_ in self._tracks:
            yield from (source.guard.clock, source.command_clock, source.cadence)
            yield from (lane.meter for lane in source.lanes)

    def _follow(self) -> int:
        """Move the meters and clocks on, and return how many rounds they find in order."""
        self._inputs = inputs = RoundInputs(self._aligner, self._instants, self._ends)
        commands = [track for track in self._tracks if not track.source.lanes]
        stamped = self._aligner.framer.inputs.stamped
        unstamped = [track for track in commands if track.source not in stamped]
        for track in self._sensors:
            inputs.add_rows(track, _times(track)[1:])
            self._follow_clock(track, unstamped if track.source is self._timebase.promptest else [])
        for track in commands:
            if track.source in stamped:
                inputs.add_stamped(track, self._received[track.places])
        if (right := leading(inputs.right)) < self.count:
            return right
        return min(
            track.source.lanes[0].meter.keeps_period(np.diff(_times(track)).tolist())
            for track in self._sensors
        )

    def _follow_clock(self, sensor: Track, commands: list[Track]) -> None:
        """The `commands` are placed by their arrival, against this sensor's clock."""
        clock, received = sensor.source.guard.clock, self._received
        heard = sensor.stamps.tolist(), received[sensor.places].tolist()
        if not commands:
            deque(map(clock.observe, *heard), maxlen=0)
            return
        states = clock.observe_all(*heard)
        for track in commands:
            source, places, stamps, _ = track
            then = states[sensor.places.searchsorted(places)].T
            *span, sure = self._timebase.place_unstamped(source, stamps, received[places], then)
            self._inputs.refuse(track, ~sure)
            self._inputs.add_unstamped(track, *span)

    def _move_source(self, track: Track) -> None:
        source, last = track.source, track.part(slice(-(track.source.recent.maxlen or 0), None))
        source.hear_all(self._nows(track.places))
        heard = zip(self._received[last.places].tolist(), self._nows(last.places), strict=True)
        arrivals = [
            Arrival(stamp, *when, values)
            for (_, stamp, values), when in zip(last.readings(), heard, strict=True)
        ]
        if not source.lanes:
            source.recent.extend(arrivals)
            if arrivals and source in self._aligner.framer.inputs.stamped:
                self._timebase.note_trusted(source, arrivals[-1].now)
            return
        sample = Sample(int(_times(track)[-1]), arrivals[-1])
        source.guard.move_to(int(track.stamps[-1]), sample.arrival.now)
        source.lanes[0].move_to(sample)
        self._timebase.move_to(sample.time, sample.arrival.now)

    def _nows(self, places: Any) -> Any:
        return (self._received[places] - self._aligner.clock.zero).tolist()


def _times(track: Track) -> Any:
    """Of a sensor's last sample, and of those in its track."""
    return np.append(track.source.lanes[0].newest or 0, track.stamps + (track.source.declared or 0))


def _state_of(part: object) -> dict[str, Any]:
    return {k: copy.copy(v) if isinstance(v, deque) else v for k, v in vars(part).items()}
