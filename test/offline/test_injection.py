"""What each kind of fault does to a signal, and how faults are written."""

import math

import pytest

from smis_ros.errors import ConfigError
from smis_ros.model import load_model
from smis_ros.offline.injection import Fault, Injector, load_scenario, parse_fault


@pytest.fixture(scope="module")
def model(config):
    return load_model(config / "drive" / "model.yaml")


def edited(model, *faults, count=6):
    edit = Injector(map(parse_fault, faults), model)
    return [edit("gyro", float(k), 10.0 * k) for k in range(count)]


@pytest.mark.parametrize(
    ("faults", "expected"),
    [
        (["gyro:bias=-1@2..4"], [0, 10, 19, 29, 40, 50]),
        (["gyro:drift=2@3"], [0, 10, 20, 30, 42, 54]),
        (["gyro:scale=0.5@..3"], [0, 5, 10, 30, 40, 50]),
        (["gyro:stuck@2..5"], [0, 10, 10, 10, 10, 50]),
        (["gyro:stuck"], [0] * 6),
        (["gyro:stuck=7@4"], [0, 10, 20, 30, 7, 7]),
        (["gyro:dropout@1..3"], [0, None, None, 30, 40, 50]),
        (["gyro:bias=1@5", "gyro:scale=2@4", "left_cmd:bias=9"], [0, 10, 20, 30, 80, 102]),
    ],
)
def test_fault_acts_within_its_span(model, faults, expected):
    assert edited(model, *faults) == expected
    assert [str(parse_fault(str(parse_fault(text)))) for text in faults] == [
        str(parse_fault(text)) for text in faults
    ]


def test_noise_is_bounded_and_seeded(model):
    def noise(seed):
        edit = Injector([Fault("gyro", "noise", 0.5, seed=seed)], model)
        return [edit("gyro", k, 0.0) for k in range(500)]

    assert noise(1) == noise(1) != noise(2)
    assert -0.5 <= min(noise(1)) < -0.45 < 0.45 < max(noise(1)) <= 0.5


def test_absent_sample_stays_absent_and_an_idle_fault_is_reported(model):
    edit = Injector([Fault("gyro", "stuck", 1.0), Fault("gyro", "bias", 1.0, start=9)], model)
    assert math.isnan(edit("gyro", 0.0, math.nan))
    assert len(edit.warnings) == 1
    assert "gyro:bias=1@9 had no effect" in edit.warnings[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("gyro", "expected SIGNAL:KIND"),
        ("giro:bias=1", "did you mean 'gyro'"),
        ("gyro:bais=1", "did you mean 'bias'"),
        ("gyro:bias", "needs a value"),
        ("gyro:bias=nan", "expected a number"),
        ("gyro:dropout=1", "takes no value"),
        ("gyro:bias=1@5..2", "end after it starts"),
    ],
)
def test_bad_fault_names_its_cause(model, text, cause):
    with pytest.raises(ConfigError, match=cause):
        edited(model, text)


def test_scenario_file_takes_both_forms(tmp_path):
    path = tmp_path / "scenario.yaml"
    path.write_text(
        "format: 1\nseed: 4\ninject:\n"
        "  - {signal: gyro, kind: noise, value: 1e-1, from: 2, to: 3}\n  - gyro:stuck@5\n"
    )
    assert load_scenario(path) == [
        Fault("gyro", "noise", 0.1, 2, 3, seed=4),
        Fault("gyro", "stuck", start=5, seed=4),
    ]
    path.write_text(path.read_text().replace("from", "form"))
    with pytest.raises(ConfigError, match=r"line 4.*did you mean 'from'"):
        load_scenario(path)
