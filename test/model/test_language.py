"""`define`, `mass`, `when`, `units`, nonlinear outputs, and models without states."""

import math
import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.cart import cart, cart_mode

from smis_ros import build_model
from smis_ros.errors import ModelError

NAN = math.nan
SHOULDER = {
    "period": 0.01,
    "inputs": ["angle", "speed"],
    "outputs": ["current"],
    "define": {"load": "2 * lever", "lever": "cos(angle)"},
    "measure": {"current": "load + 0.5 * sign(speed) + 0.1 * speed"},
    "noise": {"measurement": 0.1},
    "generate": {"sensors": "all"},
}


def test_a_static_relation_needs_no_state():
    model = build_model(SHOULDER)
    mode, u = model.modes[0], np.array([[1.0, -2.0], [0.0, 3.0]])
    y = u @ mode.D.T + mode.term_values(np.zeros((2, 0)), u) @ mode.F.T
    assert_allclose(y[:, 0], [2 * math.cos(1) - 0.7, 2.8])
    assert (model.states, model.feedthrough) == ((), (True, True))


def test_a_mode_replaces_a_definition():
    mode = cart_mode({"define": {"push": "3*u"}}, define={"push": "u"}, next=["x", "push"])
    assert_allclose(mode.B, [[0], [3]])


def test_definitions_that_double_at_each_step_stay_small():
    define = {"a0": "x"} | {f"a{k + 1}": f"sin(a{k}) + cos(a{k})" for k in range(90)}
    mode = pickle.loads(pickle.dumps(cart_mode(define=define, measure=["a90", "v"])))
    expected = 0.3
    for _ in range(90):
        expected = math.sin(expected) + math.cos(expected)
    assert (mode.F @ mode.term_values([0.3, 0], [0]))[0] == pytest.approx(expected)


def test_a_mass_matrix_is_solved_for():
    mass = {"x": ["2 + cos(v)", "sin(x)"], "v": ["sin(x)", 3]}
    short = {"next": None, "period": 1e-6, "derivative": ["u - x", "v^2"], "mass": mass}
    mode, x, u = cart_mode(**short), np.array([0.4, 0.7]), np.array([2.0])
    rate = (mode.A @ x + mode.B @ u + mode.E @ mode.term_values(x, u) - x) / 1e-6
    M = np.array([[2 + math.cos(0.7), math.sin(0.4)], [math.sin(0.4), 3]])
    assert_allclose(M @ rate, [1.6, 0.49], rtol=1e-4)


@pytest.mark.parametrize(
    ("when", "y", "u", "radius", "holds", "is_open"),
    [
        ("u", [0, 0], 1, 0, True, False),
        ("not u", [0, 0], 1, 0, False, False),
        ("u == true && y != 2", [1, 0], 1, 0, True, False),
        ("0 < y <= k", [0.5, 0], 0, 0, True, False),
        ("0 < y < k", [0.5, 0], 0, 0, False, False),
        ("(y + z) * 2 > 1 and (u > 3 or not (z > 0))", [1, 0], 0, 0, True, False),
        ("u^2 > 1", [0, 0], 1.2, 0.1, True, False),
        ("u^2 > 1", [0, 0], 1.2, 0.3, False, False),
        ("not u^2 > 1", [0, 0], 0.9, 0.3, False, False),
        ("y > 0 or u > 0", [NAN, 0], 1, 0, True, False),
        ("y > 0 and u > 0", [NAN, 0], 1, 0, False, True),
        ("y > 0 and u > 0", [NAN, 0], 0, 0, False, False),
        ("not u", [0, 0], math.inf, 0, False, True),
        ("twice > 1", [0, 0], 0.6, 0, True, False),
    ],
)
def test_a_condition_holds_only_if_it_surely_does(when, y, u, radius, holds, is_open):
    condition = cart(when=when, define={"twice": "2*u", "hidden": "x"}).when
    assert condition.judge(y, [u], [radius]) == (holds, is_open)
    assert condition([y, y], [[u], [u]], [[radius]] * 2).tolist() == [holds] * 2


def test_unknown_inputs_take_their_units_from_where_they_act():
    units = {"y": "m", "u": "N m", "v": "m/s", "d": "kg"}
    own = {"G": [1, 0], "sensors": ["y", "z"], "actuators": ["u"], "disturbs": ["v"]}
    model = cart(own, units=units, next=None, derivative=["v", "u"])
    assert model.units == units
    assert model.modes[0].unknown_units == ("kg", "m", "", "N m", "m/s²")


@pytest.mark.parametrize(
    ("top", "message"),
    [
        ({"define": {"a": "b", "b": "a"}}, "in a circle"),
        ({"define": {"k": "x"}}, "also a state, an input or a parameter"),
        ({"when": "x > 0"}, "'x' is a state"),
        ({"when": "u = 1"}, "expected a comparison"),
        ({"when": "k > 0"}, "must depend on"),
        ({"when": "not " * 200 + "u"}, "limit of 100"),
        ({"units": {"yy": "m"}}, "did you mean 'y'"),
        ({"mass": {"v": [2]}}, "goes with `derivative`"),
        ({"next": None, "derivative": ["v", "u"], "mass": {"v": [1, 2]}}, "one entry for each"),
        ({"next": None, "derivative": ["v", "u"], "mass": {"v": 0}}, "cannot be inverted"),
    ],
)
def test_refusals(top, message):
    with pytest.raises(ModelError, match=message):
        cart(**top)


@pytest.mark.parametrize(
    ("equation", "disturbs", "unit"),
    [
        ("v + 0.1 * (u - v)", ["v"], "m/s per step"),
        ("v + sat(u - v, 0.1)", ["v"], "m/s per step"),
        ("v + 0.1 * (u - v)", {"v": 0.1}, "m/s"),
        ("u", ["v"], "m/s"),
    ],
)
def test_a_disturbance_that_adds_up_says_so(equation, disturbs, unit):
    keys = {
        "period": 0.1,
        "states": ["v"],
        "inputs": ["u"],
        "outputs": ["y"],
        "units": {"v": "m/s"},
    }
    keys |= {"next": {"v": equation}, "measure": {"y": "v"}}
    keys |= {"noise": {"process": 0.01, "measurement": 0.01}}
    model = build_model(keys | {"modes": {"motor": {"disturbs": disturbs}}})
    assert model.modes[0].unknown_units == (unit,)
