"""A fast model's sight is repeated for a moment, and never across a change of verdict."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

pytest.importorskip("rosbags")

from smis_ros import load_model
from smis_ros.messages.common import SIGHT, Sender
from smis_ros.messages.steps import step_topics
from smis_ros.offline.topic_bag import make


@pytest.mark.parametrize(
    ("period", "expected"), [(0.02, range(25)), (0.001, [0] * 10 + [10] * 3 + [13] * 10 + [23] * 2)]
)
def test_the_steps_whose_sight_is_sent(config, period, expected):
    model = replace(load_model(config / "drive" / "model.yaml"), period=period)
    topic, sent = step_topics(model, Sender(make, "smis", "", ""))[SIGHT], []
    for k in range(25):
        sizes = {"gyro": float(k)}
        verdict = "ok" if k < 13 else "fault"
        estimate = SimpleNamespace(step=k, verdict=verdict, warnings=(), sees=sizes, matters=sizes)
        sent.append(topic.numbers(estimate)[0])
    assert sent == list(expected)
