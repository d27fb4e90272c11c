import pytest
from support.cart import cart, cart_mode

from smis_ros.errors import ModelError
from smis_ros.model.noise import MeanBound, ScaleBound, ScaleSignal

RICH = {"peak": 0.4, "mean": {1.0: 0.08, 3: "k/10"}, "scale": {"z - 2*u": 0.06}}
WIDE = [[1, 0, 1], [0, 1, 1]]


@pytest.mark.parametrize(
    ("W", "bound", "peak", "ball"),
    [
        (None, "k/5", [0.1, 0.1], True),
        (None, 0, [0, 0], True),
        (None, [1, 2], [1, 2], False),
        (None, {"v": 2, "x": 1}, [1, 2], False),
        (None, {"v": 2}, [0, 2], False),
        ([0, 1], {"v": 2}, [2], False),
        ([[1, 1], [0, 1]], {"wind": 1, "bump": 2}, [1, 2], False),
        (WIDE, 2, [2, 2, 2], True),
        (WIDE, [1, 2, 3], [1, 2, 3], False),
        (WIDE, {"c": 1, "b": 2, "a": 3}, [1, 2, 3], False),
        (WIDE, {"w3": 3, "w1": 1, "w2": 0}, [1, 0, 3], False),
    ],
)
def test_ways_to_bound_the_process(W, bound, peak, ball):
    for mode in (
        cart_mode(W=W, noise={"process": bound, "measurement": 1}),
        cart_mode(
            {"W": W, "noise": {"process": bound}}, noise={"process": [0, 0], "measurement": 1}
        ),
    ):
        assert (mode.process.peak.tolist(), mode.process.ball) == (peak, ball)


def test_columns_that_each_drive_one_state_go_by_its_name():
    mode = cart_mode(
        states=["x", "v", "a"],
        next=["x", "v", "a"],
        W=[[0, 0], [1, 0], [0, 1]],
        noise={"process": {"a": 2, "v": 1}, "measurement": 1},
    )
    assert mode.process.peak.tolist() == [1, 2]


def test_a_mode_overrides_one_channel():
    mode = cart_mode({"noise": {"process": {"v": 1}, "measurement": {"z": 2}}})
    assert (mode.process.peak.tolist(), mode.process.ball) == ([0.01, 1], False)
    assert mode.measurement.peak.tolist() == [0.1, 2]


def test_mean_and_scale_bounds():
    model = cart(
        noise={"process": 0, "measurement": {"y": 1, "z": RICH}},
        modes={"a": {}, "b": {"noise": {"measurement": {"z": 0.5}}}},
    )
    rich, plain = (mode.measurement for mode in model.modes)
    assert rich.means == (MeanBound(1, 10, 0.08), MeanBound(1, 30, 0.05))
    assert rich.scales == (ScaleBound(1, 0.06, ScaleSignal((0, 1, -2))),)
    assert (model.window, plain.means, plain.scales) == (30, (), ())


@pytest.mark.parametrize(
    ("measurement", "message"),
    [
        (-1, "cannot be negative"),
        (float("nan"), "measurement"),
        ({"y": 1}, "'z' has no bound"),
        ([1, 2, 3], r"one entry for each output \(y, z\)"),
        ([1, {"mean": {1: 1}}], "no `peak`"),
        ([1, {"peak": 1, "mean": {60: 1}}], "600 samples"),
        ([1, {"peak": 1, "scale": {"x": 1}}], "unknown name 'x'"),
        ([1, {"peak": 1, "scale": {"y*z": 1}}], "weighted sum"),
        ([1, {"peak": 1, "scale": {"above(y)": 1}}], "needs a level"),
        ([1, {"peak": 1, "scale": {"below(y, 1)": 1}}], "only inputs"),
        ([1, {"peak": 1, "scale": {"change(y) + change(z)": 1}}], "expected"),
        ([1, {"peak": 1, "offset": -1}], "cannot be negative"),
    ],
)
def test_refusals(measurement, message):
    with pytest.raises(ModelError, match=message):
        cart(noise={"process": 0, "measurement": measurement})


def test_a_mode_adds_extra_noise_to_what_it_inherits():
    inherited = {"peak": 1, "mean": {0.4: 0.2}, "offset": 0.01, "scale": {"u": 0.5}}
    extra = {"y": {"extra": 3}, "z": {"extra": {"peak": 2, "mean": {1.0: 0.5}}}}
    noise = cart_mode(
        {"noise": {"measurement": extra}},
        noise={"process": 0, "measurement": {"y": 0.1, "z": inherited}},
    ).measurement
    assert noise.peak == pytest.approx([3.1, 3.01])
    # Ten samples are two windows of four, and two samples at the peak.
    assert {(m.channel, m.steps): m.bound for m in noise.means} == pytest.approx(
        {(1, 4): 0.2 + 2 + 0.01, (1, 10): (8 * 0.2 + 2) / 10 + 0.5 + 0.01}
    )
    assert [scale.factor for scale in noise.scales] == [0.5]
