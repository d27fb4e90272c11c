"""A short cut for table rows that are exactly one period apart and complete.

Once an aligner has seen enough such rows, each further one gives a frame with that row's values
and changes nothing in the aligner but its latest times and its counts. So those frames are made
directly, and the aligner is moved to the end of the run.
"""

from __future__ import annotations

from collections.abc import Iterator

from smis_ros.arrays import Array
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.config import SECOND
from smis_ros.signals.samples import Frame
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
) -> Iterator[Frame]:
    """The frames of a run of regular rows. The columns are the outputs, then the inputs."""
    framer, lane = aligner.framer, source.lanes[0]
    outputs, origin, step = len(lane.channels), framer.origin, framer.step
    last = stamps[-1]
    now = aligner.clock.read(last)
    rows = zip(
        stamps, seconds, values[:, :outputs].tolist(), values[:, outputs:].tolist(), strict=True
    )
    for stamp, time, y, u in rows:
        step += 1
        yield Frame(step, time, stamp, (stamp - origin) / SECOND, y, u)
    aligner.log.now = now
    source.hear_all([stamp + now - last for stamp in stamps])
    source.guard.move_to(last, now)
    lane.newest = last
    lane.meter.count += len(stamps)
    framer.inputs.restart(fresh=False)
    framer.inputs.add_row(source, last, values[-1].tolist())
    framer.move_to(step, last)
