"""A short cut for sensors that send complete messages at steady rates, one of them once a period.

The messages from one step to the next make a round. While rounds keep within the jitter and
commands come in time, the aligner makes one frame of each and has nothing to report. So those
frames are made many at once, and the aligner is moved on to where it would be. Anything else is
left to the aligner.
"""

from __future__ import annotations

import copy
from collections import deque
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from smis_ros.arrays import LARGEST_READING, leading
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.config import SECOND
from smis_ros.signals.frames import Frames
from smis_ros.signals.round_inputs import RoundInputs
from smis_ros.signals.round_lanes import RoundLane
from smis_ros.signals.samples import Arrival, Frame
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
        timebase, pacer = aligner.timebase, aligner.framer.grid.steady_pacer()
        assert timebase is not None and pacer is not None
        self._timebase, self._zero = timebase, aligner.clock.zero or 0
        pacing = next(t.between(start, len(received)) for t in tracks if pacer in t.source.lanes)
        self._cut(tracks, int(pacing.places[most + 1 :].min(initial=len(received))))
        self._cut(self._tracks, self._first_odd())
        self._lanes = [RoundLane(t, self._nows(t.places), aligner.timing) for t in self._sensors]
        self._pacer = next(own for own in self._lanes if own.lane is pacer)
        self._instants = self._pacer.times[:-1][: most + 1]
        self._ends = self._regular_ends()
        self.count = len(self._ends)
        while self.count >= FEWEST:
            self._ends, self._instants = self._ends[: self.count], self._instants[: self.count + 1]
            self._cut(self._tracks, int(self._ends[-1]) + 1)
            parts = [(part, _state_of(part)) for part in self._meters()]
            if (right := self._follow()) == self.count:
                return
            for part, state in parts:
                vars(part).update(state)
            self.count = right
        self.count, self.end = 0, start

    def frames(self) -> Iterator[Frame | Frames]:
        """One for each round, and any that the last message completes besides.

        After these, the aligner has had all messages up to `end`.
        """
        aligner, framer, count = self._aligner, self._aligner.framer, self.count
        times = self._instants[1:].tolist()
        y = np.full((count, framer.grid.outputs), np.nan)
        for lane in self._lanes:
            lane.write(y)
        yield Frames(
            range(framer.step + 1, framer.step + 1 + count),
            [time / SECOND for time in times],
            self._pacer.stamps[1 : count + 1].tolist(),
            [(time - framer.origin) / SECOND for time in times],
            [True] * count,
            self._nows(self._ends).tolist(),
            self._inputs.series(y),
        )
        framer.step += count
        framer.grid.move_to(times[-1], self._phases[count])
        self._inputs.commit()
        aligner.pass_over(self._nows(slice(self._start, self.end)).tolist())
        for lane in self._lanes:
            lane.commit(count, self.end, self._zero)
        for track in sorted(self._tracks, key=lambda track: track.places[-1:].tolist()):
            if len(track.places):
                self._move_source(track)
        yield from aligner.collect(aligner.clock.now)

    @property
    def _sensors(self) -> list[Track]:
        return [track for track in self._tracks if track.source.lanes]

    def _cut(self, tracks: Sequence[Track], end: int) -> None:
        self._tracks, self.end = [track.between(self._start, end) for track in tracks], end

    def _first_odd(self) -> int:
        """The place of the first message that is late, out of line, or of no use."""
        aligner, stale = self._aligner, self._aligner.timing.stale
        arrivals = np.diff(self._nows(slice(self._start, self.end)), prepend=aligner.clock.now)
        odd = self._start + leading((arrivals >= 0) & (arrivals <= stale))
        for track in self._tracks:
            source, nows = track.source, self._nows(track.places)
            if source.lanes:
                waits = np.diff(nows, prepend=source.guard.heard)
                intervals = np.diff(track.times, prepend=source.lanes[0].newest or 0)
                fine = (np.abs(track.values) < LARGEST_READING).all(axis=1) & (track.stamps > 0)
                fine &= (waits <= stale) & source.guard.are_in_line(intervals, waits)
            else:  # Only a guess, which spares following the meters in vain.
                sent = track.stamps if source in aligner.framer.inputs.stamped else nows
                fine = np.diff(sent, append=sent[-1:]) <= source.cadence.patience
            odd = int(track.places[~fine].min(initial=odd))
        return odd

    def _regular_ends(self) -> Any:
        """Where each round ends, while it lasts one period and nothing is overdue meanwhile."""
        timing, instants = self._aligner.timing, self._instants
        ends = np.max([lane.ready(instants[1:]) for lane in self._lanes], axis=0)
        regular = abs(np.diff(instants) - timing.period) <= timing.jitter
        regular &= (np.diff(instants) <= timing.stale) & (self._start <= ends) & (ends < self.end)
        ends = ends[: leading(regular)]
        if len(ends) < FEWEST:
            return ends
        instants, nows = instants[: len(ends) + 1], self._nows(ends)
        self._phases = self._aligner.framer.grid.phases(instants[1:].tolist())
        phases = np.array(self._phases)
        return ends[
            : min(leading(lane.serve(instants, phases, ends, nows)) for lane in self._lanes)
        ]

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
            inputs.add_rows(track)
            self._follow_clock(track, unstamped if track.source is self._timebase.promptest else [])
        for track in commands:
            if track.source in stamped:
                inputs.add_stamped(track, self._received[track.places])
        if (right := leading(inputs.right)) < self.count:
            return right
        return int(self._ends.searchsorted(min(lane.follow(self.end) for lane in self._lanes)))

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
        source, nows = track.source, self._nows(track.places).tolist()
        source.hear_all(nows)
        if source.lanes:
            source.guard.move_to(int(track.stamps[-1]), nows[-1])
            self._timebase.move_to(int(track.times[-1]), nows[-1])
            return
        last = slice(-(source.recent.maxlen or 0), None)
        for (_, stamp, values), now in zip(track.part(last).readings(), nows[last], strict=True):
            source.recent.append(Arrival(stamp, now + self._zero, now, values))
        if source in self._aligner.framer.inputs.stamped:
            self._timebase.note_trusted(source, nows[-1])

    def _nows(self, places: Any) -> Any:
        return self._received[places] - self._zero


def _state_of(part: object) -> dict[str, Any]:
    return {k: copy.copy(v) if isinstance(v, deque) else v for k, v in vars(part).items()}
