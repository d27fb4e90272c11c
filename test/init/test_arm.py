"""Arms from a URDF, against Pinocchio's own inverse dynamics."""

import numpy as np
import pytest

from smis_ros.cli.main import main
from smis_ros.errors import SmisError
from smis_ros.gains import load_gains
from smis_ros.init import Survey, Wishes, propose
from smis_ros.model import parse_model
from smis_ros.offline.replay import Replay
from smis_ros.recordings import write_table

pinocchio = pytest.importorskip("pinocchio")

PERIOD = 0.005
QUANTITIES = ("position", "velocity", "effort")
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
          <origin xyz="{three(0.1)}" rpy="{three(3)}"/>
          <inertia ixx="0.03" iyy="0.02" izz="0.015" ixy="0.001" ixz="0" iyz="0"/>
          </inertial></link>"""
        for i, (name, kind, parent) in enumerate(joints, 1)
    ]
    return f'<robot name="r"><link name="link0"/>{"".join(parts)}</robot>'


def motion(joints, seed=0, gravity=(0, 0, -9.81), seconds=12):
    """The joints' names, and their signals by quantity, row and joint."""
    robot, random = pinocchio.buildModelFromXML(urdf(joints)), np.random.default_rng(seed)
    robot.gravity.linear, data = np.array(gravity, dtype=float), robot.createData()
    rates = random.uniform([[0.4], [1.0]], [[0.8], [2.0]], (2, robot.nv))
    phases = np.arange(0, seconds, PERIOD)[:, None, None] * rates + random.uniform(
        0, 7, rates.shape
    )
    q, v, a = ((0.5 * rates**n * np.sin(phases + n * np.pi / 2)).sum(axis=1) for n in range(3))
    q[:, 0] += 3.0
    poses = (pinocchio.integrate(robot, pinocchio.neutral(robot), row) for row in q)
    rigid = [pinocchio.rnea(robot, data, *row).copy() for row in zip(poses, v, a, strict=True)]
    effort = random.normal(rigid + 0.1 * a + 0.5 * v + 0.2 * np.tanh(v / 0.01) + 0.3, 0.01)
    return list(robot.names)[1:], np.array([q, v, effort])


def write(path, names, signals, label="/joint_states/{}/{}"):
    header = [label.format(name, quantity) for quantity in QUANTITIES for name in names]
    times = np.arange(signals.shape[1]) * PERIOD
    write_table(path, ["time", *header], np.column_stack([times, *signals]).tolist())
    return path


def proposed(folder, text, names, signals, /, **wishes):
    (folder / "arm.urdf").write_text(text)
    survey = Survey([[write(folder / "run.csv", names, signals)]])
    return propose(survey, Wishes(urdf=folder / "arm.urdf", **wishes))


@pytest.mark.parametrize("gravity", [(0, 0, -9.81), (9.81, 0, 0), (0, 0, 0)])
def test_the_model_predicts_the_efforts_of_another_motion(tmp_path, gravity):
    proposal = proposed(tmp_path, urdf(TREE), *motion(TREE, 0, gravity))
    mode, (q, v, effort) = parse_model(proposal.model).modes[0], motion(TREE, 1, gravity)[1]
    u = np.stack([q, v, effort], axis=2).reshape(len(q), -1)
    terms = mode.term_values(np.zeros((len(u), len(mode.A))), u)
    shown = u @ mode.D.T + terms @ mode.F.T + mode.offset
    x = np.linalg.solve(mode.C, (np.hstack([v, q]) - shown).T).T
    missed = np.diff(x, axis=0) - (u @ mode.B.T + terms @ mode.E.T + mode.drift)[:-1]
    assert np.abs(missed[:, :6]).max() < 0.15 * PERIOD and not proposal.choices
    assert any("gravity" in text for text in proposal.assumed) == (gravity[2] == 0)


def test_a_collision_loads_the_joints_between_its_link_and_the_base(tmp_path):
    model = parse_model(proposed(tmp_path, urdf(TREE), *motion(TREE)).model)
    unknown = {mode.name: mode.unknown_inputs for mode in model.modes}
    assert unknown["link7_collision"] == ("pan_1_effort", "lift_effort", "side_wrist_effort")
    assert unknown["link5_collision"][-2:] == ("elbow_effort", "_4_slide_effort")
    assert len(unknown) == 1 + 3 * 6 and model.units["_4_slide_effort"] == "N"


def test_a_joint_without_effort_is_held(tmp_path):
    names, signals = motion(CHAIN)
    names, signals = [*names, "finger"], np.pad(signals, ((0, 0), (0, 0), (0, 1)))
    proposal = proposed(tmp_path, urdf([*CHAIN, ("finger", "prismatic", 3)]), names, signals)
    assert len(proposal.signals) == 15 and "finger" in proposal.assumed[1]


def test_an_angle_that_wraps_is_fitted_and_never_averaged(tmp_path):
    names, signals = motion(CHAIN)
    signals[0, :, 0] = (signals[0, :, 0] + np.pi) % (2 * np.pi) - np.pi
    proposal = proposed(tmp_path, urdf(CHAIN), names, signals, period=4 * PERIOD)
    plain = [name for name, keys in proposal.signals.items() if "average" not in keys]
    assert plain == ["pan_1_position", "pan_1_encoder"] and not proposal.choices


def test_a_wrong_sign_is_named_and_can_be_turned(tmp_path):
    names, signals = motion(CHAIN)
    signals[2, :, 1] *= -1
    assert "lift" in proposed(tmp_path, urdf(CHAIN), names, signals).choices[0]
    turned = proposed(
        tmp_path, urdf(CHAIN), names, signals, signals={"lift_effort": "-lift/effort"}
    )
    assert not turned.choices and turned.signals["lift_effort"]["scale"] == -1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<robot>\n<link</robot>", "not valid XML.*line 2"),
        ('<robot xmlns:xacro="http://www.ros.org/wiki/xacro"><xacro:arm/></robot>', "expand it"),
        ('<robot name="r"><link name="a"/><link name="b"/></robot>', "Two root links"),
        ('<robot name="r"><link name="a"/></robot>', "no joint that turns"),
        (urdf(CHAIN).replace('ixx="0.03"', 'ixx="heavy"'), "not a valid URDF.*ixx"),
        (urdf(CHAIN).replace('child link="link3"', 'child link="link1"'), "as in a loop"),
        (urdf([("other", "revolute", 0)]), "--signal other_effort=FIELD"),
    ],
    ids=range(7),
)
def test_an_unusable_urdf_is_refused(tmp_path, capfd, text, cause):
    with pytest.raises(SmisError, match=f"arm.urdf.*{cause}"):
        proposed(tmp_path, text, *motion(CHAIN, seconds=1))
    assert capfd.readouterr().err == ""


def test_a_short_or_still_recording_is_refused(tmp_path):
    names, signals = motion(CHAIN)
    with pytest.raises(SmisError, match="500 are needed"):
        proposed(tmp_path, urdf(CHAIN), names, signals[:, :300])
    with pytest.raises(SmisError, match="stands still"):
        proposed(tmp_path, urdf(CHAIN), names, signals * [[[1e-3]], [[1]], [[1]]])


def test_the_command_makes_a_monitor_that_names_what_is_wrong(tmp_path):
    pytest.importorskip("cvxpy")

    def recorded(name, names, signals):
        signals[0, :, 0] = (signals[0, :, 0] + np.pi) % (2 * np.pi) - np.pi
        return write(tmp_path / name, names, signals, "{}_{}")

    (tmp_path / "arm.urdf").write_text(urdf(CHAIN[:2]))
    healthy, robot = recorded("healthy.csv", *motion(CHAIN[:2])), tmp_path / "robot"
    assert main(["init", str(healthy), "--urdf", str(tmp_path / "arm.urdf"), "-o", str(robot)]) == 0
    names, signals = motion(CHAIN[:2], seconds=8)
    signals[2, 400:450, :2] += 1.0
    signals[2, 800:850, 1] += 1.0
    signals[0, 1500:, 1] += 0.01
    faulty = recorded("faulty.csv", names, signals)
    steps = list(Replay(load_gains(robot / "gains.yaml"), faulty, robot / "params.yaml"))
    assert {step.status for step in steps[:400] + steps[700:800] + steps[1100:1500]} == {"ok"}
    blamed = [steps[k].estimate.likely for k in (440, 840, 1505)]
    assert blamed == ["link2_collision", "lift_effort_sensor", "lift_encoder"]
