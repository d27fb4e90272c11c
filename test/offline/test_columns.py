"""A table's columns follow the rules for a message's fields."""

import math

import numpy as np
import pytest
from support.streams import cart

from smis_ros.offline.feeds.columns import read_signals
from smis_ros.offline.feeds.recipes import find_recipes
from smis_ros.recordings import open_recording
from smis_ros.signals import build_config

NAN, HALF = math.nan, math.sqrt(0.5)
TURNED = f"0,0,0,{HALF},{HALF}\n1,0,0,0,0"


@pytest.mark.parametrize(
    ("header", "rows", "keys", "expected"),
    [
        ("a", "0,1\n1,9", {"valid": [0, 5], "scale": 10}, [10, NAN]),
        ("a", "0,1\n1,9", {"valid": [0, 5], "topic": "t", "field": "data"}, [1, NAN]),
        ("a", "0,1\n1,9", {"valid": [0, 5], "topic": "t", "scale": 10}, [1, 9]),
        ("a", "0,1\n1,9", {"column": "a", "offset": -3, "magnitude": True}, [2, 6]),
        ("qx,qy,qz,qw", TURNED, {"column": "q.yaw"}, [math.pi / 2, NAN]),
        ("q_x,q_y,q_z,q_w", TURNED, {"column": "q_yaw"}, [math.pi / 2, NAN]),
        ("q[0],q[1],q[2],q[3]", f"0,{HALF},{HALF},0,0", {"column": "q.roll"}, [math.pi / 2]),
        ("x,y,z,w", TURNED, {"column": "yaw"}, None),
        (
            ",".join(f"/imu/orientation/{axis}" for axis in "xyzw"),
            TURNED,
            {"topic": "imu", "field": "orientation.yaw"},
            [math.pi / 2, NAN],
        ),
        (
            "field.status.status,field.latitude,field.longitude",
            "0,-1,3,3\n1,0,45,7\n2,0,45.001,7",
            {"column": "field.north"},
            [NAN, 0, 111.132],
        ),
        ("Latitude,Longitude", "0,45,7.001", {"column": "east", "origin": [45, 7]}, [78.847]),
        (
            "field.range_min,field.range_max,field.ranges0",
            "0,0.1,8,0\n1,0.1,8,2",
            {"column": "field.ranges0"},
            [NAN, 2],
        ),
        (
            "field.angular_velocity.z,field.angular_velocity_covariance0",
            "0,0,-1\n1,2,0",
            {"topic": "log", "field": "angular_velocity.z"},
            [NAN, 2],
        ),
        (
            "field.name0,field.name1,field.velocity0,field.velocity1",
            "0,r,l,1,2",
            {"topic": "log", "joint": "l", "field": "velocity"},
            [2],
        ),
        (
            "/tf/odom/base/translation/x,/tf/base/laser/translation/x",
            "0,1,2",
            {"topic": "/tf", "frame": "base", "field": "transform.translation.x"},
            [1],
        ),
    ],
)
def test_a_signal_is_found_and_read(tmp_path, header, rows, keys, expected):
    (tmp_path / "log.csv").write_text(f"time,{header}\n{rows}\n")
    table = open_recording(tmp_path)
    recipes = find_recipes(table, build_config(cart(), {"signals": {"a": keys}}))
    if expected is None:
        assert recipes == []
    else:
        values = next(read_signals(table, recipes, 1.0))[1]
        np.testing.assert_allclose(values[:, 0], expected, atol=2e-3)
