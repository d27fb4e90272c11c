"""Data goes one way, and heavy libraries stay where they belong."""

import ast
import functools
import subprocess
import sys
from pathlib import Path

import pytest

import smis_ros

PACKAGE = Path(smis_ros.__file__).parent
#: A part may import from the lines above its own.
LAYERS = [
    {"errors", "arrays"},
    {"extras", "examples", "files", "threads"},
    {"model", "recordings"},
    {"gains", "signals"},
    {"design", "estimator", "analysis", "simulation"},
    {"diagnosis"},
    {"monitor"},
    {"messages"},
    {"offline", "ros"},
    {"audit"},
    {"checks", "calibration", "report"},
    {"init"},
    {"cli", "__init__"},
    {"__main__"},
]
OWNERS = {"cvxpy": "design", "sympy": "design", "rclpy": "ros", "plotly": "report"}
OWNERS |= {"rosbags": "recordings", "pinocchio": "init"}
OWNERS |= {"pyulog": "recordings", "pymavlink": "recordings", "pyarrow": "recordings"}


@functools.cache
def imports():
    return list(find_imports())


def find_imports():
    for path in PACKAGE.rglob("*.py"):
        part = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, part, alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield path, part, node.module.split(".")


def test_imports_go_one_way():
    level = {part: i for i, layer in enumerate(LAYERS) for part in layer}
    upward = [
        (str(path), name)
        for path, part, name in imports()
        if name[0] == "smis_ros" and name[1:2] not in ([], [part]) and level[name[1]] >= level[part]
    ]
    assert upward == []


def test_each_library_has_one_owner():
    strays = [
        (str(path), name) for path, part, name in imports() if OWNERS.get(name[0], part) != part
    ]
    assert strays == []


def test_the_estimator_knows_no_files_and_no_clock():
    used = {".".join(name[:2]) for _, part, name in imports() if part == "estimator"}
    assert not used & {"smis_ros.files", "smis_ros.signals", "time", "datetime", "os", "pathlib"}


def test_only_the_record_folds_steps_into_episodes_spells_and_doubts():
    folds = {"EventHistory", "Episode", "Blindness", "Blame", "Doubts", "Record"}
    builders = {
        path.relative_to(PACKAGE).as_posix()
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", None) in folds
        if any(p == path and name[1:2] == ["diagnosis"] for p, _, name in imports())
    }
    assert builders == {"diagnosis/record.py", "diagnosis/events.py", "monitor/monitor.py"}


@pytest.mark.parametrize(
    ("code", "unwanted"),
    [
        ("from smis_ros.cli.main import main", {"numpy", "yaml"}),
        (
            "from smis_ros.cli.main import main\n"
            "import smis_ros.monitor, smis_ros.offline.replay, smis_ros.examples as e\n"
            "main(['analyze', str(e.example('joint') / 'gains.yaml')])",
            {"cvxpy", "sympy", "rclpy", "plotly", "rosbags"},
        ),
    ],
)
def test_what_a_process_loads(code, unwanted):
    command = [sys.executable, "-c", f"{code}\nimport sys; print(*sys.modules)"]
    done = subprocess.run(command, capture_output=True, text=True, check=True, cwd=PACKAGE.parent)
    assert not unwanted & set(done.stdout.splitlines()[-1].split())


def test_every_public_name_resolves():
    assert all(getattr(smis_ros, name).__name__ == name for name in smis_ros.__all__)
