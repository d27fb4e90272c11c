"""Whatever Pinocchio reads is read, and the rest is refused with its cause."""

import numpy as np
import pytest
from support.arms import CHAIN, urdf

from smis_ros.errors import ModelError

pytest.importorskip("pinocchio")
from smis_ros.init.arm.urdf import joint_names, links_of, read_urdf

PLAIN = urdf(CHAIN)


def masses(text, moving=None):
    robot = read_urdf(text, "arm.urdf")
    return [link.mass for link in links_of(robot, moving or joint_names(robot))]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<robot", '<robot xmlns="http://www.ros.org/urdf"'),
        ("<robot", '\n<?xml version="1.0"?><!-- made -- by --- hand --><robot'),
        ("</robot>", "<gazebo><sensor:camera/></gazebo></robot>"),
        ("</robot>", '<material name="red"/><material name="red"/></robot>'),
        ("</robot>", '<!-- <joint name="old"><child link="link1"/></joint> --></robot>'),
        ("<mesh", "<unheard_of"),
        ('"lift"', '"link2"'),
    ],
)
def test_a_quirk_changes_nothing(capfd, old, new):
    assert masses(PLAIN.replace(old, new)) == masses(PLAIN)
    assert capfd.readouterr().err == ""


@pytest.mark.parametrize("held", ["lift", "link2", "link1"])
def test_a_held_joint_joins_its_link_to_the_one_before(held):
    first, second, third = masses(PLAIN)
    found = masses(PLAIN.replace('"lift"', f'"{held}"'), ["pan-1", "elbow"])
    assert np.allclose(found, [first + second, third])


def test_a_floating_base_is_held():
    assert len(masses(urdf([("base", "floating", 0), *CHAIN[1:]]))) == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<robot>\n<link</robot>", "not valid XML.*line 2"),
        ("", "not valid XML"),
        ('<robot xmlns:xacro="http://www.ros.org/wiki/xacro"><xacro:arm/></robot>', "expand it"),
        ('<robot name="r"><link name="a"/><link name="b"/></robot>', "Two root links"),
        ('<robot name="r"><link name="a"/></robot>', "no joint that turns"),
        (PLAIN.replace('ixx="0.03"', 'ixx="heavy"'), "not a valid URDF.*ixx"),
        (PLAIN.replace('child link="link3"', 'child link="link1"'), "as in a loop"),
        (urdf([(f"j{i}", "fixed", i) for i in range(1001)]), "limit of 1000"),
    ],
    ids=range(8),
)
def test_an_unusable_urdf_is_refused(capfd, text, cause):
    with pytest.raises(ModelError, match=f"arm.urdf.*{cause}"):
        read_urdf(text, "arm.urdf")
    assert capfd.readouterr().err == ""
