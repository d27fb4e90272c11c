"""The scoreboard treats the plain residual fairly, and says what it could not run."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from support.vehicles import write_table

from experiments.scoreboard import all_rows
from experiments.scoreboard.plain import MARGIN, Plain, least_squares
from experiments.scoreboard.row import take
from experiments.scoreboard.scoring import score_row
from experiments.scoreboard.sides import Fitted
from experiments.scoreboard.table import tables

SIGNALS = {"wheel": {"column": "wheel"}, "gyro": {"column": "gyro"}}
PLAIN = Plain(0.1, 0.5, SIGNALS, least_squares({"gyro": ["wheel"]}))


@pytest.fixture
def run(tmp_path):
    """The gyro is off by 0.1 at 10 s, by 0.3 at 40 s, and by 0.5 at 50 s, each for a second."""
    times = 0.1 * np.arange(600)
    errors = {5: -0.1, 10: 0.1, 40: 0.3, 50: 0.5}
    error = sum(size * (np.abs(times - start - 0.45) < 0.5) for start, size in errors.items())
    wheel = np.sin(2 * np.pi * times)
    return write_table(tmp_path / "run.csv", times, wheel=wheel, gyro=2 * wheel + error)


def test_its_limit_is_raised_no_further_than_to_be_as_quiet(run):
    plain, left_out = Fitted(PLAIN, [take(run, end=30)]), [take(run, start=30)]
    assert plain.limits == pytest.approx([MARGIN * 0.1], rel=0.01)
    assert plain.false_alarms(left_out) == 2
    for allowed, limit in ((1, 0.3), (0, 0.5)):
        plain.quieten(left_out, allowed)
        assert plain.false_alarms(left_out) == allowed
        assert plain.limits == pytest.approx([limit], rel=0.02)


def test_its_smallest_offset_is_that_of_the_worst_onset_with_the_audits_signs(run):
    plain = Fitted(PLAIN, [take(run, end=30)])
    helped = SimpleNamespace(onsets=[9.0], trial_seconds=2.0)
    both = SimpleNamespace(onsets=[9.0, 20.0], trial_seconds=2.0)
    assert plain.smallest_offset(take(run), "gyro", helped, 1) == pytest.approx(0.05, rel=0.05)
    assert plain.smallest_offset(take(run), "gyro", both, 1) == pytest.approx(0.15, rel=0.05)
    assert plain.smallest_offset(take(run), "wheel", both, 1) == pytest.approx(0.075, rel=0.05)


def test_the_table_takes_the_worst_split_and_lists_rows_without_data(tmp_path):
    def split(smis, plain):
        sizes = {"signal": "gyro", "unit": "rad/s", "within": 4, "smis": smis, "plain": plain}
        counts = {"exit_code": 0, "seconds": 30, "tested_seconds": 30, "warned_seconds": 3}
        alarms = {"smis": 0, "plain": 1}
        return {**counts, "false_alarms": alarms, "faults": [], "moving": [sizes], "rest": []}

    results = {
        "wins": {"splits": [split(0.01, 0.04), split(0.02, 0.03)]},
        "loses": {"splits": [split(math.inf, 0.03)]},
        "husky": score_row(all_rows()["husky"], [tmp_path], tmp_path),
    }
    text = " ".join("\n".join(tables(results)).split())
    assert "| wins | 60 s | 10% | 0:2 | gyro 0.02:0.04 rad/s | 0.5 |" in text
    assert "gyro unseen:0.03 rad/s | unseen |" in text and "husky: no data" in text
