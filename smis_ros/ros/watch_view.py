"""The screen of ``smis watch``. Whatever the node says is shown as plain text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from rich.console import Group
from rich.table import Table
from rich.text import Text

from smis_ros.files.printable import printable
from smis_ros.messages import common

_STYLES = {common.OK: "green", common.WARN: "yellow", common.ERROR: "red", common.STALE: "magenta"}
_STREAM_KEYS = ("rate (Hz)", "age (s)", "dropped", "lost")
_NOTES = ("node load", "clock", "black box", "gate", "events")
_CELLS = 10  # of a bar, up to the threshold; half as many follow it


class Part(NamedTuple):
    """A diagnostic status."""

    level: int
    message: str
    values: dict[str, str]


def notice(text: str) -> Text:
    """A screen without a verdict."""
    return _text(text, f"bold {_STYLES[common.STALE]}")


def view(
    name: str, parts: Mapping[str, Part], ratios: Mapping[str, float], others: Sequence[str]
) -> Any:
    """The verdict, the modes, and the streams."""
    verdict = parts[common.VERDICT]
    style = _STYLES.get(verdict.level, "")
    lines: list[Any] = [_text(f"/{name}  {verdict.message}", f"bold {style}")]
    if unwatched := verdict.values.get(common.UNWATCHED):
        lines.append(_text(f"unwatched: {unwatched}", "yellow"))
    if common.COMPATIBLE_MODES in verdict.values:
        lines += ["", _modes(parts, ratios), *_sizes(parts)]
    if streams := {topic: part for topic, part in parts.items() if "signals" in part.values}:
        troubles = [p for topic, p in streams.items() if p.message.startswith(f"{topic}: ")]
        lines += ["", _streams(streams), *(_note(p.message, p.level) for p in troubles), ""]
    notes = [(key, parts[key]) for key in _NOTES if key in parts]
    lines += [_note(f"{key}: {p.message}", p.level) for key, p in notes]
    if others:
        lines.append(_text(f"other monitors: {', '.join(others)}", "dim"))
    return Group(*lines)


def _modes(parts: Mapping[str, Part], ratios: Mapping[str, float]) -> Table:
    """Those that fit come first, so that a long list does not push them off the screen."""
    verdict = parts[common.VERDICT].values
    compatible = common.split_names(verdict[common.COMPATIBLE_MODES])
    faults = {key.removeprefix(common.FAULT): p for key, p in parts.items() if _is_fault(key)}
    is_tested = verdict["status"] not in ("stale", "idle")
    unwatched = common.split_names(verdict[common.UNWATCHED])
    table = _table("mode", "", "residual / threshold", "sees")
    for name in dict.fromkeys([*compatible, *ratios, *faults]):
        fault = faults.get(name, Part(common.OK, "", {}))
        state = "unwatched" if name in unwatched else "fits"
        state = "likely (a guess)" if name == verdict[common.LIKELY] else state
        state, style = (state, _STYLES[fault.level]) if name in compatible else ("ruled out", "dim")
        bar = _bar(ratios[name]) if is_tested and name in ratios else Text()
        sees = _text(fault.values.get(common.SEES, ""), "yellow" if name in unwatched else "")
        table.add_row(_text(name, style), _text(state, style), bar, sees)
    return table


def _sizes(parts: Mapping[str, Part]) -> Iterator[Text]:
    """How large each fault that may be the alarm's cause would be."""
    for part, fault in parts.items():
        means = [
            f"{key.removeprefix(common.MEAN)} {text}"
            for key, text in fault.values.items()
            if key.startswith(common.MEAN)
        ]
        if _is_fault(part) and fault.level == common.ERROR and means:
            yield _text(f"if {part.removeprefix(common.FAULT)}: mean of {'; '.join(means)}")


def _is_fault(part: str) -> bool:
    return part.startswith(common.FAULT)


def _bar(ratio: float) -> Text:
    """The mark is at 1, above which a mode is ruled out."""
    width = _CELLS * 3 // 2
    cells = ("#" * round(min(ratio * _CELLS, width)) if ratio > 0 else "").ljust(width, ".")
    style = "red" if ratio > 1 else "green"
    return Text.assemble((cells[:_CELLS], style), "|", (cells[_CELLS:], style), f" {ratio:5.3g}")


def _streams(streams: Mapping[str, Part]) -> Table:
    table = _table("stream", *_STREAM_KEYS)
    for topic, part in streams.items():
        cells = topic, *(part.values.get(key, "") for key in _STREAM_KEYS)
        table.add_row(*(_text(cell, "yellow" if part.level else "") for cell in cells))
    return table


def _table(*headings: str) -> Table:
    """Only the last column wraps."""
    table = Table(box=None, pad_edge=False, header_style="bold")
    for i, heading in enumerate(headings, 1):
        table.add_column(heading, no_wrap=i < len(headings), overflow="fold")
    return table


def _note(text: str, level: int) -> Text:
    return _text(text, "yellow" if level else "dim")


def _text(text: str, style: str = "") -> Text:
    return Text(printable(text), style=style)
