"""What a program can rely on, as plain data: names, signatures, attributes, flags and parameters.

Run this file in a release's checkout to write the list that later versions are held to.
"""

import argparse
import dataclasses
import importlib
import inspect
import re
import sys

import yaml

# The modules that the release's manual names.
PUBLIC = (
    " .calibration .checks .design .errors .gains .messages .model .monitor .offline.replay"
    " .recordings .report .ros.node .simulation"
)
# Marked as internal in the release, or made of its internal types.
INTERNAL = {"step_ahead", "best_batch", "batches", "diagnose_ahead"}


def describe(value):
    """A function's parameters, a class's members, or None for a constant."""
    if not inspect.isclass(value):
        return _parameters(value) if inspect.isroutine(value) else None
    members = dict.fromkeys(getattr(value, "__dataclass_fields__", ()))
    for base in reversed(value.__mro__):
        if base.__module__.startswith("smis_ros"):
            members |= dict.fromkeys(_assigned(base))
            members |= {n: _parameters(getattr(value, n, None)) for n in vars(base)}
    found = {n: members[n] for n in sorted(members.keys() - INTERNAL) if not n.startswith("_")}
    found["()"] = None if issubclass(value, BaseException) else _parameters(value, of_class=True)
    if hasattr(value, "_fields"):
        found["[]"] = " ".join(value._fields)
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
        words += [f"{star}{p.name}{'=' * optional}"] * (p.name != "self")
    return " ".join(words)


def _assigned(cls):
    annotated = vars(cls).get("__annotations__", ())
    if dataclasses.is_dataclass(cls) or hasattr(cls, "_fields"):
        return annotated
    source = inspect.getsource(sys.modules[cls.__module__])
    body = re.search(rf"^class {cls.__name__}\b.*?(?=^[^\s)]|\Z)", source, re.S | re.M)
    return [*annotated, *re.findall(r"\bself\.(\w+)\b(?!\()", body[0] if body else "")]


if __name__ == "__main__":
    from smis_ros.cli.main import COMMANDS

    names = {}
    for module in (importlib.import_module(f"smis_ros{name}") for name in PUBLIC.split(" ")):
        own = [name for name in vars(module) if name.endswith("Error")]
        listed = getattr(module, "__all__", own)
        names[module.__name__] = {name: describe(getattr(module, name)) for name in listed}
    commands = {command: flags(command) for command in COMMANDS}
    surface = {"names": names, "flags": commands, "parameters": parameters()}
    yaml.safe_dump(surface, sys.stdout, default_flow_style=None, width=100, sort_keys=False)
