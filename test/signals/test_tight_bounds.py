"""With all noise at its bounds, no way of sampling costs a healthy robot its mode or its state."""

import math
import random

import numpy as np
import pytest
from scipy.signal import lfilter
from support.drives import drive
from support.rover import SECOND, diagnose, topic
from support.streams import EPOCH, MS, Float64, aligner_for, beats, joints, play, stream

TICK = MS // 10
SAMPLINGS = {
    "uneven stamps": {"rates": (50, 50, 25), "scatter": MS},
    "uneven and faster": {"rates": (200, 62.5, 7), "scatter": MS},
    "a loop that runs slow": {"rates": (49.3, 49.3, 49.3)},
    "a gyro without stamps": {"rates": (50, 50, 50), "late": 3 * MS},
}


def sampled(seed, rates, scatter=0, late=0):
    """Two seconds of the shipped drive: its messages, and its state at each tick."""
    rng, ticks, events = random.Random(seed), 2 * SECOND // TICK, []
    asked = np.zeros((ticks + 200, 2))
    for time in range(7 * MS, 2 * SECOND, 30 * MS):
        if rng.random() < 0.3:
            asked[time // TICK :] = rng.uniform(-1, 1), rng.uniform(-1, 1)
        left, right = asked[time // TICK]
        events.append((time, "commands", joints(EPOCH + time, left_cmd=left, right_cmd=right)))
    signs = np.random.default_rng(seed).choice([-1, 1], (len(asked) // 700 + 1, 2))
    stray = np.repeat(signs, 700, axis=0)[: len(asked)] * 0.002 / (1 - math.exp(-0.08))
    kept = math.exp(-TICK / SECOND / 0.25)
    states = lfilter([0, 1 - kept], [1, -kept], asked + 0.999 * stray, axis=0)

    def noisy(value, bound):
        return value + 0.999 * bound * rng.choice([-1, 1])

    for name, rate in zip(("wheels", "imu", "lidar"), rates, strict=True):
        for beat in np.arange(rng.uniform(0.03, 0.05), 2, 1 / rate):
            time = round((beat * SECOND + rng.uniform(-scatter, scatter)) / TICK) * TICK
            (left, right), stamp = states[time // TICK], EPOCH + time
            if name == "wheels":
                message = joints(
                    stamp, left_encoder=noisy(left, 0.02), right_encoder=noisy(right, 0.02)
                )
            elif name == "lidar":
                message = joints(stamp, lidar_speed=noisy((left + right) / 2, 0.05))
            elif late:
                message = Float64(noisy((right - left) / 0.4, 0.02))
                time += rng.randrange(late)
            else:
                message = joints(stamp, gyro=noisy((right - left) / 0.4, 0.02))
            events.append((time, name, message))
    return [(EPOCH + time + MS // 5, *rest) for time, *rest in events], states


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("sampling", SAMPLINGS)
def test_the_healthy_mode_stays_and_holds_the_state(sampling, seed):
    events, states = sampled(seed, **SAMPLINGS[sampling])
    gyro = {"topic": "imu"} | ({"field": "data"} if "late" in SAMPLINGS[sampling] else {})
    _, steps = diagnose(events, lidar_speed={"topic": "lidar"}, gyro=gyro)
    assert len(steps) > 90 and {step.status for step in steps[2:]} == {"ok"}
    for step in steps[2:]:
        healthy, ticks = step.estimate.modes["healthy"], (step.stamp_ns - EPOCH) / TICK
        state = np.array([np.interp(ticks, np.arange(len(states)), own) for own in states.T])
        assert (healthy.state_low <= state).all() and (state <= healthy.state_high).all()


@pytest.mark.parametrize("keys", [{}, {"timeout": 0.3, "timeout_value": "unknown"}])
def test_a_command_that_has_fallen_silent_costs_the_sensors_nothing(keys):
    def run(commands):
        aligner = aligner_for(u=keys)
        sensors = stream("measurements", beats(300, 34 * MS), a=lambda k: 0.0, b=lambda k: 0.0)
        return play(aligner, sensors, commands)[-1].y_radius, aligner.log.history()

    radii, problems = run(stream("commands", beats(40), u=lambda k: math.sin(k) * (k < 39)))
    assert radii == run([])[0]
    assert not any(problem.is_warning for problem in problems)


def test_a_command_beyond_valid_leaves_the_motors_unwatched_and_says_why():
    valid = {name: {"valid": [-0.1, 0.1]} for name in drive().model.inputs}
    commands = [e for e in topic("commands", until=3) if e[0] < EPOCH + 1100 * MS]
    monitor, steps = diagnose(topic("wheels", until=3), topic("imu", until=3), commands, **valid)
    assert {"left_motor", "right_motor"} <= set(steps[-1].unwatched)
    assert "blind" in {warning.kind for warning in steps[-1].estimate.warnings}
    assert any("outside valid" in problem.cause for problem in monitor.problems())
