"""Real rclpy on loopback, in a domain of this run's own. Tests skip where there is no rclpy."""

import itertools
import os
from pathlib import Path

import pytest

import smis_ros
from smis_ros.gains import load_gains
from smis_ros.ros.loopback import loopback_environment
from smis_ros.simulation import Scenario, Simulation

_NUMBERS = itertools.count()


@pytest.fixture(scope="session")
def context(tmp_path_factory):
    rclpy = pytest.importorskip("rclpy")
    path = [str(Path(smis_ros.__file__).parents[1]), os.environ.get("PYTHONPATH")]
    os.environ.update(
        loopback_environment(),
        PYTHONPATH=os.pathsep.join(filter(None, path)),
        ROS_PYTHON_CHECK_FIELDS="1",  # as on Humble, where it cannot be turned off
        ROS_LOG_DIR=str(tmp_path_factory.mktemp("ros_log")),
    )
    context = rclpy.Context()
    rclpy.init(args=[], context=context)
    yield context
    rclpy.shutdown(context=context)


@pytest.fixture
def new_driver(context, tmp_path):
    from support.ros import Driver

    drivers = []

    def new():
        drivers.append(Driver(context, f"robot{next(_NUMBERS)}", tmp_path))
        return drivers[-1]

    yield new
    for driver in drivers:
        driver.close()


@pytest.fixture
def driver(new_driver):
    return new_driver()


@pytest.fixture
def robot(config):
    """Gives a shipped robot's gains file, its model, and samples with `mode` true."""

    def load(name, mode, steps=30, **scenario):
        path = config / name / "gains.yaml"
        model = load_gains(path).model
        simulation = Simulation(model, Scenario([(0.0, mode)], **scenario))
        return path, model, list(itertools.islice(simulation, steps))

    return load
