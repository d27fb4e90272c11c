"""One topic, TF frame or group of columns, with all that its values pass through."""

from __future__ import annotations

import copy
from typing import Any

from smis_ros.model.system import Model
from smis_ros.signals.clocks.command import CommandClock
from smis_ros.signals.clocks.sensor import SensorClock
from smis_ros.signals.fields import Reader, type_name
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.health.watch import SourceHealth, SourceWatch
from smis_ros.signals.resampling.derivatives import Derivatives
from smis_ros.signals.resampling.inputs import CommandStream, Inputs, Placed
from smis_ros.signals.resampling.interpolation import TraceChannel
from smis_ros.signals.resampling.sensor_samples import Lane
from smis_ros.signals.resampling.strides import Strides
from smis_ros.signals.samples import Sample
from smis_ros.signals.settings.config import SECOND, Signal, Topic, nanoseconds
from smis_ros.signals.timing import Timing

_MOST_TYPES = 8  # message types on one topic whose readers are kept


class Stream:
    """Signals that are always measured together.

    Attributes:
        position: That of one of them among the values of a message.
        lane: Their samples. It takes part in the steps if `is_read`.
        held: The inputs among them.
    """

    def __init__(
        self,
        lane: Lane,
        held: Placed,
        declared: int | None,
        inputs: Inputs,
        timing: Timing,
        log: ProblemLog,
    ) -> None:
        self.position, self.lane, self.held, self._inputs = 0, lane, held, inputs
        self.is_read = True
        deliver = self._deliver if held else lane.push
        self.clock = SensorClock(lane.name, declared, lane.meter, deliver, timing, log)
        self.newest: int | None = None

    def _deliver(self, sample: Sample) -> None:
        if self.is_read:
            self.lane.push(sample)
        span, self.newest = (self.newest, sample.time), sample.time
        meter = self.lane.meter if self.is_read else None
        self._inputs.add_row(self.held, span, sample.arrival.values, meter)


class Source:
    """Reads a topic's messages.

    Attributes:
        streams: Its measurements: one stream, until messages turn out to carry only some signals.
        commands, clock: Its inputs and their clock, if it has no outputs.
        strides: Its outputs, if they are `on_change`.
    """

    def __init__(
        self, topic: Topic, model: Model, inputs: Inputs, timing: Timing, log: ProblemLog
    ) -> None:
        self.topic, self.name = topic, topic.name
        self.watch = SourceWatch(topic, log)
        self._timing, self._log = timing, log
        self._readers: dict[type, Reader | None] = {}
        declared = None if topic.time_offset is None else nanoseconds(topic.time_offset)
        signals = [(place, s) for place, s in enumerate(topic.signals) if s.derivative is None]
        derived = [(place, s) for place, s in enumerate(topic.signals) if s.derivative is not None]
        held = [(place, inputs.held[s.index]) for place, s in signals if s.is_input]
        channels = [_channel(place, s, model) for place, s in signals if not s.is_input]
        self.streams: list[Stream] = []
        self.commands: CommandStream | None = None
        self.clock: CommandClock | None = None
        self._shared = inputs, *inputs.held, log
        self.strides: Strides | None = None
        if topic.is_on_change:
            self.strides = Strides(topic.signals, timing.period)
        elif channels or derived:
            lane = Lane(topic.name, channels, timing, log)
            lane.derivatives = Derivatives(derived, timing) if derived else None
            self.streams = [Stream(lane, held, declared, inputs, timing, log)]
        else:
            self.commands = CommandStream(topic.name, held, timing)
            self.clock = CommandClock(topic.name, declared, self.commands.add, timing, log)

    @property
    def lanes(self) -> list[Lane]:
        """Those of its streams."""
        return [stream.lane for stream in self.streams if stream.is_read]

    def read(self, message: Any) -> tuple[int | None, list[float | None]] | None:
        """The stamp and the values of a message; None if its type is of no use."""
        reader = self._readers.get(type(message)) or self._reader_for(message)
        if reader is None:
            return None
        values = reader.read(message)
        if reader.errors or reader.moved:
            self._report_fields(reader)
        return reader.stamp(message) if self.topic.use_stamps else None, values

    def split(self) -> None:
        """Give each signal a stream, since several publishers may each send some joints."""
        (whole,) = self.streams
        self.streams = []
        for place, signal in enumerate(self.topic.signals):
            stream = copy.deepcopy(whole, {id(part): part for part in self._shared})
            lane, derived = stream.lane, signal.derivative is not None
            lane.trace.keep_only(place)
            lane.derivatives = Derivatives([(place, signal)], self._timing) if derived else None
            stream.position, stream.is_read = place, derived or bool(lane.trace.channels)
            stream.held = [entry for entry in whole.held if entry[0] == place]
            self.streams.append(stream)

    def check(self, now: int, final: bool = False) -> None:
        """Report silence and missing signals. `final` means that nothing more will come."""
        usual = max((lane.meter.interval for lane in self.lanes), default=0)
        self.watch.check(now, self._timing.patience(usual), self._missing, final)

    def health(self, now: int) -> SourceHealth:
        """Counts, rate and active problems."""
        dropped = (stream.clock.dropped + stream.lane.dropped for stream in self.streams)
        return self.watch.health(now, max(dropped, default=0))

    def _reader_for(self, message: Any) -> Reader | None:
        if type(message) in self._readers:
            return None
        if len(self._readers) >= _MOST_TYPES:
            self._readers.clear()
        found, wanted = type_name(message), self.topic.type
        reader = None
        if wanted and found.removesuffix("Stamped") != wanted.removesuffix("Stamped"):
            self._report("", "type", f"its type is {found}, but {wanted} is declared")
        else:
            beside = next(filter(None, self._readers.values()), None)
            reader = Reader(self.topic.signals, message, beside)
        self._readers[type(message)] = reader
        return reader

    def _report_fields(self, reader: Reader) -> None:
        for signal, cause in reader.errors.items():
            self._report(signal, "field", f"{signal} cannot be read from {cause}")
        for signal, cause in reader.moved.items():
            self._report(signal, "names", cause)

    def _missing(self, signal: Signal) -> str:
        causes = (reader.missing(signal) for reader in self._readers.values() if reader)
        return next(causes, f"{signal.name} is blank")

    def _report(self, signal: str, kind: str, cause: str) -> None:
        self._log.report(self.name, kind, cause, signal=signal, lasting=True)


def _channel(position: int, signal: Signal, model: Model) -> TraceChannel:
    slope = None if signal.slope is None else signal.slope / SECOND
    noise, wraps = output_noise(model, signal.index), signal.name in model.angles
    kink = _kink(model, signal.index)
    return TraceChannel(position, signal.index, noise, signal.average, wraps, slope, kink)


def _kink(model: Model, index: int) -> float | None:
    """Process noise may turn from one of its bounds to the other between two samples."""
    mode = next((mode for mode in model.modes if mode.nominal), model.modes[0])
    if model.calibrated or any(mean.channel == index for mean in mode.measurement.means):
        return None
    return 2 * float(abs(mode.C[index] @ mode.W) @ mode.process.peak) / nanoseconds(model.period)


def output_noise(model: Model, index: int) -> float:
    """The smallest peak noise that any mode declares for an output."""
    return min(float(mode.measurement.peak[index]) for mode in model.modes)
