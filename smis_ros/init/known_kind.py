"""Propose a monitor from the template that suits the recordings best."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from smis_ros.files.names import listed
from smis_ros.init.formulas import evaluate
from smis_ros.init.matching import Casting, Choice, Matcher
from smis_ros.init.measuring import WATCHDOG, Measurement, Pace
from smis_ros.init.proposal import Proposal, Spare, Wishes, placed
from smis_ros.init.recognition import NONE, Match, recognise
from smis_ros.init.survey import Survey
from smis_ros.init.template import Role, Template
from smis_ros.init.text import chosen_lines, filled
from smis_ros.init.tracks import Track, period_for

_OPEN = 0.25  # a rival whose cost is no further behind may be the right one
_SILENT = 0.1  # of the time; a stream with longer silences is sent only on a change


def propose_known(survey: Survey, wishes: Wishes) -> Proposal:
    """Recognise the kind, unless it is given, and measure the robot."""
    matches = recognise(survey, wishes)
    matcher, best = matches[0].matcher, matches[0].castings[0]
    template, found = matcher.template, Measurement(matcher, best, wishes.values)
    roles = [matcher.roles[name] for name in best.chosen]
    outputs = [role.name for role in roles if not role.pace]
    sensors = [best.chosen[name].track for name in outputs]
    period = wishes.period or period_for(sensors, template.number("period"))
    kind = wishes.kind if wishes.kind in template.kinds else template.kinds[0]
    texts = {"outputs": ", ".join(outputs), "members": ", ".join(template.members)}
    texts["name"] = wishes.name
    texts["inputs"] = ", ".join(role.name for role in roles if role.pace)
    values = found.values | {"period": period}
    model = filled(chosen_lines(template.text("model"), matcher.parts(best)), {**values, **texts})
    signals = {role.name: _keys(role, best.chosen[role.name], found, period) for role in roles}
    spare = dict(_spares(template, values))
    assumed = [f"The robot is {template.text('about')}, stepped every {period:g} s."]
    assumed += [_origin(name, best.chosen[name], keys) for name, keys in signals.items()]
    assumed += _findings(matcher, found, wishes)
    choices = [*_guesses(matcher, found), *_unused(matcher, best, wishes), *_rivals(matches)]
    return Proposal(kind or "", model, signals, assumed, choices, spare)


def _spares(template: Template, values: Mapping[str, float]) -> Iterator[tuple[str, Spare]]:
    """Those whose values are known; the others belong to parts that the robot lacks."""
    for name, node in template.entries("spare"):
        formulas = node.mapping(Spare._fields).items()
        with suppress(KeyError):
            yield name, Spare(**{key: float(evaluate(f.text(), values)) for key, f in formulas})


def _keys(role: Role, choice: Choice, found: Measurement, period: float) -> dict[str, Any]:
    scale = choice.sign * choice.unit.factor * float(evaluate(role.scale, found.values))
    keys = placed(choice.track, period, scale, choice.unit.zero)
    if role.pace and role.quantity.command:
        keys |= _silence(choice.track, found.paces[role.pace])
    if role.trusted:
        most = float(f"{role.trusted * np.abs(choice.track.values).max():.3g}") or 1e-6
        keys["valid"] = [-most, most]
    return keys


def _silence(track: Track, pace: Pace) -> dict[str, Any]:
    """A command that stops coming is unknown, unless the robot was seen to keep obeying it."""
    silences = track.intervals[track.intervals > max(WATCHDOG, 3 * track.interval)]
    if math.isinf(pace.timeout) and silences.sum() > _SILENT * track.intervals.sum():
        return {"on_change": True}
    regular = 3 * float(np.median(track.intervals)) if math.isinf(pace.timeout) else 0.0
    return {"timeout": round(max(regular, WATCHDOG / 2), 2), "timeout_value": "unknown"}


def _origin(name: str, choice: Choice, keys: Mapping[str, Any]) -> str:
    unit = f" in {choice.unit.name}" if choice.unit.name else ""
    scale = f", times {abs(keys['scale']):g}" if abs(keys.get("scale", 1)) != 1 else ""
    trust = f"; beyond ±{keys['valid'][1]:g} it counts as unknown" if "valid" in keys else ""
    sign = ", negated" * (choice.sign < 0)
    return f"{name} is {choice.track.field.label}{unit}{sign}{scale}{trust}."


def _findings(matcher: Matcher, found: Measurement, wishes: Wishes) -> Iterator[str]:
    for name, value in matcher.template.values().items():
        if value.about and name not in found.guessed:
            given = ", as given" * (name in wishes.values)
            yield f"{name} = {found.values[name]:.3g}{given}: {value.about}."
    for name in found.paces:
        delay, lag = (found.values[f"{name}_{key}"] for key in ("delay", "lag"))
        yield f"{name}_delay = {delay:.2g} s and {name}_lag = {lag:.2g} s: its response."


def _guesses(matcher: Matcher, found: Measurement) -> Iterator[str]:
    for name, value in matcher.template.values().items():
        if value.about and name in found.guessed and value.default is not None:
            yield (
                f"The data does not give {name} ({value.about}), so it is taken as "
                f"{value.default:g}. Settle it with --set {name}=NUMBER."
            )


def _unused(matcher: Matcher, best: Casting, wishes: Wishes) -> Iterator[str]:
    used = {choice.track for choice in best.chosen.values()}
    firsts = {role.part: role for role in reversed(matcher.roles.values())}
    for role in (firsts[part] for part in sorted(best.without) if not firsts[part].unless):
        instead = {other.part for other in matcher.roles.values() if other.unless == role.part}
        if instead & matcher.parts(best) or wishes.signals.get(role.name) == NONE:
            continue
        tracks = dict.fromkeys(c.track for c in matcher.candidates[role.name])
        labels = [track.field.label for track in tracks if track not in used]
        cause = (
            f"{listed(labels, 'or', 2)} does not agree with the rest" if labels else "none found"
        )
        yield f"There is no {role.name} ({cause}). Name it with --signal {role.name}=FIELD."


def _moves(best: Casting, changed: Mapping[str, Choice]) -> bool:
    """Other signs alone only turn the robot's axes round, and the monitor would do the same."""
    return any(choice.track is not best.chosen[name].track for name, choice in changed.items())


def _rivals(matches: Sequence[Match]) -> Iterator[str]:
    """Other fields, signs and kinds that explain the data as well."""
    best, told = matches[0].castings[0], set[str]()
    for rival in matches[0].castings[1:]:
        changed = {n: c for n, c in rival.chosen.items() if c != best.chosen.get(n, c)}
        if rival.cost < best.cost + _OPEN and _moves(best, changed) and not told & set(changed):
            told |= set(changed)
            options = (
                f"--signal {name}={'-' if c.sign < 0 else '+'}{c.track.field.label}"
                for name, c in changed.items()
            )
            yield f"The data fits as well with {' '.join(options)}"
    own = matches[0].matcher.template
    for matcher, (rival, *_) in matches[1:]:
        kind = matcher.template.kinds[0]
        if kind not in own.kinds and len(rival.chosen) >= len(best.chosen):
            yield f"It could also be {matcher.template.text('about')}: --kind {kind}."
