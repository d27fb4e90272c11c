"""Which stream problems are warnings."""

import pytest
from support.drives import drive, rows, run, save

from smis_ros.offline.replay import Replay
from smis_ros.signals import SECOND
from smis_ros.signals.health.problems import ProblemLog


def warnings_of(path, table):
    replay = Replay(drive(), save(path / "run.csv", table))
    assert {step.status for step in replay} <= {"ok", "stale"}
    history = replay.monitor.history()
    return {p.kind for p in history}, {p.kind for p in history if p.is_warning}


@pytest.mark.parametrize(("every", "warned"), [(30, set()), (4, {"gap"})])
def test_lost_samples_are_a_warning_only_if_frequent(tmp_path, every, warned):
    table = [row for k, row in enumerate(rows(run(400))) if k < 40 or k % every]
    assert warnings_of(tmp_path, table) == ({"gap"}, warned)


def test_the_odd_incident_is_a_note_again_after_a_bad_spell():
    log = ProblemLog()
    log.received["imu"] = lambda: log.now * 100 // SECOND
    log.report("imu", "gap", "one long one", count=500)
    assert [problem.is_warning for problem in log.take_news()] == [False]
    for _ in range(20):
        log.now += SECOND // 50
        log.report("imu", "gap", "every other")
    assert [problem.is_warning for problem in log.take_news() + log.active()] == [True, True]
    log.now += 60 * SECOND
    log.report("imu", "gap", "one")
    assert [problem.is_warning for problem in log.take_news() + log.active()] == [False, False]
    assert log.history()[0].is_warning
