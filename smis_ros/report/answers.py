"""The answers of the first screen: what, when, how large, and on what evidence."""

from __future__ import annotations

import math
from typing import NamedTuple

from smis_ros.files.names import listed
from smis_ros.report.block import usual_inputs
from smis_ros.report.digest import Digest
from smis_ros.report.findings import Elimination, Finding
from smis_ros.report.phrases import (
    factor,
    interval,
    number,
    ratio_of,
    reading,
    seconds,
)
from smis_ros.report.sizes import Size


class Answer(NamedTuple):
    """A short `figure`, and the sentences that explain it."""

    question: str
    figure: str
    detail: str


def answers_for(finding: Finding, digest: Digest) -> list[Answer]:
    """The four answers."""
    return [ask(finding, digest) for ask in (_what, _when, _how_large, _why)]


def tone_of(finding: Finding, digest: Digest) -> str:
    """The monitor's status during a finding."""
    return "ok" if digest.findings.identifies and finding.sizes else finding.event.status


def title_of(finding: Finding, digest: Digest) -> str:
    """A finding in a few words."""
    if not finding.sizes:
        return "Unexplained: no mode fits the data"
    kind = "Mode" if digest.findings.identifies else "Fault"
    return f"{kind}: {listed(list(finding.sizes), 'or')}"


def size_in_words(size: Size, period: float) -> str:
    """The bounds on the median, and those at the peak."""
    if math.isnan(size.peak_time):
        return "unbounded"
    peak = f"{interval(*size.peak)} at {seconds(size.peak_time, period)}"
    return f"median {interval(*size.median)}; peak {peak}"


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
        return Answer(question, modes[0], f"The only mode of {total} that fits throughout.")
    detail = f"{len(modes)} modes of {total} fit throughout. The data cannot tell them apart."
    return Answer(question, listed(modes, "or", most=2), detail)


def _when(finding: Finding, digest: Digest) -> Answer:
    event, period = finding.event, digest.model.period
    onset, settled = seconds(event.onset, period), seconds(finding.settled, period)
    until = "the end of the data" if event.end is None else seconds(event.end, period)
    if tone_of(finding, digest) == "ok":
        return Answer("When", settled, f"No other mode fits throughout, from {onset} to {until}.")
    detail = f"The cause began then or before. The alarm lasts until {until}."
    if settled != onset:
        detail += f" It was narrowed down by {settled}."
    if event.end is None and not digest.model.switching:
        detail += " This model never clears an alarm."
    return Answer("When", onset, detail)


def _how_large(finding: Finding, digest: Digest) -> Answer:
    if not finding.sizes:
        return Answer("How large", "Unbounded", "With no mode left, nothing can be bounded.")
    mode, sizes = max(finding.sizes.items(), key=lambda item: bool(item[1]))
    usual = usual_inputs(digest.model)
    sizes = [size for size in sizes if size.name not in usual] or sizes
    if not sizes:
        return Answer("How large", "No size", f"{mode} has no unknown input to measure.")
    size, period = max(sizes, key=lambda s: _proved(s.peak)), digest.model.period
    subject = f"The unknown input {size.name}"
    if len(finding.sizes) > 1:
        subject = f"If it is {mode}: the unknown input {size.name}"
    if math.isnan(size.peak_time):
        return Answer("How large", "Unbounded", f"{subject} cannot be bounded from these sensors.")
    median, peak = interval(*size.median), interval(*size.peak)
    time = seconds(size.peak_time, period)
    if _proved(size.median) <= 0 < _proved(size.peak) or median == "unbounded":
        detail = f"{subject}, in model units. Its peak, at {time}, is within {peak}."
        return Answer("How large", f"peak about {_middle(size.peak)}", detail)
    detail = f"{subject}, in model units. Its median is within {median}."
    if _proved(size.peak) > size.median[1] - size.median[0] + _proved(size.median):
        detail += f" At {time} it reaches {peak}."
    return Answer("How large", f"about {_middle(size.median)}", detail)


def _middle(bounds: tuple[float, float]) -> str:
    return number(sum(bounds) / 2, 2)


def _proved(bounds: tuple[float, float]) -> float:
    """The least magnitude within the bounds; negative if they hold zero."""
    return max(bounds[0], -bounds[1])


def _why(finding: Finding, digest: Digest) -> Answer:
    if not finding.against:
        return Answer("Evidence", "None", "No test failed, so no mode was ruled out.")
    name, (time, evidence) = _decisive(finding, digest)
    detail = (
        f"{name} was ruled out at {seconds(time, digest.model.period)} by the {evidence.test}: "
        f"{reading(evidence)}."
    )
    peak = digest.peak_ratios[[mode.name for mode in digest.model.modes].index(name)]
    if peak > 1.2 * ratio_of(evidence):
        detail += f" Its tests peak at {factor(peak)}."
    return Answer("Evidence", f"{factor(ratio_of(evidence))} threshold", detail)


def _decisive(finding: Finding, digest: Digest) -> tuple[str, Elimination]:
    """The elimination that raised the alarm: of the last nominal mode, or of the last of all."""
    nominal = {mode.name for mode in digest.model.modes if mode.nominal and finding.sizes}
    return max(finding.against.items(), key=lambda item: (item[0] in nominal, item[1].time))
