"""The fitted model predicts the efforts of another motion, however the arm reports its joints."""

import numpy as np
import pytest
from scipy.signal import lfilter
from support.arms import CHAIN, PERIOD, TREE, effort_error, errors, move, proposed, urdf

from smis_ros.errors import SmisError
from smis_ros.model import parse_model


def fitted(tmp_path, change, joints=CHAIN, text=None, **plant):
    """The proposal from one changed motion, and another motion with the same change."""
    first, second = (change(move(joints, seed, **plant)) for seed in (0, 1))
    return proposed(tmp_path, text or urdf(joints), first), second.write(tmp_path / "other.csv")


@pytest.mark.parametrize("gravity", [(0, 0, -9.81), (0, 0, 9.81), (6.94, 0, -6.94), (0, 0, 0)])
def test_a_tree_of_joints_is_fitted_under_any_gravity(tmp_path, gravity):
    proposal, other = fitted(tmp_path, lambda log: log, TREE, gravity=gravity)
    assert effort_error(proposal, other) < 0.15 and not proposal.choices
    assert any("gravity" in text for text in proposal.assumed) == (gravity[2] > -9)
    assert not any(keys.get("scale") for keys in proposal.signals.values())


def test_currents_get_their_gains_and_signs(tmp_path):
    gains = np.array([11.0, -0.025, -4.0])
    proposal, other = fitted(tmp_path, lambda log: log._replace(effort=log.effort / gains))
    found = [proposal.signals[f"{joint}_effort"]["scale"] for joint in ("pan_1", "lift", "elbow")]
    assert found[:2] == pytest.approx(gains[:2], rel=0.05) and found[2] < 0
    assert effort_error(proposal, other) < 0.15


def test_a_urdf_without_masses_is_enough(tmp_path):
    bare = urdf(CHAIN).replace("<inertial>", "<!--").replace("</inertial>", "-->")
    assert effort_error(*fitted(tmp_path, lambda log: log, text=bare)) < 0.5


@pytest.mark.parametrize("velocity", [None, np.zeros((1200, 3))])
def test_a_missing_velocity_comes_from_the_position(tmp_path, velocity):
    proposal, other = fitted(tmp_path, lambda log: log._replace(velocity=velocity))
    assert proposal.signals["lift_acceleration"]["derivative"] == 2
    assert "lift_encoder" not in proposal.signals and effort_error(proposal, other) < 0.15


def test_a_filtered_velocity_is_checked_but_not_used(tmp_path):
    def filtered(log):
        decay = np.exp(-PERIOD / 0.15)
        start = decay * log.velocity[:1]
        return log._replace(velocity=lfilter([1 - decay], [1, -decay], log.velocity, 0, start)[0])

    proposal, other = fitted(tmp_path, filtered)
    assert proposal.signals["lift_velocity"]["column"].endswith("position")
    assert any("lag by 0.1" in text for text in proposal.assumed)
    assert effort_error(proposal, other) < 0.15 and errors(proposal, other)["lift_encoder"] < 0.15


def test_degrees_that_wrap_are_read_as_radians(tmp_path):
    def in_degrees(log):
        position = (np.degrees(log.position) + 180) % 360 - 180
        return log._replace(position=position, velocity=np.degrees(log.velocity))

    proposal, other = fitted(tmp_path, in_degrees)
    assert proposal.signals["pan_1_position"]["wraps"] == pytest.approx(360)
    assert effort_error(proposal, other) < 0.15 and errors(proposal, other)["pan_1_encoder"] < 0.01


def test_a_joint_without_effort_still_moves_the_links_after_it(tmp_path):
    proposal, other = fitted(tmp_path, lambda log: log._replace(effort=log.effort * [1, 0, 1]))
    assert "lift_position" in proposal.signals and "lift_effort" not in proposal.signals
    assert effort_error(proposal, other) < 0.15


def test_the_friction_of_a_coupled_wrist_is_found(tmp_path):
    def coupled(log):
        motor = log.velocity[:, [1]] + log.velocity[:, [2]]
        return log._replace(effort=log.effort + [0, 1, 1] * (motor + np.tanh(motor / 0.005)))

    proposal, other = fitted(tmp_path, coupled)
    assert any("shared" in text and "lift and elbow" in text for text in proposal.assumed)
    assert effort_error(proposal, other) < 0.3


def test_the_range_of_loads_is_weighed_and_any_load_within_it_fits(tmp_path):
    joints = [*CHAIN, ("wrist", "revolute", 3)]
    picking = move(
        joints, seconds=24, stop_every=3, load=lambda t: [0, 1.5, 0, 0.6][int(t // 3) % 4]
    )
    proposal = proposed(tmp_path, urdf(joints), picking)
    payload = parse_model(proposal.model).modes[0]
    assert -0.2 < payload.low[0] < 0 and 1.5 < payload.high[0] < 1.8
    for mass, fits in ((1.0, True), (2.5, False)):
        other = move(joints, 1, load=lambda t, mass=mass: mass).write(tmp_path / "other.csv")
        assert (effort_error(proposal, other) < 0.4) == fits


def test_a_range_of_loads_may_be_declared(tmp_path):
    proposal = proposed(tmp_path, urdf(CHAIN), move(CHAIN), values={"payload": 2.0})
    model = parse_model(proposal.model)
    assert model.states == ("payload",) and 2 < model.modes[0].high[0] < 2.5


def test_a_collision_is_in_newtons_on_the_joints_up_to_its_link(tmp_path):
    model = parse_model(proposed(tmp_path, urdf(TREE), move(TREE)).model)
    (mode,) = (mode for mode in model.modes if mode.name == "link7_collision")
    loaded = [model.outputs[i] for i in np.flatnonzero(mode.H.any(axis=1))]
    assert loaded == ["pan_1_effort", "lift_effort", "side_wrist_effort"]
    assert set(mode.unknown_units) == {"N"} and model.units["_4_slide_effort"] == "N"


def test_positions_that_are_not_the_urdfs_are_doubted(tmp_path):
    log = move(CHAIN)
    scrambled = log._replace(position=log.position[::-1], velocity=None)
    assert any("badly" in text for text in proposed(tmp_path, urdf(CHAIN), scrambled).choices)


def test_a_short_recording_is_refused(tmp_path):
    with pytest.raises(SmisError, match="3 s are needed"):
        proposed(tmp_path, urdf(CHAIN), move(CHAIN, seconds=2))
