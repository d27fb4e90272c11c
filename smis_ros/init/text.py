"""Turn a template's text into a model file: repeat lines, choose lines, and fill in values."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Mapping

from smis_ros.errors import ConfigError
from smis_ros.files.names import unknown_name
from smis_ros.init.formulas import evaluate

Members = Mapping[str, Mapping[str, str]]
_SUM = re.compile(r"\bsum\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)")
_CONDITION = re.compile(r"\s*#(if |else$|end$)(.*)")


def expand(text: str, members: Members, member: str | None = None) -> str:
    """Write out each ``sum(+ @)``. Any other ``@`` is `member`, or repeats its line for each."""

    def written_out(match: re.Match[str]) -> str:
        terms = " ".join(_for_member(match[1], *member) for member in members.items())
        return f"({re.sub('^- ', '-', terms.removeprefix('+ '))})"

    chosen = [(name, own) for name, own in members.items() if member in (None, name)]
    lines = _SUM.sub(written_out, text).split("\n")
    return "\n".join(
        own
        for line in lines
        for own in ([_for_member(line, *m) for m in chosen] if "@" in line else [line])
    )


def holds(condition: str, parts: Collection[str]) -> bool:
    """Whether a condition such as ``gyro and not commands`` is true of the parts found."""
    return bool(evaluate(condition, defaultdict(bool, dict.fromkeys(parts, True))))


def chosen_lines(text: str, parts: Collection[str]) -> str:
    """Apply ``#if`` at the end of a line, and ``#if``, ``#else``, ``#end`` on their own lines."""
    kept, open_blocks = [], [True]
    for line in text.split("\n"):
        mark = _CONDITION.search(line)
        if mark is None or mark.start():
            if all(open_blocks) and (mark is None or holds(mark[2], parts)):
                kept.append(line[: mark.start()] if mark else line)
        elif mark[1] == "if ":
            open_blocks.append(holds(mark[2], parts))
        else:
            open_blocks[-1:] = [not open_blocks[-1]] if mark[1] == "else" else []
    return "\n".join(kept) + "\n"


def filled(text: str, values: Mapping[str, float | str]) -> str:
    """Put each value in the place of its ``$name``."""

    def written(match: re.Match[str]) -> str:
        if match[1] not in values:
            raise ConfigError(f"the template has an {unknown_name('value', match[1], values)}")
        value = values[match[1]]
        return value if isinstance(value, str) else f"{round(value, 12):.4g}"

    return re.sub(r"\$(\w+)", written, text).replace(" + -", " - ")


def _for_member(text: str, name: str, own: Mapping[str, str]) -> str:
    return re.sub(r"@([a-z]*)", lambda match: own.get(match[1], name + match[1]), text)
