"""What was expected, and what was seen."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from smis_ros.files.printable import printable


class Outcome(NamedTuple):
    """One expectation, and what the replay showed."""

    passed: bool
    expected: str
    seen: str


@dataclass(frozen=True)
class Result:
    """One check on one recording. `error` says why it could not be run."""

    name: str
    outcomes: tuple[Outcome, ...] = ()
    warnings: tuple[str, ...] = ()
    error: str | None = None

    @property
    def status(self) -> Literal["passed", "failed", "error"]:
        """``passed`` if it ran and met every expectation."""
        if self.error is not None:
            return "error"
        return "passed" if all(outcome.passed for outcome in self.outcomes) else "failed"

    def details(self, everything: bool = False) -> Iterator[str]:
        """Lines on the error, each miss and each warning; with `everything`, on what passed too."""
        lines = [] if self.error is None else self.error.splitlines()
        for passed, expected, seen in self.outcomes:
            if everything or not passed:
                lines += [f"{'met' if passed else 'expected'}: {expected}", f"    seen: {seen}"]
        lines += [f"warning: {warning}" for warning in self.warnings]
        return map(printable, lines)


@dataclass(frozen=True)
class Results:
    """The results of a checks file, in the file's order."""

    name: str
    results: tuple[Result, ...]

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __str__(self) -> str:
        return self.text()

    @property
    def passed(self) -> bool:
        """Whether every check ran and passed."""
        return self.count("passed") == len(self.results)

    def count(self, status: str) -> int:
        """The number of results that have a status."""
        return sum(result.status == status for result in self)

    def text(self, everything: bool = False) -> str:
        """A line for each check, expected against seen for each miss, and the totals."""
        lines = []
        for result in self:
            word = "ok" if result.status == "passed" else result.status.upper()
            lines.append(f"{word:7}{printable(result.name)}")
            lines += [" " * 7 + line for line in result.details(everything)]
        totals = f"{self.count('passed')} passed, {self.count('failed')} failed"
        errors = f", {self.count('error')} could not run" if self.count("error") else ""
        return "\n".join([*lines, totals + errors])
