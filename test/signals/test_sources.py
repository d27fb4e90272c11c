"""Several sensor topics: rates, phases, clocks, silence and order of arrival."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from support.streams import (
    EPOCH,
    MS,
    PERIOD,
    aligner_for,
    beats,
    cart,
    heard,
    in_arrival_order,
    is_enclosed,
    joints,
    play,
    problems,
    ramp,
    stream,
)

from smis_ros.signals.timing import QUEUE

SECOND = 1000 * MS


def two_topics(a=None, b=None, model=None):
    model = model or cart(inputs=[], next={"x": "0.8*x"})
    return aligner_for(model, a={"topic": "a", **(a or {})}, b={"topic": "b", **(b or {})})


def steps_with(frames, output):
    return [frame.step for frame in frames if math.isfinite(frame.y[output])]


def test_a_step_comes_as_soon_as_it_is_complete():
    aligner = two_topics()
    for k in range(30):
        at = EPOCH + k * PERIOD
        assert not aligner.push("b", joints(at, b=k), at)
        assert [frame.y for frame in aligner.push("a", joints(at, a=k), at + MS)] == [[k, k]]


@pytest.mark.parametrize("feedthrough", [False, True])
def test_the_order_of_equal_stamps_does_not_matter(feedthrough):
    model = cart(measure={"a": "x", "b": "x + u" if feedthrough else "x"})
    times = beats(120)
    a = stream("a", times[:20] + times[22:], a=ramp)
    b = stream("b", times[:50] + times[70:], b=ramp)
    u = stream("commands", times[:90] + times[91:], u=math.sin)

    def run(seed):
        events = a + b + u
        random.Random(seed).shuffle(events)
        frames = play(two_topics(model=model), events)
        periods = [g.applied or (f.u, f.u_radius or [0.0]) for f, g in pairwise(frames)]
        return repr([periods, [(f.step, f.y, f.heard, feedthrough and f.u) for f in frames]])

    assert len({run(seed) for seed in range(12)}) == 1


def test_topics_that_come_in_bursts_give_the_same_frames():
    times = beats(200)
    streams = [
        stream("a", times, a=ramp),
        stream("commands", times, u=ramp),
        stream("b", times, b=ramp),
    ]
    paced = play(two_topics(model=cart()), *streams)
    bursts = [event for k in range(0, 200, 50) for s in streams[::-1] for event in s[k : k + 50]]
    rushed = [(EPOCH + i * 1000, topic, message) for i, (_, topic, message) in enumerate(bursts)]
    frames = play(two_topics(model=cart()), rushed)
    assert [(f.step, f.y) for f in frames] == [(f.step, f.y) for f in paced]
    assert [f.u for f in frames] == [[k] for k in range(200)]


def test_a_slow_sensor_is_absent_between_its_samples_and_delays_nothing():
    aligner = two_topics()
    frames = []
    events = in_arrival_order(
        stream("b", beats(20, 5 * PERIOD), b=ramp), stream("a", beats(100), a=ramp)
    )
    for at, topic, message in events:
        frames += aligner.push(topic, message, at)
        if topic == "a" and message.position[0] > 10:
            assert frames[-1].step == message.position[0]
    assert steps_with(frames, 1) == list(range(0, 100, 5))
    assert "4 Hz" in problems(aligner)["b", "slow"]


def test_a_fast_sensor_can_be_averaged():
    aligner = two_topics(a={"average": True})
    noisy = stream("a", beats(1540, PERIOD / 15.4), a=lambda k: k + (-1) ** round(k * 15.4))
    frames = play(aligner, noisy, stream("b", beats(100), b=ramp))
    assert [frame.y[1] for frame in frames[:100]] == list(range(100))
    assert max(abs(frame.y[0] - frame.step) for frame in frames[1:99]) < 0.1


@pytest.mark.parametrize("silent", ["a", "b"])
def test_a_silent_sensor_is_named_and_holds_the_other_up_only_once(silent):
    other, times = "ab".replace(silent, ""), beats(100)
    aligner = two_topics()
    frames, delays = [], []
    gone = stream(silent, times[:30] + times[70:], **{silent: ramp})
    for at, topic, message in in_arrival_order(gone, stream(other, times, **{other: ramp})):
        made = aligner.push(topic, message, at)
        frames += made
        delays += [at - frame.stamp_ns for frame in made]
    assert steps_with(frames, "ab".index(other)) == list(range(100))
    assert steps_with(frames, "ab".index(silent)) == [*range(30), *range(71, 100)]
    assert max(delays) <= 351 * MS and sum(delay > MS for delay in delays) <= 7
    assert "nothing has come" in problems(aligner)[silent, "silent"]
    assert not any(problem.lasting for problem in aligner.log.active())


@pytest.mark.parametrize("clock", [775 * MS, 100 * MS, -900 * MS, -EPOCH + SECOND])
def test_a_sensor_on_another_clock_is_put_in_step(clock):
    aligner = two_topics()
    a, b = stream("a", beats(100), a=ramp), stream("b", beats(100), 3 * MS, clock, b=ramp)
    frames = play(aligner, a, b)
    assert all(frame.y[0] == frame.step for frame in frames)
    assert all(frame.y[1] == frame.step or math.isnan(frame.y[1]) for frame in frames)
    assert set(range(20, 100)) <= set(steps_with(frames, 1))
    assert "its clock is" in problems(aligner)["b", "clock_offset"]


def test_sensors_that_share_a_clock_keep_their_stamps_whatever_the_network_does():
    rng = np.random.default_rng(0)
    aligner = two_topics()
    a = stream("a", beats(200), clock=775 * MS, a=ramp)
    b = stream("b", beats(200), 3 * MS, 775 * MS, b=ramp)
    delays = np.minimum(np.arange(200) * 3 * MS, 150 * MS) + rng.integers(45 * MS, size=200)
    b = [(at + int(delay), *rest) for (at, *rest), delay in zip(b, delays, strict=True)]
    assert [frame.y for frame in play(aligner, a, b)] == [[k, k] for k in range(200)]


@pytest.mark.parametrize("clock", [0, -3 * PERIOD])
def test_latency_that_could_be_a_clock_offset_misleads_in_neither_case(clock):
    def speed(k):
        return min(max(k - 30, 0), 10)

    aligner = two_topics()
    b = stream("b", beats(80), MS + 3 * PERIOD + clock, clock, b=speed)
    frames = play(aligner, stream("a", beats(80), a=speed), b)
    assert all(is_enclosed(frame, 1, frame.y[0]) for frame in frames)
    assert len(steps_with(frames, 1)) >= 60
    assert "time_offset" in problems(aligner)["b", "latency"]


def test_declared_stamps_are_used_however_late_they_arrive():
    a, b = stream("a", beats(50), a=ramp), stream("b", beats(50), 200 * MS, b=ramp)
    frames = play(two_topics(b={"time_offset": 0}), a, b)
    assert [frame.y for frame in frames] == [[k, k] for k in range(50)]


def test_a_coarse_simulated_clock_is_not_taken_for_an_offset():
    aligner = two_topics()
    events = in_arrival_order(
        stream("a", beats(99), a=ramp), stream("b", beats(33, 3 * PERIOD), b=ramp)
    )
    frames = play(aligner, [(at - (at - EPOCH) % (3 * PERIOD), *rest) for at, *rest in events])
    assert [frame.y for frame in frames[::3]] == [[k, k] for k in range(0, 99, 3)]


def test_a_declared_offset_is_used_as_it_is():
    aligner = two_topics(b={"time_offset": 0.15})
    a, b = stream("a", beats(50), a=ramp), stream("b", beats(50), clock=-150 * MS, b=ramp)
    assert [frame.y for frame in play(aligner, a, b)] == [[k, k] for k in range(50)]
    assert not problems(aligner)


def test_a_sensor_that_falls_behind_is_late_and_not_on_another_clock():
    aligner = two_topics()
    b = stream("b", beats(40), b=ramp) + stream("b", beats(160, start=40 * PERIOD), SECOND, b=ramp)
    frames = play(aligner, stream("a", beats(240), a=ramp), b)
    assert all(frame.y[1] == frame.step or math.isnan(frame.y[1]) for frame in frames)
    assert "max_latency" in problems(aligner)["b", "late"]


def test_a_sensor_between_the_steps_counts_for_less_while_its_signal_moves():
    def speed(k):
        return min(max(k - 30, 0), 10)

    aligner = two_topics()
    a, b = stream("a", beats(80), a=speed), stream("b", beats(80, start=22 * MS), b=speed)
    frames = play(aligner, a, b)
    assert all(is_enclosed(frame, 1, frame.y[0]) for frame in frames)
    assert steps_with(frames, 1) == list(range(1, 80))
    wide = [frame.step for frame in frames if frame.y_radius and frame.y_radius[1] > 0.02]
    assert wide == list(range(30, 42))


def test_a_loop_of_all_topics_resets_once():
    times = beats(40)
    once = in_arrival_order(
        stream("commands", times, u=ramp), stream("a", times, a=ramp), stream("b", times, b=ramp)
    )
    again = [(at + 40 * PERIOD, topic, message) for at, topic, message in once]
    aligner = two_topics(model=cart())
    frames = play(aligner, once, again)
    assert [(f.step, f.y, f.u) for f in frames] == 2 * [(k, [k, k], [k]) for k in range(40)]
    assert [(p.kind, p.count) for p in aligner.log.history()] == [("time_reset", 1)]


def test_joints_may_come_from_separate_publishers_in_any_order():
    aligner = aligner_for(cart(inputs=[], next={"x": "0.8*x"}))
    times = beats(40)
    events = [
        *stream("measurements", times, a=ramp),
        *stream("measurements", times, b=ramp),
        *stream("measurements", times, gripper=ramp),
    ]
    random.Random(0).shuffle(events)
    assert [frame.y for frame in play(aligner, events)] == [[k, k] for k in range(40)]
    assert not problems(aligner)


def test_a_missing_joint_is_named_with_those_that_are_there():
    aligner = aligner_for(cart(inputs=[], next={"x": "0.8*x"}))
    frames = play(aligner, stream("measurements", beats(40), a=ramp, wheel=ramp))
    assert steps_with(heard(frames), 0) == list(range(40))
    text = problems(aligner)["measurements", "joint"]
    assert "joint 'b'" in text and "'wheel'" in text


def test_queues_stay_bounded_while_the_clock_stands_still():
    aligner = two_topics()
    count = 0
    for k in range(2 * QUEUE):
        count += len(aligner.push("a", joints(EPOCH + k * PERIOD, a=k), EPOCH))
        assert k - count < QUEUE
    assert count == 2 * QUEUE


@pytest.mark.parametrize("seed", range(20))
def test_any_stamps_and_arrivals_give_frames_in_order(seed):
    rng = random.Random(seed)
    model = cart(delays={"u": [0, 0.1]}, measure={"a": "x", "b": "x + u" if seed % 2 else "x"})
    b = {"topic": rng.choice("ab"), "average": rng.random() < 0.5}
    aligner = aligner_for(
        model, a={"topic": "a"}, b=b, u={"topic": rng.choice("au"), "timeout": 0.3}
    )
    clocks, frames = dict.fromkeys([*aligner.by_topic, "now"], EPOCH), []
    for _ in range(600):
        topic = rng.choice(list(aligner.by_topic))
        for name in (topic, "now"):
            odd = rng.choice([0, 1, -PERIOD, 7 * MS, 9 * PERIOD, -SECOND, 3600 * SECOND])
            clocks[name] += PERIOD if rng.random() < 0.8 else odd
        values = {name: rng.choice([0, 1, math.nan]) for name in "abu" if rng.random() < 0.9}
        stamp = clocks[topic] if rng.random() < 0.9 else 0
        frames += aligner.push(topic, joints(stamp, **values), clocks["now"])
        if rng.random() < 0.05:
            aligner.note_lost(topic, 1)
    frames += aligner.finish()
    assert heard(frames)
    for before, frame in pairwise(frames):
        assert frame.step == (0 if frame.reset else before.step + frame.skipped + 1)
