"""Clearing on real recordings."""

import itertools

import numpy as np
import pytest

from smis_ros import Estimator, build_model, load_gains
from smis_ros.monitor import Monitor
from smis_ros.offline.replay import aligned_samples


@pytest.fixture(scope="module")
def touches(data):
    """By file: the external torques less their offsets, and the steps at the edges of touches."""
    files = sorted((data / "franka_contacts").glob("*.csv"))
    tables = [np.genfromtxt(path, delimiter=",", names=True) for path in files]
    torques = [np.column_stack([table[f"tau_ext{i}"] for i in range(7)]) for table in tables]
    edges = [np.flatnonzero(np.diff(np.r_[0, table["label"][:-1], 0])) for table in tables]
    return [(y - y[:50].mean(axis=0), own) for y, own in zip(torques, edges, strict=True)]


def test_an_arm_clears_between_touches_with_the_default_window(touches):
    quiet = np.vstack([np.vstack([y[: at[0] - 60], y[at[-1] + 60 :]]) for y, at in touches])
    names = [f"torque{i}" for i in range(7)]
    bounds = dict(zip(names, (1.5 * np.abs(quiet).max(axis=0)).tolist(), strict=True))
    keys = {"period": 0.005, "switching": True, "outputs": names}
    keys |= {"measure": dict.fromkeys(names, 0), "noise": {"measurement": bounds}}
    keys |= {"modes": {"healthy": {"nominal": True}, "touch": {"sensors": names}}}
    estimator = Estimator(pytest.importorskip("smis_ros.design").design(build_model(keys)))
    seen, cleared = [], []
    for torques, edges in touches:
        estimator.reset()
        parts = np.split(np.array([estimator.step(y).status == "ok" for y in torques]), edges)
        seen += [not part.all() for part in parts[1::2]]
        cleared += [part.any() for part in parts[2:-1:2]]
    assert all(seen)
    assert np.mean(cleared) >= 0.9


def test_an_alarm_that_has_cleared_early_does_not_come_back(config, data):
    gains = load_gains(config / "turtlebot3" / "gains.yaml")
    bag = data / "tb3_mtu_jazzy" / "rosbag2_2026_02_02-14_33_55"
    frames = aligned_samples(gains.model, bag, config / "turtlebot3" / "params.yaml")
    added = 0.12 * (np.array(gains.model.outputs) == "left_encoder")
    faulty = (f._replace(y=f.y + added * (12 <= f.elapsed < 34)) for f in frames)
    steps = list(Monitor(gains).diagnose(faulty))
    assert [key for key, _ in itertools.groupby(s.status for s in steps)] == ["ok", "fault", "ok"]
    assert max(s.elapsed for s in steps if s.status == "fault") < 36
