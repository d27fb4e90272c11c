"""Numbers with a decimal point or a decimal comma, and cells that hold none."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array, Mask

NO_NUMBER = ("na", "n/a", "#n/a", "null", "none", "-", "--", "<na>", "-nan(ind)", ".nan")
_WORDS = {"true": 1.0, "false": 0.0} | dict.fromkeys(NO_NUMBER, math.nan)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_FRACTION = re.compile(r"[-+]?\d*([.,])\d+(?:[eE][-+]?\d+)?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([ '’.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")


class CellError(Exception):
    """A cell cannot be read. `row` is its place among the cells that were converted."""

    def __init__(self, cause: str, row: int = 0) -> None:
        super().__init__(cause)
        self.row = row


@dataclass(frozen=True)
class Notation:
    """The decimal marks that a file is seen to use. They settle what 1,234 and 1.234 mean."""

    marks: frozenset[str]

    @classmethod
    def of(cls, cells: Iterable[str], delimiter: str) -> Notation:
        """Judge by the cells that can be read in one way only."""
        words = [word for word in map(str.strip, cells) if _FRACTION.fullmatch(word)]
        marks = {"," if "," in word else "." for word in words if not _EITHER.fullmatch(word)}
        if not marks and delimiter == ";" and any("," in word for word in words):
            marks = {","}
        return cls(frozenset(marks))

    def plain(self, cell: str) -> str:
        """The same number as Python spells it. Other text is left as it is."""
        word = unicodedata.normalize("NFKC", cell).strip().replace("\u2212", "-")
        if _EITHER.fullmatch(word):
            if word[-4] not in (self.marks or "."):
                raise CellError(f"could be a fraction or thousands: is the '{word[-4]}' decimal?")
        elif grouped := _GROUPED.fullmatch(word):
            word = word.replace(grouped[1], "")
        return word.replace(",", ".") if _FRACTION.fullmatch(word) else word

    def number(self, cell: str) -> float | None:
        """The value of a cell; None if it is blank."""
        word = self.plain(cell)
        if not word:
            return None
        try:
            return float(word)
        except ValueError:
            if word.lower() in _WORDS:
                return _WORDS[word.lower()]
            raise CellError("is not a number") from None

    def simplify(self, cells: Sequence[str]) -> Sequence[str]:
        """Give decimal points to a whole column at once, if that is all that it needs."""
        if "," not in self.marks:
            return cells
        text = "\0".join(cells)
        if "." not in text:
            return text.replace(",", ".").split("\0")
        if "." not in self.marks and any(_EITHER.fullmatch(cell.strip()) for cell in cells):
            raise ValueError("points among decimal commas need a closer look")
        return cells

    def column(self, cells: Sequence[str]) -> tuple[Array, Mask]:
        """The values, NaN where blank, and which cells are blank."""
        count = len(cells)
        with suppress(ValueError):
            words = self.simplify(cells)
            if "" not in words:
                return np.fromiter(map(float, words), float, count), np.zeros(count, bool)
            blank = np.array([not word for word in words])
            return np.array([float(word) if word else math.nan for word in words]), blank
        numbers = []
        for row, cell in enumerate(cells):
            try:
                numbers.append(self.number(cell))
            except CellError as error:
                raise CellError(str(error), row) from None
        return _arrays(numbers)

    def mixed(self, cells: Sequence[str]) -> tuple[Array, Mask]:
        """As `column`, with NaN for text."""
        numbers: dict[str, float | None] = dict.fromkeys(cells, math.nan)
        for cell in numbers:
            with suppress(CellError):
                numbers[cell] = self.number(cell)
        return _arrays([numbers[cell] for cell in cells])


def _arrays(numbers: list[float | None]) -> tuple[Array, Mask]:
    return np.array(numbers, float), np.array([number is None for number in numbers])
