"""The page's tables."""

from __future__ import annotations

import math

from smis_ros.files.figures import interval
from smis_ros.files.names import counted, listed
from smis_ros.messages.wording import fault_size
from smis_ros.model.units import size_units
from smis_ros.offline.phrases import cause_of, factor, ratio_of, reading, seconds
from smis_ros.report.answers import decisive
from smis_ros.report.digest import Digest
from smis_ros.report.findings import Finding
from smis_ros.report.markup import Html, folded, join, table, tag
from smis_ros.report.run import Run
from smis_ros.report.sizes import Size

_MOST_BYTES = 200_000  # of the findings' details; later findings get a row alone
_MOST_ROWS = 300


def zoom_button(label: str, start: float, end: float) -> Html:
    """A button that shows a span of time in all charts."""
    return tag("button", label, type="button", data_from=f"{start:.6f}", data_to=f"{end:.6f}")


def findings_table(digest: Digest) -> Html:
    """Each episode in a row. Its evidence opens to every mode's size or elimination."""
    findings, period, rows, spent = digest.findings, digest.model.period, [], 0
    for finding in dict.fromkeys([*findings.kept, *filter(None, [findings.longest])]):
        evidence = _evidence(finding, digest)
        if spent < _MOST_BYTES or finding is findings.longest:
            evidence = folded(evidence, _mode_by_mode(finding, period))
        spent += len(evidence)
        margin = max(finding.duration / 5, 20 * period)
        rows.append(
            [
                seconds(finding.onset, period),
                "the end" if finding.event.end is None else seconds(finding.last, period),
                _cause(finding),
                str(finding.size or "none"),
                evidence,
                zoom_button("Zoom", finding.onset - margin, finding.last + margin),
            ]
        )
    header = ["From", "To", "Cause", "Size", "Evidence", "Charts"]
    return _with_rest(table(header, rows), findings.count - len(rows))


def sight_table(digest: Digest) -> Html:
    """For each fault, the usual size that was certain to be seen, beside the one that matters."""
    units = size_units(digest.model)
    rows = [
        [name, fault_size(sees, units[name]), fault_size(matters, units[name]), f"{unwatched:.0%}"]
        for name, sees, matters, unwatched in digest.sight.by_fault()
    ]
    return table(["Fault", "Certain to be seen from", "Matters from", "Unwatched"], rows)


def doubts_table(run: Run) -> Html:
    """The record's warnings."""
    period = run.digest.model.period
    rows = [
        [seconds(seen.first, period), seconds(seen.last, period), f"{seen.steps:,}", text]
        for text, seen in run.doubts.longest_first()
    ]
    return table(["First", "Last", "Steps", "Reason"], rows)


def blind_table(run: Run) -> Html:
    """The longest blind spells, in the order of time."""
    period = run.digest.model.period
    longest = sorted(run.spells, key=lambda spell: -spell.seconds)[:_MOST_ROWS]
    rows = [
        [seconds(s.start, period), seconds(s.last, period), ", ".join(s.faults), s.why]
        for s in sorted(longest, key=lambda spell: spell.start)
    ]
    return _with_rest(table(["From", "To", "Faults", "Cause"], rows), len(run.spells) - len(rows))


def sources_table(run: Run) -> Html:
    """The counts of each topic, or group of columns."""
    rows = [
        [
            source.name,
            ", ".join(source.signals),
            f"{source.received:,}",
            "unknown" if source.rate is None else f"{source.rate:.4g} Hz",
            f"{source.dropped + source.lost:,}",
        ]
        for source in run.sources
    ]
    return table(["Source", "Signals", "Received", "Rate at the end", "Dropped"], rows)


def problems_table(run: Run) -> Html:
    """Each stream problem with its cause and consequence, and each warning from reading."""
    period = run.digest.model.period
    rows = [
        [
            "warning" if problem.is_warning else "note",
            f"{counted(problem.count, 'time')} from {seconds(problem.time, period)}",
            f"{problem.source}: {problem.cause}",
            problem.consequence,
        ]
        for problem in run.problems[:_MOST_ROWS]
    ]
    rows += [["warning", "", warning, ""] for warning in run.warnings]
    if not rows:
        return tag("p", "No stream had a problem.")
    return table(["Kind", "When", "Cause", "Consequence"], rows)


def _with_rest(shown: Html, rest: int) -> Html:
    return join([shown, tag("p", f"The timeline shows {rest:,} more.")]) if rest else shown


def _cause(finding: Finding) -> Html:
    later = [mode for mode in finding.event.returned if mode not in finding.sizes]
    others = {"or": list(finding.sizes)[1:], "later perhaps": later}
    rest = [f"{word} {listed(modes, 'or')}" for word, modes in others.items() if modes]
    return join([tag("b", cause_of(finding.event)), " ", tag("small", "; ".join(rest))])


def _evidence(finding: Finding, digest: Digest) -> str:
    if not finding.against:
        return "no test failed"
    name, (time, why) = decisive(finding, digest)
    when = seconds(time, digest.model.period)
    return f"{name} ruled out at {when}, at {factor(ratio_of(why))} threshold"


def _in_full(size: Size, period: float) -> str:
    mean = f"{size.name}: mean {interval(*size.mean, size.unit)}"
    if math.isnan(size.peak_time):
        return mean
    return f"{mean}; peak {interval(*size.peak, size.unit)} at {seconds(size.peak_time, period)}"


def _mode_by_mode(finding: Finding, period: float) -> Html:
    rows = []
    for mode, sizes in finding.sizes.items():
        cells = [_in_full(size, period) for size in sizes]
        rows += [[mode, "fits", cell] for cell in cells or [""]]
    for mode, (time, why) in sorted(finding.against.items(), key=lambda item: item[1].time):
        detail = f"{why.test}: {reading(why)} ({factor(ratio_of(why))})"
        result = f"ruled out at {seconds(time, period)}"
        if mode in finding.event.returned:
            result += f", but fits again from {seconds(finding.event.returned[mode], period)}"
        rows.append([mode, result, detail])
    return table(["Mode", "Result", "Size or evidence"], rows[:_MOST_ROWS])
