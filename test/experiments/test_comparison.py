import numpy as np
import pytest

pytest.importorskip("filterpy")
pytest.importorskip("cvxpy")

from experiments.comparison import drive, turtlebot
from experiments.comparison.kalman import fit_gaussian
from experiments.comparison.results import score_table
from experiments.comparison.trials import Alarm, Guaranteed, Score, Trial, score
from experiments.comparison.tuning import tune_baselines
from smis_ros.gains import load_gains


@pytest.fixture(scope="module")
def gains():
    return load_gains(drive.GAINS)


def test_scoring_counts_from_the_onset_and_judges_the_last_alarm():
    trial = Trial(list, start=1.0, fault="gyro")
    answers = [
        [Alarm(0.5, ("gyro",))],
        [Alarm(1.25, ("lidar",)), Alarm(2.0, ("gyro",))],
        [Alarm(1.5, ("gyro", "lidar"))],
        [Alarm(2.0, ())],
    ]
    result = score((trial, alarms) for alarms in answers)
    assert result == Score(trials=4, alarms=3, delay=0.5, right=1, wrong=1) and result.missed == 1


def test_the_fit_finds_the_variance_of_uniform_noise(gains):
    healthy = drive.trials(gains.model, "uniform", healthy=6, repeats=0)
    variances = np.diag(fit_gaussian(gains.model, healthy).R)
    np.testing.assert_allclose(variances, gains.model.modes[0].measurement.peak ** 2 / 3, rtol=0.15)


def test_the_baselines_are_no_straw_men(gains):
    def chosen(healthy, seed, size, faults):
        trials = drive.trials(gains.model, "uniform", healthy, 1, seed)
        return [t for t in trials if not t.fault or (t.size == size and t.fault in faults)]

    tuning = chosen(2, 100, "medium", ("gyro", "left_encoder"))
    tuned = tune_baselines(gains.model, tuning, {"large": np.full(6, 0.3)})
    assert not any(a.time >= t.start for d in tuned.values() for t in tuning[:2] for a in d(t))

    trials = chosen(1, 0, "large", ("gyro", "right_motor"))
    table = score_table([({"SMIS": Guaranteed(gains), **tuned}, trials)])
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]
    assert [(row[0], row[3], row[5]) for row in rows] == [
        ("SMIS", "0 of 2", "2"),
        ("IMM", "0 of 2", "2"),
        ("χ² gate", "0 of 2", "1"),  # it cannot name a motor
    ]


def test_trials_on_the_real_drive_stay_in_their_half_and_hold_their_fault(config, data):
    pytest.importorskip("rosbags")
    recording = turtlebot.Drive(data / "tb3_mtu_jazzy" / turtlebot.BAG.name)
    gains = load_gains(config / "turtlebot3/gains.yaml")
    for half, (start, end) in enumerate(turtlebot.HALVES):
        trials = recording.healthy(half) + recording.faulty(turtlebot.ONSETS[half])
        times = [frame.elapsed for trial in trials for frame in trial.frames(gains.model)]
        assert start <= min(times) and max(times) < end

    dead = trials[-1]
    column = gains.model.outputs.index(dead.fault)
    values = {f.elapsed >= dead.start: f.y[column] for f in reversed(dead.frames(gains.model))}
    assert values[True] == 0 != values[False]
    assert score([(dead, Guaranteed(gains)(dead))])[:2] == (1, 1)
