"""What the manual lets a program rely on, as plain data: names, signatures, flags and parameters.

Run this file in a release's checkout to write the list that later versions are held to. Then take
out the members that only share a word with something else in the manual.
"""

import argparse
import dataclasses
import importlib
import inspect
import re
import sys
from pathlib import Path

import yaml


def describe(value):
    """A function's parameters, a class's members, or None for a constant."""
    if not inspect.isclass(value):
        return _parameters(value) if inspect.isroutine(value) else None
    members = dict.fromkeys(getattr(value, "__dataclass_fields__", ()))
    for base in reversed(value.__mro__):
        if base.__module__.startswith("smis_ros"):
            members |= dict.fromkeys(_assigned(base))
            members |= {n: _parameters(getattr(value, n, None)) for n in vars(base)}
    found = {name: members[name] for name in sorted(members) if not name.startswith("_")}
    found["()"] = None if issubclass(value, BaseException) else _parameters(value, of_class=True)
    return found


def flags(command):
    """For each spelling of each argument, how many values it takes, and its choices."""
    parser = argparse.ArgumentParser(add_help=False)
    importlib.import_module(f"smis_ros.cli.{command}").add_arguments(parser)
    found = {}
    for place, action in enumerate(a for a in parser._actions if not a.option_strings):
        found[f"argument {place + 1}"] = _takes(action)
    return found | {flag: _takes(a) for a in parser._actions for flag in a.option_strings}


def parameters():
    """The kind of each ROS parameter, for the drive."""
    from smis_ros import load_model, signals
    from smis_ros.examples import example

    found = signals.parameters(load_model(example("drive") / "model.yaml"))
    chosen = [p for p in found if re.match(r"\w+$|signals\.(gyro|left_cmd)\.", p.name)]
    return {p.name: p.kind for p in chosen} | dict.fromkeys(signals.NODE_PARAMETERS)


def _takes(action):
    words = ["required"] * action.required + [str(1 if action.nargs is None else action.nargs)]
    return " ".join([*words, *map(str, action.choices or ())])


def _parameters(value, of_class=False):
    """As in ``a b= *c *d=``, where ``=`` has a default and ``*`` is given by keyword only."""
    if not (of_class or (inspect.isroutine(value) and callable(value))):
        return None
    words = []
    for p in inspect.signature(value).parameters.values():
        star = {p.KEYWORD_ONLY: "*", p.VAR_POSITIONAL: "...", p.VAR_KEYWORD: "**"}.get(p.kind, "")
        optional = p.default is not p.empty or len(star) > 1
        if p.name != "self":
            words.append(f"{star}{p.name}{'=' if optional else ''}")
    return " ".join(words)


def _assigned(cls):
    annotated = vars(cls).get("__annotations__", ())
    if dataclasses.is_dataclass(cls) or hasattr(cls, "_fields"):
        return annotated
    source = inspect.getsource(sys.modules[cls.__module__])
    body = re.search(rf"^class {cls.__name__}\b.*?(?=^[^\s)]|\Z)", source, re.S | re.M)
    return [*annotated, *re.findall(r"\bself\.(\w+)\b(?!\()", body[0] if body else "")]


def _as_shown(name, described, code):
    """Leave out the members, constructors and keywords that the manual's `code` never shows."""
    if isinstance(described, str):
        words = described.split()
        return " ".join(w for w in words if w[0] != "*" or _is_shown(w.strip("*="), code))
    if described is None:
        return None
    return {
        member: _as_shown(member, described[member], code)
        for member in described
        if (f"{name}(" in code if member == "()" else _is_shown(member, code))
    }


def _is_shown(name, code):
    return re.search(rf"(`|\.|\(|, ){name}\b", code) is not None


def _public_names():
    """By module, the names in the table "What is public", as the manual shows them."""
    pages = {page.name: page.read_text() for page in Path("docs").glob("*.md")}
    code = "\n".join(re.findall(r"```.*?```|`[^`]+`", "".join(pages.values()), re.S))
    found = {}
    for modules, names in re.findall(r"^\| (`smis_ros.*?) \| (.*?) \|", pages["python.md"], re.M):
        for module in map(importlib.import_module, re.findall(r"`(.*?)`", modules)):
            listed = "|".join(re.findall(r"`(.*?)`", names)).replace("decode_", r"decode_\w+")
            found[module.__name__] = {
                name: _as_shown(name, describe(getattr(module, name)), code)
                for name in getattr(module, "__all__", vars(module))
                if re.fullmatch(listed, name)
            }
    return found


if __name__ == "__main__":
    from smis_ros.cli.main import COMMANDS

    commands = {command: flags(command) for command in COMMANDS}
    surface = {"names": _public_names(), "flags": commands, "parameters": parameters()}
    yaml.safe_dump(surface, sys.stdout, default_flow_style=None, width=100, sort_keys=False)
