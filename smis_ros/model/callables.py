"""Dynamics that are given as a Python function with a Lipschitz constant."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.node import Node
from smis_ros.model.scope import Scope
from smis_ros.model.signals import Keys, Signals
from smis_ros.model.system import LipschitzFunction
from smis_ros.model.terms import Equations


@dataclass(frozen=True)
class OfStateAlone:
    """``f(x)`` called as ``f(x, u)``."""

    function: Callable[[Array], Array]

    def __call__(self, x: Array, u: Array) -> Array:
        return self.function(x)


def read_callable(
    layers: Sequence[Keys], signals: Signals, scope: Scope
) -> tuple[Equations, LipschitzFunction] | None:
    """Read ``x⁺ = A x + B u + f(x, u)``, if the mode's `next` is a function."""
    keys = {key: node for layer in layers for key, node in layer.items()}
    if "next" not in keys or not callable(keys["next"].value) or "derivative" in layers[-1]:
        if "lipschitz" in layers[-1]:
            raise keys["lipschitz"].fail(
                "this goes with a Python function as `next`; the slopes of equations are derived"
            )
        return None
    node = keys["next"]
    if "lipschitz" not in keys:
        raise node.fail("a function needs `lipschitz`, its Lipschitz constant in the state")
    if "continuous" in keys and keys["continuous"].boolean():
        raise node.fail("a function gives the next state, so it cannot be `continuous`")
    n, m = len(signals.states), len(signals.inputs)
    A, B = (
        scope.matrix(keys[key], n, columns, shape) if key in keys else np.zeros((n, columns))
        for key, columns, shape in (("A", n, "states x states"), ("B", m, "states x inputs"))
    )
    function = OfStateAlone(node.value) if _takes_one(node) else node.value
    constant = scope.bound(keys["lipschitz"])
    return Equations(A, B, np.zeros(n), np.eye(n), (), False), LipschitzFunction(function, constant)


def _takes_one(node: Node) -> bool:
    if isinstance(node.value, np.ufunc):
        return node.value.nin == 1
    try:
        inspect.signature(node.value).bind(None, None)
    except TypeError:
        return True
    except ValueError:  # a built-in function without a signature
        return False
    return False
