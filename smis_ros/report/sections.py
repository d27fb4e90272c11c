"""The sections below the first screen."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from smis_ros.audit import Audit
from smis_ros.offline.phrases import usual_inputs
from smis_ros.report.audit_chart import MARKS, audit_chart
from smis_ros.report.block import unknown_inputs
from smis_ros.report.charts import Charts
from smis_ros.report.markup import Html, folded, join, tag
from smis_ros.report.run import Run
from smis_ros.report.tables import (
    blind_table,
    doubts_table,
    findings_table,
    problems_table,
    sight_table,
    sources_table,
)

_OPEN = 8  # charts of one section that are shown before the rest are folded


class Section(NamedTuple):
    """`legend` gives the meaning of each swatch that the style sheet defines."""

    anchor: str
    title: str
    explanation: str
    legend: Mapping[str, str]
    content: Html


def sections(run: Run, charts: Charts) -> Iterator[Section]:
    """The sections that have something to show, in the page's order."""
    digest, model = run.digest, run.digest.model
    legend = {"fits": "mode fits", "partly": "fits at some steps", "out": "ruled out, or no data"}
    if digest.findings.count:
        title = "Findings" if digest.findings.identifies else "Alarms"
        explanation = "One for each cause. Open its evidence to see every mode."
        yield Section("findings", title, explanation, {}, findings_table(digest))
        legend["likely"] = "likely (a guess)"
    if run.spells:
        legend["blind"] = "blind"
    if digest.seconds["idle"]:
        legend["idle"] = "idle"
    yield Section("timeline", "Timeline", "", legend, charts.timeline())
    if unknown_inputs(model):
        yield _inputs(run, charts)
    yield _tests(run, charts)
    if model.states:
        explanation = "Each state is in its band, whichever of the modes that fit is true."
        bands = _first_open([charts.band("state", name) for name in model.states], _OPEN)
        yield Section("states", "States", explanation, _band_legend(charts, "state"), bands)
    signals = _first_open([charts.signal(name) for name in model.outputs + model.inputs], _OPEN)
    explanation = "Measurements and commands as the monitor saw them."
    yield Section("signals", "Signals", explanation, {}, signals)
    if digest.sight.by_fault():
        explanation = (
            "The median size of a steady fault that would have raised an alarm within a window. "
            "A fault is unwatched while that is above the size that matters."
        )
        yield Section("sees", "What it sees", explanation, {}, sight_table(digest))
    if run.doubts:
        explanation = "At these steps, ok could not be trusted."
        yield Section("doubts", "Doubts", explanation, {}, doubts_table(run))
    if run.spells:
        explanation = "In these spells the faults named could have passed unseen."
        yield Section("blind", "Blind spells", explanation, {}, blind_table(run))
    legend = {"present": "usable", "partly": "at some steps", "out": "absent"}
    content = join([charts.presence(), sources_table(run), problems_table(run)])
    yield Section("streams", "Streams", "Absent data never rules a mode out.", legend, content)


def audit_section(result: Audit) -> Section:
    """The other sections show the recording without these faults."""
    misses = len(result.silent_misses)
    found = f"Silent misses: {misses}" if misses else "No silent miss"
    explanation = (
        f"{found}. Each mark is a fault that began then, for {result.trial_seconds:.3g} s."
    )
    legend = {f"trial-{style}": f"{mark} {meaning}" for style, (mark, meaning) in MARKS.items()}
    return Section("audit", "Audit", explanation, legend, audit_chart(result))


def _inputs(run: Run, charts: Charts) -> Section:
    """First those of the findings' likely modes, and those of injected faults."""
    findings, model = run.digest.findings, run.digest.model
    usual = usual_inputs(model)
    names = sorted(unknown_inputs(model), key=usual.__contains__)
    suspects = [
        size.name
        for finding in [*filter(None, [findings.longest]), *findings.kept]
        for size in finding.sizes.get(finding.event.likely or "", ())
    ]
    first = dict.fromkeys(
        [name for name in suspects if name not in usual and charts.is_bounded(name)]
        + [f.signal for f in run.faults if f.signal in names]
    )
    figures = [charts.band("input", name) for name in {**first, **dict.fromkeys(names)}]
    return Section(
        "inputs",
        "Unknown inputs",
        "The size of a fault. It is zero in a mode that does not have it.",
        _band_legend(charts, "input"),
        _first_open(figures, min(len(first), _OPEN) or _OPEN),
    )


def _tests(run: Run, charts: Charts) -> Section:
    """First the nominal modes, then those of the longest finding."""
    modes, longest = run.digest.model.modes, run.digest.findings.longest
    left = longest.sizes if longest else {}
    order = sorted(
        range(len(modes)), key=lambda q: (not modes[q].nominal, modes[q].name not in left)
    )
    return Section(
        "tests",
        "Tests",
        "For each mode, the largest residual over threshold among its tests.",
        {"signal": "ratio", "threshold": "threshold", "mark": "ruled out"},
        _first_open([charts.tests(q) for q in order], _OPEN),
    )


def _band_legend(charts: Charts, group: str) -> dict[str, str]:
    legend = {"band": "guaranteed band", "unbounded": "unbounded"}
    if group == "input" and charts.has("steps", "mean"):
        legend["mean"] = "recent mean in the likely mode"
    if charts.has("truth", group):
        legend["truth"] = "truth"
    if charts.has("injected", group):
        legend["injected"] = "injected"
    return legend


def _first_open(figures: list[Html], count: int) -> Html:
    rest = figures[count:]
    if len(rest) < 2:
        return join(figures)
    return join([*figures[:count], folded(f"{len(rest)} more", *rest)])


def section_markup(section: Section) -> Html:
    """A section with its heading and legend."""
    keys = [
        tag("li", tag("i", class_=f"swatch {style}"), meaning)
        for style, meaning in section.legend.items()
    ]
    legend = tag("ul", *keys, class_="legend")
    head = tag("header", tag("h2", section.title), tag("p", section.explanation), legend)
    return tag("section", head, section.content, id=section.anchor)
