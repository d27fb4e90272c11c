"""One sensor topic: jitter, drops, repeats, rates and jumps of time."""

import math
from itertools import pairwise

import numpy as np
import pytest
from support.streams import (
    EPOCH,
    MS,
    PERIOD,
    Float64,
    aligner_for,
    beats,
    cart,
    heard,
    is_enclosed,
    joints,
    play,
    problems,
    ramp,
    stream,
)

from smis_ros.signals import MEASUREMENTS


def sensors(times, **options):
    return stream(MEASUREMENTS, times, a=ramp, b=ramp, **options)


def still():
    """An aligner for a robot without inputs."""
    return aligner_for(cart(inputs=[], next={"x": "0.8*x"}))


def test_each_message_gives_its_step_at_once():
    aligner = still()
    for k, (at, topic, message) in enumerate(sensors(beats(40))):
        (frame,) = aligner.push(topic, message, at)
        assert (frame.step, frame.y, frame.stamp_ns) == (k, [k, k], EPOCH + k * PERIOD)
    assert not problems(aligner)


@pytest.mark.parametrize("seed", range(4))
def test_jitter_gives_one_step_per_message(seed):
    errors = np.random.default_rng(seed).uniform(-10 * MS, 10 * MS, 500)
    errors[0] = 0
    aligner = still()
    frames = play(aligner, sensors(np.array(beats(500)) + errors))
    assert [frame.step for frame in frames if frame.heard] == list(range(500))
    assert not any(frame.interrupted for frame in frames) and not problems(aligner)


@pytest.mark.parametrize("seed", range(4))
def test_a_loop_that_wanders_does_not_stretch_the_steps(seed):
    wander = np.cumsum([0, *np.random.default_rng(seed).uniform(-5 * MS, 5 * MS, 999)])
    aligner = still()
    frames = play(aligner, sensors(np.array(beats(1000)) + wander))
    instants = [frame.stamp_ns / PERIOD - frame.lead for frame in frames]
    assert np.diff(instants) == pytest.approx(1, abs=0.03)
    assert sum(frame.heard for frame in frames) > 990
    assert not any(frame.interrupted for frame in frames) and not problems(aligner)


@pytest.mark.parametrize("share", [0.1, 0.2, 0.3])
def test_stamps_that_scatter_about_even_samples_never_miscount(share):
    for seed in range(12):
        errors = np.random.default_rng(seed).uniform(-share, share, 300) * PERIOD
        stamped = [
            (at, topic, joints(EPOCH + k * PERIOD + int(errors[k]), a=k, b=k))
            for k, (at, topic, _) in enumerate(sensors(beats(300)))
        ]
        frames = play(still(), stamped)[8:]
        assert len({frame.step - frame.y[0] for frame in frames}) == 1, seed


def test_jitter_is_a_bound_unless_the_noise_is_declared_to_cover_it():
    events = sensors(np.array(beats(99)) + np.random.default_rng(0).uniform(0, 10, 99) * MS)
    model = cart(inputs=[], next={"x": "0.8*x"})
    for frame in play(aligner_for(model), events)[1:]:
        assert is_enclosed(frame, 0, (frame.stamp_ns - EPOCH) / PERIOD - frame.lead)
    covered = play(aligner_for(model, {"jitter": 0.4}), events)
    assert {(frame.y_radius, frame.lead) for frame in covered} == {(None, 0)}


def test_dropped_samples_leave_their_periods_empty():
    times = [t for k, t in enumerate(beats(40)) if k not in (10, 20, 21, 22)]
    aligner = still()
    frames = play(aligner, sensors(times))
    assert [frame.step for frame in frames if not frame.heard] == [10, 20, 21, 22]
    assert all(frame.y[0] == frame.step for frame in heard(frames))
    assert all(math.isnan(frame.y[0]) for frame in frames if not frame.heard)
    assert aligner.health()[0].dropped == 4
    assert "missing" in problems(aligner)[MEASUREMENTS, "gap"]


def test_a_gap_of_a_day_is_skipped_in_one_frame():
    day = 86_400 * 20
    aligner = still()
    frames = play(aligner, sensors(beats(20) + beats(5, start=day * PERIOD)))
    assert len(frames) == 25
    assert (frames[20].step, frames[20].skipped) == (day, day - 20)
    assert (MEASUREMENTS, "silent") in problems(aligner)


def test_repeated_and_reordered_messages_are_ignored():
    events = sensors(beats(30))
    events.append((events[5][0] + MS, *events[5][1:]))
    events[12] = (events[13][0] + MS, *events[12][1:])
    aligner = still()
    frames = heard(play(aligner, events))
    assert [frame.step for frame in frames] == [k for k in range(30) if k != 12]
    assert all(frame.y[0] == frame.step for frame in frames)
    assert {(MEASUREMENTS, "duplicate"), (MEASUREMENTS, "reordered")} <= set(problems(aligner))


def test_a_slower_stream_is_absent_between_its_samples():
    aligner = still()
    frames = play(aligner, sensors(beats(30, 3 * PERIOD)))
    assert [frame.step for frame in heard(frames)] == list(range(0, 90, 3))
    assert not any(frame.interrupted for frame in frames)
    assert list(problems(aligner)) == [(MEASUREMENTS, "slow")]


@pytest.mark.parametrize("factor", [2, 3, 5, 15.4])
def test_a_faster_stream_is_decimated(factor):
    aligner = still()
    frames = play(aligner, sensors(beats(round(200 * factor), PERIOD / factor)))
    assert all(frame.heard and not frame.interrupted for frame in frames)
    assert all(abs(frame.y[0] - frame.step) < 0.1 for frame in frames)
    assert list(problems(aligner)) == [(MEASUREMENTS, "fast")]


def test_a_period_of_two_jittered_samples_works():
    late = np.random.default_rng(1).uniform(0, 6.5, 2000) * MS
    frames = play(still(), sensors(np.array(beats(2000, PERIOD / 2)) + late))
    assert len(frames) == 1000
    assert all(frame.heard and not frame.interrupted for frame in frames[4:])
    assert all(is_enclosed(f, 0, (f.stamp_ns - EPOCH) / PERIOD - f.lead) for f in frames)


def test_a_looping_bag_resets_once_and_gives_the_same_steps():
    first = sensors(beats(40))
    again = [(at + 40 * PERIOD, topic, message) for at, topic, message in first]
    aligner = still()
    frames = play(aligner, first, again)
    assert [(f.step, f.y, f.time) for f in frames[40:]] == [
        (f.step, f.y, f.time) for f in frames[:40]
    ]
    assert [i for i, frame in enumerate(frames) if frame.reset] == [40]
    assert [(p.kind, p.count) for p in aligner.log.history()] == [("time_reset", 1)]


@pytest.mark.parametrize("stamp", [0, EPOCH - 10**12, EPOCH + 10**12])
def test_one_wild_stamp_changes_nothing_else(stamp):
    events = sensors(beats(40))
    events[20] = (events[20][0], MEASUREMENTS, joints(stamp, a=0.0, b=0.0))
    aligner = still()
    frames = heard(play(aligner, events))
    assert [frame.step for frame in frames] == [k for k in range(40) if k != 20]
    assert (MEASUREMENTS, "bad_stamp") in problems(aligner)


@pytest.mark.parametrize("jump", [-6 * PERIOD, 4 * PERIOD, 3600 * 20 * PERIOD])
def test_a_clock_that_is_set_interrupts(jump):
    aligner = still()
    frames = heard(
        play(aligner, sensors(beats(40)), sensors(beats(40, start=40 * PERIOD), clock=jump))
    )
    for before, frame in pairwise(frames):
        assert frame.interrupted or frame.y[0] - before.y[0] == frame.step - before.step
    assert frames[-1].y[0] == 79
    assert (MEASUREMENTS, "clock_step") in problems(aligner)


def test_stamps_may_start_at_zero_and_come_faster_than_real_time():
    events = [(EPOCH + k * 1000, MEASUREMENTS, joints(k * PERIOD, a=k, b=k)) for k in range(99)]
    aligner = still()
    frames = play(aligner, events)
    assert [(frame.step, frame.stamp_ns) for frame in frames] == [
        (k, k * PERIOD) for k in range(99)
    ]
    assert not problems(aligner)


def test_a_first_stamp_of_zero_is_believed_after_a_wait():
    aligner = still()
    assert not aligner.push(MEASUREMENTS, joints(0, a=1, b=1), EPOCH)
    assert [frame.time for frame in aligner.tick(EPOCH + 400 * MS)] == [0]


def test_zero_stamps_mean_arrival_time():
    events = [(EPOCH + k * PERIOD, MEASUREMENTS, joints(0, a=k, b=k)) for k in range(30)]
    aligner = still()
    frames = play(aligner, events)
    assert [(f.step, f.y[0], f.stamp_ns) for f in frames] == [
        (k, k, at) for k, (at, *_) in enumerate(events)
    ]
    assert "arrival" in problems(aligner)[MEASUREMENTS, "unstamped"]


def test_an_unstamped_sample_that_was_held_up_is_not_taken_for_a_later_one():
    model = cart(
        inputs=[],
        outputs=["a"],
        next={"x": "x"},
        measure={"a": "x"},
        noise={"process": 1, "measurement": 1},
    )
    arrivals = [EPOCH + k * PERIOD + (45 * MS if k == 20 else 0) for k in range(40)]
    aligner = aligner_for(model, a={"topic": "speed", "field": "data"})
    frames = heard(play(aligner, [(at, "speed", Float64(k)) for k, at in enumerate(arrivals)]))
    assert all(frame.y == [frame.step] for frame in frames)
    assert len(frames) == 39


def test_values_that_are_not_finite_are_reported():
    events = sensors(beats(10))
    events[3][2].position = [math.nan, math.inf]
    events[6][2].position = []
    aligner = still()
    frames = play(aligner, events)
    assert [frame.step for frame in frames if not np.isfinite(frame.y).any()] == [3, 6]
    assert "absent" in problems(aligner)[MEASUREMENTS, "not_finite"]
