"""The node, in another process, agrees with the offline replay."""

import json
import math

import pytest

pytest.importorskip("rclpy")

from support.ros import PATIENT, stamp_of

from smis_ros.cli.main import main
from smis_ros.gains import load_gains
from smis_ros.messages import (
    decode_balls,
    decode_bounds,
    decode_findings,
    decode_means,
    decode_ratios,
)
from smis_ros.messages.common import split_stamp
from smis_ros.offline.replay import Replay
from smis_ros.recordings import open_recording, write_table
from smis_ros.ros.classes import make


def replayed(gains, model, samples, folder):
    rows = [[sample.time, *sample.u, *sample.y] for sample in samples]
    write_table(folder / "run.csv", ["time", *model.inputs, *model.outputs], rows)
    assert main(["replay", str(gains), str(folder / "run.csv"), "-o", str(folder / "out")]) == 0
    return [json.loads(line) for line in (folder / "out").read_text().splitlines()]


def assert_same_ball(ball, mode, name):
    radius = mode[f"{name}_radius"]
    assert ball.radius == pytest.approx(math.inf if radius is None else radius, rel=1e-9)
    if radius is not None:
        assert list(ball.centre.values()) == pytest.approx(mode[name], rel=1e-9, abs=1e-12)


def assert_same_means(means, written):
    assert list(means) == list(written)
    for name, mean in means.items():
        ends = zip(written[name], (-math.inf, math.inf), strict=True)
        bounds = [unbounded if end is None else end for end, unbounded in ends]
        assert [mean.low, mean.high] == pytest.approx(bounds, rel=1e-9, abs=1e-12)
        assert mean.start <= mean.end <= 0


@pytest.mark.parametrize(("name", "true_mode"), [("five_modes", "q3"), ("drive", "gyro")])
def test_every_topic_carries_the_estimates_of_smis_replay(
    driver, robot, config, tmp_path, name, true_mode
):
    gains, model, samples = robot(name, true_mode, steps=80, fault="ramp", size=0.5)
    # Otherwise a topic that a busy machine delivers late would count for less than in the table.
    trusted = {f"signals.{signal}.time_offset": 0.0 for signal in model.inputs + model.outputs}
    driver.start({"gains": gains, **PATIENT, **trusted}, config / name / "params.yaml")
    states = driver.listen("~/state_balls", decode_balls)
    inputs = driver.listen("~/input_balls", decode_balls)
    bounds = driver.listen("~/state_bounds", decode_bounds)
    ratios = driver.listen("~/test_ratios", decode_ratios)
    findings = driver.listen("~/findings", decode_findings)
    means = driver.listen("~/input_means", decode_means)
    markers = driver.listen("~/markers")
    driver.status("verdict", lambda status: "waiting" in status.message)
    driver.play(model, samples)
    topics = states, inputs, bounds, ratios, findings, means
    driver.until(lambda: all(len(got) == len(samples) for got in topics))

    lines = replayed(gains, model, samples, tmp_path)
    assert [modes.stamp_ns for modes in driver.modes] == list(map(stamp_of, samples))
    assert driver.modes[-1].compatible == (true_mode,)
    for k, (line, modes) in enumerate(zip(lines, driver.modes, strict=True)):
        assert (modes.status, list(modes.compatible)) == (line["status"], list(line["modes"]))
        assert findings[k].likely == line["likely"]
        assert list(findings[k].unwatched) == line["unwatched"]
        for state, unknown, mode in zip(states[k], inputs[k], modes.compatible, strict=True):
            assert (modes.names[state.mode], state.stamp_ns) == (mode, modes.stamp_ns)
            assert_same_ball(state, line["modes"][mode], "state")
            assert_same_means(means[k].get(mode, {}), line["modes"][mode]["input_mean"])
            if k:
                assert_same_ball(unknown, line["modes"][mode], "input")
        assert all(
            lo <= x <= hi for x, (lo, hi) in zip(samples[k].x, bounds[k].values(), strict=True)
        )
        assert ratios[k][true_mode] <= 1
    driver.until(
        lambda: markers and {m.ns for m in markers[-1].markers if not m.action} == {true_mode}
    )


def test_a_real_bag_with_its_clock_gives_the_offline_verdicts(driver, config, data, tmp_path):
    pytest.importorskip("rosbags")
    from smis_ros.recordings import write_bag
    from smis_ros.recordings.bags.decoding import standard_types

    folder, topics = config / "turtlebot3", ["/cmd_vel", "/imu", "/joint_states"]
    with open_recording(data / "tb3_mtu_jazzy" / "rosbag2_2026_02_02-14_33_55") as bag:
        messages, start = list(bag.messages(topics)), bag.start_ns
        kinds = {topic: bag.topics[topic].type for topic in topics}
    with write_bag(tmp_path / "biased") as biased:
        for topic, received, message in messages:
            if topic == "/imu" and 25e9 < received - start < 40e9:
                message.angular_velocity.z += 0.5
            biased.write(topic, received, message)
    replay = Replay(load_gains(folder / "gains.yaml"), tmp_path / "biased", folder / "params.yaml")
    offline = [(step.stamp_ns, step.status, step.estimate.compatible) for step in replay]

    driver.start({"gains": folder / "gains.yaml", "use_sim_time": True}, folder / "params.yaml")
    clock = driver.publisher("/clock", "rosgraph_msgs/msg/Clock")
    publishers = {topic: driver.publisher(topic[1:], kinds[topic]) for topic in topics}
    for topic, received, message in messages:
        sec, nanosec = split_stamp(received)
        now = make("builtin_interfaces/msg/Time", sec=sec, nanosec=nanosec)
        clock.publish(make("rosgraph_msgs/msg/Clock", clock=now))
        publishers[topic].publish(bytes(standard_types().serialize_cdr(message, kinds[topic])))
        if topic == "/imu":  # stay within a second of the node
            due = sum(stamp < received - 10**9 for stamp, *_ in offline)
            driver.until(lambda due=due: len(driver.modes) >= due, "for the node to catch up")
    driver.step_at(offline[-1][0])

    assert [(m.stamp_ns, m.status, m.compatible) for m in driver.modes] == offline
    assert {"ok", "fault"} == {status for _, status, _ in offline}
