"""Write a file or a folder whole, or not at all."""

from __future__ import annotations

import io
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import permutations
from pathlib import Path
from typing import IO, Any

from smis_ros.errors import ConfigError
from smis_ros.files.text import AnyPath

__all__ = ["atomic_path", "atomic_write", "keep_apart", "protect_inputs", "writing"]


@contextmanager
def atomic_write(
    path: AnyPath, mode: str = "w", inputs: Iterable[AnyPath | None] = ()
) -> Iterator[IO[Any]]:
    """Yield a stream whose content replaces `path` if the block ends without an exception.

    `mode` is ``"w"`` (UTF-8, line ends as written) or ``"wb"``. A pipe or a device, such as
    ``/dev/stdout``, is written directly.
    """
    if _is_stream(path):
        with _opened(path, mode, path) as stream:
            yield stream
        return
    with atomic_path(path, inputs) as draft, _opened(draft, mode, path) as stream:
        yield stream
        stream.flush()
        with writing(path):
            os.fsync(stream.fileno())


@contextmanager
def atomic_path(path: AnyPath, inputs: Iterable[AnyPath | None] = ()) -> Iterator[Path]:
    """Yield an unused path with the same name. What the block makes there is moved to `path`.

    Missing parent folders are made. A folder that holds anything is never replaced.
    """
    protect_inputs(path, inputs)
    target = Path(os.path.realpath(path))
    if target.is_dir() and any(target.iterdir()):
        raise ConfigError(f"{path} is a folder that is not empty; choose another output")
    if target.exists() and not (target.is_file() or target.is_dir()):
        raise ConfigError(f"{path} is not an ordinary file; choose another output")
    with writing(path):
        target.parent.mkdir(parents=True, exist_ok=True)
        scratch = tempfile.mkdtemp(prefix=".smis-", dir=target.parent)
    try:
        draft = Path(scratch, target.name)
        yield draft
        with writing(path):
            if target.is_file() and draft.is_file():
                shutil.copymode(target, draft)
            os.replace(draft, target)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def protect_inputs(path: AnyPath, inputs: Iterable[AnyPath | None]) -> None:
    """Refuse an output that would replace one of `inputs`, or a file in an input folder."""
    if not os.path.exists(path):
        return
    places = (path, *Path(os.path.realpath(path)).parents)
    for source in inputs:
        if source and os.path.exists(source) and any(os.path.samefile(source, p) for p in places):
            raise ConfigError(f"{path} would overwrite the input {source}; choose another output")


def keep_apart(*outputs: AnyPath | None) -> None:
    """Refuse outputs of which one would replace another, or lie inside it."""
    for inner, outer in permutations(filter(None, outputs), 2):
        if Path(os.path.realpath(inner)).is_relative_to(os.path.realpath(outer)):
            raise ConfigError(f"the outputs {inner} and {outer} overlap; give two different files")


@contextmanager
def writing(path: AnyPath, failure_type: type[Exception] = OSError) -> Iterator[None]:
    """Report an `OSError`, or a library's own `failure_type`, as a failure to write `path`."""
    try:
        yield
    except BrokenPipeError:
        raise  # The reader has left, as ``head`` does.
    except (OSError, failure_type) as failure:
        cause = getattr(failure, "strerror", None) or failure
        raise ConfigError(f"{path} cannot be written: {cause}") from None


class _File(io.FileIO):
    """A file whose failed writes name `target`, even while several files are being written."""

    def __init__(self, path: AnyPath, target: AnyPath) -> None:
        self._target = target
        with writing(target):
            super().__init__(path, "a")

    def write(self, data: Any) -> int:
        with writing(self._target):
            return super().write(data)


def _opened(path: AnyPath, mode: str, target: AnyPath) -> IO[Any]:
    stream = io.BufferedWriter(_File(path, target))
    return stream if "b" in mode else io.TextIOWrapper(stream, "utf-8", newline="")


def _is_stream(path: AnyPath) -> bool:
    if os.fspath(path) in ("/dev/stdout", "/dev/stderr"):
        return True
    return os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path))
