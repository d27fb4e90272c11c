"""The parts of an arm's model that weigh its load.

With `r` what a joint's effort has beyond the empty arm's, `Y` what a kilogram asks of the joint and
`L` how far `r` may be off, a set of joints gives, by least squares::

    mass = Σ (Y r / L²) / Σ (Y / L)²,    to within  Σ |Y / L| / Σ (Y / L)²

No joint is tested against a mass that it helped to weigh, so an error in it shows in full. A fault
mode weighs with the joints that it trusts. The mass of all joints is tied to the state `payload` by
an output that always reads 0, which keeps the model linear in its state, and so its step quick.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from smis_ros.files.figures import rounded

BALANCE, PAYLOAD = "extra_load", "payload"  # The mode of a wrong load is named as the state.
# The share of the others' usual error in the mass that a joint's bound gets at least. All of it is
# needed only if their errors are at their largest, and on one side.
_BORROWED = 0.5
_SPARE = 0.15  # of the range of masses, added at its top; a third of it at its bottom
# Metres by which a load's centre may be from the expected place. More allows a worse grip, and
# blunts the wrist of a loaded arm.
_OFF_CENTRE, _OFF_UNRECORDED_CENTRE = 0.01, 0.15
_USUAL_LOAD = 0.03  # of the arm's mass, where it is to carry nothing
_GRAVITY = 9.81


class Carrier(NamedTuple):
    """A joint between the base and the load.

    Attributes:
        output, weight: The names of its effort as an output and as an input.
        error: The usual error of its fit.
    """

    output: str
    weight: str
    error: float


class Weighing:
    """Joints go by their numbers from 1, as in the definitions `emptyN`, `looseN` and `per_kgN`.

    Attributes:
        range: The masses that are no fault.
        definitions: Those that the equations given so far need.
    """

    def __init__(
        self, joints: Mapping[int, Carrier], heaviest: float, recorded: bool, arm_mass: float
    ) -> None:
        """`recorded` tells whether a load was, so that the place of its centre is known."""
        self.joints, self.carries = joints, heaviest > 0
        self.range = [rounded(-_SPARE / 3 * heaviest), rounded((1 + _SPARE) * heaviest, 3)]
        self._least_evidence = rounded(max(arm_mass, 10 * heaviest) ** -2)
        self._arm_mass = arm_mass
        self._misplaced = rounded(_GRAVITY * (_OFF_CENTRE if recorded else _OFF_UNRECORDED_CENTRE))
        misplacement = self._misplaced * (heaviest or _USUAL_LOAD * arm_mass)
        self.definitions: dict[str, str] = {}
        for n, joint in joints.items():
            self.definitions |= {
                f"limit{n}": f"{3 * joint.error + misplacement:.2g} + loose{n}",
                f"leverage{n}": f"per_kg{n} / limit{n}",
                f"pull{n}": f"leverage{n} * ({joint.weight} - empty{n}) / limit{n}",
            }
        worst = " + ".join(f"abs(leverage{n})" for n in joints)
        self.definitions["weighed"] = self._mass(joints)
        self.definitions["weighing_doubt"] = (
            f"({worst} + {self._least_evidence**0.5:.2g}) / {self._evidence(joints)}"
        )

    def effort(self, joint: int) -> str:
        """What a healthy arm's load adds to the equation of a joint."""
        if joint not in self.joints or not self.carries:
            return ""
        return f" + per_kg{joint} * {self._allowed_mass([joint])}"

    def doubt(self, joint: int) -> str:
        """What it adds to the joint's bound: the other joints' doubt, and a poor grip."""
        if joint not in self.joints or not self.carries:
            return ""
        others = self._evidence([n for n in self.joints if n != joint])
        mass = f"min(heaviest - lightest, {_BORROWED} / sqrt({others}))"
        grip = f"{self._misplaced} * abs({self._allowed_mass([joint])})"
        self.definitions[f"load_doubt{joint}"] = f"abs(per_kg{joint}) * {mass} + {grip}"
        return f" + load_doubt{joint}"

    def balance(self) -> str:
        """The equation of the output that is always 0."""
        return f"{PAYLOAD} - sat(weighed, lightest, heaviest)" if self.carries else "-weighed"

    def balance_noise(self, period: float, window: int) -> dict[str, Any]:
        """The least bounds of that output. With a load, one sample's is the state's radius.

        Without, the mass is not clipped, and a jolt may make any one sample of it wild.
        """
        scale = {"weighing_doubt": 1}
        if self.carries:
            return {"peak": rounded(_SPARE * self.range[1]), "scale": scale}
        means = {n * period: rounded(self._arm_mass / n) for n in (window // 4, window - 1)}
        return {"peak": rounded(self._arm_mass), "mean": means, "scale": scale}

    def distrusting(self, faulty: Collection[int]) -> dict[str, Any]:
        """The keys of a mode in which the efforts of these joints may be anything."""
        if not set(faulty) & set(self.joints):
            return {}
        trusted = [n for n in self.joints if n not in faulty] if self.carries else []
        if not trusted:
            return {"measure": {BALANCE: 0}}
        mass = self._allowed_mass(faulty)
        return {"measure": {**dict(self._efforts(trusted, mass)), BALANCE: 0}}

    def any_load(self) -> dict[str, Any]:
        """The mode of a load that is out of range, or that comes or goes in motion.

        Its centre may be anywhere near the hand, which upsets each joint, and so the mass as well.
        """
        misplaced = f"{2 * _GRAVITY * _OFF_UNRECORDED_CENTRE:.2g} * abs(weighed)"
        measure = dict(self._efforts(self.joints, "weighed"))
        keys = {
            "measure": measure,
            "define": {f"slack{n}": f"loose{n}{self.doubt(n)} + {misplaced}" for n in self.joints},
        }
        if self.carries:
            measure[BALANCE] = f"{PAYLOAD} - weighed"
            return {"disturbs": [PAYLOAD], "ranges": {PAYLOAD: ["null", "null"]}, **keys}
        return {"sensors": [BALANCE], "blames": [], **keys}

    def _efforts(self, joints: Collection[int], mass: str) -> Iterator[tuple[str, str]]:
        return ((self.joints[n].output, f"empty{n} + per_kg{n} * {mass}") for n in joints)

    def _allowed_mass(self, left_out: Collection[int]) -> str:
        name = "mass_without_" + "_".join(map(str, left_out))
        mass = self._mass([n for n in self.joints if n not in left_out])
        self.definitions[name] = f"sat({mass}, lightest, heaviest)"
        return name

    def _mass(self, joints: Collection[int]) -> str:
        return f"({' + '.join(f'pull{n}' for n in joints)}) / {self._evidence(joints)}"

    def _evidence(self, joints: Collection[int]) -> str:
        return f"({' + '.join(f'leverage{n}^2' for n in joints)} + {self._least_evidence})"
