"""Small arms whose efforts are Pinocchio's own inverse dynamics, and their recordings."""

from typing import NamedTuple

import numpy as np
import pytest

from smis_ros.init import Survey, Wishes, propose
from smis_ros.model import parse_model
from smis_ros.offline.replay import aligned_samples
from smis_ros.recordings import write_table
from smis_ros.signals import build_config

PERIOD = 0.01
CHAIN = [("pan-1", "continuous", 0), ("lift", "revolute", 1), ("elbow", "revolute", 2)]
TREE = [
    *CHAIN,
    ("bracket", "fixed", 3),
    ("4/slide", "prismatic", 4),
    ("wrist", "revolute", 5),
    ("side_wrist", "continuous", 2),
]


def urdf(joints):
    """Each joint is (name, type, parent link's number), with skew axes and random inertias."""
    random = np.random.default_rng(0)

    def three(size):
        return " ".join(map(str, random.uniform(-size, size, 3)))

    parts = [
        f"""<joint name="{name}" type="{kind}">
          <parent link="link{parent}"/> <child link="link{i}"/> <axis xyz="{three(1)}"/>
          <origin xyz="{three(0.3)}" rpy="{three(3)}"/>
          <limit lower="-3" upper="3" effort="50" velocity="5"/></joint>
        <link name="link{i}"><visual><geometry><mesh filename="package://no/such.stl"/></geometry>
          </visual><inertial><mass value="{random.uniform(1, 3)}"/>
          <origin xyz="{three(0.3)}" rpy="{three(3)}"/>
          <inertia ixx="0.03" iyy="0.02" izz="0.015" ixy="0.001" ixz="0" iyz="0"/>
          </inertial></link>"""
        for i, (name, kind, parent) in enumerate(joints, 1)
    ]
    return f'<robot name="r"><link name="link0"/>{"".join(parts)}</robot>'


class Log(NamedTuple):
    """The signals are by row and joint. One that is None is not recorded."""

    names: list
    times: np.ndarray
    position: np.ndarray
    velocity: np.ndarray
    effort: np.ndarray

    def columns(self, label="/joint_states/{joint}/{quantity}"):
        return {
            label.format(joint=joint, quantity=quantity, number=i): values[:, i]
            for quantity, values in zip(self._fields[2:], self[2:], strict=True)
            if values is not None
            for i, joint in enumerate(self.names)
        }

    def write(self, path, **columns):
        columns = columns or self.columns()
        rows = np.column_stack([self.times, *columns.values()])
        write_table(path, ["time", *columns], rows.tolist())
        return path


def move(joints, seed=0, gravity=(0, 0, -9.81), seconds=12, load=None, stop_every=None):
    """Rows are 8 to 12 ms apart. `load` gives the kilograms on the last link at a time."""
    pinocchio = pytest.importorskip("pinocchio")
    robot, random = pinocchio.buildModelFromXML(urdf(joints)), np.random.default_rng(seed)
    robot.gravity.linear, data = np.array(gravity, dtype=float), robot.createData()
    times = np.cumsum(random.uniform(0.8, 1.2, round(seconds / PERIOD))) * PERIOD
    rates = random.uniform([[0.4], [1.0]], [[0.8], [2.0]], (2, robot.nv))
    turn, depth = 2 * np.pi / (stop_every or 1), float(bool(stop_every))
    t = times[:, None]
    path, pace = t - depth * np.sin(turn * t) / turn, 1 - depth * np.cos(turn * t)
    phases = path[..., None] * rates + random.uniform(0, 7, rates.shape)
    q, v, a = ((0.5 * rates**n * np.sin(phases + n * np.pi / 2)).sum(axis=1) for n in range(3))
    v, a = v * pace, a * pace**2 + v * depth * turn * np.sin(turn * t)
    q[:, 0] += 3.0
    empty, rigid = robot.inertias[robot.njoints - 1].copy(), []
    for time, *row in zip(times, q, v, a, strict=True):
        if load:
            held = pinocchio.Inertia(load(time), np.array([0.1, 0.1, 0.2]), np.zeros((3, 3)))
            robot.inertias[robot.njoints - 1] = empty + held
        pose = pinocchio.integrate(robot, pinocchio.neutral(robot), row[0])
        rigid.append(pinocchio.rnea(robot, data, pose, *row[1:]).copy())
    effort = random.normal(rigid + 0.1 * a + 0.5 * v + 0.2 * np.tanh(v / 0.005) + 0.3, 0.02)
    return Log(list(robot.names)[1:], times, q, random.normal(v, 1e-4), effort)


def proposed(folder, text, recording, **wishes):
    """`recording` is a path or a `Log`."""
    (folder / "arm.urdf").write_text(text)
    path = recording.write(folder / "run.csv") if isinstance(recording, Log) else recording
    return propose(Survey([[path]]), Wishes(urdf=folder / "arm.urdf", **wishes))


def errors(proposal, path):
    """By output, the largest 0.1 s mean of what the healthy mode leaves unexplained."""
    model = parse_model(proposal.model)
    mode, config = model.modes[0], build_config(model, {"signals": proposal.signals})
    frames = list(aligned_samples(model, [path], config))[3:-3]
    y, u = np.array([frame.y for frame in frames]), np.array([frame.u for frame in frames])
    terms = mode.term_values(np.zeros((len(u), len(mode.A))), u)
    left = y - u @ mode.D.T - terms @ mode.F.T - mode.offset
    means = left[: len(left) // 5 * 5].reshape(-1, 5, left.shape[1]).mean(axis=1)
    return dict(zip(model.outputs, np.abs(means).max(axis=0), strict=True))


def effort_error(proposal, path):
    return max(error for name, error in errors(proposal, path).items() if name.endswith("_effort"))
