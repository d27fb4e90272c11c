"""Steps, staleness, events and stuck sensors, with the real estimator."""

import math

import numpy as np
import pytest
from support.drives import PERIOD, drive, messages, run
from support.streams import EPOCH, MS

from smis_ros.diagnosis.events import EventHistory
from smis_ros.diagnosis.frozen import Frozen
from smis_ros.monitor import Monitor
from smis_ros.offline.steps import step_line
from smis_ros.signals import load_config


def feed(monitor, events):
    return [step for at, topic, message in events for step in monitor.push(topic, message, at)]


def holds_the_truth(step, samples):
    sample = samples[step.step]
    estimate = step.estimate.modes[sample.mode.name]
    return np.linalg.norm(estimate.state - sample.x) <= estimate.state_radius


def test_a_command_may_come_before_or_after_its_measurement():
    events = messages(run(80, commands="steps", seed=3))
    swapped = [event for pair in zip(events[1::2], events[::2], strict=True) for event in pair]
    first, second = feed(Monitor(drive()), events), feed(Monitor(drive()), swapped)
    assert len(first) == len(second) == 80
    for a, b in zip(first, second, strict=True):
        assert a.estimate.compatible == b.estimate.compatible
        np.testing.assert_allclose(a.estimate.states.centres, b.estimate.states.centres, atol=1e-9)
        np.testing.assert_allclose(a.estimate.states.radii, b.estimate.states.radii, rtol=1e-6)


def test_lasting_silence_gives_one_stale_step_and_estimation_resumes():
    samples, monitor = run(200, noise="bound"), Monitor(drive())
    events = messages(samples)
    steps = feed(monitor, events[:100])
    for k in range(50, 150):
        steps += monitor.tick(EPOCH + k * PERIOD)
    assert "nothing has come" in str(monitor.problems()[0])
    steps += feed(monitor, events[300:])
    assert [step.status for step in steps] == ["ok"] * 50 + ["stale"] + ["ok"] * 50
    assert steps[50].estimate.modes["healthy"].state_radius == math.inf
    assert all(holds_the_truth(step, samples) for step in steps)
    without_ticks = feed(Monitor(drive()), events[:100] + events[300:])
    assert list(map(step_line, steps)) == list(map(step_line, without_ticks))


def test_silence_from_the_start_is_stale_and_names_the_topics():
    monitor = Monitor(drive())
    steps = [step for k in range(100) for step in monitor.tick(EPOCH + k * PERIOD)]
    assert [step.status for step in steps] == ["stale"]
    assert [problem.source for problem in monitor.take_news()] == ["measurements", "commands"]
    assert not monitor.take_news()
    later = [(at + 100 * PERIOD, *rest) for at, *rest in messages(run(3))]
    assert [(step.step, step.status) for step in feed(monitor, later)] == [
        (k, "ok") for k in range(3)
    ]


def test_a_paused_clock_is_not_silence():
    events, monitor = messages(run(40)), Monitor(drive())
    steps = feed(monitor, events[:40])
    assert not [step for _ in range(1000) for step in monitor.tick(events[39][0])]
    steps += feed(monitor, events[40:])
    assert [step.step for step in steps] == list(range(40))
    assert not monitor.history()


def test_a_reset_admits_all_modes_and_ends_the_event():
    events, monitor = messages(run(60, modes=[(0, "gyro")])), Monitor(drive())
    assert feed(monitor, events[:60])[-1].estimate.compatible == ("gyro",)
    monitor.reset()
    assert monitor.events[-1].end_step == 29
    healthy = messages(run(60))[70:]
    steps = feed(monitor, healthy)
    assert (
        [step.step for step in steps] == [step.estimate.step for step in steps] == list(range(25))
    )
    assert steps[-1].status == "ok"


def test_an_event_has_its_onset_modes_and_evidence():
    monitor = Monitor(drive())
    steps = feed(monitor, messages(run(120, modes=[(0, "healthy"), (1, "left_motor")])))
    (event,) = monitor.events
    onset = next(step for step in steps if step.status == "fault")
    assert (event.onset, event.onset_step, event.end) == (onset.time, onset.step, None)
    assert event.modes == ("left_motor",)
    assert event.evidence["healthy"].residual > event.evidence["healthy"].threshold


def test_events_end_follow_each_other_and_are_bounded():
    (base,) = feed(Monitor(drive()), messages(run(1)))
    history = EventHistory(2)
    verdicts = ["fault a b", "stale a b", "fault b", "fault c", "unexplained", "ok healthy"]
    for k, text in enumerate(verdicts):
        status, *modes = text.split()
        verdict = base.estimate.verdict._replace(status=status, compatible=tuple(modes))
        history.note(base._replace(step=k, estimate=base.estimate._replace(verdict=verdict)))
        if k == 3:
            assert (history.events[0].modes, history.events[0].end_step) == (("b",), 3)
    spans = [(event.status, event.onset_step, event.end_step) for event in history.events]
    assert spans == [("fault", 3, 4), ("unexplained", 4, 5)]


@pytest.mark.parametrize("with_commands", [True, False])
def test_a_stuck_sensor_is_reported(with_commands):
    events, monitor = messages(run(250)), Monitor(drive())
    for _, _, message in events[101::2]:
        message.position[0] = events[101][2].position[0]
    feed(monitor, events if with_commands else events[1::2])
    (stuck,) = [problem for problem in monitor.problems() if problem.kind == "stuck"]
    assert "left_encoder stays at" in stuck.cause


def test_a_robot_that_ignores_its_commands_while_idle_is_not_stuck():
    steps = feed(Monitor(drive()), messages(run(150)))
    for status, accused in (("idle", 0), ("ok", 4)):
        frozen = Frozen(drive())
        for step in steps:
            verdict = step.estimate.verdict._replace(status=status)
            y = steps[min(step.step, 50)].y
            frozen.note((*y, *step.u), step.estimate._replace(verdict=verdict))
        assert len(frozen.cautions) == accused


@pytest.mark.parametrize("speed", [0.0, 0.5])
def test_a_value_that_should_stay_is_not_stuck(speed):
    hold = {"left_cmd": speed, "right_cmd": speed}
    events, monitor = messages(run(300, noise="none", hold=hold)), Monitor(drive())
    for _, _, message in events[1::2]:
        message.position = [round(value, 2) for value in message.position]
    assert {step.status for step in feed(monitor, events)} == {"ok"}
    assert not monitor.history()


def test_steps_that_wait_for_a_slow_sensor_come_before_the_stale_one():
    model = drive().model
    config = load_config(model, None, {"signals.gyro.topic": "imu", "max_latency": 0.6})
    monitor, events = Monitor(drive(), config), messages(run(100))
    for at, topic, message in events:
        monitor.push(topic, message, at)
        if topic == "measurements" and at < events[-4][0]:
            monitor.push("imu", message, at)
    ticks = {k: monitor.tick(at + k * 50 * MS) for k in range(1, 40)}
    statuses = [step.status for steps in ticks.values() for step in steps]
    assert statuses.count("stale") == 1 and statuses[-1] == "stale" != statuses[0]
    assert max(k for k, steps in ticks.items() if steps) <= 14


def test_health_gives_rate_age_and_losses():
    monitor = Monitor(drive())
    events = messages(run(100))
    feed(monitor, events[:20] + events[26:])
    monitor.note_lost("measurements", 3)
    monitor.tick(events[-1][0] + 30 * MS)
    health = monitor.health()[0]
    assert (health.received, health.rate, health.age) == (97, 50, 0.03)
    assert (health.dropped, health.lost) == (3, 3)
    assert {problem.kind for problem in health.problems} == {"gap", "lost"}
