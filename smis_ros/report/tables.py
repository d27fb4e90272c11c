"""The page's tables."""

from __future__ import annotations

from smis_ros.files.names import counted
from smis_ros.report.answers import size_in_words, title_of
from smis_ros.report.digest import Digest
from smis_ros.report.findings import Finding
from smis_ros.report.markup import Html, folded, join, table, tag
from smis_ros.report.phrases import factor, ratio_of, reading, seconds
from smis_ros.report.run import Run

_MOST_BYTES = 200_000  # of the findings' details; later findings get a row alone
_MOST_ROWS = 300


def zoom_button(label: str, start: float, end: float) -> Html:
    """A button that shows a span of time in all charts."""
    return tag("button", label, type="button", data_from=f"{start:.6f}", data_to=f"{end:.6f}")


def findings_table(digest: Digest) -> Html:
    """Each finding, with the sizes in the modes that fit and the evidence against the others."""
    findings, period, rows, spent = digest.findings, digest.model.period, [], 0
    shown = dict.fromkeys([*findings.kept, *filter(None, [findings.longest])])
    for finding in shown:
        event, title = finding.event, title_of(finding, digest)
        cell = title
        if spent < _MOST_BYTES or finding is findings.longest:
            cell = folded(title, _mode_by_mode(finding, period))
        spent += len(cell)
        margin = max(finding.duration / 5, 20 * period)
        rows.append(
            [
                seconds(event.onset, period),
                "the end" if event.end is None else seconds(event.end, period),
                cell,
                zoom_button("Zoom", event.onset - margin, finding.last + margin),
            ]
        )
    return _with_rest(table(["From", "To", "Finding", "Charts"], rows), findings.count - len(rows))


def doubts_table(digest: Digest) -> Html:
    """The estimator's warnings."""
    period = digest.model.period
    rows = [
        [seconds(seen.first, period), seconds(seen.last, period), f"{seen.steps:,}", text]
        for text, seen in digest.warnings.items()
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


def _mode_by_mode(finding: Finding, period: float) -> Html:
    rows = []
    for mode, sizes in finding.sizes.items():
        cells = [f"{size.name}: {size_in_words(size, period)}" for size in sizes]
        rows += [[mode, "fits", cell] for cell in cells or [""]]
    for mode, (time, why) in sorted(finding.against.items(), key=lambda item: item[1].time):
        detail = f"{why.test}: {reading(why)} ({factor(ratio_of(why))})"
        rows.append([mode, f"ruled out at {seconds(time, period)}", detail])
    return table(["Mode", "Result", "Size or evidence"], rows[:_MOST_ROWS])
