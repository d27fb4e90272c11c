"""Open text files."""

from __future__ import annotations

import io
import json
import os
from typing import TextIO

from smis_ros.errors import SmisError

__all__ = ["MEGABYTE", "UNDECODABLE", "AnyPath", "open_text", "read_text", "too_large"]

AnyPath = str | os.PathLike[str]
MEGABYTE = 2**20
UNDECODABLE = "\ufffd"

_PACKED = {
    b"PK\x03\x04": "a spreadsheet or a zip archive; save it as CSV, or unpack it",
    b"\xd0\xcf\x11\xe0": "an Office document; save it as CSV",
    b"\x1f\x8b": "compressed with gzip; unpack it",
}


def open_text(path: AnyPath, error: type[SmisError] = SmisError) -> TextIO:
    """Open UTF-8, UTF-16 or UTF-32 text for streaming, with or without a byte-order mark.

    Every line ends in ``\\n``. A byte from a legacy code page reads as `UNDECODABLE`, so that it
    does no harm in a comment or a title, and is never mistaken for another letter.
    """
    try:
        stream = open(path, "rb")  # noqa: SIM115
    except IsADirectoryError:
        raise error(f"{path} is a folder; name a file in it") from None
    except OSError as failure:
        raise error(f"{path}: {failure.strerror}") from None
    head = stream.peek(32)[:32]
    encoding = json.detect_encoding(head)  # the standard library's choice among these three
    packed = next((kind for mark, kind in _PACKED.items() if head.startswith(mark)), None)
    if packed or "\0" in head.decode(encoding, "replace"):
        stream.close()
        raise error(f"{path}: this is {packed or 'a binary file, not text'}")
    return io.TextIOWrapper(stream, encoding=encoding, errors="replace")


def read_text(path: AnyPath, error: type[SmisError] = SmisError, limit: int = 8 * MEGABYTE) -> str:
    """Read a whole file as `open_text` does, refusing more than `limit` characters."""
    with open_text(path, error) as stream:
        text = stream.read(limit + 1)
    if len(text) > limit:
        raise error(too_large(path, limit))
    return text


def too_large(origin: object, limit: int) -> str:
    """The message for a text that is past its size limit."""
    return f"{origin}: the file is larger than the limit of {limit / MEGABYTE:g} MB"
