"""What a reader must know before trusting the headline."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from smis_ros.files.names import counted, listed
from smis_ros.offline.phrases import seconds
from smis_ros.report.answers import title_of
from smis_ros.report.digest import Digest
from smis_ros.report.run import Run
from smis_ros.report.sight import loss_in_words, losses

_LATE_SECONDS, _LATE_SHARE = 1.0, 0.05  # a recorder takes a moment to find its topics
_DOUBTS = {"uncleared": "Alarm not cleared", "idle": "Idle through a fault"}


class Notice(NamedTuple):
    """A label and a sentence. `section` is where the page says more."""

    is_caution: bool
    label: str
    text: str
    section: str


def notices(run: Run) -> list[Notice]:
    """At most one notice of each kind, so that they all fit on the first screen; worst first."""
    return sorted(_notices(run), key=lambda notice: not notice.is_caution)


def _notices(run: Run) -> Iterator[Notice]:
    digest = run.digest
    lost = losses(run)
    answered = digest.last is not None and digest.findings.longest is None
    if shown := lost[answered:]:
        text = f"To {listed(shown[0].faults, most=8)}. {loss_in_words(shown[0], run)}"
        yield Notice(True, "Also blind" if answered else "Blind", _more(text, len(shown)), "blind")
    yield from _without_verdict(digest)
    if run.doubts:
        text, seen = run.doubts.longest_first()[0]
        first = seconds(seen.first, digest.model.period)
        text = _more(f"From {first}, on {counted(seen.steps, 'step')}: {text}.", len(run.doubts))
        yield Notice(True, _DOUBTS.get(seen.kind, "The guarantee may not hold"), text, "doubts")
    told = {(c.source, c.kind) for loss in lost for spell in loss.spells for c in spell.causes}
    if troubles := [p for p in run.problems if p.is_warning and (p.source, p.kind) not in told]:
        yield Notice(True, "Streams", _more(f"{troubles[0]}.", len(troubles)), "streams")
    if run.warnings:
        yield Notice(True, "Input", _more(f"{run.warnings[0]}.", len(run.warnings)), "streams")
    if digest.findings.count > 1:
        yield _other_findings(digest)
    if run.faults:
        text = f"{listed([str(f) for f in run.faults])} (added in the replay, not recorded)."
        yield Notice(False, "Injected", text, "timeline")


def _without_verdict(digest: Digest) -> Iterator[Notice]:
    period = digest.model.period
    if digest.first_stale is not None:
        text = f"{_lasted(digest, 'stale')}, first at {seconds(digest.first_stale, period)}."
        yield Notice(True, "Stale data", f"{text} A fault then may have been missed.", "streams")
    if digest.start > max(_LATE_SECONDS, _LATE_SHARE * digest.end):
        text = f"The first step is at {seconds(digest.start, period)}."
        yield Notice(True, "Late start", f"{text} Nothing before it is checked.", "streams")
    if idle := digest.seconds["idle"]:
        text = f"{_lasted(digest, 'idle')}, as the model's condition did not hold."
        yield Notice(2 * idle > digest.end - digest.start, "Idle", text, "timeline")


def _lasted(digest: Digest, status: str) -> str:
    time = digest.seconds[status]
    share = 100 * time / (digest.end - digest.start)
    return f"No verdict for {seconds(time, digest.model.period)} ({share:.3g}% of the time)"


def _other_findings(digest: Digest) -> Notice:
    findings = digest.findings
    alike: dict[str, list[str]] = {}
    for finding in findings.kept:
        if finding is not findings.longest:
            onset = seconds(finding.onset, digest.model.period)
            alike.setdefault(title_of(finding, digest), []).append(onset)
    others = [
        f"“{title}” " + (f"{len(times)} times from" if times[1:] else "at") + f" {times[0]}"
        for title, times in list(alike.items())[:3]
    ]
    rest = findings.count - 1 - sum(map(len, list(alike.values())[:3]))
    if rest > 0:
        others.append(f"{rest:,} more")
    text = f"Above is the longest. Also {listed(others)}."
    noun = "finding" if findings.identifies else "alarm"
    return Notice(not findings.identifies, counted(findings.count, noun), text, "findings")


def _more(text: str, count: int) -> str:
    return f"{text} And {count - 1} more." if count > 1 else text
