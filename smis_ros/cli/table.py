"""Plain-text tables."""

from __future__ import annotations

import math
from collections.abc import Sequence


def table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Left-aligned columns, two spaces apart."""
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in (header, *rows))


def figure(value: float | None, digits: int = 3, none: str = "-") -> str:
    """A number for a table."""
    if value is None:
        return none
    return "unbounded" if math.isinf(value) else f"{value:.{digits}g}"
