"""Commands: hold, delay, timeout, loss and clocks."""

import math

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
    cart,
    in_arrival_order,
    joints,
    play,
    problems,
    ramp,
    stream,
)

UNSTAMPED = {"topic": "commands", "field": "data"}


def sensors(times=None, **options):
    return stream("measurements", times or beats(60), a=ramp, b=ramp, **options)


def presses(**values):
    """Stamped commands, as ``at_10=1.0`` for step 10."""
    stamps = {EPOCH + int(key[3:]) * PERIOD: value for key, value in values.items()}
    return [(stamp, "commands", joints(stamp, u=value)) for stamp, value in stamps.items()]


def exact(spans):
    """The value of each period; None where it is a range, or unknown."""
    return [low if low == high else None for low, high in spans.tolist()]


def test_a_command_is_unknown_until_the_first_and_then_held():
    spans = applied(play(aligner_for(), sensors(), presses(at_10=1.0, at_40=2.0)))
    assert np.isnan(spans[:10]).all()
    assert exact(spans)[10:] == [1] * 30 + [2] * 19


def test_a_declared_initial_value_holds_until_the_first_command():
    spans = applied(play(aligner_for(u={"initial": 0}), sensors(), presses(at_10=1.0)))
    assert exact(spans) == [0] * 10 + [1] * 49


def test_a_topic_that_never_sends_a_command_is_named():
    aligner = aligner_for()
    assert len(play(aligner, sensors())) == 60
    assert "inputs are unknown" in problems(aligner)["commands", "no_command"]


def test_a_command_expires_after_its_timeout():
    aligner = aligner_for(u={"timeout": 0.5, "timeout_value": -1})
    spans = applied(play(aligner, sensors(), presses(at_0=1.0, at_30=1.0)))
    assert exact(spans) == [1] * 10 + [-1] * 20 + [1] * 10 + [-1] * 19
    assert ("commands", "timeout") in problems(aligner)


def test_a_range_of_delay_widens_the_input_only_around_a_change():
    aligner = aligner_for(cart(delays={"u": [0.05, 0.3]}), u={"initial": 0})
    commands = stream("commands", beats(30, 2 * PERIOD), u=lambda k: float(k >= 20))
    spans = applied(play(aligner, sensors(), commands))
    assert exact(spans) == [0] * 21 + [None] * 5 + [1] * 33
    assert (spans[21:26] == [0, 1]).all()


def test_an_exact_delay_shifts_the_input():
    commands = stream("commands", beats(60), u=ramp)
    spans = applied(play(aligner_for(cart(delays={"u": 0.1})), sensors(), commands))
    assert exact(spans) == [None, None, *range(57)]


@pytest.mark.parametrize("share", [0.02, 0.1, 0.5, 0.9, 0.98])
@pytest.mark.parametrize("lag", [0.25, 1.0, 100.0])
def test_a_change_within_a_period_is_enclosed(share, lag):
    commands = stream("commands", [0, round((20 + share) * PERIOD)], u=lambda k: float(k > 0))
    low, high = applied(play(aligner_for(), sensors(), commands))[20]
    equivalent = math.expm1(-(1 - share) / lag) / math.expm1(-1 / lag)
    assert low <= equivalent <= high
    assert high - low <= 4.001 * min(share, 1 - share)


def test_a_missing_command_of_a_regular_stream_is_unknown():
    times = beats(60)
    aligner = aligner_for()
    spans = applied(play(aligner, sensors(), stream("commands", times[:30] + times[31:], u=ramp)))
    assert exact(spans) == [*range(30), None, *range(31, 59)]
    assert "unknown" in problems(aligner)["commands", "command_gap"]


def test_a_regular_stream_that_ends_at_rest_is_held():
    commands = stream("commands", beats(20), u=lambda k: 1.0)
    assert exact(applied(play(aligner_for(), sensors(), commands)))[30:] == [1] * 29
    on_change = aligner_for(u={"on_change": True})
    assert exact(applied(play(on_change, sensors(), commands))) == [1] * 59


def test_a_stream_that_is_cut_off_in_motion_stays_unknown():
    commands = stream("commands", beats(30), u=ramp)
    assert np.isnan(applied(play(aligner_for(), sensors(), commands))[30:]).all()


def test_a_stamped_stream_that_is_cut_off_soon_after_its_start_stays_unknown():
    commands = stream("commands", beats(8), u=ramp)
    assert np.isnan(applied(play(aligner_for(), sensors(), commands))[8:]).all()


def test_commands_of_a_burst_that_run_ahead_in_disorder_keep_their_stamps():
    measured, sent = sensors(beats(200)), stream("commands", beats(200), u=ramp)
    events = [event for pair in zip(sent[:20], measured, strict=False) for event in pair]
    events += [*sent[20:100], *sent[150:], *sent[100:150], *measured[20:]]
    events = [(EPOCH + i * 10_000, *event[1:]) for i, event in enumerate(events)]
    spans, truth = applied(play(aligner_for(), events)), np.arange(199)
    assert not ((truth < spans[:, 0]) | (truth > spans[:, 1])).any()
    assert exact(spans)[:150] == list(range(150))


def test_an_outage_may_have_swallowed_a_key_press():
    aligner = aligner_for()
    frames = play(
        aligner, sensors(beats(20) + beats(40, start=60 * PERIOD)), presses(at_0=1, at_80=2)
    )
    assert exact(applied(frames)) == [1] * 19 + [None] * 61 + [2] * 19
    assert "lost" in problems(aligner)["commands", "command_gap"]


@pytest.mark.parametrize("sensor_clock", [0, 775 * MS, -150 * MS, -900 * MS])
@pytest.mark.parametrize("kind", ["unstamped", "stamped", "zero stamps"])
def test_commands_are_placed_on_the_sensors_clock(kind, sensor_clock):
    def message(at, value):
        if kind == "unstamped":
            return Float64(value)
        return joints(at if kind == "stamped" else 0, u=value)

    sent = {EPOCH + 10 * PERIOD + 20 * MS: 0.0, EPOCH + 30 * PERIOD + 20 * MS: 1.0}
    commands = [(at, "commands", message(at, value)) for at, value in sent.items()]
    aligner = aligner_for(u=UNSTAMPED if kind == "unstamped" else {})
    spans = applied(play(aligner, sensors(clock=sensor_clock), commands))
    assert exact(spans)[15:30] == [0] * 15
    assert spans[30].tolist() == [0, 1]
    assert exact(spans)[34:] == [1] * 25


@pytest.mark.parametrize("command_first", [True, False])
def test_unstamped_commands_faster_than_real_time_are_enclosed(command_first):
    events = []
    for k in range(60):
        pair = [
            ("commands", Float64(k // 10)),
            ("measurements", joints(EPOCH + k * PERIOD, a=k, b=k)),
        ]
        events += pair if command_first else pair[::-1]
    events = [(EPOCH + i * 10_000, *event) for i, event in enumerate(events)]
    spans = applied(play(aligner_for(u=UNSTAMPED), events))
    truth = np.arange(59) // 10
    assert not ((truth < spans[:, 0]) | (truth > spans[:, 1])).any()
    assert exact(spans)[32:38] == [3] * 6


def test_reordered_commands_take_their_places():
    commands = stream("commands", beats(60), u=ramp)
    commands[20] = (commands[21][0] + 1, *commands[20][1:])
    late_sensors = sensors(latency=5 * MS)
    assert exact(applied(play(aligner_for(), late_sensors, commands))) == list(range(59))
    assert exact(applied(play(aligner_for(), sensors(), commands))) == [
        *range(20),
        None,
        *range(21, 59),
    ]


def test_commands_that_the_middleware_lost_leave_the_input_unknown():
    aligner, frames = aligner_for(), []
    for at, topic, message in in_arrival_order(sensors(), presses(at_0=1.0, at_30=1.0)):
        if at == EPOCH + 20 * PERIOD + MS:
            aligner.note_lost("commands", 2)
        frames += aligner.push(topic, message, at)
    assert exact(applied(frames)) == [1] * 19 + [None] * 11 + [1] * 29
    assert aligner.health()[1].lost == 2
    assert "unknown" in problems(aligner)["commands", "lost"]


@pytest.mark.parametrize("pause", [300 * MS, 2000 * MS, 9000 * MS])
def test_a_pause_in_playback_changes_nothing(pause):
    times = beats(200)
    events = in_arrival_order(stream("commands", times, u=ramp), sensors(times))
    paused = events[:120] + [(at + pause, *rest) for at, *rest in events[120:]]
    assert exact(applied(play(aligner_for(), paused))) == list(range(199))


def test_an_outage_is_doubted_though_the_same_command_follows_it():
    times = beats(20) + beats(40, start=60 * PERIOD)
    aligner = aligner_for(cart(delays={"u": [0, 0.5]}))
    spans = applied(play(aligner, sensors(times), presses(at_0=1, at_57=1)))
    assert exact(spans)[60:69] == [None] * 7 + [1, 1]


def test_the_input_after_a_timeout_may_be_unknown():
    aligner = aligner_for(u={"timeout": 0.5, "timeout_value": "unknown"})
    spans = applied(play(aligner, sensors(), presses(at_0=1.0)))
    assert exact(spans) == [1] * 10 + [None] * 49


def test_a_command_beyond_valid_is_unknown_and_a_warning_for_as_long_as_it_holds():
    aligner = aligner_for(u={"valid": [-1, 1]})
    spans = applied(play(aligner, sensors(beats(300)), presses(at_0=1.0, at_10=2.0)))
    assert exact(spans) == [1] * 10 + [None] * 289
    (problem,) = aligner.log.active()
    assert problem.is_warning and "u is outside valid: [-1, 1]" in problem.cause
    at = EPOCH + 300 * PERIOD
    aligner.push("commands", joints(at, u=0.5), at)
    assert not problem.lasting
