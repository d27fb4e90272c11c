"""The node with a 7-joint arm at 1 kHz for a minute: python -m benchmarks.node_arm [FOLDER]

The arm moves in MuJoCo. ``smis init`` makes two monitors from a bag of other motions: one at the
period that it chooses, and one that steps at every message. FOLDER keeps them for the next run.
"""

import os
import sys
import tempfile
from pathlib import Path

import rclpy
from rclpy.serialization import serialize_message

from benchmarks.commands import smis
from benchmarks.node import load
from benchmarks.node_driver import Robot
from experiments.arm.plant import PERIOD, URDF, simulate
from smis_ros import load_model
from smis_ros.messages.common import Sender, split_stamp
from smis_ros.recordings import write_bag
from smis_ros.ros.classes import definition, make
from smis_ros.ros.loopback import loopback_environment
from smis_ros.signals import DEFAULT_TYPE, SECOND, nanoseconds

TOPIC = "joint_states"
SECONDS = 60
MONITORS = {"default": (), "every_message": ("--period", PERIOD)}


def joint_states(seconds, seed):
    """The stamp and the serialised message of each period."""
    log, sender = simulate(seconds, seed), Sender(make, "", "", "")
    for k, row in enumerate(zip(*log[1:], strict=True)):
        stamp, fields = (
            SECOND + k * nanoseconds(PERIOD),
            dict(zip(log._fields[1:], row, strict=True)),
        )
        message = make(DEFAULT_TYPE, header=sender.header(stamp), name=log.joints, **fields)
        yield stamp, serialize_message(message)


def initialise(folder, options):
    with tempfile.TemporaryDirectory() as scratch:
        with write_bag(path := Path(scratch, "arm7.mcap")) as bag:
            bag.define(f"/{TOPIC}", DEFAULT_TYPE, definition(DEFAULT_TYPE))
            for stamp, data in joint_states(SECONDS, seed=1):
                bag.write_serialised(f"/{TOPIC}", stamp, DEFAULT_TYPE, data)
        cost = smis("init", path, "--urdf", URDF, *options, "-o", folder)
    print(f"smis init --urdf, on {SECONDS} s of the arm: {cost}", flush=True)


def main(root):
    samples = [(split_stamp(stamp), None, data) for stamp, data in joint_states(SECONDS, seed=100)]
    os.environ.update(loopback_environment())
    rclpy.init(args=[])
    root.mkdir(parents=True, exist_ok=True)
    for name, options in MONITORS.items():
        if not (gains := root / name / "gains.yaml").exists():
            initialise(gains.parent, options)
        model = load_model(gains.with_name("model.yaml"))
        print(f"The arm's {len(model.modes)} modes, stepped every {model.period * 1000:g} ms:")
        stride = round(model.period / PERIOD)
        load(Robot(gains, samples, gains.with_name("params.yaml"), TOPIC, stride, 2 * stride))
    rclpy.shutdown()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1] if sys.argv[1:] else temporary).absolute())
