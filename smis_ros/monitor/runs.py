"""Read frames ahead, so that the estimator can take many steps at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from smis_ros.errors import SmisError
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.frames import Frames
from smis_ros.signals.samples import Frame

_GATHERED = 128  # single frames that are turned into columns together


class Run(NamedTuple):
    """Frames that follow each other plainly.

    The aligner has got as far as `odd`, the frame that ended the run, if one did.
    """

    parts: list[Frames]
    odd: Frame | None = None


def in_runs(
    portions: Iterable[Frame | Frames], aligner: Aligner, longest: Callable[[], int]
) -> Iterator[Run]:
    """Each has at most so many frames as `longest` says when it begins."""
    parts: list[Frames] = []
    room = longest()
    try:
        for portion in _gathered(portions, aligner):
            if isinstance(portion, Frame):
                yield Run(parts, portion)
                parts, room = [], longest()
                continue
            while len(portion.steps) >= room:
                yield Run([*parts, portion.part(slice(room))])
                portion, parts, room = portion.part(slice(room, None)), [], longest()
            parts.append(portion)
            room -= len(portion.steps)
    except SmisError:  # The steps before a bad row still count.
        yield Run(parts)
        raise
    yield Run(parts)


def _gathered(portions: Iterable[Frame | Frames], aligner: Aligner) -> Iterator[Frame | Frames]:
    """Leave single only what follows a reset, a doubt, or a gap that may make the status stale."""
    frames: list[Frame] = []
    nows: list[int] = []

    def taken() -> list[Frames]:
        gathered = [Frames.of(frames, nows.copy())] if frames else []
        del frames[:], nows[:]
        return gathered

    safe, patience = -1, aligner.timing.stale // aligner.timing.period
    try:
        for new in portions:
            if isinstance(new, Frames):
                safe = new.steps[-1] + patience
                yield from taken()
                yield new
                continue
            if new.step > safe or new.skipped or new.interrupted or new.reset:
                yield from taken()
                yield new
            else:
                frames.append(new)
                nows.append(aligner.clock.now)
                if len(frames) == _GATHERED:
                    yield from taken()
            if new.heard:
                safe = new.step + patience
    except SmisError:
        yield from taken()
        raise
    yield from taken()
