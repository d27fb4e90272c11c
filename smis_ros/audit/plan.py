"""What an audit is to try."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from smis_ros.audit.faults import KINDS, KINDS_OF
from smis_ros.audit.targets import Target
from smis_ros.errors import ConfigError
from smis_ros.files.names import unknown_name


@dataclass(frozen=True)
class Plan:
    """By default everything.

    Attributes:
        onsets: How many times each fault begins; by default as many as take some fifteen seconds.
        kinds: The kinds of fault.
        targets: The names of the signals, topics and motors; by default all.
        start, end: The seconds of the recording within which the faults lie.
        rungs: The sizes to try within a factor of ten. With 12, they are 21% apart.
        naming: Whether an alarm is followed for a while, to read the settled guess.
        wanted: A further condition on the targets.
        more: Further faults, each a target's name and a kind.
    """

    onsets: int | None = None
    kinds: Collection[str] = KINDS
    targets: Collection[str] | None = None
    start: float = 0.0
    end: float = math.inf
    rungs: int = 12
    naming: bool = True
    wanted: Callable[[Target], bool] | None = None
    more: Collection[tuple[str, str]] = ()

    def __post_init__(self) -> None:
        if self.onsets is not None and not 1 <= self.onsets <= 1000:
            raise ConfigError(f"the number of onsets is from 1 to 1000, not {self.onsets}")
        for kind in self.kinds:
            if kind not in KINDS:
                raise ConfigError(unknown_name("kind of fault", kind, KINDS))

    def includes(self, target: str, kind: str) -> bool:
        """Whether a fault is among `kinds` and `targets`."""
        return kind in self.kinds and (self.targets is None or target in self.targets)

    def faults(self, targets: Sequence[Target]) -> Iterator[tuple[Target, str]]:
        """Those to try, of all that a robot has."""
        for name in self.targets or ():
            _require(name, targets)
        for name, kind in self.more:
            _require(name, [target for target in targets if kind in KINDS_OF[target.role]])
        for target in filter(self.wanted, targets):
            for kind in KINDS_OF[target.role]:
                if self.includes(target.name, kind) or (target.name, kind) in self.more:
                    yield target, kind


def _require(name: str, targets: Sequence[Target]) -> None:
    if name not in (names := [target.name for target in targets]):
        raise ConfigError(unknown_name("signal, topic or motor", name, names))
