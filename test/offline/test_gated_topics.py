"""``smis replay --bag`` writes what the gate passes."""

import pytest

pytest.importorskip("rosbags")

from support import gated
from support.bags import CUSTOM, write_wheel_bag

from smis_ros import load_gains
from smis_ros.cli.main import main
from smis_ros.messages.common import Sender
from smis_ros.offline.topic_bag import make
from smis_ros.recordings import open_recording, write_bag
from smis_ros.signals import DEFAULT_TYPE, SECOND


def replay(config, recording, out, topics, parameters):
    words = ["replay", config / "drive" / "gains.yaml", recording, "--bag", out]
    for name, value in {**parameters, "gate.topics": topics}.items():
        words += ["-p", f"{name}:={value}"]
    return main([*map(str, words)])


def contents(path, topic):
    with open_recording(path) as bag:
        return [(received, bytes(data)) for received, *_, data in bag.serialised(topic)]


def record(config, path, steps, late_ns=0, **faults):
    """A bag of the gated drive, in which /heading repeats /imu."""
    model, sender = load_gains(config / "drive" / "gains.yaml").model, Sender(make, "", "", "")
    with write_bag(path) as bag:
        for sample in gated.samples(model, steps, **faults):
            now = SECOND + round(sample.time * SECOND)
            for topic, names, values in gated.parts(model, sample):
                fields = {"header": sender.header(now), "name": [*names], "position": values}
                for name in (topic, "heading") if topic == "imu" else (topic,):
                    bag.write(f"/{name}", now + late_ns, make(DEFAULT_TYPE, **fields))
    return path


def test_the_bag_has_the_same_bytes_but_for_the_alarm(config, tmp_path, capsys):
    run = record(config, tmp_path / "run.mcap", 200, gyro=(0.6, range(20, 60)))
    out = tmp_path / "out.mcap"
    parameters = {**gated.PARAMETERS, "gate.derived": "[heading from /imu]"}
    assert replay(config, run, out, "[imu, /wheels, commands, typo, heading]", parameters) == 0
    assert contents(out, "/smis/trusted/wheels") == contents(run, "/wheels")
    sent, passed = contents(run, "/imu"), contents(out, "/smis/trusted/imu")
    missing = [k for k, message in enumerate(sent) if message not in passed]
    assert missing == list(range(missing[0], missing[-1] + 1))
    assert 20 < missing[0] < 25
    assert 60 <= missing[-1] < 150
    assert len(passed) + len(missing) == len(sent)
    said = capsys.readouterr()
    assert "The gate withholds imu (" in said.out
    assert "The gate withholds heading (proved: gyro)" in said.out
    assert "no fault mode blames commands" in said.err
    assert "has no topic typo" in said.err


def test_a_range_of_a_simulators_bag_is_written_on_one_clock(config, tmp_path):
    run, out = record(config, tmp_path / "run.mcap", 100, 10**9 * SECOND), tmp_path / "out.mcap"
    assert replay(config, f"{run}@0.5..1.5", out, "imu", gated.PARAMETERS) == 0
    passed = contents(out, "/smis/trusted/imu")
    assert [data for _, data in passed] == [data for _, data in contents(run, "/imu")[25:75]]
    assert passed[0][0] == pytest.approx(1.5 * SECOND, abs=0.05 * SECOND)


@pytest.mark.parametrize(("kind", "name"), [("ros1", "run.bag"), ("sqlite3", "run")])
def test_a_makers_own_type_passes_from_any_bag(config, tmp_path, kind, name):
    run, out = write_wheel_bag(tmp_path / name, kind, range(20)), tmp_path / "out.mcap"
    wheel = {"signals.left_encoder.topic": "wheel", "signals.left_encoder.field": "speed"}
    assert replay(config, run, out, "wheel", wheel) == 0
    with open_recording(out) as bag:
        assert bag.topics["/smis/trusted/wheel"].type == CUSTOM
        assert [m.speed for *_, m in bag.messages(["/smis/trusted/wheel"])] == list(range(20))


def test_a_table_has_nothing_to_pass(config, tmp_path, capsys):
    run = tmp_path / "run.csv"
    assert main(["simulate", str(config / "drive/model.yaml"), "--steps", "9", "-o", str(run)]) == 0
    assert replay(config, run, tmp_path / "out.mcap", "measurements", {}) == 0
    assert "no messages for the gate" in capsys.readouterr().err
