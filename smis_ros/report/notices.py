"""What a reader must know before trusting the headline."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from smis_ros.files.names import counted, listed
from smis_ros.report.answers import title_of
from smis_ros.report.digest import Digest
from smis_ros.report.phrases import seconds
from smis_ros.report.run import Run

_LATE_SECONDS, _LATE_SHARE = 1.0, 0.05  # a recorder takes a moment to find its topics


class Notice(NamedTuple):
    """A label and a sentence. `section` is where the page says more."""

    is_caution: bool
    label: str
    text: str
    section: str


def notices(run: Run) -> Iterator[Notice]:
    """At most one notice of each kind, so that they all fit on the first screen."""
    digest, period = run.digest, run.digest.model.period
    if run.faults:
        faults = listed([str(fault) for fault in run.faults])
        yield Notice(
            False, "Injected", f"{faults} (added in the replay, not recorded).", "timeline"
        )
    if digest.findings.count > 1:
        yield _other_findings(digest)
    if digest.warnings:
        text, seen = next(iter(digest.warnings.items()))
        text = f"From {seconds(seen.first, period)}, on {counted(seen.steps, 'step')}: {text}."
        yield Notice(
            True, "The guarantee may not hold", _more(text, len(digest.warnings)), "doubts"
        )
    if digest.first_stale is not None:
        lasted, first = seconds(digest.seconds["stale"], period), digest.first_stale
        share = digest.seconds["stale"] / (digest.end - digest.start)
        text = f"No verdict for {lasted} ({100 * share:.3g}% of the time)"
        text += f", first at {seconds(first, period)}. A fault in that time may have been missed."
        yield Notice(True, "Stale data", text, "streams")
    if digest.start > max(_LATE_SECONDS, _LATE_SHARE * digest.end):
        text = (
            f"The first step is at {seconds(digest.start, period)}. Nothing before it is checked."
        )
        yield Notice(True, "Late start", text, "streams")
    if troubles := [problem for problem in run.problems if problem.is_warning]:
        yield Notice(True, "Streams", _more(f"{troubles[0]}.", len(troubles)), "streams")
    if run.warnings:
        yield Notice(True, "Input", _more(f"{run.warnings[0]}.", len(run.warnings)), "streams")


def _other_findings(digest: Digest) -> Notice:
    findings = digest.findings
    others = [
        f"“{title_of(finding, digest)}” at {seconds(finding.event.onset, digest.model.period)}"
        for finding in findings.kept
        if finding is not findings.longest
    ][:3]
    rest = findings.count - 1 - len(others)
    text = f"Above is the longest. Also {listed(others + [f'{rest:,} more'] * (rest > 0))}."
    noun = "finding" if findings.identifies else "alarm"
    return Notice(not findings.identifies, counted(findings.count, noun), text, "findings")


def _more(text: str, count: int) -> str:
    return f"{text} And {count - 1} more." if count > 1 else text
