"""Write the model file of an arm."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import yaml

from smis_ros.init.arm.equations import Equations
from smis_ros.init.arm.identify import CREEP, Identified
from smis_ros.init.arm.urdf import Link

_WINDOW_SECONDS, _WINDOW_SAMPLES = 0.1, (10, 40)
_HEADER = """\
# An arm's inverse dynamics: each joint's effort, given the positions and velocities.
#   effort = d/dt momentum - drive + friction
# A push on a link adds to the efforts of the joints between it and the base, and to no others.
"""
_COMMENTS = {
    "parameters": "Fitted. rotor is the inertia of a motor and its gears, as the joint feels it.",
    "states": "Each joint's momentum one step ago, and its position half a step ago.",
    "outputs": "An encoder is the position once more, to be checked against the velocity.",
    "modes": "A wrong position or velocity upsets every predicted effort.",
    "define": "Generated from the URDF, with fitted masses. In the frame of link N, wN and vN are\n"
    "# its velocities and gN is gravity; kN, pN and hN are the angular and linear momentum and\n"
    "# the first moment of all that joint N carries.",
}


class Names(NamedTuple):
    """What one joint's quantities are called in the model."""

    position: str
    velocity: str
    effort: str
    encoder: str
    momentum: str
    angle: str


def joint_signals(links: Sequence[Link]) -> list[Names]:
    """The names for each link's joint."""
    stems = _identifiers(link.joint for link in links)
    return [Names(*(f"{stem}_{part}" for part in Names._fields)) for stem in stems]


def model_text(name: str, arm: Identified, period: float) -> str:
    """The commented YAML, with rough bounds for calibration to replace."""
    joints = joint_signals(arm.links)
    least, most = _WINDOW_SAMPLES
    sections = {
        "format": 1,
        "name": name,
        "period": period,
        "switching": True,
        "window": min(max(round(_WINDOW_SECONDS / period), least), most),
        "parameters": _parameters(arm),
        "states": [j.momentum for j in joints] + [j.angle for j in joints],
        "inputs": [j.position for j in joints] + [j.velocity for j in joints],
        "outputs": [j.effort for j in joints] + [j.encoder for j in joints],
        "angles": [j.encoder for j, link in zip(joints, arm.links, strict=True) if link.endless],
        "units": dict(_units(arm.links, joints)),
        **_balance(arm.links, joints),
        "noise": _rough_noise(arm, joints),
        "modes": {"healthy": {"nominal": True}, **dict(_faults(arm.links, joints))},
        "define": _definitions(arm, joints),
    }
    return _HEADER + "".join(_section(key, value) for key, value in sections.items() if value)


def _section(key: str, value: object) -> str:
    comment = f"# {_COMMENTS[key]}\n" if key in _COMMENTS else ""
    style = None if key == "modes" or isinstance(value, list) else False
    return comment + yaml.safe_dump(
        {key: value}, sort_keys=False, default_flow_style=style, width=96
    )


def _parameters(arm: Identified) -> dict[str, float]:
    return {
        f"{name}{i}": float(f"{value:.4g}")
        for i, values in enumerate(arm.joints, 1)
        for name, value in values._asdict().items()
    }


def _units(links: Sequence[Link], joints: Sequence[Names]) -> Iterator[tuple[str, str]]:
    for link, names in zip(links, joints, strict=True):
        length, effort = ("m", "N") if link.slides else ("rad", "N m")
        units = length, f"{length}/s", effort, length, f"{effort} s", length
        yield from zip(names, units, strict=True)


def _balance(links: Sequence[Link], joints: Sequence[Names]) -> dict[str, dict[str, str]]:
    following, measure = {}, {}
    for i, (link, j) in enumerate(zip(links, joints, strict=True), 1):
        half_step = f"period * {j.velocity} / 2"
        encoder = f"{j.angle} + {half_step}"
        following[j.momentum] = f"momentum{i}"
        # The position of an endless joint may wrap, and only outputs are unwrapped.
        following[j.angle] = f"{encoder if link.endless else j.position} + {half_step}"
        measure[j.effort] = f"(momentum{i} - {j.momentum}) / period - drive{i}"
        measure[j.encoder] = encoder
    return {"next": following, "measure": measure}


def _definitions(arm: Identified, joints: Sequence[Names]) -> dict[str, str]:
    positions, velocities = [j.position for j in joints], [j.velocity for j in joints]
    equations = Equations(arm.links, arm.gravity, positions, velocities)
    definitions = dict(equations.definitions)
    rows = zip(velocities, equations.momenta, equations.drives, strict=True)
    for i, (v, momentum, drive) in enumerate(rows, 1):
        definitions[f"momentum{i}"] = f"{momentum} + rotor{i}*{v}"
        definitions[f"drive{i}"] = (
            f"{drive} - viscous{i}*{v} - dry{i}*tanh({v}/{CREEP}) - offset{i}"
        )
    return definitions


def _rough_noise(arm: Identified, joints: Sequence[Names]) -> dict[str, object]:
    efforts = {j.effort: float(f"{10 * e:.2g}") for j, e in zip(joints, arm.errors, strict=True)}
    drifts = {j.angle: 1e-5 for j, link in zip(joints, arm.links, strict=True) if link.endless}
    return {
        "process": drifts or 0,
        "measurement": efforts | {j.encoder: 1e-5 for j in joints},
    }


def _faults(links: Sequence[Link], joints: Sequence[Names]) -> Iterator[tuple[str, object]]:
    """Collisions come first, so that one on the first link is not put down to its sensor."""
    loaded: dict[int, list[str]] = {-1: []}
    for i, name in enumerate(_identifiers(link.name for link in links)):
        loaded[i] = [*loaded[links[i].parent], joints[i].effort]
        yield f"{name}_collision", {"sensors": loaded[i]}
    for j in joints:
        yield f"{j.effort}_sensor", {"sensors": [j.effort]}
    for j in joints:
        yield j.encoder, {"sensors": [j.encoder, *(other.effort for other in joints)]}


def _identifiers(names: Iterable[str]) -> list[str]:
    """The names as far as a model allows them, and all different."""
    taken: list[str] = []
    for name in names:
        plain = re.sub(r"^(?=\d)|[^A-Za-z0-9]", "_", name[:100])
        while plain in taken:
            plain += "_"
        taken.append(plain)
    return taken
