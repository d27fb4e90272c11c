"""An analysis as text for a terminal."""

from __future__ import annotations

import textwrap
from typing import Any

from smis_ros.analysis.summary import BY_MOTION, BY_SIZE, NEVER, NOT_CERTAIN
from smis_ros.analysis.wording import WIDTH, certain_size, fault_lines, quantity, range_warnings
from smis_ros.cli.table import figure, table
from smis_ros.files.names import counted
from smis_ros.files.printable import printable

_WORDS = {True: "yes", False: "no", None: "-"}
_SIZES = (
    "A size is a step in the fault's own units that is detected whatever the noise does. Half of "
    "it is detected without noise. Sizes hold once the monitor has settled, in steady motion "
    "with no sample absent, clear of dead bands and limits. Where terms are enclosed at run time, "
    "they are for typical motion."
)
_GROWTH = "signal: the largest size of the signals that the noise is proportional to."
_MEANINGS = {
    NEVER: "the other mode explains all that this one can do",
    NOT_CERTAIN: "no step of any size is sure to do it",
    BY_MOTION: "the equations differ, so it depends on how the robot moves",
}


def analysis_text(result: dict[str, Any]) -> str:
    """A line for each fault, then the details."""
    sections = (fault_lines, _warnings, _faults, _pairs, _modes, _theorem)
    return "\n\n".join(filter(None, ("\n".join(section(result)) for section in sections)))


def _warnings(result: dict[str, Any]) -> list[str]:
    return [_wrap(f"warning: {warning}") for warning in range_warnings(result)]


def _faults(result: dict[str, Any]) -> list[str]:
    rows = []
    for name, fault in result["faults"].items():
        for unknown, found in (fault["inputs"] or {"-": None}).items():
            if found is None:
                rows.append([name, unknown, fault["how"].replace(BY_SIZE, NOT_CERTAIN), "", ""])
                continue
            steps, lasting = found["steps"], found["lasting"]
            within = f"{counted(steps, 'step')} ({steps * result['period']:.3g} s)"
            holds = "onset only" if lasting is None else quantity(result, unknown, lasting)
            rows.append([name, unknown, certain_size(result, unknown, found), within, holds])
    header = ["fault", "unknown input", "certain size", "within", "alarm holds from"]
    growth = [_GROWTH] if any("*signal" in row[2] for row in rows) else []
    return ["Detection", _table(header, rows), _wrap(_SIZES), *growth] if rows else []


def _pairs(result: dict[str, Any]) -> list[str]:
    """The modes that the same size rules out share a row."""
    groups: dict[tuple[str, str], list[str]] = {}
    for pair in result["pairs"]:
        groups.setdefault((pair["true"], _cell(result, pair)), []).append(pair["eliminated"])
    rows = [[true, cell, ", ".join(others)] for (true, cell), others in groups.items()]
    for above, row in zip(groups, rows[1:], strict=False):
        row[0] = "" if row[0] == above[0] else row[0]
    cells = {cell for _, cell in groups}
    legend = [f"{word}: {text}." for word, text in _MEANINGS.items() if word in cells]
    title = "Telling apart: the size of the true mode's fault that is certain to rule out others"
    return [title, _table(["true mode", "size", "rules out"], rows), *legend] if rows else []


def _cell(result: dict[str, Any], pair: dict[str, Any]) -> str:
    if pair["how"] != BY_SIZE:
        return str(pair["how"])
    return ", ".join(
        (f"{unknown} " if len(pair["inputs"]) > 1 else "") + certain_size(result, unknown, found)
        for unknown, found in pair["inputs"].items()
        if found
    )


def _modes(result: dict[str, Any]) -> list[str]:
    modes = result["modes"]
    rows = [
        [
            name,
            _WORDS[mode["rank_condition"]],
            _WORDS[mode["detectable"]],
            *(figure(mode[key], none="unbounded") for key in ("state_radius", "input_radius")),
            ", ".join(mode["unbounded_states"]) or "-",
        ]
        for name, mode in modes.items()
    ]
    header = ["mode", "rank condition", "detectable", "state radius", "input radius", "unbounded"]
    notes = [mode["note"] for mode in modes.values() if mode["note"]]
    if switching := result["switching"]:
        notes.append(
            f"Switching: a mode that has been true for {switching['horizon']} steps is in the set, "
            f"and after {switching['memory']} its sets hold the truth."
        )
    return ["Modes", _table(header, rows), *map(_wrap, notes)]


def _theorem(result: dict[str, Any]) -> list[str]:
    theorem, words = result["theorem_3"], {True: "met", False: "not met", None: "not evaluated"}
    lines = [
        f"({key}) {words[theorem[key]['met']]}: {theorem[key]['reason']}" for key in ("i", "ii")
    ]
    return ["The paper's Theorem 3", *map(_wrap, [*lines, theorem["caveat"]])]


def _table(header: list[str], rows: list[list[str]]) -> str:
    return table(header, [list(map(printable, row)) for row in rows], WIDTH)


def _wrap(text: str) -> str:
    return textwrap.fill(printable(text), WIDTH)
