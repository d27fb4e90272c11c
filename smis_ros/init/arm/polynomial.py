"""Vectors of expressions, as far as rigid bodies need them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[Any]  # three of `Polynomial`
_NEGLIGIBLE = 1e-9  # what a right angle leaves behind in a rotation matrix


class Polynomial:
    """A weighted sum of products of names. The empty product is the constant."""

    def __init__(self, weights: Mapping[tuple[str, ...], float]) -> None:
        self.weights = {names: w for names, w in weights.items() if abs(w) > _NEGLIGIBLE}

    @classmethod
    def of(cls, value: Polynomial | str | float) -> Polynomial:
        if isinstance(value, Polynomial):
            return value
        return cls({(value,): 1.0} if isinstance(value, str) else {(): float(value)})

    def __add__(self, other: Polynomial | float) -> Polynomial:
        weights = dict(self.weights)
        for names, weight in self.of(other).weights.items():
            weights[names] = weights.get(names, 0.0) + weight
        return Polynomial(weights)

    def __mul__(self, other: Polynomial | float) -> Polynomial:
        pairs = ((a, b) for a in self.weights.items() for b in self.of(other).weights.items())
        return sum(
            (Polynomial({tuple(sorted(a + b)): v * w}) for (a, v), (b, w) in pairs), Polynomial({})
        )

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self + other * -1.0

    __radd__, __rmul__ = __add__, __mul__

    def __str__(self) -> str:
        text = ""
        for names, weight in self.weights.items():
            size = f"{abs(weight):.7g}"
            factors = names if names and size == "1" else (size, *names)
            text += f" {'-' if weight < 0 else '+'} {'*'.join(factors)}"
        return "-" + text[3:] if text.startswith(" -") else text[3:] or "0"


def vector(*entries: Polynomial | str | float) -> Vector:
    """From expressions, names or numbers."""
    return np.array([Polynomial.of(entry) for entry in entries], dtype=object)


def cross(a: Vector, b: Vector) -> Vector:
    """``a × b``"""
    a, b = vector(*a), vector(*b)
    return vector(*(a[k - 2] * b[k - 1] - a[k - 1] * b[k - 2] for k in range(3)))
