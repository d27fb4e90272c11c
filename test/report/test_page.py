"""``smis report`` as a user runs it."""

import re
from dataclasses import replace

import numpy as np
import pytest
from support.pages import Page, report, simulate

from smis_ros.cli.main import main
from smis_ros.gains import load_gains
from smis_ros.offline.injection import Injector, parse_fault

pytest.importorskip("plotly")

from smis_ros.report import digest, write_report

HOSTILE = '</script><img src=x onerror="alert(1)"><b>$style & %{x}'


@pytest.fixture
def drive(config):
    return config / "drive"


@pytest.fixture
def healthy(drive, tmp_path):
    return simulate(drive, tmp_path / "healthy.csv", "--duration 8")


@pytest.fixture
def switching(drive):
    gains = load_gains(drive / "gains.yaml")
    return replace(gains, model=replace(gains.model, switching=True))


def page_of(gains, recording, *faults):
    path = recording.with_name("page.html")
    write_report(path, gains, recording, injector=Injector(map(parse_fault, faults), gains.model))
    return Page(path)


@pytest.mark.parametrize("name", ["run.csv", "run.mcap"])
def test_the_first_screen_tells_what_when_how_large_and_why(drive, tmp_path, name, capsys):
    if name.endswith("mcap"):
        pytest.importorskip("rosbags")
    recording = simulate(drive, tmp_path / name, "--mode gyro@3 --size 0.3 --duration 6")
    page = report(drive, recording)

    text = page.text()
    assert "Fault: gyro" in text and "Fault: gyro" in capsys.readouterr().out
    assert "When 3.00 s" in text and "How large about 0.3 " in text
    low, high = map(float, re.search(r"mean within (\S+) to (\S+) rad/s", text).groups())
    assert 0 < low < 0.3 < high
    evidence = re.search(r"healthy was ruled out .*: (\S+) against a threshold of ([\d.]*\d)", text)
    assert float(evidence[1]) > float(evidence[2])

    for key, lag in (("state/left", 0), ("input/gyro", 1)):
        (_, low, high), (_, truth, _) = page.series(key), page.series(key, "truth")
        known = np.isfinite(truth[: len(truth) - lag])
        inside = (low[lag:] <= truth[: len(truth) - lag]) & (
            truth[: len(truth) - lag] <= high[lag:]
        )
        assert known.sum() > 100 and inside[known][1:].all()
    times, true, _ = page.series("true/gyro", "true mode")
    assert times.tolist() == [0, 3] and true.tolist() == [False, True]


def test_a_healthy_run_says_what_was_checked_and_raises_no_caution(drive, healthy):
    page = report(drive, healthy)
    assert "No fault seen What failed Nothing seen" in page.text()
    assert "8.00 s checked" in page.text() and 'class="caution"' not in page.markup
    sizes = page.text('<section id="sees"', "</section>")
    assert re.search(r"gyro 0.09\d+ rad/s 0.3\d+ rad/s 0%", sizes)


def test_a_frozen_driver_gets_no_tick(drive, tmp_path):
    recording = simulate(drive, tmp_path / "run.csv", "--duration 6 --commands constant")
    outputs = load_gains(drive / "gains.yaml").model.outputs
    page = report(drive, recording, *(f"--inject={name}:stuck@3" for name in outputs))
    assert "No alarm, but run.csv may have frozen" in page.text() and "✓" not in page.text()


def test_silence_is_not_passed_off_as_health(drive, healthy):
    outputs = load_gains(drive / "gains.yaml").model.outputs
    page = report(drive, healthy, *(f"--inject={name}:dropout@4" for name in outputs))
    assert "No fault seen while there was data" in page.text()
    assert re.search(r"No verdict for (3.98|4.00) s .* first at 4.00 s", page.text())
    assert page.series("unbounded state/left")[2][-1] and page.data["span"][1] >= 7.98

    page = report(drive, healthy, *(f"--inject={name}:dropout@0..5" for name in outputs))
    assert re.search(r"The first step is at 5.00 s|No verdict for [45]\.", page.text())


def test_a_topic_that_was_never_found_leads_and_gets_no_tick(drive, tmp_path):
    pytest.importorskip("rosbags")
    bag = simulate(drive, tmp_path / "run.mcap", "--duration 3")
    page = report(drive, bag, "-p", "signals.gyro.topic:=imuu")
    assert re.search(r"! Never found: imuu. Blind to gyro for 3.0\d s; no alarm", page.text())
    assert "✓" not in page.text() and "Not watched gyro For 3.0" in page.text()
    assert "How large Unknown" in page.text()
    assert "gyro imuu: " in page.text('<section id="blind"', "</section>")
    ((start, end, faults),) = page.data["blind"]
    assert (start, end, faults) == (pytest.approx(0, abs=0.05), pytest.approx(3, abs=0.05), [3])


def test_a_range_that_may_be_left_is_on_the_first_screen(config, tmp_path):
    recording = simulate(config / "joint", tmp_path / "run.csv", "--duration 2")
    page = report(config / "joint", recording, "--inject", "encoder:bias=1000")
    assert "The guarantee may not hold" in page.text() and "declared range" in page.text()
    assert page.series("status/warned")[2].any()


def test_two_faults_at_once_are_unexplained_and_bound_nothing(drive, healthy):
    page = report(drive, healthy, "--inject=gyro:bias=1@2", "--inject=lidar_speed:bias=1@2")
    assert "Unexplained: no mode fits the data" in page.text() and "Unbounded" in page.text()
    times, low, _ = page.series("state/left")
    assert np.isnan(low[times >= 2]).all() and np.isfinite(low[times < 2]).all()


def test_without_a_nominal_mode_the_page_names_the_true_one(config, tmp_path):
    robot = config / "five_modes"
    page = report(robot, simulate(robot, tmp_path / "run.csv", "--mode q3 --steps 60"))
    assert "Mode: q3 Which mode q3" in page.text() and "Fault" not in page.text()


def test_the_longest_alarm_leads_and_the_others_are_named(switching, drive, tmp_path):
    recording = simulate(drive, tmp_path / "run.csv", "--duration 20")
    page = page_of(switching, recording, "gyro:bias=1@2..2.5", "left_cmd:bias=0.5@10..15")
    assert "Fault: left_motor" in page.text()
    assert float(re.search(r"How large about (\S+)", page.text())[1]) == pytest.approx(-0.5, 0.1)
    assert "2 alarms Above is the longest. Also “Fault: gyro” at 2.00 s" in page.text()
    times, change, _ = page.series("input/left_cmd", "injected")
    np.testing.assert_allclose(np.nanmax(change[(times > 10) & (times < 14.9)]), -0.5, atol=1e-6)


def test_a_second_fault_under_the_first_alarm_is_its_own_episode(config, data, tmp_path):
    pytest.importorskip("rosbags")
    robot, bag = config / "turtlebot3", data / "tb3_mtu_jazzy/rosbag2_2026_02_02-14_33_55"
    gains = load_gains(robot / "gains.yaml")
    faults = map(parse_fault, ["gyro:bias=0.4@10..20", "left_encoder:bias=0.12@22..34"])
    path = tmp_path / "page.html"
    write_report(path, gains, bag, robot / "params.yaml", Injector(faults, gains.model))
    page = Page(path)
    pattern = r"(\S+) s (\S+) s (likely \w+ \(a guess\)|\w+) [^:]*: mean (\S+) to (\S+) (\S+)"
    first, second = re.findall(pattern, page.text('<section id="findings"', "</section>"))
    assert first[2::3] == ("likely gyro (a guess)", "rad/s") and 10 < float(first[0]) < 11
    assert "left_encoder" in second[2] and 22 < float(second[0]) < 23.5
    assert 0 < float(first[3]) < 0.4 < float(first[4])
    assert 0 < float(second[3]) < 0.12 < float(second[4])
    assert "gyro (rad/s)" in page.text('<section id="signals"', "</section>")
    assert "left (m/s)" in page.text('<section id="states"', "</section>")


def test_merging_steps_hides_neither_a_spike_nor_a_verdict_of_one_step(
    drive, tmp_path, monkeypatch
):
    monkeypatch.setattr(digest, "_BUDGET", 300_000)
    outputs = load_gains(drive / "gains.yaml").model.outputs
    recording = simulate(drive, tmp_path / "run.csv", "--duration 80")
    lines = recording.read_text().splitlines()
    cells = lines[1002].split(",")
    cells[3 : 3 + len(outputs)] = ["nan"] * len(outputs)
    recording.write_text("\n".join([*lines[:1002], ",".join(cells), *lines[1003:], ""]))
    page = report(drive, recording, "--inject=gyro:bias=50@60..60.01")

    times, _, stale = page.series("status/stale")
    assert len(times) < 1000 and stale.sum() == 1 and abs(times[stale][0] - 20.02) < 0.5
    _, _, high = page.series("signal/gyro")
    assert high.max() > 45 and times[high.argmax()] == 60
    assert np.isclose(times, 59.98).any() and "peak about 50" in page.text()


def test_names_stay_text(switching, healthy):
    modes = [replace(mode, name=f"{mode.name}{HOSTILE}") for mode in switching.model.modes]
    gains = replace(switching, model=replace(switching.model, name=HOSTILE, modes=tuple(modes)))
    page = page_of(gains, healthy.rename(healthy.with_name("<img src=x>.csv")), "gyro:bias=1@2")
    assert f"Fault: gyro{HOSTILE}" in page.text() and "<img src=x>.csv" in page.text()
    assert "<img src=x" not in page.source
    assert f"compatible/gyro{HOSTILE}" in page.data["series"]["steps"]["of"]


def test_an_input_is_never_overwritten_and_a_failure_keeps_the_old_page(drive, healthy, capsys):
    gains, before = str(drive / "gains.yaml"), healthy.read_bytes()
    assert main(["report", gains, str(healthy), "-o", str(healthy)]) == 2
    assert healthy.read_bytes() == before and "overwrite" in capsys.readouterr().err
    page = healthy.with_name("page.html")
    page.write_text("old")
    assert main(["report", gains, str(healthy.with_name("none.csv")), "-o", str(page)]) == 2
    assert page.read_text() == "old"


def test_a_damaged_truth_column_only_warns(drive, healthy):
    lines = healthy.read_text().splitlines()
    lines[-5] = lines[-5].rpartition(",")[0] + ",oops"
    healthy.write_text("\n".join([*lines, ""]))
    text = report(drive, healthy).text()
    assert "No fault seen" in text and "the truth is not drawn in full" in text


def test_a_recording_that_loops_has_an_alarm_in_each_pass_and_no_truth(drive, tmp_path):
    recording = simulate(drive, tmp_path / "run.csv", "--mode gyro@1 --duration 4")
    once = recording.read_text()
    recording.write_text(once + once.partition("\n")[2])
    page = report(drive, recording)
    assert "2 alarms" in page.text() and "time went back" in page.text()
    assert page.data["series"]["truth"]["of"] == {}


def test_the_size_is_that_of_the_fault_and_not_of_the_driver(config, tmp_path):
    robot, recording = config / "husky", tmp_path / "run.csv"
    rows = [f"{k / 6.5},{k // 40 * 20},{k // 40 * 20},{3 * (k > 20)}" for k in range(80)]
    recording.write_text("\n".join(["time,left_encoder,right_encoder,gyro", *rows, ""]))
    assert re.search(
        r"How large about 3 .*the unknown input gyro ", report(robot, recording).text()
    )
