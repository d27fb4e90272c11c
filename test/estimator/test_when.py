"""A model that holds only under a condition, and one that has no state."""

import math

import pytest

from smis_ros import Estimator, build_model, load_gains
from smis_ros.analysis import analyze
from smis_ros.gains import save_gains

design = pytest.importorskip("smis_ros.design").design

PUMP = {
    "period": 0.1,
    "window": 4,
    "states": ["flow"],
    "inputs": ["duty", "enabled"],
    "outputs": ["meter"],
    "when": "enabled > 0.5",
    "next": {"flow": "0.5 * flow + duty"},
    "measure": {"meter": "flow"},
    "ranges": {"flow": [0, 10]},
    "noise": {"process": 0.01, "measurement": 0.05},
    "modes": {"healthy": {"nominal": True}, "meter": {"sensors": ["meter"]}},
}


@pytest.fixture
def pump():
    return Estimator(design(build_model(PUMP)))


def test_nothing_is_eliminated_while_idle_and_the_sets_start_again(pump):
    for flow in (2.0, 8.0, 0.0):
        for _ in range(6):
            estimate = pump.step([flow], [flow / 2, 1])
            assert (estimate.status, estimate.warnings) == ("ok", ())
            assert estimate.modes["healthy"].state == pytest.approx([flow], abs=0.05)
        idle = pump.step([-40.0], [3.0, 0])
        assert (idle.status, idle.unwatched, dict(idle.eliminated)) == ("idle", ("meter",), {})
        assert idle.modes["healthy"].state_radius == math.inf


def test_a_fault_outlasts_an_idle_spell(pump):
    assert [pump.step([y], [1, 1]).status for y in (2, 2, 2, 3)][-1] == "fault"
    assert pump.step([0], [0, 0]).status == "idle"
    assert pump.step([2], [1, 1]).compatible == ("meter",)


def test_a_condition_that_cannot_be_read_is_stale(pump):
    assert pump.step([2], [1, math.nan]).status == "stale"


def test_a_static_relation_is_designed_saved_and_run(tmp_path):
    shoulder = {
        "period": 0.01,
        "inputs": ["angle", "speed"],
        "outputs": ["current"],
        "measure": {"current": "2 * cos(angle) + 0.4 * speed + 0.3 * sign(speed)"},
        "noise": {"measurement": 0.1},
        "modes": {"healthy": {"nominal": True}, "contact": {"sensors": ["current"]}},
    }
    save_gains(design(build_model(shoulder)), tmp_path / "gains.yaml")
    gains = load_gains(tmp_path / "gains.yaml")
    assert not any(map(gains.shortfall, gains.modes))
    size = analyze(gains)["faults"]["contact"]["inputs"]["current"]["size"]
    assert size == pytest.approx(0.2, rel=0.01)
    estimator = Estimator(gains)
    assert estimator.step([2.79], [0, 1]).status == "ok"
    assert estimator.step([1.7], [0, 0], u_radius=[0, 0.01]).status == "ok"
    assert estimator.step([2.81], [0, 1]).compatible == ("contact",)
