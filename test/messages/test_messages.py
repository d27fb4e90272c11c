"""The messages, built with rosbags' classes, against the estimates that they describe."""

import itertools
import math

import numpy as np
import pytest

pytest.importorskip("rosbags")

from smis_ros import Estimator
from smis_ros.diagnosis.step import stale_from_start
from smis_ros.errors import ConfigError
from smis_ros.gains import load_gains
from smis_ros.messages import decode_balls, decode_bounds, decode_modes, decode_ratios, decode_sees
from smis_ros.messages.common import ERROR, STALE, WARN, Sender
from smis_ros.messages.markers import Markers
from smis_ros.messages.steps import step_topics
from smis_ros.offline.topic_bag import make
from smis_ros.signals.settings.node import Settings, read_settings
from smis_ros.simulation import Scenario, Simulation

SENDER = Sender(make, "smis", "map", "drive")
STAMP = 1_700_000_000_123_456_789


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "drive" / "gains.yaml")


def estimate_of(gains, mode, steps=20):
    estimator, simulation = Estimator(gains), Simulation(gains.model, Scenario([(0.0, mode)]))
    return [estimator.step(s.y, s.u) for s in itertools.islice(simulation, steps)][-1]


def built(estimate, name):
    topic = step_topics(estimate.model, SENDER)[name]
    return topic.message(estimate, STAMP, topic.numbers(estimate))


def test_modes_name_every_mode_and_nothing_else(gains):
    message = built(estimate_of(gains, "gyro"), "~/modes")
    (status,) = message.status
    assert (status.name, status.level, status.message) == ("smis: modes", ERROR, "fault")
    assert {pair.key: pair.value for pair in status.values} == {
        mode.name: "compatible" if mode.name == "gyro" else "eliminated"
        for mode in gains.model.modes
    }
    assert decode_modes(message).stamp_ns == STAMP


def test_a_warning_raises_the_level_and_is_not_taken_for_a_mode(gains):
    message = built(estimate_of(gains, "healthy")._replace(warnings=("in doubt",)), "~/modes")
    modes = decode_modes(message)
    assert (message.status[0].level, modes.status, modes.warnings) == (WARN, "ok", ("in doubt",))
    assert len(modes.names) == len(gains.model.modes)


def test_each_ball_has_the_coordinates_of_its_own_mode(gains):
    estimate = estimate_of(gains, "healthy")
    states, inputs = (decode_balls(built(estimate, f"~/{n}_balls")) for n in ("state", "input"))
    assert len(states) == len(estimate.compatible) > 1
    for state, unknown in zip(states, inputs, strict=True):
        mode = gains.model.modes[state.mode]
        sets = estimate.modes[mode.name]
        assert state.centre == dict(zip(gains.model.states, sets.state, strict=True))
        assert unknown.centre == dict(zip(mode.unknown_inputs, sets.input, strict=True))
        assert (state.radius, unknown.radius) == (sets.state_radius, sets.input_radius)


def test_arrays_are_labelled(gains):
    estimate = estimate_of(gains, "lidar")
    low, high = estimate.state_bounds
    bounds = built(estimate, "~/state_bounds")
    assert decode_bounds(bounds) == {"left": (low[0], high[0]), "right": (low[1], high[1])}
    assert [(d.size, d.stride) for d in bounds.layout.dim] == [(2, 4), (2, 2)]
    ratios = decode_ratios(built(estimate, "~/test_ratios"))
    assert list(ratios) == [mode.name for mode in gains.model.modes]
    assert list(ratios.values()) == estimate.ratios.tolist()


def test_each_fault_has_the_size_that_is_seen_and_the_one_that_matters(gains):
    estimate = Estimator(gains).step([0.0] * 4, [0.0, 0.0])
    sizes = decode_sees(built(estimate, "~/sees"))
    assert sizes["gyro"] == (estimate.sees["gyro"], estimate.matters["gyro"])
    assert estimate.sees["left_motor"] is None and sizes["left_motor"][0] == math.inf


def test_no_mode_left_gives_an_empty_cloud_and_no_bounds(gains):
    estimate = Estimator(gains).step([9.0, -7.0, 5.0, 30.0], [0.0, 0.0])
    assert decode_modes(built(estimate, "~/modes")).status == "unexplained"
    assert decode_balls(built(estimate, "~/state_balls")) == []
    assert decode_bounds(built(estimate, "~/state_bounds"))["left"] == (-math.inf, math.inf)


def test_markers_draw_compatible_modes_and_delete_the_others(gains):
    estimate = estimate_of(gains, "gyro")
    markers = Markers(gains.model, SENDER, ["right"]).message(estimate, STAMP).markers
    ball, label = (marker for marker in markers if marker.action == marker.ADD)
    sets = estimate.modes["gyro"]
    assert (ball.type, label.type, label.text) == (ball.SPHERE, ball.TEXT_VIEW_FACING, "gyro")
    assert (ball.pose.position.x, ball.scale.y) == (sets.state[1], 2 * sets.state_radius)
    assert sum(marker.action == marker.DELETE for marker in markers) == len(markers) - 2
    assert len({(marker.ns, marker.id) for marker in markers}) == len(markers)


@pytest.mark.parametrize("centre", [0.0, math.nan, math.inf, 1e300])
def test_unbounded_sets_give_finite_markers(gains, centre):
    estimate = stale_from_start(gains.model, STAMP, 0.0).estimate
    estimate.states.centres[:] = centre
    assert built(estimate, "~/modes").status[0].level == STALE
    markers = Markers(gains.model, SENDER).message(estimate, STAMP).markers
    vectors = [vector for m in markers for vector in (m.pose.position, m.scale)]
    assert np.isfinite(np.float32([(v.x, v.y, v.z) for v in vectors])).all()
    assert all("unbounded" in m.text for m in markers if m.action == m.ADD)


def test_settings_are_checked():
    assert read_settings({}) == Settings()
    assert read_settings({"markers.rate": 2, "markers.axes": "x"}).marker_axes == ("x",)
    for name, value in [("queue_depth", 0), ("queue_depth", "many"), ("markers.rate", -1)]:
        with pytest.raises(ConfigError, match=name):
            read_settings({name: value})
