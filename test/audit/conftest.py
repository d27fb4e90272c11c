"""A belt with two speed sensors, whose bounds and recording each test chooses."""

import json

import numpy as np
import pytest
from scipy.signal import lfilter
from support.vehicles import write_table

from smis_ros.gains import save_gains
from smis_ros.model import parse_model

NOISE = 0.01


@pytest.fixture(scope="session")
def belt(tmp_path_factory):
    """``belt(bound, matters)`` is the path of its gains."""
    design = pytest.importorskip("smis_ros.design").design
    folder = tmp_path_factory.mktemp("belt")

    def gains(bound=2 * NOISE, matters=None):
        path = folder / f"{bound}_{matters}.yaml"
        declared = {"matters": matters} if matters else {}
        keys = {
            "name": "belt",
            "period": 0.1,
            "window": 4,
            "switching": True,
            "states": ["speed"],
            "inputs": ["command"],
            "outputs": ["tacho", "radar"],
            "units": {"tacho": "m/s", "radar": "m/s"},
            "next": {"speed": "0.5*speed + 0.5*command"},
            "measure": {"tacho": "speed", "radar": "speed"},
            "noise": {"process": bound, "measurement": {"tacho": bound, "radar": bound}},
            "modes": {
                "healthy": {"nominal": True},
                "tacho": {"sensors": ["tacho"], **declared},
                "radar": {"sensors": ["radar"], **declared},
                "motor": {"actuators": ["command"], **declared},
            },
        }
        if not path.exists():
            save_gains(design(parse_model(json.dumps(keys), "belt")), path)
        return path

    return gains


@pytest.fixture
def run(tmp_path):
    """``run(commands, error)`` writes a table. `error` is added to the tacho."""

    def record(commands=None, error=0.0):
        commands = np.resize(np.repeat([1.0, 0.8], 15), 200) if commands is None else commands
        speed = lfilter([0, 0.5], [1, -0.5], commands)
        tacho, radar = speed + np.random.default_rng(1).uniform(-NOISE, NOISE, (2, len(speed)))
        times = 0.1 * np.arange(len(speed))
        columns = {"command": commands, "tacho": tacho + error, "radar": radar}
        return write_table(tmp_path / "run.csv", times, **columns)

    return record
