"""Read frames ahead, so that the estimator can take many steps at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from smis_ros.errors import SmisError
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.samples import Frame


class Run(NamedTuple):
    """Frames that follow each other plainly, and the aligner's time at each.

    The aligner has got as far as `odd`, the frame that ended the run, if one did.
    """

    frames: list[Frame]
    nows: list[int]
    odd: Frame | None = None


def in_runs(frames: Iterable[Frame], aligner: Aligner, longest: Callable[[], int]) -> Iterator[Run]:
    """A frame is odd if it follows a reset, a doubt, or a gap that may make the status stale."""
    clock, timing = aligner.clock, aligner.timing
    run: list[Frame] = []
    nows: list[int] = []
    safe, patience, most = -1, timing.stale // timing.period, longest()
    try:
        for frame in frames:
            step = frame.step
            if step > safe or frame.skipped or frame.interrupted or frame.reset:
                yield Run(run, nows, frame)
                run, nows, most = [], [], longest()
            else:
                run.append(frame)
                nows.append(clock.now)
                if len(run) >= most:
                    yield Run(run, nows)
                    run, nows, most = [], [], longest()
            if frame.heard:
                safe = step + patience
    except SmisError:  # The steps before a bad row still count.
        yield Run(run, nows)
        raise
    yield Run(run, nows)
