"""``smis analyze``: tell what a model is certain to detect and to tell apart."""

from __future__ import annotations

import argparse
import json
import textwrap
from typing import Any

from smis_ros.cli.table import figure, table
from smis_ros.files.names import counted

_WORDS = {True: "yes", False: "no", None: "-"}
_SIZES = (
    "A size is a step in the fault's own units that is detected whatever the noise does. Half of "
    "it is detected without noise. Sizes hold once the monitor has settled, while no sample is "
    "absent and no delayed command changes."
)
_MEANINGS = {
    "never": "the other mode explains all that this one can do",
    "not certain": "no step of any size is sure to do it",
    "by motion": "the equations differ, so it depends on how the robot moves",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("source", metavar="MODEL_OR_GAINS", help="a model is designed first")
    parser.add_argument("--json", action="store_true", help="print JSON instead of tables")


def run(arguments: argparse.Namespace) -> int:
    """Print the analysis."""
    from smis_ros.analysis import analyze
    from smis_ros.cli.design import design_file
    from smis_ros.gains.file import is_gains_file, load_gains

    source = arguments.source
    result = analyze(load_gains(source) if is_gains_file(source) else design_file(source))
    if arguments.json:
        print(json.dumps(result, indent=2, allow_nan=False))
    else:
        sections = (_modes, _faults, _pairs, _theorem)
        print("\n\n".join(filter(None, (section(result) for section in sections))))
    return 0


def _modes(result: dict[str, Any]) -> str:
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
    return "\n".join(["Modes", table(header, rows), *map(_wrap, notes)])


def _faults(result: dict[str, Any]) -> str:
    rows = []
    for name, fault in result["faults"].items():
        for unknown, found in (fault["inputs"] or {"-": None}).items():
            if found is None:
                rows.append([name, unknown, fault["how"].replace("by size", "not certain"), "", ""])
                continue
            within = (
                f"{counted(found['steps'], 'step')} ({found['steps'] * result['period']:.3g} s)"
            )
            lasting = figure(found["lasting"], none="onset only")
            rows.append([name, unknown, _size(found), within, lasting])
    header = ["fault", "unknown input", "certain size", "within", "alarm holds from"]
    return "\n".join(["Detection", table(header, rows), _wrap(_SIZES)]) if rows else ""


def _pairs(result: dict[str, Any]) -> str:
    names = list(result["modes"])
    cells = {(pair["true"], pair["eliminated"]): _cell(pair) for pair in result["pairs"]}
    rows = [[true, *(cells.get((true, other), "-") for other in names)] for true in names]
    legend = [f"{word}: {text}." for word, text in _MEANINGS.items() if word in cells.values()]
    title = "Telling apart: the size of the row's fault that is certain to rule out the column"
    return "\n".join([title, table(["true mode", *names], rows), *legend]) if cells else ""


def _theorem(result: dict[str, Any]) -> str:
    theorem, words = result["theorem_3"], {True: "met", False: "not met", None: "not evaluated"}
    lines = [
        f"({key}) {words[theorem[key]['met']]}: {theorem[key]['reason']}" for key in ("i", "ii")
    ]
    return "\n".join(["The paper's Theorem 3", *lines, _wrap(theorem["caveat"])])


def _cell(pair: dict[str, Any]) -> str:
    if pair["how"] != "by size":
        return str(pair["how"])
    return " / ".join(_size(found) if found else "-" for found in pair["inputs"].values())


def _size(found: dict[str, Any]) -> str:
    growth = f" + {found['growth']:.2g}*signal" if found["growth"] > 1e-9 else ""
    return figure(found["size"]) + growth


def _wrap(text: str) -> str:
    return textwrap.fill(text, 100)
