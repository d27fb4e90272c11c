"""From messages or rows, in the order of their arrival, to one frame per period."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable
from typing import Any

from smis_ros.model.system import Model
from smis_ros.signals.arrivals import ArrivalClock
from smis_ros.signals.framer import Framer
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.opening import Opening
from smis_ros.signals.samples import Arrival, Frame
from smis_ros.signals.settings.config import SECOND, Config
from smis_ros.signals.source import Source, SourceHealth
from smis_ros.signals.stamps import Jump, Passed
from smis_ros.signals.timebase import Timebase
from smis_ros.signals.timing import Timing

# From a signal's name, the seconds since the start and its value, to another value or to None.
Edit = Callable[[str, float, float], float | None]
_CHECK_EVERY = SECOND // 10


class Aligner:
    """Aligns the sources of a configuration. It has no clock: callers say what time it is.

    `start_ns` is when the recording began, if that was before its first message of use.
    """

    def __init__(
        self, model: Model, config: Config, edit: Edit | None = None, start_ns: int | None = None
    ) -> None:
        self.log = ProblemLog()
        self.timing = timing = Timing.of(config, model.period)
        self.sources = {
            name: Source(topic, model, timing, self.log) for name, topic in config.topics.items()
        }
        self.framer = Framer(model, list(self.sources.values()), timing, self.log)
        self.clock = ArrivalClock(timing.stale, start_ns)
        self._sensors = [source for source in self.sources.values() if source.lanes]
        self.edit, self._edited = edit, getattr(edit, "signals", None)
        self.timebase: Timebase | None = None
        self._opening = Opening(self._sensors, timing)
        self._frames: list[Frame] = []
        self._next_check = self._last_placed = 0

    def push(self, topic: str, message: Any, received_ns: int) -> list[Frame]:
        """Take a message, and return the frames that it completes."""
        source = self.sources[topic]
        now = self.advance(received_ns)
        source.hear(now)
        if reading := source.read(message):
            self.offer(source, Arrival(reading[0], received_ns, now, reading[1]))
        return self.collect(now)

    def push_values(
        self, source: Source, stamp: int | None, values: list[float], received_ns: int
    ) -> list[Frame]:
        """The same for a message that has been read already."""
        now = self.advance(received_ns)
        source.hear(now)
        self.offer(source, Arrival(stamp, received_ns, now, values))
        return self.collect(now)

    def tick(self, now_ns: int) -> list[Frame]:
        """Let time pass, and return the frames whose wait is over."""
        return self.collect(self.advance(now_ns))

    def finish(self) -> list[Frame]:
        """Return the frames that still wait, since nothing more will come."""
        for source in self._sensors:
            if source.guard.held and source.guard.newest is None:
                self._admit(source, source.guard.release())
        self._release(math.inf)
        frames = self.collect(math.inf)
        for source in self.sources.values():
            source.check(self.clock.now, final=True)
        for lane in self.framer.grid.lanes:
            if lane.meter.count > 1 and not lane.meter.known:
                lane.report_rate()
        return frames

    def note_lost(self, topic: str, count: int) -> None:
        """Count messages that the middleware lost since the last one of `topic`."""
        source = self.sources[topic]
        source.lost += count
        cause = f"{source.lost} messages were lost in transit or in a full queue"
        consequence = "" if source.lanes else "its inputs are unknown until the next one"
        self.log.report(topic, "lost", cause, count=count, consequence=consequence)
        if not source.lanes:
            self._opening.forget_commands(source)
            for _, held in source.inputs:
                held.lose_track()

    def patience(self) -> int:
        """The silence, in nanoseconds, after which the status is stale."""
        usual = min(lane.meter.interval for lane in self.framer.grid.lanes)
        return max(self.timing.stale, 5 * usual // 2)

    def reset(self) -> None:
        """Count steps from 0 again. Commands and clocks stay known."""
        self.framer.step = -1

    def health(self) -> list[SourceHealth]:
        """The state of each source."""
        return [source.health(self.clock.now) for source in self.sources.values()]

    def advance(self, received_ns: int) -> int:
        """Read the receiver's clock, and run what is due by then."""
        now = self.log.now = self.clock.read(received_ns)
        if now >= self._next_check:
            self._next_check = now + _CHECK_EVERY
            self._release(now)
            for source in self.sources.values():
                source.check(now)
            if (last := self.framer.grid.last) is not None:
                self.framer.inputs.check_timeouts(last)
        return now

    def pass_over(self, nows: list[int]) -> None:
        """Note when some messages arrived that were used elsewhere. The last was a measurement."""
        self.clock.now = self.log.now = self._last_placed = nows[-1]
        while (due := bisect_left(nows, self._next_check)) < len(nows):
            self._next_check = nows[due] + _CHECK_EVERY

    def offer(self, source: Source, arrival: Arrival) -> None:
        """Take the values of one message or row; `collect` gives the result."""
        if self.edit:
            arrival = self._apply(self.edit, source, arrival)
        if not source.inspect(arrival.values, arrival.now):
            if all(value is None for value in arrival.values):
                return
            source.split()
            self.framer.update_lanes()
        if not source.lanes:
            source.recent.append(arrival)
            self._command(source, arrival)
        elif len(source.lanes) > 1:
            self._admit(source, source.guard.screen_part(arrival))
        else:
            self._admit(source, source.guard.screen(arrival))

    def collect(self, now: float) -> list[Frame]:
        """The frames that are ready at `now`."""
        if self.timebase is None and self._opening.is_over(now):
            self._start()
        self.framer.drain(now, self._frames)
        frames, self._frames = self._frames, []
        for source in self._sensors if frames else ():
            if source.guard.is_set_back:
                return _doubted(frames)
        return frames

    def _apply(self, edit: Edit, source: Source, arrival: Arrival) -> Arrival:
        elapsed = self.timebase.elapsed(source, arrival) if self.timebase else arrival.now
        values, seconds = list(arrival.values), elapsed / SECOND
        for i, signal in enumerate(source.topic.signals):
            value = values[i]
            if value is not None and (self._edited is None or signal.name in self._edited):
                values[i] = edit(signal.name, seconds, value)
        return arrival._replace(values=values)

    def _admit(self, source: Source, passed: Passed) -> None:
        for jump, stamp, arrival in passed:
            if jump is not Jump.NONE:
                self._restart(jump, source, stamp, arrival)
            if self.timebase is None:
                self._opening.samples.append((source, stamp, arrival))
            else:
                self._place(self.timebase, source, stamp, arrival)

    def _place(self, timebase: Timebase, source: Source, stamp: int, arrival: Arrival) -> None:
        sample = timebase.place(source, stamp, arrival)
        if sample is None:
            return
        self._last_placed = arrival.now
        if source.inputs:
            self.framer.inputs.add_row(source, sample.time, arrival.values)
        last = self.framer.grid.last
        for lane in source.lanes:
            if len(source.lanes) == 1 or arrival.values[lane.channels[0].position] is not None:
                lane.by_arrival = source.guard.unstamped
                lane.push(sample, last)

    def _command(self, source: Source, arrival: Arrival) -> None:
        if self.timebase is None:
            self._opening.commands.append((source, arrival))
        else:
            span = self.timebase.place_command(source, arrival, self.framer.grid.last)
            self.framer.inputs.add_command(source, span, arrival.values)

    def _start(self) -> None:
        opening, self._opening = self._opening, Opening(self._sensors, self.timing)
        self.timebase = Timebase(opening.firsts(), self.timing, self.log)
        self.framer.origin = self.timebase.origin
        for sample in opening.samples:
            self._place(self.timebase, *sample)
        for command in opening.commands:
            self._command(*command)

    def _release(self, now: float) -> None:
        """Believe the odd stamps that have waited long enough, unless other sensors go on."""
        for source in self._sensors:
            held = source.guard.held
            if held and now - held.now > self.timing.wait:
                alone = self._last_placed <= held.now + self.timing.period
                if alone or source.guard.newest is None:
                    self._admit(source, source.guard.release())

    def _restart(self, jump: Jump, source: Source, stamp: int, arrival: Arrival) -> None:
        """Finish the steps of the old time, and choose the common clock anew."""
        if self.timebase is None and self._opening.samples:
            self._start()
        last: list[Frame] = []
        self.framer.drain(math.inf, last)
        self._frames += last if jump is Jump.LOOP else _doubted(last)
        self.timebase = None
        self._opening.commands.clear()
        self.framer.restart(fresh=jump is Jump.LOOP, announce=True)
        if jump is not Jump.LOOP:
            return
        for other in self.sources.values():
            if not other.lanes:
                self._opening.recall_commands(other, stamp, arrival.now)
            elif other is not source:
                held = other.guard.begin_run(stamp, self.clock.now + self.timing.wait)
                if held:
                    self._admit(other, other.guard.screen(held))


def _doubted(frames: list[Frame]) -> list[Frame]:
    """A slow sensor may share a clock that was set, and not show it."""
    return [frame._replace(interrupted=True) for frame in frames]
