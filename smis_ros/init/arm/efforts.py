"""Write the model of an arm whose joints report efforts. For each such joint::

    effort = links(q, q', q'') + rotor · q'' + friction(q') + offset + per_kg(q, q', q'') · mass

The motion is an input, so the model has no state but the payload.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from smis_ros.arrays import Array
from smis_ros.files.figures import rounded
from smis_ros.init.arm.equations import InverseDynamics, JointMotion
from smis_ros.init.arm.friction import Motor, creep_speed, standstill_speed
from smis_ros.init.arm.identify import Identified
from smis_ros.init.arm.joint_motion import JointSources
from smis_ros.init.arm.links import chain_to, longest_chain
from smis_ros.init.arm.sampling import Source, window_for
from smis_ros.init.arm.weighing import BALANCE, PAYLOAD, Carrier, Weighing
from smis_ros.init.arm.wording import identifiers
from smis_ros.init.draft import Draft, weighted_sum

# Room for what one recording cannot show. Each costs its size in sharpness.
_WARMING = 0.12  # of a joint's friction, as its oil warms up
_OTHER_POSES = 0.02  # of the links' effort, or as much of it as the fit missed, if that is less
_OTHER_MOTION = 1.5  # times the fit's usual error; calibration sees only the fitted motion
_OTHER_DAY = 0.5  # times the same, for a steady offset
_OTHER_STOP = 2.0  # times the same for each rad/s² of a jolt, since a recording has few hard stops
_LATE_STAMP = 0.25  # periods by which a position's stamp may be off
_RESOLUTION = 2e-4  # rad or m, of a position
# A jolt is what the joints' accelerations add up to beyond the first, in rad/s², while their speeds
# add up to less than the second, in rad/s. More of the first misses gentle stops; less of it makes
# noise a jolt. More of the second blunts slow work.
_SMOOTH, _STOPPING = 1.0, 1.0
_ABOUT = (
    "An arm. Each effort must be what the links and the joint's friction ask for in the measured "
    "motion. A push on a link acts on the joints between it and the base, and on no others."
)
_COMMENTS = {
    "rotor": "the inertia of the motor and its gears, as the joint feels it",
    "loose": "the friction that is unknown at rest, and room for warm oil, new poses and jolts",
    "jolt": "at an abrupt start or stop the gears give way, and the link follows later",
    "links": "From the URDF, with fitted masses. In link N's frame, wN, dwN and aN are its motion, "
    "and fN and nN the force and the moment that joint N carries.",
    "collision": "forceN is the push on the link's end that the Nth joint feels by its usual lever",
    "encoder": "a wrong position or velocity upsets every effort",
}


class Names(NamedTuple):
    """What one joint's signals are called. `weight` is its effort once more, as an input."""

    position: str
    velocity: str
    acceleration: str
    encoder: str
    encoder_rate: str
    effort: str
    weight: str


class EffortModel:
    """The model of a fitted arm. Joints are indexed from 0, and numbered from 1 in its text.

    Attributes:
        weighing: None if the arm cannot tell a load from another fault.
        floors: The outputs whose declared bounds calibration may only widen.
    """

    def __init__(
        self,
        arm: Identified,
        motions: Sequence[JointSources],
        efforts: Mapping[int, Source],
        levers: Array,
        period: float,
        heaviest: float,
    ) -> None:
        """`efforts` are in N m, `levers` by link and joint, and `heaviest` is the load in kg."""
        self._arm, self.draft = arm, Draft(period)
        stems = identifiers(link.joint for link in arm.links)
        self._names = [Names(*(f"{stem}_{part}" for part in Names._fields)) for stem in stems]
        self.floors = [self._names[i].effort for i in arm.joints]
        self.weighing = self._weighing(heaviest)
        for i, motion in enumerate(motions):
            self._add_motion(i, motion)
        self._add_jolt()
        for i in arm.joints:
            self._add_friction(i)
            self._add_effort(i, efforts[i])
        checked = [i for i, motion in enumerate(motions) if motion.velocity]
        for i in checked:
            self._add_encoder(i, motions[i])
        self._add_modes(levers, checked)
        dynamics = InverseDynamics(
            arm.links, arm.gravity, [JointMotion(*names[:3]) for names in self._names]
        )
        if self.weighing:
            self._add_weighing(self.weighing, efforts, dynamics)
        self._add_links(dynamics)

    def text(self, name: str) -> str:
        """The commented YAML, for calibration to complete."""
        return self.draft.text(name, _ABOUT, window_for(self.draft.period))

    def _weighing(self, heaviest: float) -> Weighing | None:
        arm, names = self._arm, self._names
        carriers = {
            i + 1: Carrier(names[i].effort, names[i].weight, arm.joints[i].error)
            for i in longest_chain(arm.links)
            if i in arm.joints
        }
        if len(carriers) < 2 or not arm.gravity.any():
            return None
        mass = sum(abs(link.mass) for link in arm.links)
        return Weighing(carriers, heaviest, arm.heaviest > 0, mass)

    def _units(self, i: int) -> Names:
        length, effort = ("m", "N") if self._arm.links[i].slides else ("rad", "N m")
        speed, rate = f"{length}/s", f"{length}/s^2"
        return Names(length, speed, rate, speed, rate, effort, effort)

    def _add_signal(self, name: str, unit: str, keys: dict[str, Any]) -> None:
        self.draft.signals[name], self.draft.units[name] = keys, unit

    def _add_motion(self, i: int, motion: JointSources) -> None:
        for name, unit, keys in zip(self._names[i], self._units(i), motion.keys(), strict=False):
            self._add_signal(name, unit, keys)
        self.draft.inputs += self._names[i][:3]

    def _add_jolt(self) -> None:
        """A stop in any joint shakes them all, so one signal serves each."""
        speed, acceleration = (
            " + ".join(f"abs({getattr(names, part)})" for names in self._names)
            for part in ("velocity", "acceleration")
        )
        jolt = f"max({acceleration} - {_SMOOTH}, 0) * max(1 - ({speed})/{_STOPPING}, 0)"
        self.draft.define.add("jolt", jolt, _COMMENTS["jolt"])

    def _add_effort(self, i: int, source: Source) -> None:
        """A factor of 0 lets calibration try that signal."""
        names, error, n = self._names[i], self._arm.joints[i].error, i + 1
        weighing = self.weighing
        self._add_signal(names.effort, self._units(i).effort, source.keys(0))
        self.draft.measure.add(names.effort, f"empty{n}" + (weighing.effort(n) if weighing else ""))
        self.draft.define.add(f"slack{n}", f"loose{n}" + (weighing.doubt(n) if weighing else ""))
        tried = names.velocity, names.acceleration, "jolt"
        bounds = {"peak": rounded(_OTHER_MOTION * error), "offset": rounded(_OTHER_DAY * error)}
        scale = {f"slack{n}": 1, **dict.fromkeys(tried, 0)}
        self.draft.measurement.add(names.effort, {**bounds, "scale": scale})

    def _add_encoder(self, i: int, motion: JointSources) -> None:
        """``rate of the position = v + lag · v'``; the output is the side that the efforts lack."""
        names, period = self._names[i], self.draft.period
        lead = {names.acceleration: motion.lag}
        if not motion.is_prompt:
            lead = {names.encoder_rate: -motion.lag}
            self.draft.inputs.append(names.encoder_rate)
        self.draft.measure.add(names.encoder, weighted_sum({names.velocity: 1, **lead}))
        scale = {names.velocity: _LATE_STAMP, names.acceleration: period / 2}
        self.draft.measurement.add(names.encoder, {"peak": _RESOLUTION / period, "scale": scale})

    def _add_friction(self, i: int) -> None:
        joint, link, n = self._arm.joints[i], self._arm.links[i], i + 1
        parameters, define, still = self.draft.parameters, self.draft.define, standstill_speed(link)
        is_first = not parameters.entries
        inertia, friction, unknown = [], [], []
        for k, (motor, losses) in enumerate(joint.friction.motors.items()):
            own, v = f"{n}_coupled{k}" if k else str(n), self._of_motor(motor, "velocity")
            for name, value in losses._asdict().items():
                parameters.add(name + own, value, _COMMENTS.get(name, "") if is_first else "")
            dry = f"dry{own}" if k else f"dry{own} + gears{n}*abs(links{n})"
            inertia.append(f"rotor{own}*{self._of_motor(motor, 'acceleration')}")
            sliding = f"({dry} + film{own}*sqrt(abs({v})))*tanh({v}/{creep_speed(link)})"
            friction.append(f"viscous{own}*{v} + {sliding}")
            unknown.append(f"max(1 - abs({v})/{still}, 0)*abs({dry} + {still**0.5:.2g}*film{own})")
        parameters.add(f"gears{n}", joint.friction.gears)
        parameters.add(f"offset{n}", joint.friction.offset)
        poses = min(_OTHER_POSES, joint.error / joint.size)
        room = f"{_WARMING}*abs(friction{n}) + {poses:.2g}*abs(links{n})"
        room += f" + {_OTHER_STOP * joint.error:.2g}*jolt"
        define.add(f"empty{n}", f"links{n} + {' + '.join(inertia)} + friction{n} + offset{n}")
        define.add(f"friction{n}", " + ".join(friction))
        define.add(
            f"loose{n}", " + ".join([*unknown, room]), _COMMENTS["loose"] if is_first else ""
        )

    def _of_motor(self, motor: Motor, signal: str) -> str:
        own: str = getattr(self._names[motor.joint], signal)
        if not motor.sense:
            return own
        parent = getattr(self._names[motor.parent], signal)
        return f"({own} {'+' if motor.sense > 0 else '-'} {parent})"

    def _add_modes(self, levers: Array, checked: Sequence[int]) -> None:
        """Collisions come first, so that one on the first link is not put down to its sensor."""
        arm, names, modes = self._arm, self._names, self.draft.modes
        links = identifiers(link.name for link in arm.links)
        modes.add("healthy", {"nominal": True})
        for count, link in enumerate(arm.joints):
            loaded = [i for i in chain_to(arm.links, link) if i in arm.joints]
            own = {names[i].effort: rounded(levers[link, i]) for i in loaded}
            rarity = _push_rarity(count, len(arm.joints))
            keys = {"levers": own, "rarity": rarity, **self._distrusting(loaded)}
            modes.add(f"{links[link]}_collision", keys, "" if count else _COMMENTS["collision"])
        if self.weighing:
            modes.add(PAYLOAD, self.weighing.any_load(), "a load that is dropped or unexpected")
        for i in arm.joints:
            keys = {"sensors": [names[i].effort], **self._distrusting([i])}
            modes.add(f"{names[i].effort}_sensor", keys)
        for count, i in enumerate(checked):
            upset = [names[i].encoder, *(names[j].effort for j in arm.joints)]
            keys = {"sensors": upset, **self._distrusting(list(arm.joints))}
            modes.add(names[i].encoder, keys, "" if count else _COMMENTS["encoder"])

    def _distrusting(self, joints: Sequence[int]) -> dict[str, Any]:
        return self.weighing.distrusting([i + 1 for i in joints]) if self.weighing else {}

    def _add_weighing(
        self, weighing: Weighing, efforts: Mapping[int, Source], dynamics: InverseDynamics
    ) -> None:
        arm, draft = self._arm, self.draft
        per_kilogram = dynamics.per_kilogram(longest_chain(arm.links)[-1], arm.centre)
        for n, joint in weighing.joints.items():
            self._add_signal(joint.weight, self._units(n - 1).weight, efforts[n - 1].keys(0))
            draft.inputs.append(joint.weight)
            draft.define.add(f"per_kg{n}", per_kilogram[n - 1])
        for name, text in weighing.definitions.items():
            draft.define.add(name, text)
        self._add_signal(BALANCE, "kg", efforts[min(weighing.joints) - 1]._replace(scale=0).keys(0))
        self.floors.append(BALANCE)
        draft.measure.add(BALANCE, weighing.balance(), "it always reads 0")
        draft.measurement.add(
            BALANCE, weighing.balance_noise(draft.period, window_for(draft.period))
        )
        if not weighing.carries:
            return
        draft.add_state(PAYLOAD, "kg")
        draft.next.add(PAYLOAD, PAYLOAD)
        draft.ranges.add(PAYLOAD, ["lightest", "heaviest"])
        draft.parameters.add("lightest", weighing.range[0], "kg beyond the lightest recorded load")
        draft.parameters.add("heaviest", weighing.range[1])
        about = "the sum of the joints' speeds up to which a load may be picked or placed"
        draft.parameters.add("handling_speed", rounded(arm.handling_speed), about)
        speed = " + ".join(f"abs({self._names[n - 1].velocity})" for n in weighing.joints)
        draft.define.add("handling", f"sat(2 - ({speed}) / handling_speed, 0, 1)")
        draft.process.add(PAYLOAD, {"peak": 0, "scale": {"handling": "heaviest - lightest"}})

    def _add_links(self, dynamics: InverseDynamics) -> None:
        efforts = dynamics.efforts()
        for count, i in enumerate(self._arm.joints):
            self.draft.define.add(f"links{i + 1}", efforts[i], "" if count else _COMMENTS["links"])
        for name, text in dynamics.definitions.items():
            self.draft.define.add(name, text)


def _push_rarity(place: int, links: int) -> float:
    """Modes within 1 of each other compete by their fit, and the payload has 1.

    A push on the wrist explains any load, so it is named only once the payload is ruled out.
    """
    is_wrist = place >= max(links - 3, (links + 1) // 2)
    return round(1 + is_wrist + 0.9 * place / links, 2)
