"""Any rate: what a frame says of a continuous robot is true, and its faults are still seen."""

import math
from itertools import pairwise

import numpy as np
import pytest
from support.streams import (
    EPOCH,
    MS,
    PERIOD,
    aligner_for,
    applied,
    beats,
    cart,
    heard,
    is_enclosed,
    play,
    problems,
    ramp,
    stream,
)

from smis_ros.signals.resampling.interpolation import Trace, TraceChannel
from smis_ros.signals.samples import Arrival, Sample

STILL = {"inputs": [], "next": {"x": "0.8*x"}}
TOPICS = {"a": {"topic": "a"}, "b": {"topic": "b"}}


def uneven(seed, shortest, longest, periods=200):
    """Times whose intervals are uniform between two shares of the period."""
    intervals = np.random.default_rng(seed).uniform(shortest, longest, int(4 * periods / longest))
    times = np.cumsum([0, *intervals]) * PERIOD
    return times[times < periods * PERIOD]


def instant(frame):
    """In periods."""
    return (frame.stamp_ns - EPOCH) / PERIOD - frame.lead


class Lag:
    """The cart in continuous time, under a command that jumps now and then."""

    def __init__(self, seed, every):
        rng = np.random.default_rng(seed)
        self.times = np.cumsum([0, *rng.uniform(0.2, 2 * every, 1000)])
        self.values, self.states = rng.uniform(-1, 1, len(self.times)), [0.0]
        for i, span in enumerate(np.diff(self.times)):
            self.states.append(self._after(i, span))

    def _after(self, i, span):
        return self.values[i] + (self.states[i] - self.values[i]) * 0.8**span

    def u(self, k):
        return self.values[np.searchsorted(self.times, k + 1e-6) - 1]

    def x(self, k):
        i = max(np.searchsorted(self.times, k) - 1, 0)
        return self._after(i, k - self.times[i])


RATES = {
    "29.41 Hz": beats(295, 34 * MS),
    "200 Hz": beats(2000, 5 * MS, start=2 * MS),
    "19 Hz": beats(190, PERIOD / 0.95),
    "13 Hz": beats(130, PERIOD / 0.65),
    "7 Hz": beats(70, PERIOD / 0.35),
    "20 Hz, out of phase": beats(200, start=19 * MS),
    "20 Hz, early": beats(200, start=31 * MS),
    "uneven and fast": uneven(1, 0.06, 0.6),
    "uneven near the period": uneven(2, 0.7, 1.3),
    "in bursts": [t + d for t in beats(200) for d in (0, 2 * MS, 4 * MS)],
}


@pytest.mark.parametrize("every", [0.5, 10])
@pytest.mark.parametrize("other", ["200 Hz", "20 Hz, out of phase"])
@pytest.mark.parametrize("rate", RATES)
def test_each_reading_encloses_the_signal_at_its_step(rate, other, every):
    plant = Lag(0, every)
    commands = stream("commands", plant.times[plant.times < 200] * PERIOD, latency=0, u=plant.u)
    a, b = stream("a", RATES[rate], a=plant.x), stream("b", RATES[other], b=plant.x)
    frames = play(aligner_for(u={"on_change": True}, **TOPICS), a, b, commands)
    assert not any(frame.interrupted for frame in frames)
    assert np.diff([instant(frame) for frame in frames]) == pytest.approx(1, abs=0.0201)
    for output in (0, 1):
        assert sum(math.isfinite(frame.y[output]) for frame in frames) > 60
        errors = [
            abs(frame.y[output] - plant.x(instant(frame))) - (frame.y_radius or [0, 0])[output]
            for frame in frames
        ]
        assert np.nanmax(errors) <= 0.002  # what `jitter` allows, at the plant's fastest


@pytest.mark.parametrize("ratio", [0.05, 0.3, 0.68, 0.9, 0.97, 1.05, 1.3, 1.6])
def test_a_stream_at_another_rate_gives_every_step_and_restarts_nothing(ratio):
    aligner = aligner_for(cart(**STILL))
    times = beats(round(200 / ratio), ratio * PERIOD)
    frames = play(aligner, stream("measurements", times, a=ramp, b=ramp))
    assert [frame.step for frame in heard(frames[2:])] == list(range(2, len(frames)))
    assert len(frames) >= 198 and not any(frame.interrupted for frame in frames)
    assert [frame.y[0] for frame in frames[3:]] == pytest.approx([instant(f) for f in frames[3:]])
    (problem,) = aligner.log.history()
    assert f"{20 / ratio:.4g} Hz" in problem.cause and not problem.is_warning


def test_a_rate_that_changes_and_recovers_is_followed():
    times = beats(200) + beats(60, 1.2 * PERIOD, 200 * PERIOD) + beats(300, start=272 * PERIOD)
    aligner = aligner_for(cart(**STILL))
    frames = play(aligner, stream("measurements", times, a=ramp, b=ramp))
    assert all(is_enclosed(frame, 0, instant(frame)) for frame in frames)
    assert all(abs(instant(b) - instant(a) - 1) < 0.21 for a, b in pairwise(frames))
    assert not any(frame.y_radius for frame in frames[:200] + frames[-100:])
    assert ("measurements", "rate") in problems(aligner) and not aligner.log.active()


def test_a_declared_slope_covers_what_the_samples_do_not_show():
    def hidden(k):  # zero at every sample
        return math.sin(math.pi * k / 0.68)

    events = stream("measurements", beats(100, 34 * MS), a=hidden, b=hidden)
    slope = math.pi / 0.034
    frames = play(aligner_for(cart(**STILL), a={"slope": slope}), events)
    assert all(is_enclosed(frame, 0, hidden(instant(frame))) for frame in frames)
    assert not all(is_enclosed(frame, 1, hidden(instant(frame))) for frame in frames)


def test_an_angle_is_interpolated_the_short_way_round():
    def heading(k):
        return math.remainder(0.3 * k, math.tau)

    events = stream("measurements", beats(100, 34 * MS), a=heading, b=ramp)
    for frame in play(aligner_for(cart(**STILL, angles=["a"])), events)[2:]:
        assert math.remainder(frame.y[0] - 0.3 * instant(frame), math.tau) == pytest.approx(
            0, abs=1e-6
        )


def test_an_uneven_output_is_averaged_over_time_and_not_over_samples():
    events = stream("measurements", uneven(0, 0.02, 0.5), a=lambda k: math.sin(k / 5), b=ramp)
    for frame in play(aligner_for(cart(**STILL), a={"average": True}), events)[3:-1]:
        k = instant(frame)
        mean = 5 * (math.cos((k - 0.5) / 5) - math.cos((k + 0.5) / 5))
        assert frame.y[0] == pytest.approx(mean, abs=1e-3)


def test_a_period_that_happens_to_hold_no_sample_still_has_a_mean():
    times = np.cumsum([0, *[0.3, 0.3, 0.3, 0.3, 1.2] * 40]) * PERIOD
    frames = play(
        aligner_for(cart(**STILL), a={"average": True}),
        stream("measurements", times, a=ramp, b=ramp),
    )[9:-1]
    assert [frame.y[0] for frame in frames] == pytest.approx([instant(f) for f in frames])


def test_an_uneven_command_is_averaged_over_its_period():
    times = uneven(0, 0.06, 0.6).astype(int)
    values = np.random.default_rng(1).uniform(-1, 1, len(times))
    commands = stream("commands", times, u=lambda k: values[np.searchsorted(times, k * PERIOD - 1)])
    sensors = stream("measurements", beats(190), a=ramp, b=ramp)
    spans = applied(play(aligner_for(u={"average": True}), sensors, commands))
    area = np.interp(beats(190), times, [0, *np.cumsum(np.diff(times) * values[:-1])])
    np.testing.assert_allclose(spans, np.diff(area)[:, None].repeat(2, 1) / PERIOD, atol=1e-3)


def test_a_mean_with_a_range_of_delay_encloses_each_delay():
    commands = stream("commands", beats(400, 10 * MS), u=lambda k: float(k >= 20))
    aligner = aligner_for(cart(delays={"u": [0.01, 0.03]}), u={"average": True, "initial": 0})
    spans = applied(play(aligner, stream("measurements", beats(60), a=ramp, b=ramp), commands))
    np.testing.assert_allclose(spans[19:22], [[0, 0], [0.4, 0.8], [1, 1]])


def test_an_input_that_an_output_shows_is_averaged_over_the_same_time():
    values = np.random.default_rng(0).uniform(-1, 1, 1000)

    def noise(k):
        return values[round(5 * k)]

    model = cart(measure={"a": "u", "b": "x"})
    rows = stream("measurements", beats(1000, 10 * MS), a=noise, b=ramp, u=noise)
    aligner = aligner_for(model, a={"average": True}, u={"average": True, "topic": "measurements"})
    frames = play(aligner, rows)[2:-1]
    assert max(abs(frame.y[0] - frame.u[0]) for frame in frames) < 0.1
    assert np.std([frame.y[0] for frame in frames]) > 0.2
    assert not any(frame.u_radius or frame.applied for frame in frames)


def test_an_input_in_rows_at_another_rate_may_have_changed_since_the_row_before():
    rows = stream("measurements", beats(60, 34 * MS), a=ramp, b=ramp, u=lambda k: float(k >= 10))
    spans = applied(play(aligner_for(u={"topic": "measurements"}), rows))
    assert spans[8:12].tolist() == [[0, 0], [0, 1], [pytest.approx(0.2, abs=0.02), 1], [1, 1]]


def test_a_step_between_two_stamps_that_almost_coincide_has_a_reading():
    trace = Trace([TraceChannel(0, 0, 0.1, False, False, None)])
    trace.times = [0, 10, 11, 20]
    trace.samples = [Sample(time, 0, time, Arrival(time, time, [1.0])) for time in trace.times]
    assert trace.between(1, 11, [0.0]) == ([1.0], [0.0])


@pytest.mark.parametrize("per_step", [2, 4, 5])
def test_the_samples_of_a_faster_stream_do_not_pile_up(per_step):
    aligner = aligner_for(cart(**STILL))
    play(aligner, stream("measurements", beats(1200, PERIOD // per_step), a=ramp, b=ramp))
    assert len(aligner.sources[0].lanes[0].trace.samples) < 400
