"""An install hint is right for the environment that prints it."""

import shlex
import sys
from importlib import metadata

import pytest

from smis_ros.extras import missing_extra


def hint(package):
    return str(missing_extra(ModuleNotFoundError(name=package)))


def test_a_pip_line_is_for_this_python_and_keeps_its_numpy():
    words = shlex.split(hint("plotly.offline").partition("Run: ")[2])
    assert words[:4] == [sys.executable, "-m", "pip", "install"]
    assert words[-3].startswith("plotly>=")
    assert words[-2:] == [f"{name}=={metadata.version(name)}" for name in ("numpy", "scipy")]


@pytest.mark.parametrize(("is_system", "allowed"), [(True, True), (False, False)])
def test_only_a_managed_python_is_told_to_allow_pip(monkeypatch, tmp_path, is_system, allowed):
    (tmp_path / "EXTERNALLY-MANAGED").touch()
    monkeypatch.setattr("sysconfig.get_path", lambda name: str(tmp_path))
    monkeypatch.setattr(sys, "prefix", sys.base_prefix if is_system else str(tmp_path))
    assert ("--break-system-packages" in hint("rich")) is allowed


@pytest.mark.parametrize("distribution", ["humble", "jazzy", "kilted", "lyrical"])
def test_pinocchio_comes_from_a_sourced_ros(monkeypatch, distribution):
    monkeypatch.setenv("ROS_DISTRO", distribution)
    assert hint("pinocchio").endswith(f"sudo apt install ros-{distribution}-pinocchio")


@pytest.mark.parametrize(("numpy", "words"), [("1.26.4", "-m venv"), ("2.2.6", "numpy==2.2.6")])
def test_pinocchios_wheels_never_replace_numpy(monkeypatch, numpy, words):
    monkeypatch.delenv("ROS_DISTRO", raising=False)
    monkeypatch.setattr(metadata, "version", lambda name: numpy)
    assert words in hint("pinocchio")


def test_another_failed_import_is_not_explained_away():
    with pytest.raises(ModuleNotFoundError):
        hint("nothing_of_ours")
