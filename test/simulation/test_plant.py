import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.cart import cart

from smis_ros.errors import ConfigError
from smis_ros.simulation import Plant

CHANNEL = {"peak": 0.4, "mean": {0.5: 0.1, 2: 0.03}}
STILL = {"next": ["0", "0"], "measure": ["u", "u"]}


def run(plant, steps=600):
    """The measurements, and the states that follow them, under a command of 1."""
    return np.array([(plant.step([1]), plant.state) for _ in range(steps)]).transpose(1, 0, 2)


def test_a_step_follows_the_equations():
    model = cart({"actuators": "u"}, next=["x + sin(v) + 1", "k*v + 2*u"], angles=["y"])
    plant = Plant(model, noise="none", state=[4, 2])
    assert_allclose(plant.step([1], [0.5]), [4 - 2 * np.pi, 6.5])
    assert_allclose(plant.state, [5 + np.sin(2), 4])
    with pytest.raises(ConfigError, match=r"expected 1 inputs \(u\), found 2"):
        plant.step([1, 2])


@pytest.mark.parametrize(("kind", "least"), [("uniform", 0.9), ("bound", 0.999), ("biased", 0.999)])
def test_noise_fills_its_ball_or_box(kind, least):
    y, w = run(Plant(cart(**STILL), noise=kind))
    for share in (np.linalg.norm(w, axis=1) / 0.01, np.abs(y - 1) / [0.1, 0.2]):
        assert least < share.max() <= 1
        assert kind == "uniform" or share.min() > least


@pytest.mark.parametrize("kind", ["uniform", "bound", "biased"])
def test_noise_reaches_but_keeps_its_mean_bounds(kind):
    noise = {"process": [CHANNEL, 0], "measurement": [CHANNEL, 0]}
    y, w = run(Plant(cart(**STILL, noise=noise), noise=kind))
    for samples in (y[:, 0] - 1, w[:, 0]):
        shares = [
            np.abs(np.convolve(samples, np.ones(n) / n, "valid")).max() / bound
            for n, bound in ((1, 0.4), (5, 0.1), (20, 0.03))
        ]
        assert 0.999 < max(shares) <= 1


def test_a_scale_error_follows_the_measured_value():
    channel = {"peak": 0, "scale": {"y": 0.2}}
    noise = {"process": [channel, 0], "measurement": [channel, 0]}
    y, w = run(Plant(cart(**STILL, noise=noise), noise="bound"), 50)
    assert_allclose(np.abs([y[:, 0] - 1, w[:, 0]]), [0.2 * y[:, 0]] * 2)


@pytest.mark.parametrize(("delay", "expected"), [([0.15, 0.25], [0, 0, 1]), (0.125, [0, 0.75, 1])])
def test_commands_act_after_their_delay(delay, expected):
    plant = Plant(cart(next=["u", "0"], delays={"u": delay}), noise="none")
    plant.step([0])
    assert_allclose(run(plant, 3)[1][:, 0], expected)
