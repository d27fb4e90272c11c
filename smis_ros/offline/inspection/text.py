"""A recording's summary, for a terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator
from typing import Any

from smis_ros.files.printable import printable

_WIDTH = 100


def format_summary(summary: dict[str, Any]) -> str:
    """A few lines for each topic or column."""
    topics = summary["topics"]
    kind, items = ("topic", "message") if summary["kind"] == "bag" else ("column", "sample")
    files = _many(len(summary["files"]), "file")
    lines = [f"{summary['duration']:.6g} s, {_many(len(topics), kind)}, {files}"]
    for name, about in topics.items():
        lines += ["", printable(f"{name}  ({about['type']})")]
        for detail in _details(about, items):
            lines += textwrap.wrap(
                printable(detail), _WIDTH, initial_indent=" " * 2, subsequent_indent=" " * 4
            )
    if period := summary.get("suggested_period"):
        lines += ["", f"Suggested period: {period:g} s, or that of the slowest sensor you model."]
    return "\n".join(lines)


def _details(about: dict[str, Any], items: str) -> Iterator[str]:
    span = f" from {about['first']:.2f} to {about['last']:.2f} s" if about["rate"] else ""
    yield ", ".join([_many(about["count"], items) + span, *_timing(about)])
    if offset := about.get("stamp_offset"):
        side = "ahead of" if offset["median"] > 0 else "behind"
        lead = f"{abs(offset['median']):.3f} s {side} receive time"
        spread = f"({offset['min']:+.3f} to {offset['max']:+.3f} s)"
        yield ", ".join([f"stamps: {lead} {spread}", *_timing(about["stamps"])])
    if about.get("stamps") and about["stamps"]["zero"]:
        yield f"stamps: {about['stamps']['zero']} are zero"
    if about.get("decoded") and not about["stamps"]:
        yield "stamps: each frame's own" if about["frames"] else "stamps: none"
    if about.get("min") is not None:
        others = f", {about['not_numbers']} not numbers" if about["not_numbers"] else ""
        yield f"values: {about['min']:.6g} to {about['max']:.6g}{others}"
    if about.get("change_rate"):
        yield _changes(about)
    for key in ("joints", "frames", "fields"):
        if about.get(key):
            yield f"{key}: {', '.join(about[key])}"


def _changes(about: dict[str, Any]) -> str:
    fastest, rates = about["change_rate"], about.get("change_rates", {})
    slower = [
        f"{name} {rate:.3g} Hz" for name, rate in rates.items() if 0 < (rate or 0) < fastest / 2
    ]
    text = f"changes: {fastest:.3g} Hz, which suits a period of {about['suggested_period']:g} s"
    return text + (f"; slower: {', '.join(slower)}" if slower else "")


def _timing(rhythm: dict[str, Any]) -> Iterator[str]:
    if rhythm["rate"]:
        yield f"{rhythm['rate']:.4g} Hz, usually {1000 * rhythm['period']:.4g} ms apart"
        yield _many(rhythm["gaps"], "gap") + "".join(
            f" (longest {gap['length']:.3f} s at {gap['at']:.3f} s)"
            for gap in rhythm["longest_gaps"][:1]
        )
    for key in ("repeated", "out_of_order"):
        if rhythm[key]:
            yield f"{rhythm[key]} {key.replace('_', ' ')}"


def _many(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
