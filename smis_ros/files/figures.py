"""Numbers and bounds as people read them."""

from __future__ import annotations

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Context


def interval(low: float, high: float, unit: str = "") -> str:
    """Bounds, rounded outwards."""
    if not math.isfinite(high - low):
        return "unbounded"
    spread = max(abs(low), abs(high)) / (high - low) if high > low else 1.0
    digits = min(3 + int(math.log10(max(spread, 1.0))), 15)
    ends = ((low, ROUND_FLOOR), (high, ROUND_CEILING))
    outer = (Context(digits, way).create_decimal(repr(float(end))) for end, way in ends)
    return f"{' to '.join(number(float(end), digits) for end in outer)} {unit}".rstrip()


def rounded(value: float, digits: int = 2) -> float:
    """To so many significant digits."""
    return float(f"{value:.{digits}g}")


def number(value: float, digits: int) -> str:
    """So many significant digits, with an exponent only for the very large and small."""
    return f"{rounded(value, digits) + 0.0:.{max(digits, 6)}g}"
