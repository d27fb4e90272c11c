"""Find the shipped robots, in a checkout or wherever pip or colcon has put them."""

from __future__ import annotations

from pathlib import Path

from smis_ros.errors import ConfigError

__all__ = ["example", "examples", "robot_folder"]


def examples() -> dict[str, Path]:
    """The folder of each shipped robot, by name."""
    return {model.parent.name: model.parent for model in sorted(_root().glob("*/model.yaml"))}


def example(name: str) -> Path:
    """The folder of one shipped robot."""
    folders = examples()
    if name not in folders:
        raise ConfigError(f"no example is named {name!r}; the examples are {', '.join(folders)}")
    return folders[name]


def robot_folder(robot: str) -> Path:
    """The folder of a shipped robot given by name, or of any robot given by path.

    A robot in the working directory comes before a shipped one of the same name.
    """
    folder = Path(robot).expanduser()
    is_local = any((folder / name).is_file() for name in ("gains.yaml", "model.yaml"))
    if folder.name == robot and not is_local and (robot in examples() or not folder.is_dir()):
        return example(robot)
    if not folder.is_dir():
        raise ConfigError(f"{robot}: no such folder")
    return folder.resolve()


def _root() -> Path:
    parents = Path(__file__).resolve().parents
    if (parents[1] / "package.xml").is_file():
        return parents[1] / "config"
    for prefix in parents:
        if (folder := prefix / "share" / "smis_ros" / "config").is_dir():
            return folder
    raise ConfigError("the examples are not installed: share/smis_ros/config is missing")
