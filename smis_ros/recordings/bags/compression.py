"""Decompression that keeps what precedes a cut."""

from __future__ import annotations

import bz2
import importlib
import sys
from pathlib import Path
from typing import Any

from smis_ros.recordings.bags.contents import PIECE_BYTES

ZSTD_MAGIC = b"\x28\xb5\x2f\xfd"
_LARGEST_CHUNK = 2**31 - 1


def _zstd() -> Any:
    """The module that rosbags depends on."""
    package = "compression" if sys.version_info >= (3, 14) else "backports"
    return importlib.import_module(f"{package}.zstd")


def decompress(data: bytes, method: str, size: int = _LARGEST_CHUNK) -> bytes:
    """At most `size` bytes, and fewer if `data` ends early. Raises ValueError if it is damaged."""
    if method in ("", "none"):
        return data
    if method == "zstd":
        stream = _zstd().ZstdDecompressor()
    elif method == "lz4":
        stream = importlib.import_module("lz4.frame").LZ4FrameDecompressor()
    elif method == "bz2":
        stream = bz2.BZ2Decompressor()
    else:
        raise ValueError(f"unknown compression {method[:20]!r}")
    try:
        return bytes(stream.decompress(data, max_length=min(size, _LARGEST_CHUNK)))
    except (OSError, RuntimeError, EOFError, _zstd().ZstdError) as error:
        raise ValueError(f"{method} data cannot be decompressed") from error


def decompress_file(source: Path, target: Path) -> bool:
    """Write out a zstd file as far as it goes, and tell whether it was whole."""
    zstd = _zstd()
    with zstd.open(source) as reader, target.open("wb") as writer:
        try:
            while block := reader.read1(PIECE_BYTES):
                writer.write(block)
        except (EOFError, zstd.ZstdError):
            return False
    return True
