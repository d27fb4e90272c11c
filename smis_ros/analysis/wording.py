"""What an analysis says of each fault, in a line."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from smis_ros.analysis.summary import BY_MOTION, BY_SIZE, NEVER
from smis_ros.files.names import counted, listed
from smis_ros.files.printable import printable

WIDTH = 100
_WITHOUT_SIZE = {
    BY_MOTION: "seen or not, depending on how the robot moves",
    NEVER: "never seen: a nominal mode explains it",
}


def fault_lines(
    analysis: dict[str, Any], width: int = WIDTH, usual: Mapping[str, float] | None = None
) -> list[str]:
    """One line for each fault of `analyze`'s result: from which size it is seen, and how soon.

    `usual` has the sizes that were certain in a recording. One is shown where the analysis, which
    knows no motion, has none or a far larger one.
    """
    column = min(max(map(len, analysis["faults"]), default=0), 2 * width // 5)
    return [
        _line(analysis, name, f"{name:{column}}  {_seen(analysis, name, usual or {})}", width)
        for name in analysis["faults"]
    ]


def range_warnings(analysis: dict[str, Any]) -> Iterator[str]:
    """The certain sizes that a signal cannot reach within its declared range."""
    for name, fault in analysis["faults"].items():
        for unknown, reach in fault["reach"].items():
            if reach is None:
                continue
            beyond = f"beyond the range of {unknown} ({quantity(analysis, unknown, reach)})"
            if (found := fault["inputs"].get(unknown)) and found["size"] > reach:
                size = quantity(analysis, unknown, found["size"])
                yield f"{name} is certain to be seen only from {size}, which is {beyond}"
            elif others := [
                pair["eliminated"]
                for pair in _pairs_of(analysis, name)
                if (found := pair["inputs"].get(unknown)) and found["size"] > reach
            ]:
                yield f"{name} is certain to be told from {listed(others)} only at a size {beyond}"


def quantity(analysis: dict[str, Any], unknown: str, value: float) -> str:
    """A value of an unknown input, with its unit if one is declared."""
    return f"{value:.3g} {analysis['units'][unknown]}".rstrip()


def certain_size(analysis: dict[str, Any], unknown: str, found: dict[str, Any]) -> str:
    """The same for a size, with its growth."""
    growth = f" + {found['growth']:.2g}*signal" if found["growth"] > 1e-9 else ""
    return quantity(analysis, unknown, found["size"]) + growth


def _line(analysis: dict[str, Any], name: str, start: str, width: int) -> str:
    """The modes that it may look like are named as far as they fit."""
    seen = printable(start)
    alike = [
        pair["eliminated"]
        for pair in _pairs_of(analysis, name)
        if pair["eliminated"] in analysis["faults"] and pair["how"] not in (BY_SIZE, BY_MOTION)
    ]
    names = [listed(alike, "or", most) for most in (3, 2, 1)] + [counted(len(alike), "other")]
    lines = [printable(f"{seen}; may look like {text}") for text in names if alike] + [seen]
    return next((line for line in lines if len(line) <= width), seen[: width - 3] + "...")


def _seen(analysis: dict[str, Any], name: str, usual: Mapping[str, float]) -> str:
    fault = analysis["faults"][name]
    sizes = [(unknown, found) for unknown, found in fault["inputs"].items() if found]
    unknowns, units = list(fault["reach"]), analysis["units"]
    own = {units[unknown] for unknown in unknowns}
    has_unit = len(own) == 1 and (all(own) or not any(units.values()))
    proved = sizes[0][1]["size"] if sizes else math.inf
    if has_unit and usual.get(name, math.inf) < proved / 2:
        return f"usually seen from {quantity(analysis, unknowns[0], usual[name])}"
    if not sizes:
        return _WITHOUT_SIZE.get(fault["how"], "no size is certain to be seen")
    unknown, found = sizes[0]
    where = f" on {unknown}" if len(sizes) > 1 else ""
    within = found["steps"] * analysis["period"]
    return f"seen from {certain_size(analysis, unknown, found)}{where} in {within:.3g} s"


def _pairs_of(analysis: dict[str, Any], true: str) -> list[dict[str, Any]]:
    return [pair for pair in analysis["pairs"] if pair["true"] == true]
