"""Interval arithmetic in plain floats."""

import numpy as np
import pytest

from smis_ros import build_model
from smis_ros.model.affine import CENTRE, ERROR, Enclosure
from smis_ros.model.intervals import Intervals
from smis_ros.model.tape import Tape


def tape_of(text):
    keys = {"period": 1, "inputs": ["a", "b"], "outputs": ["y"], "measure": {"y": text}}
    model = build_model(keys | {"noise": {"measurement": 1}, "modes": {"only": {}}})
    return Tape.of_terms(model.modes[0].terms)


@pytest.mark.parametrize(
    "text",
    [
        "sat(sat(a, 1) - 2 * sat(b, 0.5), 1.5) + min(a, b) + max(a, 1 - b)",
        "a * b + a**2 + (b - 1)**3 + abs(a - b) + sign(a)",
        "sin(3 * a) * cos(b) + cos(2 * b + 1) + sin(a + b)",
        "tanh(a) + atan(b) + sinh(a - b) + exp(-a)",
    ],
)
def test_every_value_is_inside_and_arrays_do_no_better(text):
    tape, rng = tape_of(text), np.random.default_rng(0)
    assert Intervals.suits(tape)
    for _ in range(150):
        centres, radii = 2 * rng.normal(size=(2, 1)), rng.choice([0, 0.01, 0.5, 4], (2, 1))
        middle, half = np.transpose(Intervals(tape)(centres[:, 0].tolist(), radii[:, 0].tolist()))
        values = tape.values(centres + radii * np.clip(rng.uniform(-1.2, 1.2, (2, 200)), -1, 1))
        assert (np.abs(values.T - middle) <= half).all()
        forms = Enclosure(tape)(centres, radii)[..., 0]
        assert (half <= forms[ERROR] + 1e-9 * (1 + np.abs(forms[CENTRE]))).all()


def test_what_may_be_undefined_or_huge_is_left_to_the_arrays():
    assert not any(Intervals.suits(tape_of(text)) for text in ("sqrt(a)", "1 / a", "log(a)"))
    assert Intervals(tape_of("exp(a) + b**2"))([1e3, 0.0], [0.0, 0.0]) is None
    tangent = Intervals(tape_of("tan(a)"))
    assert [tangent([1.5], [radius]) for radius in (0.1, 2.0)] == [None, None]
    assert tangent([0.0], [0.5])[0] == pytest.approx((0.0, np.tan(0.5)))
