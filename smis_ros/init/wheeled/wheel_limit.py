"""A limit on the wheels' speed, which takes from both the speed `v` and the turn `w` of a Twist.

With `arm` half the track, the rims are asked for ``v ∓ arm · w``. A base either clips each of
these, or slows both by one factor and so keeps to its curve.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.draft import Draft
from smis_ros.init.wheeled.series import SPEED, TURN


class WheelLimit(NamedTuple):
    """`arm` is in metres, and `most` is a rim's top speed."""

    arm: float
    most: float
    keeps_curve: bool

    def applied(self, v: Array, w: Array) -> dict[str, Array]:
        """What is left of the two commands."""
        if self.keeps_curve:
            share = self.most / np.maximum(np.abs(v) + self.arm * np.abs(w), self.most)
            return {SPEED: share * v, TURN: share * w}
        left, right = (np.clip(v + side * self.arm * w, -self.most, self.most) for side in (-1, 1))
        return {SPEED: (left + right) / 2, TURN: (right - left) / (2 * self.arm)}

    def declare(self, v: str, w: str, draft: Draft) -> dict[str, str]:
        """The same for the inputs of these names, as expressions of the model."""
        draft.parameters.add("top_speed", self.most, "m/s, at a wheel's rim")
        draft.parameters.add("arm", self.arm, "m from the middle to a wheel, as the limit acts")
        draft.assumed.append(f"The base limits each wheel to {self.most:.3g} m/s.")
        if self.keeps_curve:
            share = f"top_speed / max(abs({v}) + arm * abs({w}), top_speed)"
            draft.define.add("allowed", share, "the share of a command that the limit leaves")
            return {SPEED: f"allowed * {v}", TURN: f"allowed * {w}"}
        for side, sign in (("left", "-"), ("right", "+")):
            draft.define.add(f"{side}_allowed", f"sat({v} {sign} arm * {w}, top_speed)")
        return {
            SPEED: "(left_allowed + right_allowed) / 2",
            TURN: "(right_allowed - left_allowed) / (2 * arm)",
        }
