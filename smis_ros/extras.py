"""Which extra brings each optional dependency, and how to install it where we are running."""

from __future__ import annotations

import os
import shlex
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

from smis_ros.errors import MissingExtraError

_EXTRAS = {
    "cvxpy": "design",
    "clarabel": "design",
    "highspy": "design",
    "sympy": "design",
    "ruamel": "design",
    "rosbags": "bags",
    "plotly": "report",
    "rich": "watch",
    "pinocchio": "arm",
    "pyulog": "drone",
    "pymavlink": "drone",
    "pyarrow": "parquet",
    "dask": "dask",
    "distributed": "dask",
    "rclpy": "ros",
}
# ROS's compiled packages crash under another numpy than the one they were built for.
_KEPT = ("numpy", "scipy")


def missing_extra(error: ModuleNotFoundError) -> MissingExtraError:
    """Describe a failed import of an optional dependency. Any other failure is raised again."""
    package = (error.name or "").partition(".")[0]
    if package not in _EXTRAS:
        raise error
    extra = _EXTRAS[package]
    return MissingExtraError(
        f"{package} is not installed. It comes with the '{extra}' extra, smis_ros[{extra}]. "
        + _remedy(extra)
    )


def apt_line(package: str) -> str:
    """The command that installs a package of the sourced ROS."""
    distribution = os.environ.get("ROS_DISTRO", "$ROS_DISTRO")
    return f"sudo apt install ros-{distribution}-{package.replace('_', '-')}"


def _remedy(extra: str) -> str:
    if extra == "ros":
        return f"Source your ROS 2. On a machine without one, run: {_pip_line(extra)}"
    if extra == "arm" and "ROS_DISTRO" in os.environ:
        return f"Beside ROS, run: {apt_line('pinocchio')}"
    if extra == "arm" and metadata.version("numpy").startswith("1."):
        return (
            "Its wheels would replace your numpy, so give them an environment of their own. In "
            "the smis_ros folder, run: python3 -m venv ~/smis && ~/smis/bin/pip install '.[all]' "
            "and then use ~/smis/bin/smis"
        )
    return f"Run: {_pip_line(extra)}"


def _pip_line(extra: str) -> str:
    """Adds the extra's packages to this Python, and leaves its numpy and scipy as they are."""
    words = [sys.executable, "-m", "pip", "install"]
    is_managed = Path(sysconfig.get_path("stdlib"), "EXTERNALLY-MANAGED").exists()
    if is_managed and sys.prefix == sys.base_prefix:  # Ubuntu's own Python, from 24.04 on
        words += ["--user", "--break-system-packages"]
    words += _requirements(extra) or [f".[{extra}]"]
    return shlex.join([*words, *(f"{name}=={metadata.version(name)}" for name in _KEPT)])


def _requirements(extra: str) -> list[str]:
    """Those that setup.py declares. A checkout that was never installed has none."""
    return [
        requirement.partition(";")[0].strip()
        for installed in list(metadata.distributions(name="smis_ros"))[:1]
        for requirement in installed.requires or ()
        if f'extra == "{extra}"' in requirement.replace("'", '"')
    ]
