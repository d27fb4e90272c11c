"""A sensor's latency must not shift the messages that have no stamp."""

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
