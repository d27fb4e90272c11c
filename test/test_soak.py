"""A short run of benchmarks/soak.py, and the same streams held against the plant itself."""

import itertools

import pytest

from benchmarks import soak_network as network
from benchmarks.soak_plant import NOISE, PERIOD, model_text
from smis_ros.model import parse_model
from smis_ros.signals import build_config
from smis_ros.signals.aligner import Aligner


def untruths(robot, periods):
    """Everything that the frames say about the plant and that is not so."""
    model, plant = parse_model(model_text()), robot.plant
    aligner = Aligner(model, build_config(model, network.PARAMS))
    before = then = None
    for frame in itertools.chain.from_iterable(itertools.islice(robot.feed(aligner), periods)):
        time = robot.true_time(frame.stamp_ns) - round(frame.lead * PERIOD)
        if plant.period(time - 3 * PERIOD).spell == plant.period(time + 3 * PERIOD).spell:
            radii = frame.y_radius or [0] * 4
            readings = zip(plant.exact(time).items(), frame.y, radii, strict=True)
            if any(abs(y - exact) > NOISE[name] + radius for (name, exact), y, radius in readings):
                yield "a reading of another instant", frame
        if before and not (frame.interrupted or frame.reset or frame.skipped):
            if abs(time - then - PERIOD) > PERIOD / 20:
                yield "a step that is no period long", frame
            centres, radii = frame.applied or (before.u, before.u_radius or [0, 0])
            acted = [plant.period(then + PERIOD * k // 20).acting for k in range(1, 20, 2)]
            means = [sum(values) / len(values) for values in zip(*acted, strict=True)]
            if any(abs(u - c) > r + 1e-9 for u, c, r in zip(means, centres, radii, strict=True)):
                yield "an input outside its range", frame
        before, then = frame, time


@pytest.mark.parametrize("defect", network.DEFECTS)
def test_frames_say_only_what_is_true(defect):
    assert not list(untruths(network.Robot(0, [defect]), 1000))[:3]


def test_commands_in_bursts_are_waited_for():
    assert not list(untruths(network.Robot(0, ["bursts"]), 2400))[:3]


def test_the_promises_hold_through_defects_and_changes_of_mode():
    pytest.importorskip("cvxpy")
    from benchmarks import soak

    tally = soak.soak(soak.design(parse_model(model_text())), steps=4000, seed=0)
    assert not tally.broken
    assert tally.changes >= 3 and len(tally.problems) >= 5
    assert tally.bounded > tally.steps / 2 and tally.certain > 100
    assert min(tally.statuses["ok"], tally.statuses["fault"]) > 100
