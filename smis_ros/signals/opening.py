"""What arrives before the common clock has been chosen."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence

from smis_ros.signals.lane import QUEUE
from smis_ros.signals.samples import Arrival
from smis_ros.signals.source import Source
from smis_ros.signals.timing import Timing

First = tuple[Source, int, Arrival]


class Opening:
    """Keeps samples and commands until every sensor has been heard, or a wait is over."""

    def __init__(self, sensors: Sequence[Source], timing: Timing) -> None:
        self.samples: list[First] = []
        self.commands: deque[tuple[Source, Arrival]] = deque(maxlen=QUEUE)
        self._sensors, self._timing = sensors, timing

    def is_over(self, now: float) -> bool:
        """Whether the clock can be chosen."""
        if not self.samples:
            return False
        if now - self.samples[0][2].now > self._timing.wait or len(self.samples) >= QUEUE:
            return True
        return all(source.guard.newest is not None for source in self._sensors)

    def firsts(self) -> list[First]:
        """The first sample of each sensor, in the order of the configuration."""
        first = {sample[0]: sample for sample in reversed(self.samples)}
        return [first[source] for source in self._sensors if source in first]

    def forget_commands(self, source: Source) -> None:
        """Drop the commands of one source."""
        kept = [entry for entry in self.commands if entry[0] is not source]
        self.commands = deque(kept, maxlen=QUEUE)

    def recall_commands(self, source: Source, start: int, now: int) -> None:
        """Time went back to `start` at `now`. Keep the commands that came before that was sure."""
        for command in source.recent:
            near = (
                command.stamp is not None and abs(command.stamp - start) <= self._timing.stale // 2
            )
            if command.now >= (now - self._timing.wait if near else now):
                self.commands.append((source, command))
