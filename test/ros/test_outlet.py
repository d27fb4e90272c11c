"""Patched bytes are the message that rclpy would have sent."""

import numpy as np
import pytest

pytest.importorskip("rclpy")

from rclpy.serialization import deserialize_message, serialize_message

from smis_ros import Estimator
from smis_ros.gains import load_gains
from smis_ros.messages.common import TYPES, Sender
from smis_ros.messages.steps import step_topics
from smis_ros.ros.classes import make, message_class
from smis_ros.ros.outlet import Outlet


@pytest.mark.parametrize("frame", ["", "a", "odom", "base_link"])
def test_patched_messages_equal_built_ones(robot, frame):
    path, model, samples = robot("drive", "left_motor", steps=12)
    estimator, sender = Estimator(load_gains(path)), Sender(make, "smis", frame, frame)
    topics = step_topics(model, sender)
    outlets = {name: Outlet(topic) for name, topic in topics.items()}
    for sample in samples:
        unexplained = sample.step >= 10
        estimate = estimator.step(sample.y + unexplained * np.arange(4), sample.u)
        estimate = estimate._replace(warnings=("doubt",) * (sample.step % 3))
        stamp = 1_700_000_000_000_000_000 + sample.step * 333_333_333
        for name, topic in topics.items():
            built = serialize_message(topic.message(estimate, stamp, topic.numbers(estimate)))
            patched = outlets[name].serialise(estimate, stamp)
            kind = message_class(TYPES[name])
            ours, theirs = (repr(deserialize_message(data, kind)) for data in (patched, built))
            assert ours == theirs  # as text, since NaN equals nothing
    assert estimate.status == "unexplained"
