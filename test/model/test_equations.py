"""Dynamics, outputs and unknown inputs, and how a mode overrides them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from support.cart import cart, cart_mode

from smis_ros.errors import ModelError

A, B = [[1, 0.1], [0, 0.5]], [[0], [2]]
MATRICES = {"next": None, "A": [[1, "1/10"], [0, "k"]], "B": [0, 2]}
FLOW = {"next": None, "derivative": {"x": "v", "v": "u"}}
HOLD = np.array([[0.1, 0.005], [0, 0.1]])


@pytest.mark.parametrize(
    ("top", "own", "expected_A", "expected_B"),
    [
        ({}, {}, A, B),
        (MATRICES, {}, A, B),
        ({"next": ["x + 0.1*v", "k*v"], "B": B}, {}, A, B),
        ({"next": None, "B": B}, {"next": ["x + 0.1*v", "k*v"]}, A, B),
        ({"next": None, "B": B}, {"A": A}, A, B),
        ({}, {"next": {"v": "x"}}, [[1, 0.1], [1, 0]], [[0], [0]]),
        (MATRICES, {"next": {"v": "x"}}, [[1, 0.1], [1, 0]], [[0], [0]]),
        ({}, {"B": [0, 1]}, A, [[0], [1]]),
        ({}, {"A": np.eye(2)}, np.eye(2), B),
        (MATRICES, {"parameters": {"k": "k/2"}}, [[1, 0.1], [0, 0.25]], B),
        ({"parameters": {"k": "1/j", "j": 2}}, {"parameters": {"j": 4}}, [[1, 0.1], [0, 0.25]], B),
        (FLOW, {}, [[1, 0.1], [0, 1]], HOLD[:, 1:]),
        (FLOW, {"A": A, "B": B}, A, B),
        ({}, {"derivative": ["v", "u"]}, [[1, 0.1], [0, 1]], HOLD[:, 1:]),
        (
            {**MATRICES, "A": [[0, 1], [0, 0]], "continuous": True},
            {},
            [[1, 0.1], [0, 1]],
            2 * HOLD[:, 1:],
        ),
    ],
)
def test_ways_to_write_the_dynamics(top, own, expected_A, expected_B):
    mode = cart_mode(own, **top)
    assert_allclose(mode.A, expected_A)
    assert_allclose(mode.B, expected_B)


def test_terms_drift_and_unknown_inputs_are_held_over_the_period():
    flow = {"x": "v + sin(x)", "v": "(u - 4*sin(x) - 6)/2"}
    mode = cart_mode({"disturbs": ["v"]}, next=None, derivative=flow, hold=True)
    assert [term.text for term in mode.terms] == ["sin(x)"]
    assert_allclose(mode.E, HOLD @ [[1], [-2]])
    assert_allclose(mode.drift, HOLD @ [0, -3])
    assert_allclose(mode.G, HOLD[:, 1:])
    assert_array_equal(mode.W, np.eye(2))


def test_outputs_are_affine():
    mode = cart_mode({"measure": {"y": "2*(x - 1)"}})
    assert_array_equal(np.c_[mode.C, mode.D, mode.offset], [[2, 0, 0, -2], [0, 1, 3, 0]])


@pytest.mark.parametrize(
    ("own", "names", "columns"),
    [
        ({}, (), np.zeros((0, 4))),
        ({"G": [1, 2]}, ("d",), [[1, 2, 0, 0]]),
        ({"H": [[1, 0], [0, "k"]]}, ("d1", "d2"), [[0, 0, 1, 0], [0, 0, 0, 0.5]]),
        ({"sensors": "z", "actuators": ["u"]}, ("z", "u"), [[0, 0, 0, 1], [0, 2, 0, 3]]),
        ({"G": [1, 2], "H": [3, 4], "disturbs": ["x"]}, ("d", "x"), [[1, 2, 3, 4], [1, 0, 0, 0]]),
        ({"disturbs": {"v": 0.25}}, ("v",), [[0, 0.25, 0, 0]]),
    ],
)
def test_unknown_inputs(own, names, columns):
    mode = cart_mode(own)
    assert mode.unknown_inputs == names
    assert_array_equal(np.vstack([mode.G, mode.H]).T, columns)


@pytest.mark.parametrize(
    ("equations", "count"),
    [
        (["x", "u + tanh(u)"], 1),
        (["x + u*cos(v)", "u"], 1),
        (["x + u*cos(v)", "u*sin(v)"], 1),
        (["x + u^2", "u"], 2),
        (["x + sin(x)", "sat(u)"], 1),
    ],
)
def test_an_actuator_offset_inside_nonlinear_terms_is_covered(equations, count):
    mode = cart_mode({"actuators": ["u"]}, next=None, derivative=equations, measure=["x", "v"])

    def effect(u):
        return mode.B[:, 0] * u + mode.E @ mode.term_values([0.3, 0.7], [u])

    change = effect(1.4) - effect(0.2)
    G = mode.unknown_effect(np.array([0.3, 0.7]), np.array([0.2]))
    assert len(mode.unknown_inputs) == np.linalg.matrix_rank(G) == count
    assert_allclose(G @ np.linalg.pinv(G) @ change, change, atol=1e-14)


def test_a_function_with_a_lipschitz_constant():
    model = cart({"actuators": "u"}, next=np.tanh, lipschitz=1, A=A, B=B)
    mode = model.modes[0]
    assert (model.source, mode.lipschitz.constant) == (None, 1)
    assert_allclose(mode.lipschitz.function(np.ones(2), np.zeros(1)), np.tanh([1, 1]))
    assert_array_equal(np.c_[mode.A, mode.B, mode.E, mode.G], np.c_[A, B, np.eye(2), B])


@pytest.mark.parametrize(
    ("top", "own", "message"),
    [
        ({"A": A}, {}, "either `next` or `A`"),
        ({"B": B}, {}, "has inputs, and so does `B`"),
        ({"next": None}, {}, "give `next`, `derivative` or `A`"),
        ({"next": {"x": "x"}}, {}, "'v' has no equation"),
        ({}, {"derivative": {"v": "u"}}, "do not mix"),
        (FLOW, {"A": A}, "give `B` too"),
        ({"continuous": True}, {}, "contradicts `next`"),
        ({}, {"C": [[1, 0, 0]]}, r"C: expected 2 x 2 \(outputs x states\), found 1 x 3"),
        ({}, {"G": [1, 0], "H": np.eye(2)}, "G has 1 and H 2"),
        ({}, {"sensors": ["yy"]}, "did you mean 'y'"),
        ({}, {"parameters": {"kk": 1}}, "unknown parameter 'kk'"),
        ({"parameters": {"k": "j", "j": "k"}}, {}, "in a circle"),
        ({"period": "k"}, {"parameters": {"k": 1}}, "changes the period"),
        ({**FLOW, "derivative": ["1e5*x", "v"]}, {}, "check the units"),
        ({"next": np.tanh}, {}, "needs `lipschitz`"),
        ({"lipschitz": 1}, {}, "goes with a Python function"),
        ({"next": np.add, "lipschitz": 1}, {"actuators": "u"}, "give `G`"),
    ],
)
def test_refusals(top, own, message):
    with pytest.raises(ModelError, match=message):
        cart(own, **top)
