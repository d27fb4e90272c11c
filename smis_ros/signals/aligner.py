"""From messages or rows, in the order of their arrival, to one frame per period."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from smis_ros.model.system import Model
from smis_ros.signals.clocks.jumps import Jump
from smis_ros.signals.clocks.receiver import ReceiverClock
from smis_ros.signals.clocks.timebase import REVIEW_EVERY, Timebase
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.health.watch import SourceHealth
from smis_ros.signals.resampling.framer import Framer
from smis_ros.signals.resampling.inputs import Inputs
from smis_ros.signals.resampling.sensor_samples import Lane
from smis_ros.signals.samples import Arrival, Frame
from smis_ros.signals.settings.config import SECOND, Config
from smis_ros.signals.source import Source
from smis_ros.signals.timing import Timing

# From a signal's name, the seconds since the start and its value, to another value or to None.
Edit = Callable[[str, float, float], float | None]


class Aligner:
    """Aligns the sources of a configuration. It has no clock: callers say what time it is.

    `start_ns` is when the recording began, if that was before its first message of use.

    Attributes:
        by_topic: The sources of each topic: one, or one for each TF frame.
    """

    def __init__(
        self, model: Model, config: Config, edit: Edit | None = None, start_ns: int | None = None
    ) -> None:
        self.log = log = ProblemLog()
        self.timing = timing = Timing.of(config, model.period)
        self.clock = ReceiverClock(timing.stale, start_ns)
        self._inputs = inputs = Inputs(model, config.signals, timing, log)
        self.by_topic = {
            name: [Source(part, model, inputs, timing, log) for part in topic.sources()]
            for name, topic in config.topics.items()
        }
        self.sources = [source for sources in self.by_topic.values() for source in sources]
        inputs.commands = [source.commands for source in self.sources if source.commands]
        self._framer = Framer(model, self._lanes(), inputs, timing)
        self._framer.strides = [source.strides for source in self.sources if source.strides]
        sensors = [stream.clock for source in self.sources for stream in source.streams]
        commands = [source.clock for source in self.sources if source.clock]
        self._timebase = Timebase(sensors, commands, self.clock, timing, log)
        self._edit, self._edited = edit, getattr(edit, "signals", None)
        self._next_check = 0

    def push(
        self, topic: str, message: Any, received_ns: int, earliest_ns: int | None = None
    ) -> list[Frame]:
        """Take a message that arrived between two times, and return the frames it completes."""
        now = self.advance(received_ns)
        doubt = 0
        if earliest_ns is not None or self.clock.simulated:
            doubt = self.clock.doubt(received_ns if earliest_ns is None else earliest_ns)
        for source in self.by_topic[topic]:
            source.watch.hear(now)
            if reading := source.read(message):
                self._offer(source, Arrival(reading[0], now, reading[1], doubt))
        return self.collect(now)

    def push_row(
        self, topic: str, stamp: int | None, values: list[float | None], seconds: float | None
    ) -> None:
        """Take values that have been read already, between `advance` and `collect`."""
        (source,), now = self.by_topic[topic], self.clock.now
        source.watch.hear(now)
        self._offer(source, Arrival(stamp, now, values, 0, seconds))

    def push_clock(self, clock_ns: int, received_ns: int) -> None:
        """Take a message of ``/clock``, which from then on is the receiver's clock."""
        self.clock.tick(clock_ns, received_ns)

    def tick(self, now_ns: int) -> list[Frame]:
        """Let time pass, and return the frames whose wait is over."""
        return self.collect(self.advance(now_ns))

    def finish(self) -> list[Frame]:
        """Return the frames that still wait, since nothing more will come."""
        frames = self.collect(math.inf)
        for source in self.sources:
            source.check(self.clock.now, final=True)
        for lane in self._framer.grid.lanes:
            if lane.meter.count > 1 and not lane.meter.known:
                lane.report_rate()
        return frames

    def note_lost(self, topic: str, count: int) -> None:
        """Count messages that the middleware lost since the last one of `topic`."""
        for source in self.by_topic[topic]:
            source.watch.lost += count
            cause = f"{source.watch.lost} messages were lost in transit or in a full queue"
            consequence = "its inputs are unknown until the next one" if source.commands else ""
            self.log.report(source.name, "lost", cause, count=count, consequence=consequence)
            if source.clock and source.commands:
                source.clock.recent.clear()
                for _, held in source.commands.inputs:
                    held.lose_track()

    def note_missing(self, topic: str, cause: str) -> None:
        """Say that a recording has no such topic or column."""
        for source in self.by_topic[topic]:
            consequence = "its inputs are unknown; check the name" if source.commands else ""
            cause = f"never found in the recording: {cause}"
            self.log.report(source.name, "missing", cause, lasting=True, consequence=consequence)

    def patience(self) -> int:
        """The silence, in nanoseconds, after which the status is stale."""
        return self.timing.patience(min(lane.meter.interval for lane in self._framer.grid.lanes))

    @property
    def has_stepped(self) -> bool:
        """Whether there has been a frame since the start."""
        return self._framer.step >= 0

    def is_waiting(self) -> bool:
        """Whether a step has been called for, and waits for other samples."""
        self._framer.lull.until = -math.inf  # Proposing changes what the lanes wait for.
        return self._framer.grid.propose() is not None

    def reset(self) -> None:
        """Count steps from 0 again. Commands and clocks stay known."""
        self._framer.count_anew()

    def forget_start(self) -> None:
        """The robot has been running, so the declared initial inputs do not hold."""
        self._inputs.restart(fresh=False)

    def health(self) -> list[SourceHealth]:
        """The state of each source."""
        return [source.health(self.clock.now) for source in self.sources]

    def advance(self, received_ns: int) -> int:
        """Read the receiver's clock, and run what is due by then."""
        now = self.log.now = self.clock.read(received_ns)
        if now >= self._next_check:
            self._next_check = now + REVIEW_EVERY
            self._timebase.review(now)
            for source in self.sources:
                source.check(now)
            if (last := self._framer.grid.last) is not None:
                self._inputs.check_timeouts(last)
        return now

    def collect(self, now: float) -> list[Frame]:
        """The frames that are ready at `now`."""
        frames: list[Frame] = []
        timebase, framer = self._timebase, self._framer
        while timebase.is_unsettled:
            jump = timebase.settle(now)
            framer.origin = timebase.origin
            if jump is None:
                break
            framer.drain(math.inf, frames)
            self._restart(fresh=jump is Jump.LOOP)
        if now > framer.lull.until:
            framer.drain(now, frames)
        return frames

    def _offer(self, source: Source, arrival: Arrival) -> None:
        if self._edit:
            arrival = self._apply(self._edit, source, arrival)
        values: Any = arrival.values
        carried = source.watch.inspect(values, arrival.now)
        if not carried:
            return
        if source.strides:
            source.strides.note(values)
        elif source.clock:
            self._timebase.admit_command(source.clock, arrival, self._framer.grid.last)
        elif carried < len(values) and len(source.streams) == 1:
            self._split(source)
        for stream in source.streams:
            if values[stream.position] is not None:
                self._timebase.admit(stream.clock, arrival)

    def _apply(self, edit: Edit, source: Source, arrival: Arrival) -> Arrival:
        """An edit goes by the sample's stamp, if that is plausible."""
        elapsed, values = arrival.now, list(arrival.values)
        offset = source.streams[0].clock.offset if source.streams else 0
        if self._timebase.is_open and arrival.stamp and offset is not None:
            stamped = arrival.stamp + offset - self._timebase.origin
            elapsed = stamped if abs(stamped - elapsed) <= self.timing.stale else elapsed
        for i, signal in enumerate(source.topic.signals):
            if values[i] is not None and (self._edited is None or signal.name in self._edited):
                values[i] = edit(signal.name, elapsed / SECOND, values[i])
        return arrival._replace(values=values)

    def _split(self, source: Source) -> None:
        whole = source.streams[0].clock
        source.split()
        self._timebase.split(whole, [stream.clock for stream in source.streams])
        self._framer.read_from(self._lanes())

    def _lanes(self) -> list[Lane]:
        return [lane for source in self.sources for lane in source.lanes]

    def _restart(self, fresh: bool) -> None:
        self._framer.restart(fresh)
        self._timebase.restart()
        for source in self.sources:
            for stream in source.streams:
                stream.newest = None
