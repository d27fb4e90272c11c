"""Read the ``expect`` key of a check."""

from __future__ import annotations

import math

from smis_ros.checks.expectations import (
    DEFAULT_COVERAGE,
    Alarm,
    Detected,
    Expectation,
    Modes,
    Recovered,
    Span,
    Stale,
)
from smis_ros.files.node import Node
from smis_ros.offline.injection import listed

_KINDS = ("no_alarm", "alarm", "detected", "modes", "recovered", "stale")
_SPAN = ("at", "from", "to", "coverage")
_SETS = ("exactly", "including", "excluding")


def read_expectations(node: Node, onset: float | None) -> list[tuple[str, Expectation]]:
    """Each expectation with its place in the file, from a mapping or a list of mappings.

    `onset` is when the first injected or simulated fault begins.
    """
    found: list[tuple[str, Expectation]] = []
    for item in listed(node):
        if not item.is_mapping:
            item.choice(_KINDS, "expectation")
            empty = Node("", item.origin, item.error, item.line, item.path)
            found.append((item.place, _read(item.text(), empty, onset)))
            continue
        for kind, body in item.mapping(_KINDS, kind="expectation").items():
            found.append((body.place, _read(kind, body, onset)))
    if not found:
        raise node.fail(f"a check must expect something: {', '.join(_KINDS)}")
    return found


def _read(kind: str, node: Node, onset: float | None) -> Expectation:
    if kind == "detected":
        return _detected(node, onset)
    if kind == "modes":
        return _modes(node)
    if kind == "recovered":
        keys = node.mapping(("by", "to", "coverage"), ["by"])
        return Recovered(_span(keys | {"from": keys["by"]}))
    if node.is_mapping or node.is_null:
        span = _span(node.mapping(_SPAN[:3] if kind == "stale" else _SPAN))
    elif not node.is_list and node.boolean():
        span = Span()
    else:
        raise node.fail("expected true, or a span such as {from: 2, to: 5}")
    return Stale(span) if kind == "stale" else Alarm(kind == "alarm", span)


def _detected(node: Node, onset: float | None) -> Detected:
    keys = node.mapping(("within", "after"), ["within"])
    after = _time(keys["after"]) if "after" in keys else onset
    if after is None:
        raise node.fail("no fault is injected, so 'after' must say when the fault begins")
    return Detected(after, _time(keys["within"]))


def _modes(node: Node) -> Modes:
    keys = node.mapping((*_SETS, *_SPAN)) if node.is_mapping else {"exactly": node}
    sets = {
        key: tuple(name.text("a mode's name") for name in keys[key].sequence())
        for key in _SETS
        if key in keys and not keys[key].is_null
    }
    if "exactly" not in sets and not any(sets.values()):
        raise node.fail(f"name the modes, as a list or under {', '.join(_SETS)}")
    span = _span(keys) if keys.keys() & _SPAN else None
    return Modes(sets.get("exactly"), sets.get("including", ()), sets.get("excluding", ()), span)


def _span(keys: dict[str, Node]) -> Span:
    if "at" in keys:
        if keys.keys() & {"from", "to"}:
            raise keys["at"].fail("give either 'at', or 'from' and 'to'")
        return Span(_time(keys["at"]), _time(keys["at"]))
    start = _time(keys["from"]) if "from" in keys else 0.0
    end = _time(keys["to"]) if "to" in keys else math.inf
    if end <= start:
        raise keys["to"].fail("a span must end after it starts")
    coverage = keys["coverage"].number() if "coverage" in keys else DEFAULT_COVERAGE
    if not 0 <= coverage <= 1:
        raise keys["coverage"].fail("expected a share between 0 and 1")
    return Span(start, end, coverage)


def _time(node: Node) -> float:
    if node.number() < 0:
        raise node.fail("a time cannot be negative")
    return node.number()
