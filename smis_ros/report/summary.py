"""The headline, and the answers under it when no alarm was raised."""

from __future__ import annotations

import math
from typing import NamedTuple

from smis_ros.files.names import counted, listed
from smis_ros.messages.wording import fault_size
from smis_ros.model.units import size_units
from smis_ros.offline.phrases import factor, seconds
from smis_ros.report.answers import Answer, answers_for, title_of
from smis_ros.report.run import Run
from smis_ros.report.sight import loss_in_words, losses, never_found


class Summary(NamedTuple):
    """`tone` is the status that the headline stands for, or ``blind``."""

    tone: str
    headline: str
    answers: list[Answer]


def summarise(run: Run) -> Summary:
    """Answer for the longest finding, or say that there is none. What was never found leads."""
    digest, finding = run.digest, run.digest.findings.longest
    if digest.last is None and digest.seconds["idle"]:
        summary = Summary("idle", "No verdict: the model's condition never held", [])
    elif digest.last is None:
        summary = Summary("stale", "No verdict: no step had usable data", [])
    elif finding is None:
        summary = Summary(*_without_alarm(run), [_what(run), *_checked(run)])
    else:
        summary = Summary(
            finding.event.status, title_of(finding, digest), answers_for(finding, digest)
        )
    if missing := never_found(run):
        tone = "blind" if summary.tone == "ok" else summary.tone
        return Summary(tone, f"Never found: {listed(missing)}. {summary.headline}", summary.answers)
    return summary


def _without_alarm(run: Run) -> tuple[str, str]:
    digest = run.digest
    if lost := losses(run):
        faults, lasted = listed(lost[0].faults), seconds(lost[0].seconds, digest.model.period)
        return "blind", f"Blind to {faults} for {lasted}; no alarm"
    if digest.first_stale is not None:
        return "stale", "No fault seen while there was data"
    if frozen := [problem.source for problem in run.problems if problem.kind == "stuck"]:
        return "blind", f"No alarm, but {listed(frozen)} may have frozen"
    if any(seen.kind == "idle" for seen in run.doubts.values()):
        return "blind", "No alarm, but a failed sensor may have stopped the tests"
    if run.doubts:
        return "stale", "No fault seen, but the guarantee may not hold"
    return "ok", "No fault seen while the model held" if digest.seconds["idle"] else "No fault seen"


def _what(run: Run) -> Answer:
    if lost := losses(run):
        return Answer("Not watched", listed(lost[0].faults, most=2), loss_in_words(lost[0], run))
    nominal = listed([mode.name for mode in run.digest.model.modes if mode.nominal], "or")
    return Answer("What failed", "Nothing seen", f"The data fits {nominal} wherever it was tested.")


def _how_large(run: Run) -> Answer:
    if losses(run):
        detail = "A fault that was not watched could have had any size, and would not have shown."
        return Answer("How large", "Unknown", detail)
    units, detail = size_units(run.digest.model), "A small fault can hide in the declared noise."
    if sizes := [
        f"{fault} from {fault_size(sees, units[fault])}"
        for fault, sees, *_ in run.digest.sight.by_fault()
        if sees < math.inf
    ]:
        detail += f" Usually certain to be seen: {listed(sizes, most=2)}."
    return Answer("How large", "Within the noise", detail)


def _checked(run: Run) -> list[Answer]:
    digest = run.digest
    assert digest.last is not None
    model, period, left = digest.model, digest.model.period, digest.last.estimate.compatible
    name, q = min(
        ((mode.name, q) for q, mode in enumerate(model.modes) if mode.nominal),
        key=lambda pair: (pair[0] not in left, digest.peak_ratios[pair[1]]),
    )
    span = f"from {seconds(digest.start, period)} to {seconds(digest.end, period)}"
    return [
        Answer(
            "When",
            f"{seconds(digest.seconds['ok'], period)} checked",
            f"{counted(digest.steps, 'step')}, {span}.",
        ),
        _how_large(run),
        Answer(
            "Evidence",
            f"{factor(digest.peak_ratios[q])} threshold",
            f"The highest reading of any test of {name}, at "
            f"{seconds(digest.peak_times[q], period)}. Above 1× a mode is ruled out.",
        ),
    ]
