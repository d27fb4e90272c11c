"""Find the template that suits some recordings, and the fields that play its roles."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.names import listed, unknown_name
from smis_ros.init.matching import Casting, Choice, Matcher
from smis_ros.init.proposal import Wishes
from smis_ros.init.quantities import Unit, has
from smis_ros.init.survey import Field, Survey, words
from smis_ros.init.template import Role, Template, templates
from smis_ros.init.tracks import Track

NONE = "none"
_MOST_CANDIDATES = 12
_SUMMED = Unit(summed=True)
_MEMBER = r"\d+|[a-h]|<left>|<right>|<front>|<rear>|mid\w*|top|bottom|c?cw"


class Match(NamedTuple):
    """A template's castings that hold, the best first."""

    matcher: Matcher
    castings: Sequence[Casting]


class _Pin(NamedTuple):
    """What ``--signal`` says of a role. A sign of 0 is left to the data."""

    field: Field | None
    sign: int


def recognise(survey: Survey, wishes: Wishes) -> list[Match]:
    """The matches, the best first. If there is none, the error says what each kind lacks."""
    pins = {name: _pin(survey, text) for name, text in wishes.signals.items()}
    kinds = _with_roles(templates(wishes.kind), pins)
    roles = [role for template in kinds for role in _widest(template).roles()]
    pinned = {pin.field for pin in pins.values()}
    tracks = survey.read(
        [f for f in survey.fields if f in pinned or any(role.nominates(f) for role in roles)]
    )
    required = frozenset(name for name, pin in pins.items() if pin.field)
    matchers = [matcher for template in kinds for matcher in _matchers(template, tracks, pins)]
    matches = [Match(matcher, matcher.castings(required)) for matcher in matchers]
    if not any(match.castings for match in matches):
        raise RecordingError(_refusal(kinds, matchers, wishes))
    return sorted(
        (match for match in matches if match.castings),
        key=lambda match: (-match.matcher.template.number("rank"), match.castings[0].cost),
    )


def _pin(survey: Survey, text: str) -> _Pin:
    if text == NONE:
        return _Pin(None, 0)
    sign = {"-": -1, "+": 1}.get(text[:1], 0)
    return _Pin(survey.find(text[abs(sign) :]), sign)


def _widest(template: Template) -> Template:
    return template.numbered(max(_counts(template))) if _counts(template) else template


def _counts(template: Template) -> list[int]:
    node = template.keys.get("numbered")
    return [item.integer() for item in node.sequence()] if node else []


def _with_roles(kinds: list[Template], pins: Mapping[str, _Pin]) -> list[Template]:
    """The templates that have all the roles that the user gave a field."""
    names = {template: [role.name for role in _widest(template).roles()] for template in kinds}
    known = dict.fromkeys(name for own in names.values() for name in own)
    for name in pins:
        if name not in known:
            raise ConfigError(f"--signal: {unknown_name('signal', name, known)}")
    given = {name for name, pin in pins.items() if pin.field}
    if not (suited := [template for template in kinds if given <= set(names[template])]):
        raise ConfigError(f"--signal: no one kind has {listed(sorted(given))}")
    return suited


def _matchers(
    template: Template, tracks: list[Track], pins: Mapping[str, _Pin]
) -> Iterator[Matcher]:
    """One matcher, or with `numbered` one for each family of fields that may be its members."""
    if not _counts(template):
        yield Matcher(template, {r.name: _choices(r, tracks, pins) for r in template.roles()})
        return
    roles = _widest(template).roles()
    members = [role for role in roles if re.match(r"m\d", role.name)]
    given = [c.track for role in members if role.name in pins for c in _choices(role, tracks, pins)]
    families = defaultdict(list)
    for choice in _choices(members[0], tracks, {}, most=len(tracks)):
        families[_family(choice.track.field)].append(choice.track)
    for family in families.values():
        if len(family) in _counts(template) and set(given) <= set(family):
            own = {role.name: [track] for role, track in zip(members, family, strict=False)}
            sized = template.numbered(len(family))
            yield Matcher(
                sized, {r.name: _choices(r, own.get(r.name, tracks), pins) for r in sized.roles()}
            )
            given = [] if len(given) < len(family) else given
    if len(given) in _counts(template):
        sized = template.numbered(len(given))
        yield Matcher(sized, {role.name: _choices(role, tracks, pins) for role in sized.roles()})


def _family(field: Field) -> str:
    """The label without the words that tell a member from its like."""
    return " ".join(word for word in words(field.label).split() if not has(word, _MEMBER))


def _choices(
    role: Role, tracks: Sequence[Track], pins: Mapping[str, _Pin], most: int = _MOST_CANDIDATES
) -> list[Choice]:
    quantity, signs = role.quantity, (1, -1) if role.flips else (1,)
    if pin := pins.get(role.name):
        own = [track for track in tracks if track.field == pin.field]
        signs = (pin.sign,) if pin.sign else signs
        summed = pin.field and role.nominates(pin.field) and not quantity.fits(pin.field)
        return [
            Choice(track, _SUMMED if summed else quantity.unit(track) or Unit(), sign)
            for track in own
            for sign in signs
        ]
    named = [
        t for t in tracks if quantity.fits(t.field) and (quantity.may_rest or np.ptp(t.values))
    ]
    units = [(track, unit) for track in named if (unit := quantity.unit(track)) is not None]
    units = units or [(t, _SUMMED) for t in tracks if _is_sum(role, t)]
    return [Choice(track, unit, sign) for track, unit in units[:most] for sign in signs]


def _is_sum(role: Role, track: Track) -> bool:
    return bool(role.summed and role.summed.fits(track.field) and np.ptp(track.values))


def _refusal(kinds: Sequence[Template], matchers: Sequence[Matcher], wishes: Wishes) -> str:
    lines = ["no kind of robot fits the recording" if not wishes.kind else "this kind does not fit"]
    for template in kinds:
        own = [matcher for matcher in matchers if matcher.template.keys is template.keys]
        lack = _lack(own[0]) if own else "found no set of motor commands that vary"
        lines.append(f"  {template.text('about')}: {lack}")
    return "\n".join(
        [
            *lines,
            "The robot must move in it, and turn. smis inspect lists its fields. Name one with",
            "--signal NAME=FIELD, or use --kind linear --inputs FIELD... --outputs FIELD...",
        ]
    )


def _lack(matcher: Matcher) -> str:
    absent = [role for role in matcher.roles.values() if not matcher.candidates[role.name]]
    if needed := [role for role in absent if not role.part]:
        return f"found no {needed[0].quantity.about} that varies, for {needed[0].name}"
    tried = dict.fromkeys(c.track.field.label for cs in matcher.candidates.values() for c in cs)
    missing = f"found no {listed([role.name for role in absent], 'or')}, and " if absent else ""
    return f"{missing}too few of {listed(list(tried), most=2)} agree"
