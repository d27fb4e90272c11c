"""Match the names that a model uses with the headings that a file has."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

# An export can have thousands of columns, and each is compared with every name.
_REMEMBERED = 2**14
_UNIT = re.compile(r"(.*\S)\s*[\[({]\s*([^\[\](){}]*[^\[\](){}\d\s][^\[\](){}]*?)\s*[\])}]\s*")
_INNERMOST = ("x", "y", "z", "w", "secs", "nsecs")
_UNREAD = ("stamp", "pose", "twist", "covariance")  # such a column is empty, or holds a list
_NOT_SI = re.compile(r"(deg(rees?)?|°|rpm|[mck]m|in|ft|mph|kph|g|m[av])(/(s|sec|h|min)\^?[2²]?)?")


@lru_cache(maxsize=_REMEMBERED)
def tidy(heading: str) -> str:
    """Without invisible characters, outer spaces, or the apostrophe that escapes a formula."""
    visible = "".join(c for c in heading if unicodedata.category(c) != "Cf")
    return re.sub(r"^'(?=[=+\-@])", "", " ".join(visible.split()))


@lru_cache(maxsize=_REMEMBERED)
def squash(name: str) -> str:
    """Letters and digits alone, in one case: ``Left Encoder`` is ``left_encoder``."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


@lru_cache(maxsize=_REMEMBERED)
def split_unit(heading: str) -> tuple[str, str]:
    """``gyro [rad/s]`` has a unit; ``position[0]`` has none."""
    match = _UNIT.fullmatch(heading[:500])
    return (match[1], match[2]) if match else (heading, "")


def unnested(headings: list[str]) -> list[str]:
    """``bag2csv.py`` heads a column with each line of a message, as in ``linear,x,y,z,angular,x``.

    Each number gets the name of the part that it is in. Other files' headings stay as they are.
    """
    if headings[:1] != ["rosbagTimestamp"]:
        return headings
    named, part = ["time_ns"], ""
    for heading in headings[1:]:
        if heading in _INNERMOST:
            named.append(f"{part}.{heading}")
        else:
            named.append("" if heading in _UNREAD else heading)
            part = heading
    return named


def is_unusual_unit(unit: str) -> bool:
    """Whether a unit is one that ROS does not use, such as degrees or millimetres."""
    return bool(_NOT_SI.fullmatch(unit.lower()))


SPELLINGS: tuple[Callable[[str], str], ...] = (
    tidy,
    lambda name: tidy(name).casefold(),
    squash,
    lambda name: squash(split_unit(name)[0]),
)
"""Ways to compare two names, the strictest first."""
