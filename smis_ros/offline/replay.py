"""Diagnose a recording with the code that the live node runs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import Any

from smis_ros.errors import RecordingError
from smis_ros.files.text import AnyPath
from smis_ros.gains import Gains
from smis_ros.messages.common import BLACK_BOX
from smis_ros.model.system import Model
from smis_ros.monitor import Monitor, Step
from smis_ros.offline.excerpts import Excerpt, Paths, as_excerpt
from smis_ros.offline.feeds import Feed, feed_for
from smis_ros.offline.grouping import split_recordings
from smis_ros.recordings import Bag, open_recording
from smis_ros.signals import SECOND, Config, Frame, Problem, load_config
from smis_ros.signals.aligner import Aligner, Edit

Params = AnyPath | Config | None


class Replay:
    """The steps of a recording, one at a time and in constant memory.

    A path may end in time ranges, as in ``bag@5..30``. `params` is a parameter file, and
    `overrides` are flat parameters on top of it. `edit` is called as ``edit(signal, seconds from
    the start, value)`` and returns the value to use, or None to drop the sample.

    Attributes:
        monitor: Once the steps have begun, the monitor, with its events, health and problems.
        warnings: What was skipped or assumed in reading; complete after the last step.
        paths: The files that are read.
        duration: Seconds from the first row or message to the last; set after the last step.
    """

    monitor: Monitor
    feed: Feed

    def __init__(
        self,
        gains: Gains,
        recording: Paths | Excerpt,
        params: Params = None,
        edit: Edit | None = None,
        overrides: Mapping[str, Any] | None = None,
    ) -> None:
        self.config = _config(gains.model, params, overrides)
        self.warnings: list[str] = []
        self.paths: Sequence[AnyPath] = ()
        self.duration = 0.0
        self._gains, self.excerpt, self._edit = gains, as_excerpt(recording), edit

    def __iter__(self) -> Iterator[Step]:
        frames = self._frames()
        first = list(islice(frames, 1))  # Reading it makes the monitor.
        yield from self.monitor.diagnose(chain(first, frames))
        yield from self.monitor.finish()

    def align(self) -> list[Frame]:
        """Read all frames at once, and leave it to the caller to have `monitor` diagnose them."""
        return list(self._frames())

    def _frames(self) -> Iterator[Frame]:
        with open_recording(self.excerpt.recording) as recording:
            self.warnings, self.paths = recording.warnings, recording.paths
            if isinstance(recording, Bag):
                _warn_if_several(recording, self.excerpt.paths, self.config)
            self.feed = feed = feed_for(recording, self._gains.model, self.config, self._edit)
            self.monitor = monitor = Monitor(self._gains, feed.config, aligner=feed.aligner)
            if isinstance(recording, Bag) and BLACK_BOX in recording.topics:
                monitor.resume()
            yield from _selected(feed, self.excerpt)
            self.duration = feed.aligner.clock.now / SECOND
            _require_data(feed.aligner, recording.name)


def aligned_samples(
    model: Model,
    recording: Paths | Excerpt,
    params: Params = None,
    edit: Edit | None = None,
    overrides: Mapping[str, Any] | None = None,
    *,
    problems: list[Problem] | None = None,
) -> Iterator[Frame]:
    """The frames that the estimator would get, for which no gains are needed.

    After the last, the streams' problems are added to `problems`.
    """
    config = _config(model, params, overrides)
    excerpt = as_excerpt(recording)
    with open_recording(excerpt.recording) as opened:
        feed = feed_for(opened, model, config, edit)
        yield from _selected(feed, excerpt)
        if problems is not None:
            problems += feed.aligner.log.history()
        _require_data(feed.aligner, opened.name)


def _selected(feed: Feed, excerpt: Excerpt) -> Iterator[Frame]:
    def whole() -> Iterator[Frame]:
        yield from feed.frames()
        yield from feed.aligner.finish()

    frames = excerpt.select(whole())
    first = list(islice(frames, 1))
    yield from chain(first, frames)
    feed.aligner.finish()  # What waits after the last range is not wanted.
    if not first and feed.aligner.has_stepped:
        seconds = feed.aligner.clock.now / SECOND
        raise RecordingError(f"{excerpt.name} holds no step; the recording lasts {seconds:.1f} s")


def _config(model: Model, params: Params, overrides: Mapping[str, Any] | None) -> Config:
    if not isinstance(params, Config):
        return load_config(model, params, overrides)
    if overrides:
        raise TypeError("overrides apply to a parameter file, not to a finished Config")
    return params


def _warn_if_several(bag: Bag, paths: Sequence[AnyPath], config: Config) -> None:
    """Tables need no such test: a signal that comes twice is an ambiguous column."""
    groups = split_recordings(paths, config)
    if len(groups) > 1:
        bag.warn(
            f"{groups[0][0]} and {groups[1][0]} are separate recordings, "
            "which are merged by time here; replay each alone"
        )


def _require_data(aligner: Aligner, name: str) -> None:
    sensors = [source for source in aligner.sources if source.lanes]
    if any(
        s.name in source.watch.usable
        for source in sensors
        for s in source.topic.signals
        if not s.is_input
    ):
        return
    names = {source.name for source in sensors}
    causes = [f"{p.source}: {p.cause}" for p in aligner.log.history() if p.source in names]
    raise RecordingError("\n  ".join([f"{name} has no usable measurement", *causes[:8]]))
