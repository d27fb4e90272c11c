"""Read each recording into frames."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import NamedTuple

from smis_ros.errors import RecordingError
from smis_ros.model.system import Model
from smis_ros.offline.excerpts import Excerpt, Range, split_ranges
from smis_ros.offline.grouping import members, split_recordings
from smis_ros.offline.replay import Params, aligned_samples
from smis_ros.recordings import open_recording
from smis_ros.signals import Config, Frame, Problem


class Run(NamedTuple):
    """The frames of one recording, and what was wrong with its streams."""

    used: list[Frame]
    held_out: list[Frame]
    problems: list[Problem]


def excerpts_from(words: Sequence[str], config: Config | None = None) -> list[Excerpt]:
    """The recordings that a command line names. Ranges on any file hold for its recording."""
    ranges: dict[str, list[Range]] = {}
    for path, own in map(split_ranges, words):
        for member in members(path, config):
            ranges.setdefault(str(member), []).extend(own)
    excerpts = []
    for files in split_recordings(list(ranges), config):
        own = sorted({span for path in files for span in ranges[str(path)]})
        excerpts.append(Excerpt(files, own) if own else Excerpt(files))
    return excerpts


def files_of(excerpt: Excerpt) -> set[str]:
    """The real paths of the files that a recording is read from."""
    with open_recording(excerpt.recording) as opened:
        return {os.path.realpath(path) for path in (*excerpt.paths, *opened.paths)}


def read_run(model: Model, excerpt: Excerpt, params: Params, held_out: float = 0.0) -> Run:
    """The frames to calibrate on, and the share at the end that is held out."""
    problems: list[Problem] = []
    whole = list(aligned_samples(model, excerpt.recording, params, problems=problems))
    frames = list(excerpt.select(whole))
    if not frames:
        length = whole[-1].elapsed if whole else 0.0
        raise RecordingError(f"{excerpt.name} holds no sample; the recording lasts {length:.4g} s")
    cut = max(round(len(frames) * (1 - held_out)), 1)
    rest = frames[cut:]
    # The model's `initial` does not hold in the middle of a recording.
    rest[:1] = [frame._replace(reset=True) for frame in rest[:1]]
    return Run(frames[:cut], rest, problems)
