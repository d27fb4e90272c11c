"""params.yaml, as ROS reads it."""

import pytest
from support.streams import cart

from smis_ros.errors import ConfigError
from smis_ros.model import load_model
from smis_ros.signals import build_config, load_config, parameters


@pytest.fixture
def load(tmp_path):
    def load(text, **options):
        path = tmp_path / "params.yaml"
        path.write_text(text)
        return load_config(cart(), path, **options)

    return load


def topic_of_a(config):
    return next(signal.topic for signal in config.signals if signal.name == "a")


@pytest.mark.parametrize(
    ("text", "namespace"),
    [
        ("/**: {ros__parameters: {signals: {a: {topic: imu}}}}", ""),
        ("smis: {ros__parameters: {signals.a.topic: imu}}", ""),
        ("watchdog: {ros__parameters: {signals.a: {topic: imu}}}", ""),
        ("/r1/smis: {ros__parameters: {signals.a.topic: imu}}", "/r1"),
        ("r1: {smis: {ros__parameters: {signals.a.topic: imu}}}", "/r1"),
        ("/**/smis: {ros__parameters: {signals.a.topic: imu}}", ""),
        ("/r1/**: {ros__parameters: {signals.a.topic: imu}}", "/r1"),
        ("amcl: {ros__parameters: {beams: 6}}\n/**: {ros__parameters: {signals.a.topic: imu}}", ""),
        (
            "/**: {ros__parameters: {signals.a.topic: x, use_sim_time: true}}\n"
            "smis: {ros__parameters: {signals.a.topic: imu, gains: g.yaml, markers: {rate: 1}}}",
            "",
        ),
    ],
)
def test_every_layout_is_read(load, text, namespace):
    config = load(text)
    assert (topic_of_a(config), config.namespace) == ("imu", namespace)


def test_one_of_several_monitors_must_be_chosen(load):
    text = "\n".join(
        f"/{r}/smis: {{ros__parameters: {{signals.a.topic: {r}}}}}" for r in ("p", "q")
    )
    with pytest.raises(ConfigError, match="/p/smis, /q/smis"):
        load(text)
    assert topic_of_a(load(text, node="/q/smis")) == "q"


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("stale_aftr: 1", "line 3.*did you mean 'stale_after'"),
        ("signal: {a: {topic: x}}", "did you mean 'signals'"),
        ("signals: {c: {topic: x}}", "unknown signal 'c'.*valid: a, b, u"),
        ("signals: {a: {feild: x}}", "did you mean 'field'"),
        ("signals: {a: {timeout: 1}}", "unknown key 'timeout'"),
        ("signals: {a: imu}", "expected a mapping"),
        ("signals: {a: {topic: 'my imu'}}", "not a valid topic"),
        ("signals: {a: {field: '__class__'}}", "is no field"),
        ("signals: {a: {field: [x, y], scale: [1, 2, 3]}}", "one number or 2"),
        ("signals: {u: {timeout_value: 1}}", "without a timeout"),
        ("signals: {a: {time_offset: 1}, b: {time_offset: 2}}", "disagree"),
        ("signals: {a: {topic: x}, a.topic: y}", "repeated"),
        ("jitter: 0.9", "from 0.001 to 0.5"),
        ("format: 2", "format 1 only"),
    ],
)
def test_mistakes_are_named(load, line, message):
    with pytest.raises(ConfigError, match=message):
        load(f"/**:\n  ros__parameters:\n    {line}\n")


@pytest.mark.parametrize("text", ["signals: {a: {topic: x}}", "smis: {ros_parameters: {a: 1}}"])
def test_parameters_outside_their_section_are_refused(load, text):
    with pytest.raises(ConfigError, match="ros__parameters"):
        load(text)


def test_the_declared_defaults_change_nothing():
    defaults = {parameter.name: parameter.default for parameter in parameters(cart())}
    assert build_config(cart(), defaults) == build_config(cart())


@pytest.mark.parametrize("robot", ["five_modes", "drive", "joint"])
def test_the_shipped_parameters_name_the_default_topics(config, robot):
    model = load_model(config / robot / "model.yaml")
    shipped, default = load_config(model, config / robot / "params.yaml"), build_config(model)
    assert [(s.topic, s.parts) for s in shipped.signals] == [
        (s.topic, s.parts) for s in default.signals
    ]


def test_the_manual_lists_every_parameter(config):
    manual = (config.parent / "docs" / "parameters.md").read_text()
    assert all(f"`{p.name.rpartition('.')[2]}`" in manual for p in parameters(cart()))
