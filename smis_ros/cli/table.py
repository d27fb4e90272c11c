"""Plain-text tables."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from itertools import zip_longest


def table(header: Sequence[str], rows: Sequence[Sequence[str]], width: float = math.inf) -> str:
    """Left-aligned columns, two spaces apart. The widest are wrapped to fit `width`."""
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    while sum(widths) + 2 * (len(widths) - 1) > width and max(widths) > 1:
        widths[widths.index(max(widths))] -= 1
    lines = [
        line
        for row in (header, *rows)
        for line in zip_longest(*map(_wrapped, row, widths), fillvalue="")
    ]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _wrapped(cell: str, width: int) -> list[str]:
    return [cell] if len(cell) <= width else textwrap.wrap(cell, width, break_on_hyphens=False)


def figure(value: float | None, digits: int = 3, none: str = "-") -> str:
    """A number for a table."""
    if value is None:
        return none
    return "unbounded" if math.isinf(value) else f"{value:.{digits}g}"
