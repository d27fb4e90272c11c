"""Read a node's ROS arguments once more, to mend what ROS makes of them.

ROS skips a section keyed ``smis`` once the node is renamed or namespaced. It lets such a section
beat a later argument. And it does not tell a node's own parameters from those that a launch file
gives to all nodes.
"""

from __future__ import annotations

import difflib
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

from smis_ros.errors import ConfigError
from smis_ros.files.document import Node, load_document, parse_document
from smis_ros.signals import name_matches, node_sections

Section = tuple[str, dict[str, Node]]
DEFAULT_NAME = "smis"
_MISSPELT = 0.8  # the likeness to a known name from which a name is a slip, not another node's


class Arguments:
    """What the words of a command line say to the node with the full name `name`.

    Attributes:
        corrections: The values that ROS misses, or may take from too early an argument.
        addressed: The names that were surely meant for this node.
        strangers: The monitors that the files give signals to, as "key in file".
    """

    def __init__(self, words: Sequence[str], name: str) -> None:
        self.corrections: dict[str, Any] = {}
        self.addressed: set[str] = set()
        self.strangers: list[str] = []
        self._name = name
        counts: Counter[str] = Counter()
        for pattern, values in self._sections(words):
            counts.update(values.keys())
            is_missed = not name_matches(pattern, name)
            self.corrections |= {
                key: value.plain() for key, value in values.items() if is_missed or counts[key] > 1
            }
            if _is_specific(pattern) or is_for_a_monitor(values):
                self.addressed |= values.keys()

    def _sections(self, words: Sequence[str]) -> Iterator[Section]:
        for flag, word in pairwise(words):
            with suppress(ConfigError):  # ROS has accepted it, so its reading stands
                if flag == "--params-file":
                    yield from self._file(word)
                elif flag in ("-p", "--param"):
                    yield from self._rule(word)

    def _file(self, path: str) -> list[Section]:
        sections = node_sections(load_document(path, ConfigError))
        mine = sections_for(sections, self._name)
        self.strangers += [
            f"{pattern} in {path}"
            for pattern, values in sections
            if (pattern, values) not in mine and is_for_a_monitor(values)
        ]
        return mine

    def _rule(self, rule: str) -> list[Section]:
        target, _, text = rule.partition(":=")
        node, _, key = target.rpartition(":")
        section = f"/{node or '**'}", {key: parse_document(text, target, ConfigError)}
        return [section] if name_matches(section[0], self._name) else []


def sections_for(sections: list[Section], name: str) -> list[Section]:
    """Those that ROS applies. If none names the node, also those with its bare or default name."""
    namespace, _, bare = name.rpartition("/")
    named = [pattern for pattern, _ in sections if _is_specific(pattern)]
    aliases = name, f"/{bare}", f"{namespace}/{DEFAULT_NAME}", f"/{DEFAULT_NAME}"
    alias = next((a for a in aliases if any(name_matches(p, a) for p in named)), name)
    return [
        (pattern, values)
        for pattern, values in sections
        if name_matches(pattern, alias if pattern in named else name)
    ]


def is_for_a_monitor(values: dict[str, Node]) -> bool:
    """Whether a section says where signals come from."""
    return any(key.startswith("signals.") for key in values)


def resembles(name: str, known: Sequence[str]) -> bool:
    """Whether a parameter's name, up to its first dot, is that of a known one or a slip for it."""
    groups = [other.partition(".")[0] for other in known]
    return bool(difflib.get_close_matches(name.partition(".")[0].lower(), groups, 1, _MISSPELT))


def _is_specific(pattern: str) -> bool:
    return not pattern.endswith("*")
