"""Means, rates and accelerations of measured signals, as outputs and as inputs."""

import math

import numpy as np
import pytest
from support.streams import EPOCH, PERIOD, aligner_for, beats, cart, in_arrival_order, play, stream

from smis_ros.errors import ConfigError
from smis_ros.signals.resampling.derivatives import derivatives, weights

SECONDS = PERIOD / 1e9
UNEVEN = np.cumsum(np.random.default_rng(0).uniform(0.08, 0.12, 400)) * PERIOD


def frames(times, position, orders=(0, 1, 2), **keys):
    """The outputs a and b and the input u all read one position."""
    signals = {
        name: {"topic": "arm", "joint": "q", "derivative": order, **keys}
        for name, order in zip("abu", orders, strict=True)
    }
    return play(aligner_for(cart(), **signals), stream("arm", times, q=position))


def instants(found):
    return np.array([(frame.stamp_ns - EPOCH) / PERIOD - frame.lead for frame in found])


@pytest.mark.parametrize(("times", "error"), [(UNEVEN, 0.005), (beats(40), 0.05)])
def test_a_parabola_gives_its_mean_its_rate_and_its_acceleration(times, error):
    found = frames(times, lambda k: k**2)[2:-2]
    mean, rate, acceleration = np.array([[*frame.y, *frame.u] for frame in found]).T
    k = instants(found)
    assert len(found) > 30 and np.abs(np.sqrt(mean - 1 / 12) - k).max() < error
    assert np.abs(rate * SECONDS / 2 - k).max() < 0.01
    assert np.abs(acceleration * SECONDS**2 - 2).max() < 0.01
    assert not any(frame.y_radius or frame.u_radius or frame.applied for frame in found)


def test_an_angle_that_wraps_has_a_steady_rate():
    found = frames(UNEVEN, lambda k: k % math.tau, (1, 1, 1), wraps=math.tau)[2:-2]
    assert np.allclose([[*frame.y, *frame.u] for frame in found], 1 / SECONDS)


def test_a_slow_stream_has_a_rate_at_every_step():
    found = frames(beats(15, 3 * PERIOD), lambda k: k, (1, 1, 1))[6:-2]
    assert len(found) > 30 and np.allclose([frame.y for frame in found], 1 / SECONDS)


def test_nothing_is_read_across_a_gap():
    found = frames(UNEVEN[(UNEVEN < 20 * PERIOD) | (UNEVEN > 23 * PERIOD)], lambda k: k)[2:-2]
    near = np.abs(instants(found) - 21.5) < 2.4
    assert np.isnan([frame.y + frame.u for frame in found])[near].all()
    assert 6 >= sum(math.isnan(frame.u[0]) for frame in found) >= near.sum() >= 4


@pytest.mark.parametrize(
    ("keys", "cause"), [({"derivative": 3}, "2 for the acceleration"), ({"wraps": 1}, "no effect")]
)
def test_a_wrong_key_is_refused(keys, cause):
    with pytest.raises(ConfigError, match=cause):
        aligner_for(a=keys)


def test_a_stream_too_slow_to_wait_for_gives_its_last_rate_until_it_misses_a_sample():
    aligner = aligner_for(cart(), a={"topic": "gps", "derivative": 1})
    gps = stream("gps", beats(5, 20 * PERIOD), a=lambda k: k**2)
    rates, delays = [], []
    for at, topic, message in in_arrival_order(gps, stream("measurements", beats(130), b=abs)):
        for frame in aligner.push(topic, message, at):
            rates.append(frame.y[0] * SECONDS)
            delays.append(at - frame.stamp_ns)
    assert np.allclose(rates[41:115], np.repeat([60, 100, 140, 140], 20)[1:75])
    assert np.isnan(rates[116:]).all() and max(delays[41:]) < PERIOD


@pytest.mark.parametrize("order", [0, 1, 2])
def test_a_step_reads_what_a_whole_recording_does(order):
    rng = np.random.default_rng(order)
    for longest in (0.1, 0.5, 2.0):
        times = np.cumsum(rng.uniform(0.01, longest, 80)) * PERIOD
        values, instant = rng.normal(size=80), times[40] + rng.uniform(0, PERIOD) / 50
        whole = derivatives(times / 1e9, values[:, None], np.array([instant / 1e9]), PERIOD / 1e9)
        assert weights(list(times - instant), order, PERIOD) @ values == pytest.approx(whole[order])


def test_a_rate_bridges_uneven_samples_up_to_a_period_apart():
    times = np.cumsum([0.9 if k % 20 == 0 else 0.25 for k in range(200)]) * PERIOD
    found = frames(times, lambda k: k, (1, 1, 1))[3:-2]
    assert np.allclose([frame.y for frame in found], 1 / SECONDS)


ON_CHANGE = {"topic": "pose", "derivative": 1, "on_change": True}


def test_a_pose_that_is_sent_on_change_gives_each_stride_once_and_never_falls_silent():
    aligner = aligner_for(cart(inputs=[], next={"x": "x"}), b={**ON_CHANGE, "wraps": 10})
    pose = stream("pose", np.array([2.5, 6.5, 9.5, 80.5]) * PERIOD, b=lambda k: min(k, 11) % 10)
    found = play(aligner, stream("measurements", beats(100), a=lambda k: 0.0), pose)
    moved = np.array([frame.y[1] for frame in found]) * SECONDS
    assert len(found) == 100 and np.isnan(moved[:4]).all()
    assert {k: round(way, 9) for k, way in enumerate(moved) if way > 0} == {7: 4, 10: 3, 81: 1.5}
    assert not aligner.log.history()


def test_strides_are_not_counted_across_a_long_gap_and_are_no_sign_of_life():
    aligner = aligner_for(b=ON_CHANGE)
    times = beats(10) + beats(10, start=20 * PERIOD) + beats(10, start=500 * PERIOD)
    pose = stream("pose", np.array([2.5, 300]) * PERIOD, b=lambda k: k)
    found = play(aligner, stream("measurements", times, a=lambda k: 0.0), pose)
    assert not any(frame.heard for frame in found[10:20])
    assert math.isnan(found[30].y[1]) and found[31].y[1] == 0


@pytest.mark.parametrize(
    ("signals", "cause"),
    [
        ({"b": {**ON_CHANGE, "derivative": 0}}, "needs derivative: 1"),
        ({"a": {"topic": "pose"}, "b": ON_CHANGE}, "all signals of pose"),
        ({"a": ON_CHANGE, "b": ON_CHANGE}, "sent regularly"),
    ],
)
def test_a_senseless_on_change_is_refused(signals, cause):
    with pytest.raises(ConfigError, match=cause):
        aligner_for(**signals)
