"""A value of a YAML document that knows its place, so that every complaint can name it."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

from smis_ros.errors import SmisError
from smis_ros.files.names import quoted, unknown_name

__all__ = ["Node"]

_INTEGER = re.compile(r"[-+]?[0-9]{1,40}")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:_[0-9]+)*(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_INFINITY = re.compile(r"[-+]?\.?inf(?:inity)?", re.IGNORECASE)
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(eq=False, slots=True)
class Node:
    """A scalar's text, a list of nodes, or a mapping from text to nodes.

    A scalar has no type until the reader asks for one, so ``on`` can be a name and ``1e-3`` a
    number. `path` is the chain of keys that leads here, and `bare` means written without quotes.
    """

    value: Any
    origin: str
    error: type[SmisError]
    line: int = 0
    path: str = ""
    bare: bool = True

    @property
    def place(self) -> str:
        """The file, line and keys, as in ``model.yaml, line 4: noise.process``."""
        where = f"{self.origin}, line {self.line}" if self.line else self.origin
        return f"{where}: {self.path}" if self.path else where

    @property
    def is_mapping(self) -> bool:
        """Whether this is a mapping."""
        return isinstance(self.value, dict)

    @property
    def is_list(self) -> bool:
        """Whether this is a list."""
        return isinstance(self.value, list)

    @property
    def is_null(self) -> bool:
        """Whether the value was left empty."""
        return self.bare and isinstance(self.value, str) and self.value in _NULLS

    def fail(self, cause: str) -> SmisError:
        """Return the error to raise about this value."""
        return self.error(f"{self.place}: {cause}")

    def mapping(
        self,
        allowed: Collection[str] | None = None,
        required: Iterable[str] = (),
        kind: str = "key",
    ) -> dict[str, Node]:
        """The entries, each of whose keys must be `allowed`. An empty value has none."""
        if not (self.is_mapping or self.is_null):
            raise self._expected("a mapping (name: value)")
        entries = dict(self.value) if self.is_mapping else {}
        for key, node in entries.items():
            if allowed is not None and key not in allowed:
                raise node.fail(unknown_name(kind, key, allowed))
        for key in required:
            if key not in entries:
                raise self.fail(f"the {kind} {quoted(key)} is missing")
        return entries

    def sequence(self) -> list[Node]:
        """The items. A lone scalar is a list of one, and an empty value has none."""
        if self.is_mapping:
            raise self._expected("a list")
        if self.is_list:
            return list(self.value)
        return [] if self.is_null else [self]

    def text(self, what: str = "text") -> str:
        """A scalar as it was written; `what` describes it in the error otherwise."""
        if not isinstance(self.value, str) or (self.bare and not self.value):
            raise self._expected(what)
        return self.value

    def choice(self, valid: Collection[str], kind: str = "value") -> str:
        """A scalar that must be one of `valid`."""
        word = self.text("a name")
        if word not in valid:
            raise self.fail(unknown_name(kind, word, valid))
        return word

    def literal(self) -> float | None:
        """The number that a scalar spells, infinities included; None for anything else."""
        if not isinstance(self.value, str):
            return None
        word = self.value.strip().replace("\u2212", "-")
        if _INFINITY.fullmatch(word):
            return float(word.replace(".", ""))
        return float(word) if _NUMBER.fullmatch(word) else None

    def number(self, infinite: bool = False) -> float:
        """A number, which must be finite unless `infinite`."""
        value = self.literal()
        if value is None:
            comma = re.fullmatch(r"[-+]?\d+,\d+", self.text("a number"))
            raise self._expected("a number with a decimal point" if comma else "a number")
        if math.isinf(value) and not infinite:
            raise self._expected("a finite number")
        return value

    def integer(self) -> int:
        """A whole number, which may be written ``25.0`` or ``1e3``."""
        if _INTEGER.fullmatch(self.text("a whole number")):
            return int(self.value)
        if not self.number().is_integer():
            raise self._expected("a whole number")
        return int(self.number())

    def boolean(self) -> bool:
        """``true`` or ``false``; YAML's older ``yes``, ``no``, ``on`` and ``off`` count too."""
        word = self.text("true or false").strip().lower()
        if word not in _BOOLEANS:
            raise self._expected("true or false")
        return _BOOLEANS[word]

    def plain(self) -> Any:
        """Ordinary Python values, typed as in YAML 1.2. Keys stay text."""
        if self.is_mapping:
            return {key: node.plain() for key, node in self.value.items()}
        if self.is_list:
            return [node.plain() for node in self.value]
        if not (self.bare and isinstance(self.value, str)):
            return self.value
        if self.is_null:
            return None
        if self.value.lower() in ("true", "false"):
            return self.boolean()
        if _INTEGER.fullmatch(self.value):
            return int(self.value)
        if self.value.lower() == ".nan":
            return math.nan
        number = self.literal()
        return self.value if number is None or self.value.isalpha() else number

    def _expected(self, what: str) -> SmisError:
        if isinstance(self.value, str):
            found = quoted(self.value) if self.value else "nothing"
        else:
            found = "a mapping" if self.is_mapping else "a list" if self.is_list else "a function"
        return self.fail(f"expected {what}, found {found}")
