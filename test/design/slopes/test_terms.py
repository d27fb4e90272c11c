import math
from fractions import Fraction
from random import Random

import numpy as np
import pytest
from support.cart import cart
from support.expressions import random_expression

from smis_ros.errors import ModelError
from smis_ros.model.elementary import CURVES

slopes = pytest.importorskip("smis_ros.design.slopes")
intervals = pytest.importorskip("smis_ros.design.slopes.intervals")
BOX = {"x": [-2, 3], "v": [-1, 1]}


def bounds(text, ranges=None):
    model = cart(next=[text, "0"], ranges=ranges)
    return model.modes[0], slopes.bound_terms(model, model.modes[0])


@pytest.mark.parametrize(
    ("text", "ranges", "low", "high"),
    [
        ("sin(x)", None, -1, 1),
        ("sin(x)", {"x": 1}, math.cos(1), 1),
        ("sin(x)^2", None, -1, 1),
        ("tanh(x/0.01)", None, 0, 100),
        ("abs(x)", None, -1, 1),
        ("sat(2*x, 5)", None, 0, 2),
        ("x/sqrt(1 + x^2)", None, 0, 1),
        ("x/(1 + x^2)", None, -1 / 8, 1),
        ("x/(1 + abs(x))", None, 0, 1),
        ("1/(1 + exp(-4*x))", None, 0, 1),
        ("x*exp(-x^2)", None, -2 * math.exp(-1.5), 1),
        ("sqrt(x^2 + v^2)", None, -1, 1),
        ("sin(x)*sign(u)", None, -1, 1),
        ("x*abs(x)", BOX, 0, 6),
        ("sign(x)*x^2", BOX, 0, 6),
        ("x*sqrt(abs(x))", BOX, 0, 1.5 * math.sqrt(3)),
        ("x^3", BOX, 0, 27),
        ("v*cos(x)", {"v": [0, 2]}, -2, 2),
        ("1/x", {"x": [2, None]}, -0.25, 0),
    ],
)
def test_usual_terms_are_bounded_tightly(text, ranges, low, high):
    _, found = bounds(text, ranges)
    slack = 0.01 * (high - low)
    assert low - slack <= found.slope_low[0, 0] <= low
    assert high <= found.slope_high[0, 0] <= high + slack


@pytest.mark.parametrize("text", ["sign(u)", "1/u", "u^2", "sqrt(u)", "tan(u)"])
def test_a_term_of_inputs_alone_never_fails(text):
    _, found = bounds(text)
    assert not found.enclosed.any()
    assert not found.slope_high[0, :2].any()


@pytest.mark.parametrize(
    ("text", "ranges"),
    [
        ("x^2", None),
        ("v*cos(x)", None),
        ("u*sin(x)", None),
        ("sign(x)", BOX),
        ("sign(x)", {"x": [0, 1]}),
        ("atan(1/x)", BOX),
        ("abs(x)/x", BOX),
        ("tan(x)", BOX),
        ("atan2(v, x)", {"x": [-2, -1], "v": 1}),
        ("sqrt(x)", {"x": [0, 1]}),
    ],
)
def test_a_term_without_a_bounded_slope_is_enclosed(text, ranges):
    assert bounds(text, ranges)[1].enclosed.all()


def check_enclosures(text, random):
    """Compare with values and difference quotients at random points; return how many."""
    sides = [sorted(random.uniform(-4, 4) for _ in range(2)) for _ in range(3)]
    sides = [
        random.choice([side, side, [0, 2], [side[0], np.inf], [-np.inf, np.inf]]) for side in sides
    ]
    try:
        mode, found = bounds(text, dict(zip("xvu", sides, strict=True)))
    except ModelError:
        return 0

    def point():
        return [min(max(random.gauss(0, random.choice([0.1, 2, 50])), a), b) for a, b in sides]

    compared = 0
    for k, term in enumerate(mode.terms):
        if term.variables[0] >= len(mode.A):
            continue

        def f(z, k=k):
            return mode.term_values(z[:2], z[2:])[k]

        for _ in range(60):
            z, j = point(), random.choice(term.variables)
            moved, h = list(z), (point()[j] - z[j]) * random.choice([1, 1e-3])
            moved[j] += h
            if (
                abs(h) > 1e-6
                and sides[j][0] <= moved[j] <= sides[j][1]
                and math.isfinite(f(moved) - f(z))
            ):
                error = 1e-9 * (1 + abs(f(z)) + abs(f(moved)))
                slope, slack = (f(moved) - f(z)) / h, error / abs(h)
                assert found.value_low[k] - error <= f(z) <= found.value_high[k] + error, (
                    text,
                    sides,
                )
                low, high = found.slope_low[k, j] - slack, found.slope_high[k, j] + slack
                assert found.enclosed[k] or low <= slope <= high, (text, sides)
                compared += 1
    return compared


def test_enclosures_hold_for_random_terms():
    random = Random(0)
    assert sum(check_enclosures(random_expression(random, 2)[0], random) for _ in range(40)) > 500


def test_arithmetic_rounds_outwards():
    random = Random(1)
    for _ in range(2000):
        p, q = (random.uniform(-1, 1) * 10.0 ** random.randint(-200, 200) for _ in range(2))
        a, b, n = intervals.Interval(p, p), intervals.Interval(q, q), random.randint(-3, 3)
        assert intervals.add(a, b).holds(Fraction(p) + Fraction(q))
        assert intervals.multiply(a, b).holds(Fraction(p) * Fraction(q))
        assert intervals.power(a, n).holds(Fraction(p) ** n)


@pytest.mark.parametrize("name", CURVES)
def test_every_function_of_the_language_has_proved_slopes(name):
    assert check_enclosures(f"{name}(0.2 * x)", Random(0)) > 0
