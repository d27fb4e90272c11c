"""What a reader must know before trusting the verdicts of a replay."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from smis_ros.diagnosis.blame import ABSENT
from smis_ros.diagnosis.doubts import Doubts
from smis_ros.diagnosis.spells import losses_in
from smis_ros.files.names import counted, listed
from smis_ros.monitor import BlindSpell, Monitor
from smis_ros.signals import Problem

_MOST_LINES = 12  # of each kind


def cautions(monitor: Monitor, duration: float) -> list[str]:
    """Each once, the worst first: what blinded the monitor, to what, then all else."""
    spells = monitor.blind_spells
    blamed = {(cause.source, cause.kind) for spell in spells for cause in spell.causes}
    troubles = [problem for problem in monitor.history() if problem.is_warning]
    return [
        *told([problem for problem in troubles if (problem.source, problem.kind) in blamed]),
        *_cut(list(_blindness(spells, duration)), "kinds of blindness"),
        *_cut(list(_doubts(monitor.record.doubts)), "doubts"),
        *told([p for p in troubles if (p.source, p.kind) not in blamed]),
    ]


def told(problems: Sequence[Problem]) -> list[str]:
    """Stream problems, each with how often and from when."""
    lines = []
    for problem in problems:
        count = f"{problem.count} in all, " if problem.count > 1 else ""
        lines.append(f"{problem} ({count}from {problem.time:.2f} s)")
    return _cut(lines, "stream problems")


def _blindness(spells: Sequence[BlindSpell], duration: float) -> Iterator[str]:
    """A cause that is a stream problem has its own line, so only its source is named here."""
    for faults, seconds, own in losses_in(spells):
        causes = [cause for spell in own for cause in spell.causes]
        names = {c.source: f"{c.source} ({c.cause})" for c in causes}
        names |= {c.source: c.source for c in causes if c.kind != ABSENT}
        why = f"because of {listed(list(names.values()))}" if causes else f"as {own[0].why}"
        share = f"{min(seconds / duration, 1):.0%} of the time, from {own[0].start:.2f} s"
        yield f"blind to {listed(faults, most=8)} for {seconds:.2f} s ({share}), {why}"


def _doubts(doubts: Doubts) -> Iterator[str]:
    """Those with one consequence share a line, which names what differs among their causes."""
    alike: dict[str, list[str]] = {}
    for text, _ in doubts.longest_first():
        alike.setdefault(text.rpartition("; ")[2], []).append(text)
    for text, *others in alike.values():
        seen, said = doubts[text], text.split()
        causes = (other.rpartition("; ")[0].partition(" (")[0].split() for other in others)
        names = [" ".join(word for word in cause if word not in said) for cause in causes]
        likewise = f"; likewise {listed(names, most=8)}" if names else ""
        yield f"{text} ({counted(seen.steps, 'step')}, from {seen.first:.2f} s){likewise}"


def _cut(lines: list[str], what: str) -> list[str]:
    rest = len(lines) - _MOST_LINES
    return lines if rest < 2 else [*lines[:_MOST_LINES], f"and {rest} more {what}"]
