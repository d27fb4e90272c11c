"""Put the page together, and write it."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from string import Template

from plotly.offline import get_plotlyjs

from smis_ros import __version__
from smis_ros.audit import Audit
from smis_ros.files.atomic import atomic_write, protect_inputs
from smis_ros.files.names import counted
from smis_ros.files.text import AnyPath
from smis_ros.gains import Gains
from smis_ros.offline.excerpts import Paths
from smis_ros.offline.injection import Injector
from smis_ros.offline.phrases import seconds
from smis_ros.offline.replay import Params
from smis_ros.report.charts import Charts
from smis_ros.report.markup import Html, join, script_data, tag
from smis_ros.report.notices import notices
from smis_ros.report.run import Run, replay_for_page
from smis_ros.report.sections import audit_section, section_markup, sections
from smis_ros.report.summary import Summary, summarise
from smis_ros.report.tables import zoom_button

_ASSETS = Path(__file__).parent / "assets"
_SCRIPTS = ("series.js", "traces.js", "page.js")
_SYMBOLS = {"ok": "✓", "fault": "!", "unexplained": "?", "stale": "–", "idle": "–", "blind": "!"}
_CLOSE_UP = 50  # periods on each side of the onset


def write_report(
    path: AnyPath,
    gains: Gains,
    recording: Paths,
    params: Params = None,
    injector: Injector | None = None,
    note: str = "",
    inputs: Iterable[AnyPath | None] = (),
    audit: Audit | None = None,
) -> tuple[str, list[str]]:
    """Replay `recording` and write the page. Return its headline and the warnings from reading.

    Args:
        params: A parameter file, or a `Config`.
        injector: Faults to add; a new one for each call.
        note: A line to show under the headline.
        inputs: Further files that the page must not replace.
        audit: One of the same recording, to draw as well.
    """
    with atomic_write(path, inputs=inputs) as stream:
        run = replay_for_page(gains, recording, params, injector)
        protect_inputs(path, run.paths)
        summary = summarise(run)
        stream.write(_page(run, summary, note, audit))
    return summary.headline, run.warnings


def _page(run: Run, summary: Summary, note: str, audit: Audit | None) -> str:
    charts = Charts(run)
    parts = list(sections(run, charts))
    if audit:
        parts.insert(0, audit_section(audit))
    return Template(_asset("page.html")).substitute(
        title=join([f"{summary.headline} · {run.name}"]),
        style=_asset("page.css"),
        summary=_first_screen(run, summary, note),
        links=join(tag("a", part.title, href=f"#{part.anchor}") for part in parts),
        onset=_onset_button(run),
        sections=join(map(section_markup, parts)),
        footer=_footer(run),
        data=script_data(charts.data()),
        plotly=get_plotlyjs(),
        script="\n".join(map(_asset, _SCRIPTS)),
    )


def _first_screen(run: Run, summary: Summary, note: str) -> Html:
    digest, model = run.digest, run.digest.model
    length = seconds(digest.end - digest.start, model.period)
    origin = f"{model.name} · {run.name} · {length} · {counted(digest.steps, 'step')}"
    symbol = tag("span", _SYMBOLS[summary.tone], class_="symbol", aria_hidden="true")
    answers = [
        tag("div", tag("dt", question), tag("dd", tag("b", figure), detail))
        for question, figure, detail in summary.answers
    ]
    lines = [
        tag(
            "li",
            tag("a", label, href=f"#{section}"),
            " ",
            text,
            class_="caution" if is_caution else "",
        )
        for is_caution, label, text, section in notices(run)
    ]
    return tag(
        "header",
        tag("p", origin, class_="origin"),
        tag("h1", symbol, summary.headline),
        tag("p", note, class_="note"),
        tag("dl", *answers, class_="answers"),
        tag("ul", *lines, class_="notices"),
        id="summary",
        class_=summary.tone,
    )


def _onset_button(run: Run) -> str:
    finding, margin = run.digest.findings.longest, _CLOSE_UP * run.digest.model.period
    if finding is None:
        return ""
    return zoom_button("Onset", finding.onset - margin, finding.onset + margin)


def _footer(run: Run) -> Html:
    width = run.digest.series.width
    detail = (
        f"Steps are merged into spans of {width:g} s, except around the first alarms. Each span "
        "keeps its extremes and every verdict in it."
        if width
        else "Every step is in the charts."
    )
    return join(
        [
            f"Times are seconds from the start of the recording. {detail} The guarantee holds "
            f"while the model and its declared bounds do. Made by smis_ros {__version__}."
        ]
    )


def _asset(name: str) -> str:
    return (_ASSETS / name).read_text(encoding="utf-8")
