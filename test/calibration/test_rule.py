"""What the rule for a bound promises, on a trolley and on a simulated base."""

import numpy as np
import pytest
from scipy.signal import lfilter
from support.burger import Burger
from support.trolley import FITTED, drive, save

from smis_ros.calibration.room import room
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.scale_signals import allowances, signal_values
from smis_ros.estimator.linear.shaped_signals import ShapedSignals
from smis_ros.init import Survey, Wishes, propose
from smis_ros.init.bounds import calibrated
from smis_ros.model import parse_model
from smis_ros.model.noise import ScaleSignal
from smis_ros.offline.replay import Replay


def alarms(model, recording, params=None):
    pytest.importorskip("cvxpy")
    from smis_ros.design.alarm import design_alarm

    steps = Replay(design_alarm(model), recording, params)
    return [step.elapsed for step in steps if step.status in ("fault", "unexplained")]


def sharpest(fitted):
    return min(fitted.written.means.values())


@pytest.mark.parametrize("memory", [0, 0.9], ids=["white", "lasting"])
def test_the_risk_is_about_the_chance_that_an_hour_passes_a_bound(memory):
    rng, passed, window, period = np.random.default_rng(0), 0, 30, 0.1
    for _ in range(300):
        errors = lfilter(np.ones(window), [1, -memory], rng.standard_normal(36_700))
        recorded, hour = np.split(np.abs(errors[100:]), [600])
        passed += hour.max() > room(window, period, 60, 0.1) * recorded.max()
    assert 0.03 < passed / 300 < 0.2


@pytest.mark.parametrize("louder", [1.0, 1.3])
def test_a_further_recording_that_the_bounds_cover_does_not_widen_them(run, louder):
    first, second = drive(0, 1200), drive(0, 1200)
    second[:, 3] += (louder - 1) * (second[:, 3] - second[:, 4])
    alone, both = (run(FITTED, *runs).channels[1] for runs in ([first], [first, second]))
    assert sharpest(both) <= 1.03 * sharpest(alone)


def test_a_recording_beyond_the_bounds_gets_the_full_room(run):
    first, second = drive(0), drive(1)
    second[:, 3] += 2 * (second[:, 3] - second[:, 4])
    radar = run(FITTED, first, second).channels[1]
    assert radar.written.peak >= 2 * radar.needed.peak


def test_a_dead_band_costs_nothing_at_larger_commands(run):
    usual, docking = drive(0), drive(1) * [1, 0.1, 0.1, 0.1, 0.1]
    docking[:, 2:] = drive(1)[:, 2:] - drive(1)[:, [4]]
    keep = np.abs(usual[:, 1]) > 0.2
    bounds = []
    for result in run(FITTED, usual), run(FITTED, usual, docking):
        assert not result.set_aside
        allowed = allowances(result.model.modes[0], result.samples)[: len(usual)][keep, 2]
        bounds.append(sharpest(result.channels[2]) + allowed.mean())
    assert bounds[1] < 1.25 * bounds[0]


def test_a_long_mean_that_the_scale_parts_cover_raises_no_alarm_on_its_own_data(run, tmp_path):
    rows = drive(2)
    rows[::37, 3] += 0.3
    text = FITTED.replace("radar: 1}", "radar: {peak: 1, scale: {command: 0.1}}}")
    result = run(text, rows, risk=1, margin=0, grow=False, keep_all=True)
    assert not alarms(result.model, save(tmp_path / "same.csv", rows))


def test_a_bump_is_covered_since_it_will_come_again(run):
    rows = drive(3)
    rows[300:302, 3] += 0.5, -0.5
    result = run(FITTED, rows)
    assert not result.set_aside and result.channels[1].written.peak > 0.5


def test_spikes_make_no_room_for_themselves(run):
    rows = drive(4)
    rows[::10, 3] += np.random.default_rng(0).uniform(-1, 1, 60)
    assert not any("change(radar" in key for key in run(FITTED, rows).channels[1].growth)


def test_a_sensor_that_reads_exactly_zero_at_rest_is_not_taken_for_perfect(run):
    rows = drive(5)
    rows[:250, 1:] = 0.0
    rows[250:, 1:] = drive(5, 350)[:, 1:]
    text = FITTED.replace("0.1  # a guess", "{speed: {peak: 0.002, scale: {command: 0.5}}}")
    assert run(text, rows).channels[0].written.peak >= 0.001


def test_a_command_that_returns_after_a_silence_has_changed():
    """Calibration and the estimator work this out apart, and must agree."""
    radius, zeros = np.array([[0, 0, np.inf, np.inf, 0, 0.0]]).T, np.zeros((6, 2))
    linked, rows = np.arange(6) < 5, np.zeros(6, dtype=int)
    samples = Samples(zeros, np.ones((6, 1)), radius, linked, zeros, rows, rows)
    change = ScaleSignal((0, 0, 1), "change", 0.1, fade=0.5)
    shapes, stepped = ShapedSignals([change], outputs=2), []
    for largest in 1 + radius:
        shapes.advance()
        shapes.reshape([1.0], largest)
        stepped.append(largest[0])
    assert stepped == [0, 0, np.inf, np.inf, 0.75, 0.375]
    values = signal_values(change, parse_model(FITTED, "trolley").modes[0], samples)
    assert np.nan_to_num(values, nan=np.inf).tolist() == stepped


def test_seven_seconds_against_a_wall_are_set_aside_and_dead_motors_are_seen(tmp_path):
    pytest.importorskip("rosbags")
    rng, gentle = np.random.default_rng(1), {"delay": 0.05, "acceleration": 3.0}
    plan = [(3, rng.choice([0, 0.1, 0.15, 0.2]), rng.choice([0, 0, 0.5, -1])) for _ in range(20)]
    plan[8:11] = [(3, 0.2, 0)] * 3
    wall = Burger(1, fault=("both_motors", 0, 25, 32), **gentle).record(tmp_path / "a.mcap", plan)
    survey, params = Survey([[wall]]), tmp_path / "params.yaml"
    proposal = propose(survey, Wishes())
    params.write_text(proposal.params(), encoding="utf-8")
    result = calibrated(proposal, survey.recordings, params, {}, lambda stage: None)
    (event,) = result.set_aside
    assert (event.start, event.end) == pytest.approx((25, 32), abs=0.6)
    assert str(event) in result.notes
    dead = Burger(2, fault=("both_motors", 0, 10, 99), **gentle)
    found = alarms(result.model, dead.record(tmp_path / "b.mcap", [(14, 0.15, 0)]), params)
    assert 10 < found[0] < 11.5


def test_a_declared_factor_on_another_sensors_change_stays(run):
    rows = drive(3)
    rows[1:, 3] += 3 * np.diff(rows[:, 2])
    text = FITTED.replace("radar: 1}", "radar: {peak: 1, scale: {change(wheel): 0.01}}}")
    scales = run(text, rows, keep_all=True).model.modes[0].measurement.scales
    assert next(scale.factor for scale in scales if scale.channel == 1) == 0.01
