from itertools import islice

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.cart import cart

from smis_ros.errors import ConfigError
from smis_ros.model import load_model
from smis_ros.simulation import Scenario, Simulation


def play(model, steps, **options):
    simulation = Simulation(model, Scenario(**options))
    return list(islice(simulation, steps)), simulation.warnings


def test_a_fault_starts_with_its_mode():
    model = cart(modes={"bad": {"sensors": "y"}, "good": {"nominal": True}})
    samples, warnings = play(model, 6, modes=[(0.5, "good"), (0.3, "bad")], fault="ramp", size=2)
    assert [s.mode.name for s in samples] == ["good"] * 3 + ["bad"] * 2 + ["good"]
    assert_allclose([s.d for s in samples[3:5]], [[0], [0.2]])
    assert len(warnings) == 1 and "switching: true" in warnings[0]


def test_the_papers_scenarios():
    model = cart({"sensors": "all"})
    sizes = {
        fault: [np.linalg.norm(s.d) for s in play(model, 300, fault=fault)[0]]
        for fault in ("random", "growing")
    }
    assert 0.39 < max(sizes["random"]) <= 0.4
    assert sizes["growing"][-1] > 10


@pytest.mark.parametrize("commands", ["sine", "steps"])
@pytest.mark.parametrize("side", [[2, 3], [5, np.inf], [-np.inf, -5]])
def test_commands_move_within_their_range(commands, side):
    u = np.array([s.u for s in play(cart(ranges={"u": side}), 300, commands=commands)[0]])
    assert side[0] < u.min() < u.max() < side[1]


def test_leaving_a_range_is_reported_once():
    _, warnings = play(cart(ranges={"v": 1}), 50, hold={"u": 1})
    assert len(warnings) == 1 and "v leaves its range [-1, 1] at 0.1 s" in warnings[0]


def test_divergence_is_an_error():
    with pytest.raises(ConfigError, match="unstable"):
        play(cart(next=["1e20*x", "v"]), 50)


@pytest.mark.parametrize("mode", ["healthy", "motor", "payload"])
@pytest.mark.parametrize("commands", ["sine", "steps"])
def test_the_joint_keeps_to_its_ranges(config, mode, commands):
    model = load_model(config / "joint" / "model.yaml")
    assert play(model, 2000, modes=[(0, mode)], commands=commands)[1] == []
