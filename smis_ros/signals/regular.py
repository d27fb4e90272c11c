"""A short cut for table rows that are exactly one period apart and complete.

Once an aligner has seen enough such rows, each further one gives a frame with that row's values
and changes nothing in the aligner but its latest times and its counts. So those frames are made
directly, and the aligner is moved to the end of the run.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.series import Series
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.config import SECOND
from smis_ros.signals.frames import Frames
from smis_ros.signals.source import Source


def is_locked(aligner: Aligner, source: Source, previous_stamp: int) -> bool:
    """Whether the short cut applies to regular rows after the one at `previous_stamp`."""
    if aligner.edit or len(aligner.sources) > 1 or len(source.lanes) > 1 or not source.is_whole:
        return False
    lane, framer = source.lanes[0], aligner.framer
    in_step = framer.grid.last == previous_stamp == lane.newest and framer.step >= 0
    return in_step and lane.meter.is_exact and source.guard.is_calm and framer.inputs.are_plain


def regular_frames(
    aligner: Aligner, source: Source, stamps: list[int], seconds: list[float], values: Array
) -> Frames:
    """The frames of a run of regular rows. The columns are the outputs, then the inputs."""
    framer, lane = aligner.framer, source.lanes[0]
    last, steps = stamps[-1], range(framer.step + 1, framer.step + 1 + len(stamps))
    now = aligner.log.now = aligner.clock.read(last)
    nows = [stamp + now - last for stamp in stamps]
    elapsed = [(stamp - framer.origin) / SECOND for stamp in stamps]
    series = Series.exact(*np.split(values, [len(lane.channels)], axis=1))
    source.hear_all(nows)
    source.guard.move_to(last, now)
    lane.newest = last
    lane.meter.count += len(stamps)
    framer.inputs.restart(fresh=False)
    framer.inputs.add_row(source, last, values[-1].tolist())
    framer.move_to(steps[-1], last)
    return Frames(steps, seconds, stamps, elapsed, [True] * len(steps), nows, series)
