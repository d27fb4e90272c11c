"""The known inputs of each period, from all command sources."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from smis_ros.model.system import Model
from smis_ros.signals.clock import Clock
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Values
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.source import Source
from smis_ros.signals.timing import Timing

Box = tuple[Values, Values]


class Inputs:
    """Holds commands, and knows when one is still to come.

    Attributes:
        stamped: The sources whose last command was placed by its stamp.
        instant: The span over which the inputs of one instant are taken.
        row_patience: How long an input that came with measurements lasts.
    """

    def __init__(
        self, model: Model, sources: Sequence[Source], timing: Timing, log: ProblemLog
    ) -> None:
        self._sources = [source for source in sources if source.inputs]
        self._commands = [source for source in self._sources if not source.lanes]
        held = [held for source in sources for _, held in source.inputs]
        self._held = sorted(held, key=lambda held: held.signal.index)
        self._timing, self._log = timing, log
        self.stamped: set[Source] = set()
        self._feedthrough = _has_feedthrough(model)
        # An output that depends on the input must not meet a command that is just overdue.
        self.instant = timing.period // 20 if self._feedthrough else 3 * timing.exact + 1
        self.row_patience = 1.5 * timing.period
        self._delays = {s: min(held.least_delay for _, held in s.inputs) for s in self._commands}

    @property
    def are_plain(self) -> bool:
        """Whether each input is just the value in its row."""
        return not self._commands and all(held.is_plain for held in self._held)

    def are_calm(self) -> bool:
        """Whether every input is known, and no command is missed or has expired."""
        for source in self._commands:
            unsure = source in self.stamped and source.cadence.count <= 2
            if source.last_command is None or source.given_up or unsure:
                return False
        if any(problem.kind == "timeout" and problem.lasting for problem in self._log.history()):
            return False
        return all(held.is_calm for held in self._held)

    def restart(self, fresh: bool) -> None:
        """Forget all commands."""
        for held in self._held:
            held.restart(fresh)
        for source in self._commands:
            source.cadence.restart()
            source.command_clock, source.last_command, source.given_up = Clock(), None, False

    def add_row(self, source: Source, time: int, values: Sequence[float | None]) -> None:
        """Inputs that come with measurements say nothing about the rows that are missing."""
        for position, held in source.inputs:
            if (value := values[position]) is not None:
                held.add((time, time), value, self.row_patience, always=True)

    def add_command(
        self, source: Source, span: tuple[int, int, bool], values: Sequence[float | None]
    ) -> None:
        """Add a message of a command topic, sent within `span`."""
        earliest, latest, stamped = span
        previous = source.last_command
        if previous is not None and latest < previous - self._timing.stale:
            source.cadence.restart()
            for _, held in source.inputs:
                held.forget_after(latest)
        elif previous is not None and not stamped:  # these keep the order of their arrival
            latest = max(latest, previous)
        source.cadence.observe(latest)
        source.last_command, source.given_up = latest, False
        (self.stamped.add if stamped else self.stamped.discard)(source)
        for position, held in source.inputs:
            if (value := values[position]) is not None:
                held.add((earliest, latest), value, source.cadence.patience, in_order=not stamped)

    def awaited(self, instant: int, first: bool) -> list[Source]:
        """The sources whose next command should have come, and may matter to this step."""
        if first and not self._feedthrough:
            return []
        return [s for s in self._commands if not s.given_up and self._is_overdue(s, instant)]

    def needed_by(self, source: Source, instant: Any) -> Any:
        """Up to when a source's commands matter to the step at `instant`, or to each of many."""
        return instant + (self.instant if self._feedthrough else 0) - self._delays[source]

    def at(self, instant: int) -> Box:
        """The inputs at one instant."""
        return self.over(instant, instant + self.instant)

    def over(self, start: int, end: int) -> Box:
        """The centres and radii of the inputs between two steps."""
        centres, radii = [], []
        for held in self._held:
            centre, radius = held.over(start, end)
            centres.append(centre)
            radii.append(radius)
        return centres, radii

    def doubt(self, start: int, end: int) -> None:
        """Nothing was measured for long, so commands may have been lost as well."""
        for source in self._commands:
            if any([held.doubt(start, end) for _, held in source.inputs]):  # noqa: C419
                cause = f"commands may have been lost in a gap of {(end - start) / SECOND:.1f} s"
                self._log.report(source.name, "command_gap", cause)

    def report(self, instant: int, radii: Values) -> None:
        """Say why an input is unknown, if a regular stream has missed a beat."""
        for source in self._commands:
            unknown = any(radii[held.signal.index] == math.inf for _, held in source.inputs)
            if unknown and source.cadence.has_missed(instant - self._delays[source]):
                self._log.report(source.name, "command_gap", "a regular command is missing")

    def check_timeouts(self, instant: int) -> None:
        """Report the commands that have timed out."""
        for source in self._commands:
            if any(held.has_expired(instant) for _, held in source.inputs):
                self._log.report(source.name, "timeout", "the last command expired", lasting=True)
            else:
                self._log.clear(source.name, "timeout")

    def _is_overdue(self, source: Source, instant: int) -> bool:
        if source.last_command is None:
            return True
        if source not in self.stamped:
            return False
        cadence = source.cadence
        patience = cadence.patience if cadence.count > 2 else self._timing.period * 51 // 50
        return bool(source.last_command + patience < self.needed_by(source, instant))


def _has_feedthrough(model: Model) -> bool:
    outputs = len(model.outputs)
    return any(
        mode.D.any() or any(any(scale.weights[outputs:]) for scale in mode.measurement.scales)
        for mode in model.modes
    )
