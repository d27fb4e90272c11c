"""A noise bound that follows a definition."""

import pytest

from smis_ros import Estimator
from smis_ros.errors import ModelError
from smis_ros.model import build_model


def lever(key="slack"):
    return build_model(
        {
            "period": 0.1,
            "window": 3,
            "states": ["x"],
            "inputs": ["angle"],
            "outputs": ["torque"],
            "define": {"slack": "cos(angle)^2", "hidden": "sin(x)"},
            "next": {"x": 0},
            "measure": {"torque": "x + sin(angle)"},
            "ranges": {"x": 1},
            "noise": {"process": 0, "measurement": {"torque": {"peak": 0.1, "scale": {key: 2}}}},
            "modes": {"healthy": {"nominal": True}, "pushed": {"sensors": ["torque"]}},
        }
    )


@pytest.mark.parametrize(
    ("angle", "radius", "torque", "status"),
    [
        (0.0, 0.0, 2.09, "ok"),
        (0.0, 0.0, 2.11, "fault"),
        (1.5708, 0.0, 1.09, "ok"),
        (1.5708, 0.0, 1.11, "fault"),
        (1.5708, 0.5, 1.5, "ok"),
    ],
)
def test_the_bound_follows_the_definition(angle, radius, torque, status):
    pytest.importorskip("cvxpy")
    from smis_ros.design import design

    estimator = Estimator(design(lever()))
    assert [estimator.step([torque], [angle], [radius]) for _ in range(4)][-1].status == status


def test_a_definition_of_the_state_is_refused():
    with pytest.raises(ModelError, match="inputs alone"):
        lever("hidden")
