"""Tell what kind of recording some paths are."""

from __future__ import annotations

import glob
import os
from collections.abc import Iterable
from pathlib import Path

from smis_ros.errors import RecordingError
from smis_ros.files.text import AnyPath
from smis_ros.recordings.bags.bag import Bag, has_bag_magic
from smis_ros.recordings.bags.echo import EchoFiles, is_echo
from smis_ros.recordings.bags.folder import METADATA, SUFFIX, natural_order, storage_files
from smis_ros.recordings.flights.log import FlightLog, is_flight_log
from smis_ros.recordings.tables.sources import is_parquet
from smis_ros.recordings.tables.table import Table

_TABLE_SUFFIXES = (".csv", ".tsv", ".parquet")


def open_recording(source: AnyPath | Iterable[AnyPath]) -> Bag | Table:
    """Open files, folders or patterns such as ``logs/*_07.csv`` as one recording."""
    given = [source] if isinstance(source, str | os.PathLike) else list(source)
    name = ", ".join(map(str, given))
    try:
        found = distinct([path for pattern in given for path in expand(pattern)])
        paths = [_bag_folder(Path(path)) for path in found]
        if logs := [log for path in paths for log in _flight_logs(path)]:
            if len(logs) > 1 or len(paths) > 1:
                raise RecordingError(
                    f"{name}: a flight log is a whole recording; name one alone, such as {logs[0]}"
                )
            return FlightLog(name, logs[0])
        kinds = {_is_bag(path) for path in paths}
        if len(kinds) != 1:
            raise RecordingError(f"{name}: a recording is either bags or CSV files")
        if kinds == {True}:
            return Bag(name, paths)
        return _open_text(name, [file for path in paths for file in _table_files(path)])
    except OSError as error:
        raise RecordingError(f"{error.filename or name}: {error.strerror}") from None


def expand(pattern: AnyPath) -> list[Path]:
    """The path itself if it exists, or else what it matches, in natural order."""
    path = Path(os.path.expanduser(pattern))
    if os.fspath(pattern) and path.exists():
        return [path]
    matches = sorted(map(Path, glob.glob(str(path)) if os.fspath(pattern) else ()))
    if not matches:
        raise RecordingError(f"{pattern}: no such file or folder")
    return sorted(matches, key=lambda match: (match.parent, natural_order(match)))


def distinct(paths: Iterable[AnyPath]) -> list[AnyPath]:
    """Without repeats, and without the files of a bag whose folder or metadata is named too."""
    places = {_bag_folder(Path(path)).resolve(): path for path in paths}
    return [
        path
        for place, path in places.items()
        if not (place.parent in places and SUFFIX.search(place.name) and place.is_file())
    ]


def parts_of(path: AnyPath) -> list[Path]:
    """What a pattern matches, or a folder's tables or flight logs. A bag is one part."""
    found = expand(path)
    if len(found) == 1 and os.access(found[0], os.R_OK | os.X_OK) and found[0].is_dir():
        return found if _is_bag(found[0]) else _flight_logs(found[0]) or _table_files(found[0])
    return found


def _open_text(name: str, files: list[Path]) -> Bag | Table:
    others = [file for file in files if is_parquet(file) or not is_echo(file)]
    if len(others) == len(files):
        return Table(name, files)
    if others:
        raise RecordingError(
            f"{others[0]}: its rows do not start with a stamp and a frame, as those of the other "
            "files from `ros2 topic echo --csv` do; a message without a header has no time there"
        )
    return EchoFiles(name, files)


def _bag_folder(path: Path) -> Path:
    return path.parent if path.name == METADATA else path


def _flight_logs(path: Path) -> list[Path]:
    """In a folder, logs count only if nothing else does: tables beside a log may be its export."""
    if not path.is_dir():
        return [path] if is_flight_log(path) else []
    if _is_bag(path) or _tables_in(path):
        return []
    files = (file for file in path.iterdir() if not file.name.startswith("."))
    return sorted(filter(is_flight_log, files), key=natural_order)


def _is_bag(path: Path) -> bool:
    if path.is_dir():
        return bool(storage_files(path)) or ((path / METADATA).exists() and not _tables_in(path))
    if not path.is_file():
        raise RecordingError(f"{path} is a pipe or a device; save the recording to a file first")
    return bool(SUFFIX.search(path.name)) or has_bag_magic(path)


def _table_files(path: Path) -> list[Path]:
    files = _tables_in(path) if path.is_dir() else [path]
    if not files:
        inner = sorted(found.parent.name for found in path.glob(f"*/{METADATA}"))
        hint = f"; name one of the bags in it: {', '.join(inner[:10])}" if inner else ""
        raise RecordingError(f"{path} holds no .mcap, .db3, .bag, .ulg, .bin or .csv file{hint}")
    return files


def _tables_in(folder: Path) -> list[Path]:
    files = (path for path in folder.iterdir() if path.suffix.lower() in _TABLE_SUFFIXES)
    return sorted((path for path in files if not path.name.startswith(".")), key=natural_order)
