"""A short run of benchmarks/soak.py, and the same streams held against the plant itself."""

import itertools
import math

import pytest

from benchmarks import soak_robot as world
from smis_ros.model import parse_model
from smis_ros.signals import build_config
from smis_ros.signals.aligner import Aligner


def untruths(seed, periods):
    """Everything that the frames say about the plant and that is not so."""
    model, robot = parse_model(world.model_text()), world.Robot(seed)
    aligner = Aligner(model, build_config(model, world.PARAMS))
    before = known = None
    for frames in itertools.islice(robot.feed(aligner), periods):
        for frame in frames:
            if frame.interrupted or frame.reset:
                known = None
            if frame.heard:
                truth = robot.truth[frame.stamp_ns]
                if any(
                    math.isfinite(a) and a != b
                    for a, b in zip(frame.y, truth.readings, strict=True)
                ):
                    yield robot.defect, "a reading of another instant", frame
                if known and truth.time - known[1] != (frame.step - known[0]) * world.PERIOD:
                    yield robot.defect, "a wrong number of periods", frame
                if known and not frame.skipped:
                    centres, radii = frame.applied or (before.u, before.u_radius or [0, 0])
                    if any(
                        abs(u - c) > r + 1e-9
                        for u, c, r in zip(truth.acted, centres, radii, strict=True)
                    ):
                        yield robot.defect, "an input outside its range", frame
                known = (frame.step, truth.time)
            before = frame


@pytest.mark.parametrize("seed", range(2))
def test_frames_say_only_what_is_true(seed):
    assert not list(untruths(seed, 8000))[:3]


def test_the_promise_holds_through_defects_and_changes_of_mode():
    pytest.importorskip("cvxpy")
    from benchmarks import soak

    tally = soak.soak(soak.design(parse_model(soak.model_text())), steps=4000, seed=0)
    assert not tally.broken
    assert tally.changes >= 3 and len(tally.problems) >= 5
    assert tally.bounded > tally.steps / 2
    assert min(tally.statuses["ok"], tally.statuses["fault"]) > 100
