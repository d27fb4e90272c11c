"""A model file and its parameters, to which each source adds its own lines."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

_WIDTH = 100
# The share of the main term's size below which a fitted term is left out of an equation.
NEGLIGIBLE = 0.003


class Recorded(Protocol):
    """Where a signal comes from."""

    def keys(self) -> dict[str, Any]:
        """Those of the parameter file that say so."""

    def describe(self) -> str:
        """The same in words."""


@dataclass
class Section:
    """The entries under one key of the model, each with an optional comment."""

    entries: dict[str, Any] = field(default_factory=dict)
    comments: dict[str, str] = field(default_factory=dict)

    def add(self, name: str, value: Any, comment: str = "") -> None:
        """Set an entry."""
        self.entries[name], self.comments[name] = value, comment

    def lines(self, key: str, depth: int = 0, comment: str = "") -> Iterator[str]:
        """As YAML; nothing if it is empty."""
        if self.entries:
            yield from _commented(f"{key}:", comment, depth)
        for name, value in self.entries.items():
            yield from _entry(name, value, self.comments[name], depth + 1)


class Draft:
    """The sections go by the model file's keys.

    Attributes:
        when: The condition under which the model holds, if it has one.
        free_motions: For each way of moving that no command tells, its effect on each state.
        free_states: Those that may each change freely.
        signals: Each signal's keys in the parameter file.
        assumed, choices: Sentences for the user, as in a `Proposal`.
    """

    def __init__(self, period: float) -> None:
        self.period, self.when = period, ""
        self.parameters, self.delays, self.define = Section(), Section(), Section()
        self.next, self.measure, self.ranges = Section(), Section(), Section()
        self.process, self.measurement, self.modes = Section(), Section(), Section()
        self.states: list[str] = []
        self.inputs: list[str] = []
        self.units: dict[str, str] = {}
        self.W: list[list[Any]] = []
        self.free_motions: list[Mapping[str, Any]] = []
        self.free_states: list[str] = []
        self.signals: dict[str, dict[str, Any]] = {}
        self.assumed: list[str] = []
        self.choices: list[str] = []

    def add_state(self, name: str, unit: str) -> None:
        """It starts each step at 0, until a command gives it an equation."""
        self.states.append(name)
        self.units[name] = unit
        self.next.add(name, 0)

    def add_output(
        self, name: str, reading: Recorded, unit: str, equation: str, noise: Mapping[str, Any]
    ) -> None:
        """It is read as its mean over each period, so that sources of any rate compare."""
        self.measure.add(name, equation)
        self.measurement.add(name, noise)
        self._add_signal(name, reading, unit, {"derivative": 0, **reading.keys()})

    def add_input(self, name: str, reading: Recorded, unit: str, keys: Mapping[str, Any]) -> None:
        """`keys` say what holds when it stops coming."""
        self.inputs.append(name)
        self._add_signal(name, reading, unit, {**reading.keys(), **keys})

    def _add_signal(self, name: str, reading: Recorded, unit: str, keys: dict[str, Any]) -> None:
        self.units[name] = unit
        self.signals[name] = dict.fromkeys(reading.keys()) | keys
        self.assumed.append(f"{name} is {reading.describe()}.")

    def text(self, name: str, about: str, window: int) -> str:
        """The model file."""
        motions = [[motion.get(state, 0) for motion in self.free_motions] for state in self.states]
        blocks = [
            [
                *(f"# {line}" for line in textwrap.wrap(about, _WIDTH - 2)),
                "format: 1",
                f"name: {name}",
                f"period: {self.period:g}",
                f"window: {window}  # samples; more see smaller faults, and take longer to design",
                "switching: true  # faults may come and go",
                *([f"when: {self.when}"] if self.when else ()),
            ],
            list(self.parameters.lines("parameters")),
            [
                *(_entry("states", self.states, "", 0) if self.states else ()),
                *(_entry("inputs", self.inputs, "", 0) if self.inputs else ()),
                *_entry("outputs", list(self.measure.entries), "", 0),
                *_entry("units", self.units, "", 0),
            ],
            [
                *self.delays.lines("delays", comment="seconds until a command acts"),
                *self.define.lines("define"),
                *self.next.lines("next"),
                *_matrix(
                    "G", motions, "no command tells of these motions, so they may be anything"
                ),
                *(_entry("disturbs", self.free_states, "", 0) if self.free_states else ()),
                *_matrix("W", self.W, "how each channel of the process noise moves the states"),
                *self.ranges.lines("ranges"),
                *self.measure.lines("measure"),
            ],
            [
                "noise:  # smis calibrate measures peak and mean, and may raise offset and scale",
                *(
                    self.process.lines("process", 1, "per step")
                    if self.process.entries
                    else ["  process: 0"]
                ),
                *self.measurement.lines("measurement", 1),
            ],
            list(
                self.modes.lines(
                    "modes", comment="of those that fit, the least rare is the likely one"
                )
            ),
        ]
        return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"


def weighted_sum(terms: Mapping[str, float]) -> str:
    """Such as ``speed - 0.2 * turn``."""
    text = ""
    for name, factor in terms.items():
        product = name if f"{abs(factor):.4g}" == "1" else f"{abs(factor):.4g} * {name}"
        text += f" {'-' if factor < 0 else '+'} {product}" if factor else ""
    return text.removeprefix(" + ").replace(" - ", "-", text.startswith(" - ")) or "0"


def _matrix(key: str, rows: Sequence[Sequence[Any]], comment: str) -> Iterator[str]:
    if rows and rows[0]:
        yield from _commented(f"{key}:", comment, 0)
        yield from (f"  - {_flow(row)}" for row in rows)


def _entry(name: str, value: Any, comment: str, depth: int) -> Iterator[str]:
    """On one line if that fits, and else on one for each item."""
    key, text = _flow(name), value if isinstance(value, str) else _flow(value)
    if 2 * depth + len(key) + len(text) < _WIDTH - 2 or not isinstance(value, Mapping | list):
        yield from _commented(f"{key}: {text}", comment, depth)
        return
    yield from _commented(f"{key}:", comment, depth)
    if isinstance(value, Mapping):
        for inner, item in value.items():
            yield from _entry(inner, item, "", depth + 1)
    elif not any(isinstance(item, Mapping | list) or " " in str(item) for item in value):
        indent = "  " * (depth + 1)
        yield from textwrap.wrap(
            text,
            _WIDTH,
            initial_indent=indent,
            subsequent_indent=indent + " ",
            break_on_hyphens=False,
        )
    else:
        yield from (f"{'  ' * depth}  - {_flow(item)}" for item in value)


def _commented(line: str, comment: str, depth: int) -> Iterator[str]:
    indent = "  " * depth
    if comment and len(indent + line + comment) + 4 > _WIDTH:
        yield from (
            f"{indent}# {part}" for part in textwrap.wrap(comment, _WIDTH - len(indent) - 2)
        )
        comment = ""
    yield f"{indent}{line}  # {comment}" if comment else indent + line


def _flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(k)}: {_flow(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return f'"{value}"' if "," in value else value
    return f"{value:.4g}"
