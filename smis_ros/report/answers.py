"""The answers of the first screen: what, when, how large, and on what evidence."""

from __future__ import annotations

from typing import NamedTuple

from smis_ros.files.figures import interval
from smis_ros.files.names import listed
from smis_ros.offline.phrases import cause_of, factor, ratio_of, reading, seconds
from smis_ros.report.digest import Digest
from smis_ros.report.findings import Finding, RuledOut


class Answer(NamedTuple):
    """A short `figure`, and the sentences that explain it."""

    question: str
    figure: str
    detail: str


def answers_for(finding: Finding, digest: Digest) -> list[Answer]:
    """The four answers."""
    return [ask(finding, digest) for ask in (_what, _when, _how_large, _why)]


def title_of(finding: Finding, digest: Digest) -> str:
    """A finding in a few words."""
    if not finding.sizes:
        return "Unexplained: no mode fits the data"
    return f"{'Mode' if digest.findings.identifies else 'Fault'}: {cause_of(finding.event)}"


def decisive(finding: Finding, digest: Digest) -> tuple[str, RuledOut]:
    """The elimination that began a finding, or that settled which mode is true.

    It is that of a nominal mode, unless an earlier alarm had ruled those out already.
    """
    nominal = {mode.name for mode in digest.model.modes if mode.nominal}

    def rank(item: tuple[str, RuledOut]) -> tuple[bool, bool, float]:
        name, (time, _) = item
        return time == finding.onset and bool(nominal), name in nominal, time

    return max(finding.against.items(), key=rank)


def _what(finding: Finding, digest: Digest) -> Answer:
    modes, total = list(finding.sizes), len(digest.model.modes)
    question = "Which mode" if digest.findings.identifies else "What failed"
    if not modes:
        detail = (
            "Something happened that the model does not list, or a declared bound, scale or unit "
            "is wrong."
        )
        if not digest.model.switching:
            detail += " Without switching: true, a change of mode can also end here."
        return Answer(question, "Not in the model", detail)
    if len(modes) == 1:
        back = finding.event.returned.get(modes[0])
        when = "throughout" if back is None else f"from {seconds(back, digest.model.period)} on"
        return Answer(question, modes[0], f"The only mode of {total} that fits {when}.")
    others = listed(modes[1:], "or", most=6)
    return Answer(question, f"likely {modes[0]}", f"A guess: the data does not rule out {others}.")


def _when(finding: Finding, digest: Digest) -> Answer:
    event, period = finding.event, digest.model.period
    onset, settled = seconds(finding.onset, period), seconds(finding.settled, period)
    until = "the end of the data" if event.end is None else seconds(finding.last, period)
    if event.status == "ok":
        return Answer("When", settled, f"No other mode fits throughout, from {onset} to {until}.")
    detail = f"The cause began then or before. The alarm lasts until {until}."
    if settled != onset:
        detail += f" It was narrowed down by {settled}."
    if event.end is None and not digest.model.switching:
        detail += " This model never clears an alarm."
    return Answer("When", onset, detail)


def _how_large(finding: Finding, digest: Digest) -> Answer:
    mode, size = finding.event.likely, finding.size
    if mode is None:
        return Answer("How large", "Unbounded", "With no mode left, nothing can be bounded.")
    if size is None:
        return Answer("How large", "No size", f"{mode} has no unknown input to measure.")
    subject = f"If it is {mode}: the" if len(finding.sizes) > 1 else "The"
    subject += f" unknown input {size.name}{'' if size.unit else ', in model units,'}"
    if size.about() == "unbounded":
        return Answer("How large", "Unbounded", f"{subject} cannot be bounded from these sensors.")
    detail = f"{subject} has a mean within {interval(*size.mean, size.unit)}."
    if size.is_brief:
        time = seconds(size.peak_time, digest.model.period)
        detail += f" At {time} it reaches {interval(*size.peak, size.unit)}."
    return Answer("How large", size.about(), detail)


def _why(finding: Finding, digest: Digest) -> Answer:
    if not finding.against:
        return Answer("Evidence", "None", "No test failed, so no mode was ruled out.")
    name, (time, evidence) = decisive(finding, digest)
    detail = (
        f"{name} was ruled out at {seconds(time, digest.model.period)} by the {evidence.test}: "
        f"{reading(evidence)}."
    )
    q = [mode.name for mode in digest.model.modes].index(name)
    peak = digest.peak_ratios[q]
    if peak > 1.2 * ratio_of(evidence) and finding.onset <= digest.peak_times[q] <= finding.last:
        detail += f" Its tests peak at {factor(peak)}."
    return Answer("Evidence", f"{factor(ratio_of(evidence))} threshold", detail)
