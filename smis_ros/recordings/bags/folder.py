"""Which storage files in a folder make up its bag. metadata.yaml is advice, not the truth."""

from __future__ import annotations

import filecmp
import re
from pathlib import Path

from smis_ros.errors import SmisError
from smis_ros.files.document import load_document
from smis_ros.recordings.base import Warn

METADATA = "metadata.yaml"
SUFFIX = re.compile(r"\.(mcap|db3|bag)(\.zstd|\.zst|\.active)?$", re.IGNORECASE)


def natural_order(path: Path) -> list[int | str]:
    """A sort key that puts run_2 before run_10."""
    parts = re.split(r"([0-9]+)", path.name)
    return [int(part) if odd % 2 else part for odd, part in enumerate(parts)]


def series(path: Path) -> Path:
    """What the splits of one recording have in common."""
    return path.with_name(re.sub(r"_[0-9]+$", "", SUFFIX.sub("", path.name)) + "_")


def storage_files(folder: Path) -> list[Path]:
    """In natural order. Of a file that is there both plain and compressed, the plain one."""
    files = {path for path in folder.iterdir() if SUFFIX.search(path.name) and path.is_file()}
    visible = (path for path in files if not path.name.startswith("."))
    return sorted(
        (path for path in visible if path.with_suffix("") not in files), key=natural_order
    )


def read_folder(folder: Path, warn: Warn) -> tuple[list[Path], int | None]:
    """The files to read, and the number of messages that the metadata promises."""
    present = storage_files(folder)
    listed, count = _metadata(folder, present, warn)
    names = {_plain(path.name) for path in present}
    for name in listed:
        if name not in names:
            warn(f"{folder}: {METADATA} lists {name}, which is not there")
    wanted = {series(path) for path in present if _plain(path.name) in listed}
    chosen: list[Path] = []
    for path in present:
        if wanted and series(path) not in wanted:
            warn(f"{path} is not read, because {METADATA} does not list it")
        elif any(filecmp.cmp(path, other, shallow=False) for other in chosen):
            warn(f"{path} is not read, because it is a copy of another file in its folder")
        else:
            chosen.append(path)
    return chosen, count


def _metadata(folder: Path, present: list[Path], warn: Warn) -> tuple[list[str], int | None]:
    path = folder / METADATA
    if not path.exists():
        if not all(".bag" in file.suffixes for file in present):
            warn(f"{folder} has no {METADATA}, as after a crash; reading the files that are there")
        return [], None
    try:
        about = load_document(path).mapping()["rosbag2_bagfile_information"].mapping()
        names = [_plain(Path(name.text()).name) for name in about["relative_file_paths"].sequence()]
        return names, about["message_count"].integer()
    except (SmisError, KeyError):
        warn(f"{path} cannot be used; reading the files that are there")
        return [], None


def _plain(name: str) -> str:
    return name.removesuffix(".zstd")
