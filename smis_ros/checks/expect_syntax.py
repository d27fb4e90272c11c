"""Read the ``expect`` key of a check."""

from __future__ import annotations

import math

from smis_ros.checks.audited import AUDIT_KEYS, Audited, read_audited
from smis_ros.checks.diagnoses import Likely, Modes, Size
from smis_ros.checks.expectations import (
    Alarm,
    Cleared,
    Detected,
    Expectation,
    NoAlarm,
    NoVerdict,
    Recovered,
)
from smis_ros.checks.span import DEFAULT_COVERAGE, Span
from smis_ros.files.node import Node
from smis_ros.offline.injection import listed

_KINDS = (
    "no_alarm",
    "alarm",
    "detected",
    "cleared",
    "recovered",
    "stale",
    "idle",
    "modes",
    "likely",
    "size",
    "audit",
)
_SPAN = ("at", "from", "to", "coverage")
_SETS = ("exactly", "including", "excluding")


def read_expectations(
    node: Node, onset: float | None, end: float | None = None
) -> list[tuple[str, Expectation | Audited]]:
    """Each expectation with its place in the file, from a mapping or a list of mappings.

    `onset` is when the first injected or simulated fault begins, and `end` when the last ends.
    """
    found: list[tuple[str, Expectation | Audited]] = []
    for item in listed(node):
        if item.is_mapping:
            bodies = item.mapping(_KINDS, kind="expectation")
        else:
            empty = Node("", item.origin, item.error, item.line, item.path)
            bodies = {item.choice(_KINDS, "expectation"): empty}
        found += [(body.place, _read(kind, body, onset, end)) for kind, body in bodies.items()]
    if not found:
        raise node.fail(f"a check must expect something: {', '.join(_KINDS)}")
    return found


def _read(kind: str, node: Node, onset: float | None, end: float | None) -> Expectation | Audited:
    match kind:
        case "audit":
            return read_audited(node, _true_or_keys(node, AUDIT_KEYS, "keys such as {onsets: 5}"))
        case "detected":
            return Detected(*_deadline(node, onset, "begins"))
        case "cleared":
            return Cleared(*_deadline(node, end, "ends"))
        case "modes":
            return _modes(node)
        case "likely":
            return _likely(node)
        case "size":
            return _size(node)
        case "recovered":
            keys = node.mapping(("by", "to", "coverage", "allow_blind"), ["by"])
            return Recovered(_span(keys | {"from": keys["by"]}), _names(keys, "allow_blind"))
        case "no_alarm":
            keys = _true_or_keys(node, (*_SPAN, "allow_blind"))
            return NoAlarm(_span(keys), _names(keys, "allow_blind"))
        case "alarm":
            return Alarm(_span(_true_or_keys(node, _SPAN)))
    return NoVerdict(kind, _span(_true_or_keys(node, _SPAN[:3])))


def _true_or_keys(
    node: Node, allowed: tuple[str, ...], other: str = "a span such as {from: 2, to: 5}"
) -> dict[str, Node]:
    if node.is_mapping or node.is_null:
        return node.mapping(allowed)
    if node.is_list or not node.boolean():
        raise node.fail(f"expected true, or {other}")
    return {}


def _deadline(node: Node, default: float | None, verb: str) -> tuple[float, float]:
    keys = node.mapping(("within", "after"), ["within"])
    after = _time(keys["after"]) if "after" in keys else default
    if after is None:
        raise node.fail(f"no injected fault {verb}, so 'after' must say when the fault {verb}")
    return after, _time(keys["within"])


def _names(keys: dict[str, Node], key: str) -> tuple[str, ...]:
    given = keys[key].sequence() if key in keys else []
    return tuple(name.text("a mode's name") for name in given)


def _modes(node: Node) -> Modes:
    keys = node.mapping((*_SETS, *_SPAN)) if node.is_mapping else {"exactly": node}
    sets = {key: _names(keys, key) for key in _SETS if key in keys and not keys[key].is_null}
    if "exactly" not in sets and not any(sets.values()):
        raise node.fail(f"name the modes, as a list or under {', '.join(_SETS)}")
    span = _span(keys) if keys.keys() & _SPAN else None
    return Modes(sets.get("exactly"), sets.get("including", ()), sets.get("excluding", ()), span)


def _likely(node: Node) -> Likely:
    keys = node.mapping(("mode", *_SPAN), ["mode"]) if node.is_mapping else {"mode": node}
    return Likely(keys["mode"].text("a mode's name"), _span(keys) if keys.keys() & _SPAN else None)


def _size(node: Node) -> Size:
    keys = node.mapping(("of", "mode", "contains", "within", "at"), ["of"])
    if not keys.keys() & {"contains", "within"}:
        raise node.fail("say what the size 'contains', or what it lies 'within'")
    return Size(
        keys["of"].text("an unknown input's name"),
        keys["mode"].text("a mode's name") if "mode" in keys else None,
        keys["contains"].number() if "contains" in keys else None,
        _range(keys["within"]) if "within" in keys else None,
        _time(keys["at"]) if "at" in keys else math.inf,
    )


def _range(node: Node) -> tuple[float, float]:
    ends = [end.number() for end in node.sequence()]
    if len(ends) != 2 or ends[0] > ends[1]:
        raise node.fail("expected [low, high]")
    return ends[0], ends[1]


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
