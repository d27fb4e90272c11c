"""A warning that is text for people, and has a kind and subjects for programs."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal

Kind = Literal["range", "angle", "calibrated", "idle", "frozen", "lost", "blind", "uncleared"]


class Caution(str):
    """A reason not to trust ``ok``. Its text is a cause, a semicolon, and what follows from it.

    Attributes:
        subjects: The signals, states or modes that it is about.
    """

    kind: Kind
    subjects: tuple[str, ...]

    def __new__(cls, kind: Kind, subjects: Iterable[str], text: str) -> Caution:
        caution = super().__new__(cls, text)
        caution.kind, caution.subjects = kind, tuple(subjects)
        return caution

    def __reduce__(self) -> tuple[type[Caution], tuple[Kind, tuple[str, ...], str]]:
        return Caution, (self.kind, self.subjects, str(self))
