"""Find the wheels: series of the form ``per_metre · (speed + arm · turn ± sideways)``."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import Fit, fit, without
from smis_ros.init.wheeled.motion import Motion, steers
from smis_ros.init.wheeled.pins import wheel_of
from smis_ros.init.wheeled.series import Nature, Reading, Series

# The share of its variance that the motion may leave of a wheel. More admits wheels that slip or
# saturate, and also motor currents.
_LOOSEST = 0.3
_LOOSEST_TURN = 0.7  # the same for the difference of the sides, which is mostly noise on a highway
_ALIKE = 1.3  # by this factor at most, the radii of one robot's wheels differ
_OFF_CENTRE = 4.0  # and their distances from the point whose speed is the reference
_AXLES = {1: [""], 2: ["front_", "rear_"], 3: ["front_", "middle_", "rear_"]}


@dataclass(frozen=True)
class Wheel:
    """One wheel's speed, or the command for it.

    Attributes:
        per_metre: Its reading per unit of speed. It is negative for a mirrored wheel.
        arm: Its distance to the right of the body's middle.
        across: Its rim's speed per unit of sideways speed: ±1 for mecanum wheels, else 0.
    """

    series: Series
    per_metre: float
    arm: float
    across: int
    fit: Fit
    name: str = ""

    @property
    def side(self) -> int:
        """-1 for left, and 1 for right."""
        return 1 if self.arm > 0 else -1


@dataclass(frozen=True)
class Wheels:
    """A set of wheels, from front to rear and from left to right.

    Attributes:
        radius: The metres in one unit of their readings.
        track: The distance between the sides as it acts in a turn, in metres.
    """

    each: Sequence[Wheel]
    radius: float
    track: float

    @property
    def is_mecanum(self) -> bool:
        """Whether they can move the body sideways."""
        return any(wheel.across for wheel in self.each)

    def reading(self, wheel: Wheel) -> Reading:
        """Its rim's speed."""
        return Reading.of(wheel.series, float(np.copysign(self.radius, wheel.per_metre)))

    def motion(self, like: Motion) -> Motion:
        """What they say of the body, if they do not slip."""

        def mean(weights: Sequence[float]) -> Array:
            rims = [self.reading(wheel).values for wheel in self.each]
            return np.asarray(np.dot(weights, rims) / len(rims))

        speed = mean([1] * len(self.each))
        turn = mean([2 * wheel.side / self.track for wheel in self.each])
        sideways = mean([wheel.across for wheel in self.each]) if self.is_mecanum else None
        return replace(like, speed=speed, turn=turn, sideways=sideways)


def find_wheels(series: Sequence[Series], motion: Motion) -> Wheels | None:
    """The best set with as many wheels on each side. A family is preferred to a mixed pair."""
    pinned = [one for one in series if wheel_of(one.role)]
    wheels = [wheel for one in series if (wheel := _as_wheel(one, motion))]
    families = defaultdict(list)
    for wheel in wheels:
        families[names.family(wheel.series.field), wheel.series.is_rate].append(wheel)
    sets = [found for family in families.values() if (found := _set_among(family, motion))]
    if not sets and (mixed := _set_among(wheels, motion)):
        sets = [mixed[:2]]
    if pinned:
        sets = [own for own in sets if any(wheel.series.role for wheel in own)]
    if not sets:
        return None
    closest = min(max(wheel.fit.unexplained for wheel in own) for own in sets)
    close = [own for own in sets if max(wheel.fit.unexplained for wheel in own) < closest + 0.1]
    chosen = min(close, key=_preference)
    radius = 1 / float(np.mean([abs(wheel.per_metre) for wheel in chosen]))
    return Wheels(_named(chosen), radius, 2 * float(np.mean([abs(wheel.arm) for wheel in chosen])))


def _as_wheel(series: Series, motion: Motion) -> Wheel | None:
    found = fit(series.values, list(motion.axes.values()))
    per_metre, per_turn, *rest = found.coefficients
    if not per_metre or found.unexplained > _LOOSEST:
        return None
    across = round(float(np.clip(rest[0] / per_metre, -1, 1))) if rest else 0
    return Wheel(series, per_metre, per_turn / per_metre, across, found)


def _set_among(wheels: Sequence[Wheel], motion: Motion) -> list[Wheel] | None:
    """The best pair, then further wheels like them. A copy of another wheel is no witness."""
    ranked = sorted(wheels, key=lambda wheel: (not wheel.series.role, wheel.fit.unexplained))
    left, right = ([wheel for wheel in ranked if wheel.side == side] for side in (-1, 1))
    pair = next((pair for pair in product(left, right) if _is_pair(*pair, motion)), None)
    if pair is None:
        return None
    sides = [[pair[0]], [pair[1]]]
    for own, others in zip(sides, (left, right), strict=True):
        for wheel in others:
            alike = _within(wheel.per_metre / own[0].per_metre, _ALIKE)
            is_copy = any(_is_copy(wheel.series, other.series) for other in own)
            if alike and _within(wheel.arm / own[0].arm, 2) and not is_copy:
                own.append(wheel)
    axles = list(zip(*sides, strict=False))[: max(_AXLES)]
    found = [wheel for axle in axles for wheel in axle]
    if any(wheel.across for wheel in found) and len({(w.side, w.across) for w in found}) != 4:
        return None
    return found


def _is_pair(left: Wheel, right: Wheel, motion: Motion) -> bool:
    """Whether they are of one size, and their difference shows the turns."""
    if not (_within(left.per_metre / right.per_metre, _ALIKE) and right.arm and left.arm):
        return False
    if left.series.is_rate != right.series.is_rate or not _within(
        left.arm / right.arm, _OFF_CENTRE
    ):
        return False
    others = [values for values in (motion.speed, motion.sideways) if values is not None]
    spread = right.series.values / right.per_metre - left.series.values / left.per_metre
    turn = without(motion.turn, others)
    return fit(without(spread, others), [turn]).error ** 2 < _LOOSEST_TURN and steers(motion)


def _within(ratio: float, factor: float) -> bool:
    return 1 / factor < abs(ratio) < factor


def _is_copy(one: Series, other: Series) -> bool:
    return np.array_equal(np.abs(one.track.values), np.abs(other.track.values))


def _preference(wheels: Sequence[Wheel]) -> tuple[bool, bool, int, float]:
    """Speeds before positions and duties, a known type before a guess, more wheels, what trails.

    A speed loop meets its setpoint under any load, while its duty changes with the floor.
    """
    first = wheels[0]
    return (
        first.series.is_rate or names.hints(first.series.field, names.DUTY),
        first.series.nature is Nature.UNKNOWN,
        -len(wheels),
        -first.fit.delay,
    )


def _named(wheels: Sequence[Wheel]) -> list[Wheel]:
    """The side comes from the fit. So does the axle of a mecanum wheel, and else from its name."""

    def rearward(wheel: Wheel) -> tuple[int, int, str]:
        field, given = wheel.series.field, wheel_of(wheel.series.role)
        hint = names.hints(field, names.REAR) - names.hints(field, names.FRONT)
        hint = given.startswith("rear") - given.startswith("front") if given else hint
        return -wheel.across * wheel.side, hint, field.label

    left, right = (sorted((w for w in wheels if w.side == s), key=rearward) for s in (-1, 1))
    return [
        replace(wheel, name=f"{axle}{side}")
        for axle, *pair in zip(_AXLES[len(left)], left, right, strict=True)
        for side, wheel in zip(("left", "right"), pair, strict=True)
    ]
