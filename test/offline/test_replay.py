"""Tables and bags as they are, against the clean result."""

import math
import random

import numpy as np
import pytest
from support.drives import drive, messages, rows, run, save

from smis_ros.errors import RecordingError
from smis_ros.model import build_model, load_model
from smis_ros.monitor import Monitor
from smis_ros.offline.replay import Replay, aligned_samples
from smis_ros.offline.steps import step_record
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation


@pytest.fixture(scope="module")
def samples():
    return run(100, noise="bound", commands="steps")


def records(steps):
    return [{**step_record(step), "time": None} for step in steps]


def frames(path, **overrides):
    return list(aligned_samples(drive().model, path, overrides=overrides))


def values(frames):
    return [(frame.step, frame.y, frame.u) for frame in frames]


def test_a_table_a_bag_and_the_live_monitor_agree(tmp_path, config):
    pytest.importorskip("rosbags")
    scenario = {"modes": [(0, "right_motor")], "seed": 4}
    monitor = Monitor(drive())
    events = messages(run(200, **scenario))
    live = records(
        step for at, topic, message in events for step in monitor.push(topic, message, at)
    )
    assert list(live[-1]["modes"]) == ["right_motor"]
    for name in ("run.csv", "bag"):
        write_simulation(Simulation(drive().model, Scenario(**scenario)), 200, tmp_path / name)
        for params in (None, config / "drive" / "params.yaml"):
            assert records(Replay(drive(), tmp_path / name, params)) == live


@pytest.mark.parametrize("name", ["run.csv", "run.mcap"])
def test_the_health_of_the_sources_keeps_step(tmp_path, name):
    pytest.importorskip("rosbags")
    scenario = Scenario(modes=[(0, "healthy"), (6, "gyro")])
    write_simulation(Simulation(drive().model, scenario), 500, tmp_path / name)
    replay, steps = Replay(drive(), tmp_path / name), []
    for step in replay:
        steps.append(step)
        for source in replay.monitor.health() if step.step else ():
            assert (source.received, source.age) == (step.step + 1, 0)


def test_damaged_rows_never_cost_the_true_mode_or_state(tmp_path, samples):
    header, *table = rows(samples)
    table[0][3:], table[20][3:] = [""] * 4, ["nan"] * 4
    table[30][4], table[35][1], table[38][5] = "inf", "nan", ""
    table[60], table[61] = table[61], table[60]
    table = [*table[:10], *table[13:50], table[49], *table[50:]]
    steps = list(Replay(drive(), save(tmp_path / "run.csv", [header, *table])))
    assert [step.step for step in steps] == [k for k in range(100) if k not in (10, 11, 12)]
    assert [step.step for step in steps if step.status != "ok"] == [0, 20]
    for step in steps:
        healthy = step.estimate.modes["healthy"]
        assert np.linalg.norm(healthy.state - samples[step.step].x) <= healthy.state_radius
        assert step.time == round(samples[step.step].time, 9)


def test_jittered_rows_give_the_clean_samples(tmp_path, samples):
    table, rng = rows(samples), random.Random(1)
    clean = frames(save(tmp_path / "clean.csv", table))
    for row in table[1:]:
        row[0] += rng.uniform(0, 0.005)
    jittered = frames(save(tmp_path / "jittered.csv", table), jitter=0.4)
    assert [frame[4:] for frame in jittered] == [frame[4:] for frame in clean]


def test_time_that_jumps_back_starts_another_run(tmp_path, samples):
    table = rows(samples)
    replay = Replay(drive(), save(tmp_path / "run.csv", table + table[1:]))
    steps = list(replay)
    assert [(step.step, step.status) for step in steps] == 2 * [(k, "ok") for k in range(100)]
    assert [problem.kind for problem in replay.monitor.history()] == ["time_reset"]


def test_a_sparse_export_gives_the_clean_samples(tmp_path, samples):
    header, *table = rows(samples)
    names = [f"/{'commands' if 'cmd' in n else 'measurements'}/{n}/position" for n in header[1:]]
    sparse = [["__time", *names]]
    for time, *cells in table:
        for delay, own in ((0, (0, 1)), (0, (2, 3)), (0.001, (4,)), (0.002, (5,))):
            sparse.append([time + delay, *(v if i in own else "" for i, v in enumerate(cells))])
    clean = frames(save(tmp_path / "clean.csv", [header, *table]))
    assert values(frames(save(tmp_path / "sparse.csv", sparse), jitter=0.4)) == values(clean)


def test_files_may_have_their_own_columns_units_and_clocks(tmp_path, samples):
    header, *table = rows(samples)
    main = save(tmp_path / "main.csv", [row[:5] + row[6:] for row in [header, *table]])
    imu = save(tmp_path / "imu.csv", [["time", "wz"], *([r[0] + 7, 4 * r[5]] for r in table)])
    gyro = {"column": "wz", "scale": 0.25, "time_offset": -7}
    clean = frames(save(tmp_path / "clean.csv", [header, *table]))
    assert values(frames([main, imu], signals={"gyro": gyro})) == values(clean)


def test_a_topics_scale_does_not_apply_to_a_column_in_model_units(tmp_path, samples):
    path = save(tmp_path / "run.csv", rows(samples))
    gyro = {"topic": "imu", "field": "angular_velocity.z", "scale": 9, "time_offset": 1}
    assert values(frames(path, signals={"gyro": gyro})) == values(frames(path))


def test_a_delay_widens_a_tables_input_around_a_change(tmp_path, config):
    text = (config / "drive" / "model.yaml").read_text() + "delays: {left_cmd: [0, 0.06]}\n"
    (tmp_path / "model.yaml").write_text(text)
    table = rows([]) + [[k / 50, float(k >= 200), 0, 0, 0, 0, 0] for k in range(300)]
    aligned = aligned_samples(load_model(tmp_path / "model.yaml"), save(tmp_path / "a.csv", table))
    assert [frame.step for frame in aligned if frame.u_radius] == [0, 1, 2, 200, 201, 202]


def test_a_missing_column_is_named(tmp_path, samples):
    table = rows(samples[:40])
    replay = Replay(drive(), save(tmp_path / "some.csv", [row[:-1] for row in table]))
    assert [step.status for step in replay] == ["ok"] * 40
    assert "lidar_speed" in replay.monitor.history()[0].cause
    with pytest.raises(RecordingError, match="left_encoder"):
        list(Replay(drive(), save(tmp_path / "none.csv", [row[:3] for row in table])))


def test_an_edit_changes_or_drops_samples_by_time(tmp_path, samples):
    def edit(name, seconds, value):
        return (None if seconds >= 1.5 else value + 1) if name == "gyro" and seconds >= 1 else value

    aligned = aligned_samples(drive().model, save(tmp_path / "run.csv", rows(samples)), edit=edit)
    added = [frame.y[2] - sample.y[2] for frame, sample in zip(aligned, samples, strict=True)]
    np.testing.assert_allclose(added, [0] * 50 + [1] * 25 + [math.nan] * 25)


def test_the_real_turtlebot_gives_one_step_per_message(data, config):
    pytest.importorskip("rosbags")
    robot, bag = config / "turtlebot3", data / "tb3_mtu_jazzy" / "rosbag2_2026_02_02-14_33_55"
    defaults = {"jitter": 0.4, "rate_tolerance": 0.015}
    model = load_model(robot / "model.yaml")
    aligned = list(aligned_samples(model, bag, robot / "params.yaml", overrides=defaults))
    assert len(aligned) == pytest.approx(1256 * 0.05 / model.period, abs=1)
    assert all(np.isfinite(frame.y).all() and not frame.interrupted for frame in aligned[1:-1])


def test_the_real_husky_gyro_is_averaged_onto_its_wheels(data):
    names = ["left", "right", "gyro"]
    matrices = {"A": np.eye(3), "C": np.eye(3), "noise": {"process": 1, "measurement": 1}}
    keys = {
        "format": 1,
        "name": "husky",
        "period": 1 / 6.5,
        "states": list("abc"),
        "outputs": names,
    }
    model = build_model({**keys, **matrices, "modes": {"healthy": {}}})
    gyro = {"column": "wz", "average": True}
    signals = {"left": {"column": "velL"}, "right": {"column": "velR"}, "gyro": gyro}
    files = sorted((data / "husky_borealtc" / "FLOORING").glob("*_09.csv"))
    y = np.array([f.y for f in aligned_samples(model, files, overrides={"signals": signals})])
    whole = y[np.isfinite(y).all(axis=1)]
    assert len(whole) > 830
    assert np.corrcoef(whole[:, 1] - whole[:, 0], whole[:, 2])[0, 1] > 0.9


def test_a_path_may_end_in_time_ranges_each_of_which_is_a_run(tmp_path, samples):
    path = save(tmp_path / "run.csv", rows(samples))
    steps = list(Replay(drive(), [f"{path}@0.49..0.99,1.49.."]))
    assert [step.step for step in steps] == [*range(25), *range(25)]
    assert [round(step.elapsed * 50) for step in steps] == [*range(25, 50), *range(75, 100)]
    assert {step.status for step in steps} == {"ok"}
    assert len(frames(f"{path}@..0.49")) == len(list(Replay(drive(), f"{path}@..0.49"))) == 25
    with pytest.raises(RecordingError, match=r"run\.csv@5\.\.9 holds no step; .* lasts 2\.0 s"):
        list(Replay(drive(), f"{path}@5..9"))
