"""Calls, command lines and parameters that the last release's manual shows are still accepted."""

import importlib
from pathlib import Path

import pytest
import yaml
from support import surface

RELEASED = yaml.safe_load((Path(__file__).parent / "surface.yaml").read_text())


def accepts(new, old):
    """Whether every call that fitted the old parameters fits the new ones."""
    new, old = new.split(), old.split()
    by_name = {word.strip("*="): word for word in new}
    in_order = [word.strip("=") for word in old if word[0] != "*"]
    return (
        [word.strip("=") for word in new[: len(in_order)]] == in_order
        and all(word.strip("*=") in by_name for word in old)
        and all(by_name[word.strip("*=")][-1] == "=" for word in old if word[-1] == "=")
        and all(word[-1] == "=" or word in old for word in new)
    )


def breaks(name, new, old):
    if isinstance(old, dict):
        for member, was in old.items():
            if member not in (new or ()):
                yield f"{name}.{member} is gone"
            else:
                yield from breaks(f"{name}.{member}", new[member], was)
    elif old is not None:
        now = new.get("()") if isinstance(new, dict) else new
        if now is None or not accepts(now, old):
            yield f"{name} takes ({now}), not ({old})"


@pytest.mark.parametrize(
    ("new", "fits"),
    [
        ("a b= c= *k=", True),
        ("a= b= k=", True),
        ("a c= b= *k=", False),
        ("a b *k=", False),
        ("a b= *k= *needed", False),
        ("a b=", False),
    ],
)
def test_what_counts_as_a_break(new, fits):
    assert accepts(new, "a b= *k=") is fits


@pytest.mark.parametrize("name", RELEASED["names"])
def test_names(name):
    needs = {"smis_ros.design": "sympy", "smis_ros.report": "plotly", "smis_ros.ros": "rclpy"}
    pytest.importorskip(needs.get(".".join(name.split(".")[:2]), "numpy"))
    module, old = importlib.import_module(name), RELEASED["names"][name]
    new = {n: surface.describe(getattr(module, n)) for n in old if hasattr(module, n)}
    assert list(breaks(name, new, old)) == []


@pytest.mark.parametrize("command", RELEASED["flags"])
def test_flags(command):
    new, old = surface.flags(command), RELEASED["flags"][command]
    for flag, was in old.items():
        assert set(was.split()) - {"required"} <= set(new[flag].split()), flag
    assert all("required" in old.get(flag, "") for flag in new if "required" in new[flag])


def test_parameters():
    assert RELEASED["parameters"].items() <= surface.parameters().items()
