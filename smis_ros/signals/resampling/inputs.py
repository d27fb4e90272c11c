"""The known inputs of each period, from command topics and from the rows of measurements."""

from __future__ import annotations

import math
from collections.abc import Sequence

from smis_ros.model.system import Model
from smis_ros.signals.clocks.command import CommandSpan
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.resampling.command_cadence import Cadence
from smis_ros.signals.resampling.held_input import UNKNOWN, HeldInput
from smis_ros.signals.resampling.pace import StreamPace
from smis_ros.signals.samples import Arrival, Values
from smis_ros.signals.settings.config import SECOND, Signal
from smis_ros.signals.timing import Timing

InputRanges = tuple[Values, Values]
#: Inputs, each with its place among the values of a message.
Placed = Sequence[tuple[int, HeldInput]]


class CommandStream:
    """The inputs of one command topic.

    Attributes:
        last: When the latest command was sent, at the latest.
        given_up: Whether a step waited for the next one in vain.
        least_delay: The least time from a command's span until one of its inputs acts.
    """

    def __init__(self, name: str, inputs: Placed, timing: Timing) -> None:
        self.name, self.inputs, self.cadence = name, inputs, Cadence(timing)
        self._timing = timing
        self._allow_for_clocks(0, 0)
        self.restart()

    def restart(self) -> None:
        """Forget the last command."""
        self.cadence.restart()
        self.last: int | None = None
        self.given_up = False
        self._due: float = -math.inf  # when the next should have been sent
        self._lost_at: float = math.inf  # when it cannot be under way any more, by arrival

    def add(self, span: CommandSpan, arrival: Arrival) -> None:
        """Take a message."""
        earliest, latest, stamped, sooner, later = span
        if (sooner, later) != self._clock_doubt:
            self._allow_for_clocks(sooner, later)
        previous, period, cadence = self.last, self._timing.period, self.cadence
        since = averaged_since = earliest
        if previous is not None:
            if latest < previous - self._timing.stale:
                self._forget_after(latest)
            elif not stamped:  # these keep the order of their arrival
                latest = max(latest, previous)
            pause = latest - previous
            # One that is merely late may have been sent on time. So may one that was lost in a
            # pause of less than a period, which is bridged by the values around it.
            if cadence.patience < pause <= max(cadence.gap, period):
                since = min(earliest, previous + round(cadence.patience))
                averaged_since = earliest if pause <= period else since
        # The next one is due by this one's stamp, however late this one came.
        sent = earliest if stamped else latest
        cadence.note(sent)
        self.last, self.given_up = latest, False
        expected = (
            cadence.patience if cadence.count > 1 or not stamped else period + self._timing.slack
        )
        self._due = sent + expected
        self._lost_at = math.inf if stamped else arrival.now + cadence.gap
        overdue = sent + max(cadence.patience, period)
        in_order = earliest < latest or not stamped
        for position, held in self.inputs:
            if (value := arrival.values[position]) is not None:
                start = averaged_since if held.signal.average else since
                held.add(start, latest, value, overdue, in_order)

    def is_overdue(self, needed_by: int, now: float) -> bool:
        """Whether a command that acts before that time should have come, and still may."""
        return (
            not self.given_up and self._due < needed_by - self.least_delay and now <= self._lost_at
        )

    def is_missed(self, instant: int, radii: Values) -> bool:
        """Whether a lost command is why an input is unknown. A stream may end at rest."""
        unknown = [held for _, held in self.inputs if radii[held.signal.index] == math.inf]
        sent = instant - self.least_delay
        if not unknown or not self.cadence.has_missed(sent):
            return False
        has_ended = self.last is not None and self.last < sent
        at_rest = all(held.runs[-1].value == 0 for _, held in self.inputs)
        return not (has_ended and (at_rest or all(held.has_expired(sent) for held in unknown)))

    def _forget_after(self, time: int) -> None:
        self.cadence.restart()
        for _, held in self.inputs:
            held.forget_after(time)

    def _allow_for_clocks(self, sooner: int, later: int) -> None:
        self._clock_doubt = sooner, later
        for _, held in self.inputs:
            held.widen_delay(sooner, later)
        self.least_delay = min(held.least_delay for _, held in self.inputs)


class Inputs:
    """Holds all inputs, and knows when a command is still to come.

    The dynamics need an input over the period, and an output that shows it needs it at the step.

    Attributes:
        measured: By index, the centre and radius at this step of each input with a `derivative`.
    """

    def __init__(
        self, model: Model, signals: Sequence[Signal], timing: Timing, log: ProblemLog
    ) -> None:
        inputs = sorted((s for s in signals if s.is_input), key=lambda signal: signal.index)
        self.held = [HeldInput(s, model.delays.get(s.name, (0.0, 0.0)), timing) for s in inputs]
        self.count = len(inputs)
        self.measured = {s.index: UNKNOWN for s in inputs if s.derivative is not None}
        self.commands: list[CommandStream] = []
        self._timing, self._log, self._static = timing, log, not model.states
        self._shown = model.feedthrough
        means = any(signal.average and not signal.is_input for signal in signals)
        self._centred = [means and s.average and self._shown[s.index] for s in inputs]
        self._revised = [
            (i, held)
            for i, held in enumerate(self.held)
            if not (self._centred[i] or i in self.measured)
        ]
        # An output that shows an input must not meet a command that is just overdue.
        self._instant = timing.period // 20 if any(self._shown) else 3 * timing.exact + 1
        self._ahead = 0  # how far beyond a step its outputs show the commands
        if any(self._shown):
            self._ahead = timing.period // 2 if any(self._centred) else self._instant

    def restart(self, fresh: bool) -> None:
        """Forget all commands."""
        for held in self.held:
            held.restart(fresh)
        for commands in self.commands:
            commands.restart()

    def add_row(
        self, inputs: Placed, span: tuple[int | None, int], values: Values, meter: StreamPace | None
    ) -> None:
        """Add inputs that came with measurements, after a row at the start of `span`.

        They say nothing about rows that are missing. If the rows are not the model's steps, an
        input may have changed at any time since the row before.
        """
        (before, time), period = span, self._timing.period
        sampled = meter and meter.dense and before is not None and 0 < time - before <= 2 * period
        patience = (2 if sampled else 1.5) * period  # until the next row counts as missing
        for position, held in inputs:
            when = time, time
            if sampled and before is not None:
                middle, soonest = (before + time) // 2, min(before + self._instant, time)
                when = (middle, middle) if held.signal.average else (soonest, time)
            held.add(*when, values[position], when[1] + patience, always=True)

    def awaited(self, instant: int, first: bool, now: float) -> list[CommandStream]:
        """The topics whose next command should have come, and may matter to this step."""
        awaited = []
        if self._ahead or not first:
            for commands in self.commands:
                if commands.is_overdue(instant + self._ahead, now):
                    awaited.append(commands)
        return awaited

    def move_to(self, time: int, instant: int) -> InputRanges:
        """The inputs at `time`, which is near a step's `instant`. Earlier ones are forgotten."""
        centres, radii = [], []
        half, past = self._timing.period // 2, min(time, instant)
        for i, held in enumerate(self.held):
            if i in self.measured:
                centre, radius = self.measured[i]
            elif self._centred[i]:
                centre, radius = held.mean(time - half, time + half)
                held.forget_before(instant)
            else:
                held.forget_before(past)
                centre, radius = held.over(time, time + self._instant)
            centres.append(centre)
            radii.append(radius)
        return centres, radii

    def over(self, start: int, end: int) -> InputRanges:
        """The constant inputs that act as the true ones did between two times."""
        ranges = [
            self.measured.get(i) or held.acting(start, end) for i, held in enumerate(self.held)
        ]
        return [centre for centre, _ in ranges], [radius for _, radius in ranges]

    def applied(self, start: int, end: int, shown: InputRanges) -> InputRanges:
        """The same between two steps. It includes what the outputs showed at the first."""
        if self._static:
            return shown
        centres, radii = list(shown[0]), list(shown[1])
        for i, held in self._revised:
            over = held.acting(start, end)
            centres[i], radii[i] = _hull(over, (centres[i], radii[i])) if self._shown[i] else over
        return centres, radii

    def doubt(self, start: int, end: int) -> None:
        """Nothing was measured for long, so commands may have been lost as well."""
        for commands in self.commands:
            if any([held.doubt(start, end) for _, held in commands.inputs]):  # noqa: C419
                cause = f"commands may have been lost in a gap of {(end - start) / SECOND:.1f} s"
                self._log.report(commands.name, "command_gap", cause)

    def report(self, instant: int, radii: Values) -> None:
        """Say why an input is unknown, if a regular stream has missed a beat."""
        for commands in self.commands:
            if commands.is_missed(instant, radii):
                self._log.report(commands.name, "command_gap", "a regular command is missing")

    def check_timeouts(self, instant: int) -> None:
        """Report the commands that have timed out."""
        for commands in self.commands:
            if any(held.has_expired(instant) for _, held in commands.inputs):
                self._log.report(commands.name, "timeout", "the last command expired", lasting=True)
            else:
                self._log.clear(commands.name, "timeout")


def _hull(a: tuple[float, float], b: tuple[float, float]) -> tuple[float, float]:
    if a == b or math.inf in (a[1], b[1]):
        return a if a == b else UNKNOWN
    low, high = min(a[0] - a[1], b[0] - b[1]), max(a[0] + a[1], b[0] + b[1])
    return (low + high) / 2, (high - low) / 2
