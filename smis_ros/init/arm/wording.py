"""Names as an arm's model file has them."""

from __future__ import annotations

import re
from collections.abc import Iterable


def identifiers(names: Iterable[str]) -> list[str]:
    """The names as far as a model allows them, and all different."""
    taken: list[str] = []
    for name in names:
        plain = re.sub(r"^(?=\d)|[^A-Za-z0-9]", "_", name[:100])
        while plain in taken:
            plain += "_"
        taken.append(plain)
    return taken
