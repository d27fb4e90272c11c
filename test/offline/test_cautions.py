"""What leads the account of a replay."""

from types import SimpleNamespace

from support.drives import drive, rows, run, save

from smis_ros.estimator.caution import Caution
from smis_ros.monitor import Monitor
from smis_ros.offline.cautions import cautions
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay
from smis_ros.offline.timeline import Timeline


def test_doubts_with_one_consequence_share_a_line_and_the_longest_leads():
    monitor = Monitor(drive())
    steps = [["a is outside (0 to 1); beware", "other"], *[["b is outside (2 to 3); beware"]] * 2]
    for time, texts in enumerate(steps):
        estimate = SimpleNamespace(warnings=[Caution("calibrated", [], text) for text in texts])
        monitor.record.doubts.note(SimpleNamespace(elapsed=time, estimate=estimate))
    assert cautions(monitor, 3) == [
        "b is outside (2 to 3); beware (2 steps, from 1.00 s); likewise a",
        "other (1 step, from 0.00 s)",
    ]


def test_an_alarm_that_ends_in_silence_is_not_taken_for_cleared(tmp_path):
    model = drive().model
    faults = ["gyro:bias=1@1", *(f"{name}:dropout@2" for name in model.outputs)]
    recording = save(tmp_path / "run.csv", rows(run(200)))
    replay = Replay(drive(), recording, edit=Injector(map(parse_fault, faults), model))
    timeline = Timeline(model)
    for step in replay:
        timeline.note(step)
    first, *_, last = timeline.lines(replay.monitor)
    assert first.startswith("warning: run.csv")
    assert last == "At the end: stale, with the alarm not cleared; modes left: gyro"
