"""Tell which files make one recording, and read each into frames."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from smis_ros.files.text import AnyPath
from smis_ros.model.system import Model
from smis_ros.offline.replay import Params, Paths, aligned_samples
from smis_ros.recordings import Table, open_recording
from smis_ros.signals import Frame


def group_files(paths: Sequence[AnyPath]) -> list[list[AnyPath]]:
    """Each bag, folder or pattern is a recording. CSV files with different columns make one.

    The second file of each kind belongs to the second recording, and so on.
    """
    whole: list[list[AnyPath]] = []
    tables: dict[int, list[AnyPath]] = {}
    kinds: list[frozenset[str]] = []
    seen: Counter[frozenset[str]] = Counter()
    for path in paths:
        with open_recording(path) as recording:
            if not (isinstance(recording, Table) and os.path.isfile(path)):
                whole.append([path])
                continue
            columns = frozenset(recording.columns)
        kind = next((kind for kind in kinds if kind <= columns or columns <= kind), columns)
        kinds.append(kind)
        tables.setdefault(seen[kind], []).append(path)
        seen[kind] += 1
    return [*whole, *tables.values()]


def files_of(recordings: Sequence[Sequence[AnyPath]]) -> set[str]:
    """The real paths of these recordings, and of the files that they are read from."""
    paths: list[AnyPath] = []
    for recording in recordings:
        with open_recording(recording) as opened:
            paths += [*recording, *opened.paths]
    return {os.path.realpath(path) for path in paths}


def name_of(recording: Paths) -> str:
    """A short name, without folders."""
    paths = [recording] if isinstance(recording, str | os.PathLike) else recording
    return " + ".join(Path(path).name for path in paths)


def read_run(
    model: Model, recording: Paths, params: Params, held_out: float = 0.0
) -> tuple[list[Frame], list[Frame]]:
    """The frames to calibrate on, and the share at the end that is held out."""
    frames = list(aligned_samples(model, recording, params))
    cut = max(round(len(frames) * (1 - held_out)), 1)
    rest = frames[cut:]
    # The model's `initial` does not hold in the middle of a recording.
    return frames[:cut], [frame._replace(reset=True) for frame in rest[:1]] + rest[1:]
