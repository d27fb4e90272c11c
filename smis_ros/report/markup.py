"""Build HTML in which text stays text."""

from __future__ import annotations

import html
import json
from collections.abc import Iterable, Sequence
from typing import Any

from smis_ros.files.printable import printable


class Html(str):
    """Finished markup. Any other string is escaped wherever it is put."""


def join(parts: Iterable[str]) -> Html:
    """Markup and text, one after the other."""
    return Html("".join(p if isinstance(p, Html) else html.escape(printable(p)) for p in parts))


def tag(name: str, *children: str, **attributes: str) -> Html:
    """An element. Write ``class_`` for ``class``, and ``data_x`` for ``data-x``."""
    pairs = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{join([value])}"'
        for key, value in attributes.items()
    )
    return Html(f"<{name}{pairs}>{join(children)}</{name}>")


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Html:
    """A table that scrolls sideways on a narrow screen."""
    head = tag("thead", tag("tr", *(tag("th", cell, scope="col") for cell in header)))
    body = tag("tbody", *(tag("tr", *(tag("td", cell) for cell in row)) for row in rows))
    return tag("div", tag("table", head, body), class_="scroll")


def folded(label: str, *children: str) -> Html:
    """Content that opens on a click."""
    return tag("details", tag("summary", label), *children)


def script_data(data: Any) -> Html:
    """JSON that cannot end the script element around it."""
    return Html(json.dumps(data, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c"))
