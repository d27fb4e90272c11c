import math
from random import Random

import numpy as np
import pytest
from support.expressions import random_expression

from smis_ros.model.expression import ExpressionError
from smis_ros.model.parser import parse_expression
from smis_ros.model.scope import as_variables
from smis_ros.model.tape import Tape

NAMES = as_variables(["x", "v", "u"])


def parse(text):
    return parse_expression(text, NAMES)


def value(text, z=(2.0, -3.0, 0.5)):
    return Tape([parse(text)]).values(np.reshape(z, (3, 1)))[0, 0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-x^2", -4),
        ("x**3**2", 512),
        ("2^-x", 0.25),
        ("12/x/3", 2),
        ("1e-3 - -.5E1", 5.001),
        ("3 \u2212 x\u00d7v", 9),
        ("sat(v) + saturate(x, 1.5) + clip(u, 1, 2) + clamp(v, -x, x)", -0.5),
        ("min(x, v, u) + max(x, 5)", 2),
        ("log10(50*x) + log2(x) + ln(1)", 3),
        ("arctan2(x, -x)", 3 * math.pi / 4),
    ],
)
def test_precedence_and_functions(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("2*(x - 3*(v + sin(x)))/4", "0.5*x - 1.5*v - 1.5*sin(x)"),
        ("sin(v - x)", "-sin(x - v)"),
        ("(2*x)*cos(-v)*x", "2*cos(v)*x^2"),
        ("sign(x)*x^2", "x*abs(x)"),
        ("sign(x)*abs(x)^2", "x*abs(x)"),
        ("(v - x)*abs(v - x)", "-(x - v)*abs(x - v)"),
    ],
)
def test_equal_expressions_have_one_form(a, b):
    assert parse(a) == parse(b)


@pytest.mark.parametrize("text", ["sqrt(v)", "1/(x - 2)", "exp(x*1e3)", "max(1, log(v))", "v^u"])
def test_undefined_values_are_not_finite(text):
    assert not math.isfinite(value(text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("open(x)", "unknown function 'open'"),
        ("x.real", "expected an operator"),
        ("x if v else u", "expected an operator"),
        ("'x'", "expected a number"),
        ("2x", "after '2', found 'x'"),
        ("0,5*x", "decimals with a point"),
        ("sine(x)", "did you mean 'sin'"),
        ("sin(x, v)", "takes 1 argument, not 2"),
        ("(x", r"or '\)'"),
        ("x/0", "divides by zero"),
        ("9^9^9^9", "no finite value"),
        ("1e999", "too large"),
        ("clip(x, 1, -1)", "lower limit"),
        pytest.param("(" * 3000 + "x" + ")" * 3000, "limit of 100", id="parentheses"),
        pytest.param("sin(1 + x*" * 60 + "x" + ")" * 60, "limit of 100", id="depth"),
        pytest.param("*".join(f"(x + {i})" for i in range(40)), "32 factors", id="factors"),
        pytest.param("x+" * 6000 + "x", "limit of 10,000", id="length"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(ExpressionError, match=message):
        parse(text)


def test_normal_form_and_its_text_keep_the_value_of_random_expressions():
    random, compared = Random(1), 0
    for _ in range(1500):
        text, reference = random_expression(random, 3)
        z = [random.uniform(-2, 2) for _ in range(3)]
        try:
            expected, form = reference(z), parse(text)
        except (ValueError, ArithmeticError):
            continue
        for spelling in (text, form.text):
            assert value(spelling, z) == pytest.approx(expected, rel=1e-6, abs=1e-9), text
        compared += 1
    assert compared > 1000


def test_random_tokens_parse_or_are_refused():
    tokens = [*"xv0+-*/^(()),._é²\0", "**", "2.5", "1e308", "1e-320", "sin(", "max(", "sat("]
    random, parsed = Random(2), 0
    for _ in range(20000):
        try:
            result = value(
                random.choice(["", " "]).join(random.choices(tokens, k=random.randrange(7)))
            )
        except ExpressionError:
            continue
        assert isinstance(result, float)
        parsed += 1
    assert parsed > 500
