"""Calibration reads what replay reads: any period, files that belong together, and time ranges."""

import numpy as np
import pytest
from support import plain_drive
from support.trolley import FITTED, drive, save, write

from smis_ros.calibration import calibrate
from smis_ros.cli.main import main
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.model import load_model, parse_model
from smis_ros.recordings import write_table

TROLLEY = parse_model(FITTED, "trolley")


def test_the_real_drive_at_a_period_that_is_no_multiple_of_its_own(bag, tmp_path):
    result = calibrate(plain_drive.model(0.13), [bag], plain_drive.params(tmp_path), hold_out=0)
    assert len(result.samples.y) == pytest.approx(62.8 / 0.13, rel=0.01)
    assert result.values[1].value == pytest.approx(0.89, abs=0.02)  # the gyro's scale


@pytest.mark.parametrize(("rate", "period"), [(19, 0.25), (83, 0.05)])
def test_an_uneven_stream_at_another_rate(tmp_path, rate, period):
    rng = np.random.default_rng(0)
    time = np.cumsum(rng.uniform(0.6, 1.4, 40 * rate)) / rate
    rows = np.c_[time, np.sin(time), 2 * np.sin(time) + rng.uniform(-0.01, 0.01, len(time))]
    write_table(tmp_path / "run.csv", ["time", "a", "b"], rows.tolist())
    text = f"""{{period: {period}, parameters: {{k: 1.5}}, free: [k], states: [x], outputs: [a, b],
      next: [x], disturbs: [x], measure: [x, k * x], noise: {{process: 0, measurement: 0.1}},
      modes: {{healthy: {{}}}}}}"""
    result = calibrate(parse_model(text, "draft"), [tmp_path / "run.csv"], hold_out=0)
    assert result.values[0].value == pytest.approx(2, rel=0.01)
    assert len(result.samples.y) == pytest.approx(40 / period, rel=0.03)


def test_files_with_equal_headings_that_are_picked_by_name_are_one_recording(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows, names, words = drive(0), ("command", "wheel", "radar"), []
    for column, name in enumerate(names, 1):
        write_table(f"{name}.csv", ["time", "data"], rows[:, [0, column]].tolist())
        words += ["-p", f"signals.{name}.column:={name}/data"]
    write(tmp_path / "model.yaml", FITTED)
    files = [f"{name}.csv" for name in names]
    assert main(["calibrate", "model.yaml", *files, *words, "--hold-out", "0", "-o", "a.yaml"]) == 0
    whole = calibrate(TROLLEY, [save("whole.csv", rows)], hold_out=0).model.modes[0]
    assert load_model("a.yaml").modes[0].measurement.peak == pytest.approx(whole.measurement.peak)


def test_time_ranges_leave_the_rest_out(tmp_path):
    rows = drive(0)
    rows[200:400, 3] += 2
    result = calibrate(TROLLEY, [f"{save(tmp_path / 'run.csv', rows)}@..10,20.."], hold_out=0)
    assert len(result.samples.y) == 400 and result.samples.starts.sum() == 2
    assert result.channels[1].needed.peak < 0.05


@pytest.mark.parametrize(
    ("ranges", "error", "cause"),
    [
        ("9..5", ConfigError, "before its end"),
        ("a..b", ConfigError, "expected time ranges"),
        ("90..", RecordingError, "lasts 29.95 s"),
    ],
)
def test_a_bad_range_is_named(tmp_path, ranges, error, cause):
    with pytest.raises(error, match=cause):
        calibrate(TROLLEY, [f"{save(tmp_path / 'run.csv', drive(0))}@{ranges}"])
