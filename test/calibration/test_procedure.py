"""Calibration finds known values, and the bounds that it writes really explain the data."""

import numpy as np
import pytest
from support.trolley import FITTED, MODEL, PEAKS, drive, write

from smis_ros.calibration import calibrate
from smis_ros.calibration.scale_signals import allowances
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.model import load_model
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation


def fitted(result):
    return {value.free.name: value.value for value in result.values}


def assert_explains(result):
    """Put the explanation back into the equations and the bounds of the written model."""
    mode, samples = result.model.modes[result.index], result.samples
    y, u, radius, linked = samples.y, samples.u, samples.radius, samples.linked
    x, acting, d, noise = result.explanation
    v, w = np.split(noise, [y.shape[1]], axis=1)
    terms = mode.term_values(x, acting)
    following = x @ mode.A.T + acting @ mode.B.T + mode.drift + np.array(terms) @ mode.E.T
    following += d @ mode.G.T + w @ mode.W.T
    outputs = x @ mode.C.T + acting @ mode.D.T + mode.offset + d @ mode.H.T + v
    assert np.abs(following[linked] - x[1:][linked[:-1]]).max() < 1e-9
    assert np.nanmax(np.abs(outputs - y)) < 1e-9
    assert (np.abs(acting - u) <= radius + 1e-12).all()
    allowed = np.split(allowances(mode, samples), [y.shape[1]], axis=1)
    for values, more, bounds in zip((v, w), allowed, (mode.measurement, mode.process), strict=True):
        assert not bounds.ball and (np.abs(values) <= bounds.peak + more).all()
        for mean in bounds.means:
            both = np.c_[values[:, mean.channel], more[:, mean.channel]]
            for stretch in np.split(both, np.flatnonzero(~linked)[:-1] + 1):
                sums, room = (np.convolve(column, np.ones(mean.steps)) for column in stretch.T)
                assert (np.abs(sums) <= mean.steps * mean.bound + room).all()


@pytest.mark.parametrize(
    ("lag", "gain", "delay"), [(0.4, 0.9, 0.15), (0.1, 1.2, 0.62), (0.8, 1, 0)]
)
def test_lag_scale_and_delay_are_recovered(run, lag, gain, delay):
    result = run(MODEL, drive(1, lag=lag, gain=gain, delay=delay))
    found = fitted(result)
    assert found["lag"] == pytest.approx(lag, rel=0.04)
    assert found["gain"] == pytest.approx(gain, rel=0.01)
    assert found["delays.command"] == pytest.approx(delay, abs=0.01)
    low, high = result.model.delays["command"]
    assert low <= delay <= high
    assert_explains(result)


def test_bounds_alone_are_close_to_the_true_ones(run):
    result = run(FITTED, drive(2, steps=1500), margin=0)
    needed = [channel.needed.peak for channel in result.channels]
    assert not result.values
    assert all(0.8 * true < peak < 1.6 * true for peak, true in zip(needed, PEAKS, strict=True))
    assert result.model.modes[0].measurement.means and result.model.window == 61
    assert_explains(result)


def test_the_margin_scales_every_bound(run):
    for channel in run(FITTED, drive(2), margin=1.0, risk=1, means=[0.5, 2]).channels:
        assert channel.written.peak == pytest.approx(2 * channel.needed.peak, rel=0.011)
        assert channel.written.means[40] == pytest.approx(2 * channel.needed.means[40], rel=0.011)


def test_absent_samples_unknown_commands_and_gaps(run):
    rows, rng = drive(3, steps=900, gain=0.9), np.random.default_rng(0)
    rows[rng.random(900) < 0.1, 2] = np.nan
    rows[np.arange(900) % 4 > 0, 3] = np.nan
    rows[100:120, 1] = np.nan
    result = run(MODEL, np.delete(rows, np.r_[200:210, 400:600], axis=0), drive(4, 200, gain=0.9))
    assert fitted(result)["lag"] == pytest.approx(0.4, rel=0.04)
    assert (~result.samples.linked).sum() == 3
    assert result.channels[0].needed.peak < 2 * PEAKS[0]
    assert_explains(result)


def test_a_nonlinear_model(run):
    text = FITTED.replace("gain: 1.0", "gain: 1.0\n  drag: 0.01\nfree: [drag]").replace(
        "derivative: {speed: (command - speed) / lag}",
        "next:\n  speed: command + (speed - command) * exp(-period/lag) - drag*speed*abs(speed)",
    )
    result = run(text, drive(5, drag=0.08))
    assert fitted(result)["drag"] == pytest.approx(0.08, rel=0.05)
    assert_explains(result)


def test_a_nonlinear_model_with_an_exact_equation_from_a_bag(tmp_path, config):
    pytest.importorskip("rosbags")
    shipped = config / "joint" / "model.yaml"
    simulation = Simulation(load_model(shipped), Scenario(modes=[(0, "healthy")], seed=1))
    write_simulation(simulation, 500, tmp_path / "bag")
    text = shipped.read_text(encoding="utf-8").replace("friction: 0.6", "friction: 1.5")
    text = text.replace("    angle: stray", "    # angle: stray") + "free: [friction]\n"
    result = calibrate(write(tmp_path / "model.yaml", text), [tmp_path / "bag"], hold_out=0)
    assert fitted(result)["friction"] == pytest.approx(0.6, rel=0.05)
    assert result.model.modes[0].process.peak[0] == 0
    assert_explains(result)


def test_a_mode_with_an_unknown_input_and_noise_of_its_own(run):
    rows = drive(6)
    rows[:, 3] += 5 * np.sin(rows[:, 0])
    text = FITTED.replace("[radar]}", "[radar], noise: {measurement: {wheel: 1}}}")
    result = run(text, rows, mode="radar")
    assert PEAKS[0] < result.model.modes[1].measurement.peak[0] < 4 * PEAKS[0]
    assert result.model.modes[0].measurement.peak[0] == 0.001
    assert_explains(result)


def test_noise_that_no_output_shows_keeps_its_declared_bound(tmp_path, config):
    path = config / "five_modes" / "model.yaml"
    simulation = Simulation(load_model(path), Scenario(modes=[(0, "q1")]))
    write_simulation(simulation, 300, tmp_path / "run.csv")
    result = calibrate(path, [tmp_path / "run.csv"], hold_out=0, mode="q1", margin=0)
    assert result.model.modes[0].process.peak == pytest.approx(0.02, rel=0.05)
    assert_explains(result)


def test_a_wrapping_angle_adds_no_noise(tmp_path):
    angle = 0.1 * np.arange(400) + np.random.default_rng(0).uniform(-0.01, 0.01, 400)
    lines = [f"{k / 10},{(a + np.pi) % (2 * np.pi) - np.pi}" for k, a in enumerate(angle)]
    text = """{period: 0.1, states: [x], outputs: [y], angles: [y], next: [x + 0.1], C: [[1]],
      noise: {process: 0.01, measurement: 0.1}, modes: {healthy: {}}}"""
    table = write(tmp_path / "run.csv", "\n".join(["time,y", *lines]))
    result = calibrate(write(tmp_path / "model.yaml", text), [table], hold_out=0)
    assert result.channels[0].needed.peak < 0.015
    assert_explains(result)


def test_a_scale_error_is_not_counted_twice(run):
    rows = drive(7, gain=1.2)
    scaled = FITTED.replace("radar: 1}", "radar: {peak: 1, scale: {wheel: 0.25}}}")
    plain, with_scale = (
        run(text, rows, means=[], grow=False).channels[1].needed.peak for text in (FITTED, scaled)
    )
    assert with_scale < 2 * PEAKS[1] < 0.5 * plain


def test_rounding_and_silence_keep_a_sensor_from_looking_perfect(run):
    rows = drive(8)
    rows[:, 2], rows[:, 3] = np.round(rows[:, 2] * 20) / 20, 0.0
    result = run(FITTED.replace("gain * speed", "0"), rows, margin=0, means=[1])
    wheel, radar = (channel.written for channel in result.channels[:2])
    assert wheel.peak >= 0.025 and radar.peak == 1
    assert any("radar never changes" in note for note in result.notes)


def test_a_start_outside_initial_widens_it(run):
    result = run(FITTED + "initial: {state: [2], radius: 0.1}\n", drive(8))
    assert result.model.modes[0].initial.radius > 2


def test_values_that_the_data_does_not_show_are_reported(run):
    text = FITTED.replace("gain: 1.0", "gain: 1.0\n  twin: 1\n  idle: 3\nfree: [gain, twin, idle]")
    result = run(text.replace("gain * speed", "gain * twin * speed"), drive(9))
    assert "idle: 3\n" in result.text
    notes = " ".join(result.notes)
    assert "idle has no effect" in notes and "twin is poorly determined" in notes


def test_a_limit_on_a_value_is_kept(run):
    result = run(FITTED + "free: {gain: [0.95, 1.05]}\n", drive(9, gain=0.8))
    assert fitted(result)["gain"] == pytest.approx(0.95)
    assert any("limit" in note for note in result.notes)


def test_comments_survive_and_a_result_can_be_calibrated_again(run):
    text = run(run(FITTED, drive(10)).text, drive(11)).text
    assert all(comment in text for comment in ("# A trolley.", "0.4  # seconds", " # a guess"))
    assert text.count("only for motion like the recorded one") == 1


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"margin": -1}, "margin"),
        ({"margin": float("nan")}, "margin"),
        ({"means": [60]}, "0.1 to 10 s"),
        ({"mode": "helthy"}, "healthy"),
    ],
)
def test_bad_options_are_named(run, options, words):
    with pytest.raises(ConfigError, match=words):
        run(FITTED, drive(0, 50), **options)


def test_unusable_recordings_are_named(run):
    rows = drive(0, 200)
    with pytest.raises(RecordingError, match="10 usable samples"):
        run(FITTED, rows[:10])
    with pytest.raises(RecordingError, match="command has 0 usable"):
        run(FITTED, rows * [1, np.nan, 1, 1, 1])
