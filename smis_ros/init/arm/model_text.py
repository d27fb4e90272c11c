"""Write the model file of an arm."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import yaml

from smis_ros.init.arm.equations import Equations
from smis_ros.init.arm.identify import Identified
from smis_ros.init.arm.urdf import Link

_WINDOW_SECONDS, _WINDOW_SAMPLES = 0.1, (10, 40)
_HEADER = """\
# An arm in momentum form, which needs no acceleration. The efforts change the joints' momenta, and
# the momenta must agree with M(q) v, as the measured positions and velocities give it.
# A push on a link acts on the joints between it and the base, and on no others.
"""
_COMMENTS = {
    "parameters": "Fitted. rotor is the inertia of a motor and its gears, as the joint feels it.",
    "outputs": "The velocities and positions once more, here to be checked.",
    "measure": "A gap in momentum reads as one in velocity, through the joint's usual inertia.\n"
    "# The half periods turn the sums above into the trapezoid rule.",
    "modes": "A wrong position or velocity upsets every momentum.",
    "define": "Generated from the URDF, with fitted masses. In the frame of link N, wN and vN are\n"
    "# its velocities and gN is gravity; kN, pN and hN are the angular and linear momentum and\n"
    "# the first moment of all that joint N carries.",
}


class Names(NamedTuple):
    """What one joint's quantities are called in the model."""

    position: str
    velocity: str
    effort: str
    tachometer: str
    encoder: str
    momentum: str
    angle: str


def joint_signals(links: Sequence[Link]) -> list[Names]:
    """The names for each link's joint."""
    stems = _identifiers(link.joint for link in links)
    return [Names(*(f"{stem}_{part}" for part in Names._fields)) for stem in stems]


def model_text(name: str, arm: Identified, period: float, averaged: bool) -> str:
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
        "inputs": [name for j in joints for name in j[:3]],
        "outputs": [j.tachometer for j in joints] + [j.encoder for j in joints],
        "angles": [j.encoder for j, link in zip(joints, arm.links, strict=True) if link.endless],
        "units": dict(_units(arm.links, joints)),
        **_balance(arm, joints, averaged),
        "noise": _rough_noise(arm, joints, period),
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
        units = length, f"{length}/s", effort, f"{length}/s", length, f"{effort} s", length
        yield from zip(names, units, strict=True)


def _balance(arm: Identified, joints: Sequence[Names], averaged: bool) -> dict[str, dict[str, str]]:
    """An averaged effort is that of the period ahead, so the drive must be centred on it too."""
    following, measure = {}, {}
    for i, (j, inertia) in enumerate(zip(joints, arm.inertias, strict=True), 1):
        following[j.momentum] = f"{j.momentum} + period * ({j.effort} + drive{i})"
        following[j.angle] = f"{j.angle} + period * {j.velocity}"
        now = j.momentum + f" + period / 2 * drive{i}" * averaged
        measure[j.tachometer] = f"{j.velocity} + ({now} - momentum{i}) / {inertia:.2g}"
        measure[j.encoder] = f"{j.angle} + period / 2 * {j.velocity}"
    return {"next": following, "measure": measure}


def _definitions(arm: Identified, joints: Sequence[Names]) -> dict[str, str]:
    positions, velocities = [j.position for j in joints], [j.velocity for j in joints]
    equations = Equations(arm.links, arm.gravity, positions, velocities)
    definitions = dict(equations.definitions)
    rows = zip(velocities, equations.momenta, equations.drives, strict=True)
    for i, (v, momentum, drive) in enumerate(rows, 1):
        definitions[f"momentum{i}"] = f"{momentum} + rotor{i}*{v}"
        definitions[f"drive{i}"] = (
            f"{drive} - viscous{i}*{v} - dry{i}*tanh({v}/{arm.creep}) - offset{i}"
        )
    return definitions


def _rough_noise(arm: Identified, joints: Sequence[Names], period: float) -> dict[str, object]:
    process: dict[str, float] = {}
    measurement: dict[str, float] = {}
    for j, error in zip(joints, arm.errors, strict=True):
        process |= {j.momentum: float(f"{10 * error * period:.2g}"), j.angle: 1e-5}
        measurement |= {j.tachometer: 1e-3, j.encoder: 1e-5}
    return {"process": process, "measurement": measurement}


def _faults(links: Sequence[Link], joints: Sequence[Names]) -> Iterator[tuple[str, object]]:
    """Collisions come first, so that one on the first link is not put down to its sensor."""
    loaded: dict[int, list[str]] = {-1: []}
    for i, name in enumerate(_identifiers(link.name for link in links)):
        loaded[i] = [*loaded[links[i].parent], joints[i].effort]
        yield f"{name}_collision", {"actuators": loaded[i]}
    for j in joints:
        yield f"{j.effort}_sensor", {"actuators": [j.effort]}
    for j in joints:
        others = [other.tachometer for other in joints if other != j]
        yield j.encoder, {"sensors": [j.encoder, *others, j.tachometer]}


def _identifiers(names: Iterable[str]) -> list[str]:
    """The names as far as a model allows them, and all different."""
    taken: list[str] = []
    for name in names:
        plain = re.sub(r"^(?=\d)|[^A-Za-z0-9]", "_", name[:100])
        while plain in taken:
            plain += "_"
        taken.append(plain)
    return taken
