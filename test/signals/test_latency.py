"""A sensor's latency must not shift the messages that have no stamp."""

import math
import random

import numpy as np
import pytest
from support.streams import (
    EPOCH,
    MS,
    PERIOD,
    Float64,
    aligner_for,
    applied,
    beats,
    play,
    ramp,
    stream,
)

UNSTAMPED = {"topic": "commands", "field": "data"}
# The command changes from 0 to 1 in the middle of period 60.
COMMANDS = [(EPOCH + k * PERIOD + 25 * MS, "commands", Float64(float(k > 10))) for k in (10, 60)]


def inputs_around_the_change(frames):
    assert frames[0].stamp_ns == EPOCH
    return applied(frames)[58:63].tolist()


@pytest.mark.parametrize("start", [0, 20 * PERIOD])
def test_a_command_is_timed_by_the_promptest_sensor_whenever_that_starts(start):
    aligner = aligner_for(a={"topic": "gps", "time_offset": 0.0}, u=UNSTAMPED)
    gps = stream("gps", beats(9, 10 * PERIOD), latency=90 * MS, a=ramp)
    wheel = stream("measurements", beats(80, start=start), b=ramp)
    spans = inputs_around_the_change(play(aligner, gps, wheel, COMMANDS))
    assert spans == [[0, 0], [0, 0], [0, 1], [1, 1], [1, 1]]


def test_a_command_may_be_prompt_though_every_sensor_is_late():
    sensors = stream("measurements", beats(80), latency=35 * MS, a=ramp, b=ramp)
    spans = inputs_around_the_change(play(aligner_for(u=UNSTAMPED), sensors, COMMANDS))
    assert spans[0] == [0, 0] and spans[2:] == [[0, 1], [1, 1], [1, 1]]


@pytest.mark.parametrize("stamped", [False, True])
@pytest.mark.parametrize("latency", [100 * MS, 242 * MS, 300 * MS, 450 * MS])
def test_steady_commands_are_not_missing_however_late_the_sensors_are(latency, stamped):
    rng = random.Random(0)
    sensors = stream("measurements", beats(440), latency=latency, a=ramp, b=ramp)
    sensors = [(at + rng.randrange(40 * MS), *rest) for at, *rest in sensors]
    sent = [k * 100 * MS + rng.randrange(40 * MS) for k in range(230)]
    commands = stream("commands", sent, latency=0, u=lambda k: float(k >= 200))
    if not stamped:
        commands = [(at, topic, Float64(*message.position)) for at, topic, message in commands]
    keys = {"timeout": 0.3, "timeout_value": "unknown", **({} if stamped else UNSTAMPED)}
    aligner = aligner_for(u=keys)
    spans = applied(play(aligner, sensors, commands))
    assert (spans[30:188] == 0).all() and (spans[203:435] == 1).all()
    # It may be latency, or the sensors' clock may be behind.
    assert spans[202 - latency // PERIOD : 200].tolist() == [[0, 1]] * (latency // PERIOD - 2)
    assert not any(p.is_warning for p in aligner.log.history() if p.source == "commands")


def test_a_declared_offset_says_that_the_sensors_lag_is_latency():
    sensors = stream("measurements", beats(80), latency=300 * MS, a=ramp, b=ramp)
    aligner = aligner_for(u={**UNSTAMPED, "time_offset": 0.0})
    spans = inputs_around_the_change(play(aligner, sensors, COMMANDS))
    assert spans == [[0, 0], [0, 0], [0, 1], [1, 1], [1, 1]]


@pytest.mark.parametrize("stamped", [False, True])
def test_commands_that_keep_no_beat_are_never_missing(stamped):
    sent = np.cumsum(np.random.default_rng(0).gamma(1.5, 33 * MS, 700))
    commands = stream("commands", sent, u=math.sin)
    if not stamped:
        commands = [(at, topic, Float64(*message.position)) for at, topic, message in commands]
    sensors = stream("measurements", beats(600), a=ramp, b=ramp)
    spans = applied(play(aligner_for(u={} if stamped else UNSTAMPED), sensors, commands))
    assert np.isfinite(spans[20:]).all()


def test_a_regular_command_that_comes_late_is_waited_for_and_one_that_is_lost_is_unknown():
    sent = beats(120, 2 * PERIOD, start=10 * MS)
    del sent[110]
    sent[100] += 60 * MS
    commands = [(EPOCH + at, "commands", Float64(float(at >= sent[100]))) for at in sent]
    sensors = stream("measurements", beats(240), a=ramp, b=ramp)
    spans = applied(play(aligner_for(u=UNSTAMPED), sensors, commands))
    assert spans[199:203].tolist() == [[0, 0], [0, 1], [0, 1], [1, 1]]
    assert np.isfinite(spans[1:220]).all() and np.isnan(spans[221]).all()
