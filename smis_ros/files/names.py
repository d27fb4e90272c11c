"""Names and counts as messages word them."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Sequence

__all__ = ["counted", "listed", "quoted", "unknown_name"]

_MOST_LISTED = 40
_LONGEST_QUOTE = 80


def unknown_name(kind: str, name: str, valid: Iterable[str]) -> str:
    """Say that `name` is no known `kind`, with the nearest valid name and the list of them."""
    names = list(valid)
    if not names:
        return f"unknown {kind} {quoted(name)}; there are none"
    folded = {candidate.casefold(): candidate for candidate in names}
    close = difflib.get_close_matches(name[:_LONGEST_QUOTE].casefold(), folded, n=1, cutoff=0.5)
    hint = f" (did you mean {quoted(folded[close[0]])}?)" if close else ""
    shown = ", ".join(names[:_MOST_LISTED]) + (", ..." if len(names) > _MOST_LISTED else "")
    return f"unknown {kind} {quoted(name)}{hint}; valid: {shown}"


def quoted(text: str) -> str:
    """A user's text made fit for a message: quoted, short, and free of control characters."""
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "...")


def counted(count: int, noun: str) -> str:
    """As in ``1 mode`` and ``2 modes``."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(names: Sequence[str], word: str = "and", most: int = 3) -> str:
    """As in ``a, b or 5 more``."""
    shown = [*names[:most], f"{len(names) - most} more"] if len(names) > most + 1 else list(names)
    return f" {word} ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))
