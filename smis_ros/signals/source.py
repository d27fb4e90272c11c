"""One topic, or one group of columns, and its health."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from typing import Any, NamedTuple

from smis_ros.arrays import LARGEST_READING
from smis_ros.files.names import quoted
from smis_ros.model.system import Model
from smis_ros.signals.cadence import Cadence
from smis_ros.signals.clock import Clock
from smis_ros.signals.fields import Reader, type_name
from smis_ros.signals.health.problems import Problem, ProblemLog
from smis_ros.signals.held import HeldInput
from smis_ros.signals.lane import Channel, Lane
from smis_ros.signals.samples import Arrival
from smis_ros.signals.settings.config import SECOND, Signal, Topic, nanoseconds
from smis_ros.signals.stamps import StampGuard
from smis_ros.signals.timing import Timing

_RATE_SPAN = 64
_MOST_TYPES = 8


class SourceHealth(NamedTuple):
    """The state of one source. `rate` is in Hz and `age` in seconds; None until they are known.

    `dropped` counts samples that never came or could not be used, and `lost` those that the
    middleware reported as lost.
    """

    name: str
    signals: tuple[str, ...]
    received: int
    rate: float | None
    age: float | None
    dropped: int
    lost: int
    problems: tuple[Problem, ...]


class Source:
    """Reads a topic's messages, and owns the state of their way to the steps.

    Attributes:
        lanes: Its outputs. One lane, until messages turn out to carry only some of them.
        inputs: Its inputs, each with its place among the values.
        usable: The names of the signals that have had a value.
        is_whole: Whether all have, and the latest message carried them all.
        given_up: For commands, whether a step waited for the next one in vain.
    """

    def __init__(self, topic: Topic, model: Model, timing: Timing, log: ProblemLog) -> None:
        self.topic, self.name = topic, topic.name
        self.declared = None if topic.time_offset is None else nanoseconds(topic.time_offset)
        self.guard = StampGuard(topic.name, timing, log)
        self.cadence, self.command_clock = Cadence(timing), Clock()
        self.lanes, self.inputs = _lanes(topic, model, timing, log), _inputs(topic, model, timing)
        self.received = self.lost = 0
        self.usable: set[str] = set()
        self.given_up = self.is_whole = False
        self.last_command: int | None = None
        self.recent: deque[Arrival] = deque(maxlen=16)
        self._timing, self._log = timing, log
        self._readers: dict[type, Reader | None] = {}
        self._heard: deque[int] = deque(maxlen=_RATE_SPAN)
        self._lacking: dict[str, int] = {}
        self._silent = False

    def read(self, message: Any) -> tuple[int | None, list[float | None]] | None:
        """The stamp and the values of a message; None if its type is of no use."""
        kind = type(message)
        reader = self._readers[kind] if kind in self._readers else self._reader_for(message)
        if reader is None:
            return None
        values = reader.read(message)
        if reader.errors:
            for signal, cause in reader.errors.items():
                self._report(signal, "field", f"{signal} cannot be read from {cause}")
        return reader.stamp(message) if self.topic.use_stamps else None, values

    def hear(self, now: int) -> None:
        """Count a message."""
        self.received += 1
        self._heard.append(now)
        if self._silent:
            self._silent = False
            self._log.clear(self.name, "silent" if self.lanes else "no_command")

    def hear_all(self, times: Sequence[int]) -> None:
        """Count many messages of a source that was not silent."""
        self.received += len(times)
        self._heard.extend(times[-_RATE_SPAN:])

    def inspect(self, values: Sequence[Any], now: int) -> bool:
        """Report values that are absent or not finite, and return whether all are there."""
        if self.is_whole and None not in values and sum(map(abs, values)) < LARGEST_READING:
            return True
        for signal, value in zip(self.topic.signals, values, strict=True):
            if value is None:
                self._lacking.setdefault(signal.name, now)
                continue
            if self._lacking.pop(signal.name, None) is not None:
                self._log.clear(self.name, "joint", signal.name)
            if abs(value) < LARGEST_READING:
                self.usable.add(signal.name)
            else:
                cause = f"{signal.name} is NaN, infinite or vast, or its array is too short"
                self._log.report(self.name, "not_finite", cause, signal=signal.name)
        self.is_whole = not self._lacking and len(self.usable) == len(values)
        return not self._lacking

    def split(self) -> None:
        """Give each output a lane, since several publishers may each send some joints."""
        if len(self.lanes) == 1:
            self.lanes = [self.lanes[0].only(channel) for channel in self.lanes[0].channels]

    def check(self, now: int, final: bool = False) -> None:
        """Report silence and missing joints. `final` means that nothing more will come."""
        usual = max((lane.meter.interval for lane in self.lanes), default=0)
        patience = max(self._timing.stale, 5 * usual // 2)
        quiet = now - (self._heard[-1] if self._heard else 0)
        if (quiet > patience and (self.lanes or not self._heard)) or (final and not self._heard):
            self._report_silence(quiet)
        for signal in self.topic.signals:
            since = self._lacking.get(signal.name)
            never = final and signal.name not in self.usable
            if since is not None and (never or self._heard[-1] - since > patience):
                joints = [quoted(part.joint) for part in signal.parts if part.joint is not None]
                if joints and not self._log.has(self.name, "field", signal.name):
                    self._report(signal.name, "joint", self._missing(signal))

    def health(self, now: int) -> SourceHealth:
        """Counts, rate and active problems."""
        heard = self._heard
        span = heard[-1] - heard[0] if heard else 0
        return SourceHealth(
            name=self.name,
            signals=tuple(signal.name for signal in self.topic.signals),
            received=self.received,
            rate=(len(heard) - 1) * SECOND / span if span else None,
            age=(now - heard[-1]) / SECOND if heard else None,
            dropped=self.guard.dropped + max((lane.dropped for lane in self.lanes), default=0),
            lost=self.lost,
            problems=tuple(p for p in self._log.active() if p.source == self.name),
        )

    def _reader_for(self, message: Any) -> Reader | None:
        if len(self._readers) >= _MOST_TYPES:
            self._readers.clear()
        found, wanted = type_name(message), self.topic.type
        reader = None
        if wanted and found.removesuffix("Stamped") != wanted.removesuffix("Stamped"):
            self._report("", "type", f"its type is {found}, but {wanted} is declared")
        else:
            reader = Reader(self.topic.signals, message)
        self._readers[type(message)] = reader
        return reader

    def _missing(self, signal: Signal) -> str:
        causes = (reader.missing(signal) for reader in self._readers.values() if reader)
        return next(causes, f"{signal.name} is blank")

    def _report_silence(self, quiet: int) -> None:
        self._silent = True
        cause = (
            f"nothing has come for {quiet / SECOND:.1f} s" if self._heard else "nothing has come"
        )
        kind, consequence = "silent" if self.lanes else "no_command", ""
        if not self.lanes and all(signal.initial is not None for signal in self.topic.signals):
            consequence = "its inputs keep their declared initial values"
        self._log.report(self.name, kind, cause, lasting=True, consequence=consequence)

    def _report(self, signal: str, kind: str, cause: str) -> None:
        self._log.report(self.name, kind, cause, signal=signal, lasting=True)


def _lanes(topic: Topic, model: Model, timing: Timing, log: ProblemLog) -> list[Lane]:
    channels = [
        Channel(position, signal.index, output_noise(model, signal.index), signal.average)
        for position, signal in enumerate(topic.signals)
        if not signal.is_input
    ]
    return [Lane(topic.name, channels, timing, log)] if channels else []


def _inputs(topic: Topic, model: Model, timing: Timing) -> list[tuple[int, HeldInput]]:
    return [
        (position, HeldInput(signal, model.delays.get(signal.name, (0.0, 0.0)), timing))
        for position, signal in enumerate(topic.signals)
        if signal.is_input
    ]


def output_noise(model: Model, index: int) -> float:
    """The smallest peak noise that any mode declares for an output."""
    return min(float(mode.measurement.peak[index]) for mode in model.modes)
