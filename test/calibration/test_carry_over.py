"""Bounds from one drive hold on the next, and stay sharp."""

import numpy as np
import pytest
from support import plain_drive
from support.trolley import FITTED, PEAKS, drive, save

from smis_ros.analysis import analyze
from smis_ros.calibration import Excerpt, calibrate
from smis_ros.model import parse_model
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation

THIRDS = [(0, 21), (21, 42), (42, 63)]
PUSH = "disturbs: [speed]"


def designed(result):
    pytest.importorskip("cvxpy")
    from smis_ros.design import design

    return design(result.model)


def test_two_real_stretches_carry_over_to_the_third(bag, tmp_path):
    """The third has the only hard stop."""
    params, (*others, third) = plain_drive.params(tmp_path), THIRDS
    result = calibrate(
        plain_drive.model(),
        [Excerpt(bag, [span]) for span in others],
        params,
        hold_out=[Excerpt(bag, [third])],
    )
    assert 0.05 < result.values[0].value < 0.15  # the lag
    gains, onset = designed(result), third[0] + 2
    assert result.validate(gains)[0].alarm is None
    fault = Injector([parse_fault(f"gyro:bias=0.15@{onset}")], gains.model)
    alarm = next(s for s in Replay(gains, bag, params, fault) if s.status not in ("ok", "stale"))
    assert onset <= alarm.elapsed < onset + 1


def test_a_real_stretch_of_steady_commands_carries_over_to_the_start(bag, config):
    steady, start = Excerpt(bag, [(28, 63)]), Excerpt(bag, [(0, 28)])
    folder = config.parent / "experiments" / "comparison"
    model, params = folder / "burger.yaml", folder / "burger_params.yaml"
    result = calibrate(model, [steady], params, hold_out=[start])
    assert result.validate(designed(result))[0].alarm is None


def test_a_command_that_hardly_varied_may_be_missed_by_a_share(run):
    rows = drive(4)
    rows[300:, 1] += 50
    rows[300:, 2:] += 50 * (1 - np.exp(-0.05 * np.arange(300) / 0.4))[:, None]
    (factor,) = run(FITTED, rows).channels[2].growth.values()
    assert factor == pytest.approx(0.1 * (1 - np.exp(-0.05 / 0.4)), rel=0.02)


def test_a_wheel_that_lastingly_misses_its_command_does_not_lengthen_the_lag(run):
    rows = drive(0, lag=0.1)
    rows[:, 1] = 1.1 * rows[:, 1] + np.repeat([0.2, -0.1, 0.3, 0], 150)
    assert run(FITTED + "free: [lag]\n", rows).values[0].value == pytest.approx(0.1, rel=0.25)


def test_a_lower_risk_widens_the_bounds(run):
    rows = drive(2)
    rows[:, 3] += np.random.default_rng(0).laplace(0, 0.02, len(rows))
    peaks = [run(FITTED, rows, risk=risk).channels[1].written.peak for risk in (1, 0.05, 0.001)]
    assert peaks[0] < peaks[1] < peaks[2]


def test_offsets_that_differ_between_runs_leave_room_for_a_larger_one(run):
    runs = [drive(k) + np.array([0, 0, 0, b, 0]) for k, b in enumerate((-0.04, 0.0, 0.04))]
    radar = run(FITTED, *runs).channels[1]
    assert radar.written.over(60) > 1.5 * 0.04


def test_an_error_that_follows_the_speed_leaves_calm_motion_sharp(run):
    rows = drive(3, 1200)
    rows[:, 3] += 0.1 * rows[:, 4] * np.sin(0.3 * rows[:, 0])
    rows[:400, 1:] = drive(3, 400)[:, 1:] - 0.95 * drive(3, 400)[:, [1, 4, 4, 4]]
    grown, flat = (run(FITTED, rows[:400], rows[400:], grow=g).channels[1] for g in (True, False))
    assert "radar" in grown.growth and not flat.growth
    assert min(grown.written.means.values()) < 0.6 * min(flat.written.means.values())


def test_even_noise_gets_several_windows_and_no_growth(run):
    channels = run(FITTED, drive(4, 1200)).channels
    assert {20, 60} <= set(channels[1].written.means)
    assert not any(channel.growth for channel in channels)


@pytest.mark.parametrize("kept", [True, ["radar"]])
def test_only_widen_keeps_a_declared_bound_that_is_larger(run, kept):
    wheel, radar, _ = run(FITTED, drive(4), only_widen=kept).channels
    assert wheel.written.peak > PEAKS[0] and radar.written.peak == 1


def test_a_long_window_reaches_the_size_worked_out_by_hand(run):
    """A push of `d` adds ``d T`` to the speed, against twice the noise of `T` seconds."""
    text = FITTED.replace("(command - speed) / lag", "command").replace("sensors: [radar]", PUSH)
    rng, rows = np.random.default_rng(0), drive(4, 1500)
    speed = np.cumsum(np.r_[0, 0.05 * rows[:-1, 1] + rng.uniform(-0.02, 0.02, 1499)])
    rows[:, 2:4] += (speed - rows[:, 4])[:, None]
    found = {}
    for seconds in (0.5, 2):
        result = run(text, rows, means=[seconds], grow=False)
        wheel, _, process = (channel.written for channel in result.channels)
        by_hand = 2 * process.means[round(seconds / 0.05)] / 0.05 + 4 * wheel.peak / seconds
        found[seconds] = analyze(designed(result))["faults"]["radar"]["inputs"]["speed"]["size"]
        assert found[seconds] <= 1.01 * by_hand
    assert found[2] < 0.7 * found[0.5]


def test_a_mean_on_a_state_that_no_sensor_shows_reaches_its_bound(tmp_path):
    text = """{period: 0.05, states: [x, v], inputs: [u], outputs: [y], measure: [x],
      derivative: [v, u], noise: {process: {x: 0, v: 0.02}, measurement: {y: 0.001}},
      modes: {healthy: {nominal: true}, push: {disturbs: [v]}}}"""
    model = parse_model(text, "cart")
    write_simulation(Simulation(model, Scenario(seed=0)), 600, tmp_path / "run.csv")
    result = calibrate(model, [tmp_path / "run.csv"], hold_out=0, means=[1.5], grow=False)
    # Eight shifted means add up to four readings, and to 8 · 30 steps of the push.
    sensor, process = (channel.written for channel in result.channels)
    by_hand = 2 * (process.means[30] + 4 * sensor.peak / 0.05 / 240) / 0.05
    assert analyze(designed(result))["faults"]["push"]["inputs"]["v"]["size"] < 1.05 * by_hand


def test_motion_beyond_the_recorded_one_is_reported(run, tmp_path):
    gains = designed(run(FITTED, drive(5) * [1, 0.5, 0.5, 0.5, 0.5], means=[]))
    steps = list(Replay(gains, save(tmp_path / "faster.csv", drive(6, 200))))
    warned = [any("command is outside" in w for w in s.estimate.warnings) for s in steps]
    assert any(warned) and not all(warned)
