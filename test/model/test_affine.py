"""The tape computes what the text says, and its enclosures hold every value on their box."""

from random import Random

import numpy as np
import pytest
from support.expressions import random_expression

from smis_ros.model.affine import CENTRE, ERROR, SHARES, Enclosure, radius_of
from smis_ros.model.expression import ExpressionError
from smis_ros.model.parser import parse_expression
from smis_ros.model.scope import as_variables
from smis_ros.model.tape import Tape

NAMES = as_variables(["x", "v", "u"])


def enclosed(text, centre, radius, shared=3):
    tape = Tape([parse_expression(text, NAMES)])
    forms = Enclosure(tape, shared)(np.array([centre], float).T, np.array([radius], float).T)
    return forms[CENTRE].item(), radius_of(forms).item()


@pytest.mark.parametrize("shared", [0, 2, 3])
def test_forms_hold_the_values_of_random_expressions(shared):
    random, rng, checked = Random(shared), np.random.default_rng(shared), 0
    for _ in range(400):
        try:
            tape = Tape([parse_expression(text := random_expression(random, 3)[0], NAMES)])
        except ExpressionError:
            continue
        centres = rng.uniform(-2, 2, (3, 40)) * rng.choice([0, 1, 1, 1, 30], (3, 40))
        radii = 10 ** rng.uniform(-4, 1, (3, 40)) * (rng.random((3, 40)) < 0.9)
        forms = Enclosure(tape, shared)(centres, radii)
        for _ in range(12):
            place = np.clip(rng.uniform(-1.5, 1.5, (3, 40)), -1, 1)
            value = tape.values(centres + place * radii)
            linear = forms[CENTRE] + (forms[SHARES] * place[:shared, None]).sum(axis=0)
            slack = np.where(forms[ERROR] < 1e65, forms[ERROR], np.inf) + 1e-9 * (
                1 + np.abs(linear)
            )
            assert not (np.isfinite(value) & (np.abs(value - linear) > slack)).any(), text
        checked += (radius_of(forms) < 1e9).sum()
    assert checked > 10_000


def test_a_small_box_is_enclosed_to_first_order_however_the_term_is_written():
    centre, radius = enclosed("(x + sin(v))*(x - sin(v)) + sin(v)^2", [3, 1, 0], [1e-3, 1e-3, 0])
    assert (centre, radius) == pytest.approx((9, 6e-3), rel=2e-3)


@pytest.mark.parametrize(
    ("text", "radius", "expected"),
    [("sign(x)*sqrt(abs(x))", 0.04, 0.2), ("sign(x)", 1e-9, 1), ("cos(x)", 1e100, 1)],
)
def test_jumps_roots_and_unbounded_angles_are_enclosed_by_their_values(text, radius, expected):
    assert enclosed(text, [0, 0, 0], [radius, 0, 0]) == pytest.approx((0, expected), abs=1e-9)


@pytest.mark.parametrize("text", ["1/x", "log(x)", "tan(x + 1.5)", "x^-2"])
def test_a_pole_is_unbounded(text):
    assert enclosed(text, [0.05, 0, 0], [0.1, 0, 0])[1] > 1e65
