"""What bags and tables have in common."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TypeVar

from smis_ros.files.printable import printable

Warn = Callable[[str], None]
_Self = TypeVar("_Self", bound="Recording")
_MOST_WARNINGS = 100


class Recording:
    """Files that are only ever read.

    Attributes:
        name: How the user called the recording.
        paths: The files that hold its data.
        warnings: What was skipped or assumed. The list grows while the recording is read.
    """

    def __init__(self, name: str, paths: Sequence[Path]) -> None:
        self.name = name
        self.paths = tuple(paths)
        self.warnings: list[str] = []
        self._resources = ExitStack()

    def warn(self, text: str) -> None:
        """Add a warning, once."""
        text = printable(text)
        if len(self.warnings) >= _MOST_WARNINGS:
            text = f"{self.name}: further warnings are not shown"
        if text not in self.warnings:
            self.warnings.append(text)

    def close(self) -> None:
        """Remove temporary files."""
        self._resources.close()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
