"""Between Python values and YAML documents."""

from __future__ import annotations

import numbers
import re
from collections.abc import Mapping, Sequence
from typing import Any

import yaml

from smis_ros.errors import SmisError
from smis_ros.files.document import Limits
from smis_ros.files.node import Node

__all__ = ["as_document", "dump_yaml"]


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: object) -> bool:
        return True


# Text such as "1e3" is a number to our reader, so it has to be quoted.
_Dumper.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?[0-9._]+[eE][-+]?[0-9]+$"), list("-+.0123456789")
)


def dump_yaml(data: Any) -> str:
    """Write plain Python values as YAML, in their own order, with short collections on a line."""
    return yaml.dump(
        data, Dumper=_Dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=99
    )


def as_document(data: Any, origin: str, error: type[SmisError] = SmisError) -> Node:
    """Present Python values, numpy arrays and callables included, to a reader of documents."""
    return _wrap(data, origin, error, "", 0)


def _wrap(data: Any, origin: str, error: type[SmisError], path: str, depth: int) -> Node:
    node = Node("", origin, error, path=path)
    if depth > Limits.depth:
        raise node.fail(f"nested deeper than the limit of {Limits.depth} levels")
    if hasattr(data, "tolist"):
        data = data.tolist()
    if isinstance(data, str) or callable(data):
        node.value, node.bare = str(data) if isinstance(data, str) else data, False
    elif isinstance(data, Mapping):
        prefix = f"{path}." if path else ""
        node.value = {
            str(key): _wrap(item, origin, error, f"{prefix}{key}", depth + 1)
            for key, item in data.items()
        }
    elif isinstance(data, Sequence):
        node.value = [
            _wrap(item, origin, error, f"{path}[{i}]", depth + 1) for i, item in enumerate(data)
        ]
    elif isinstance(data, int):
        node.value = str(data)
    elif isinstance(data, numbers.Real):
        node.value = repr(float(data)).replace("inf", ".inf").replace("nan", ".nan")
    elif data is not None:
        raise node.fail(f"a value of type {type(data).__name__} cannot be used")
    return node
