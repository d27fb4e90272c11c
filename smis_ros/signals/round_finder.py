"""Decide where to look for rounds, so that a stream without any loses little time on it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from smis_ros.signals.aligner import Aligner
from smis_ros.signals.rounds import FEWEST, Rounds
from smis_ros.signals.tracks import Track

_LATEST = 2**61  # nanoseconds; with times beyond this, sums may overflow
_FIRST_LOOK = 16 * FEWEST  # rounds
_LONGEST_PAUSE = 256  # messages for each source


class RoundFinder:
    """Looks ever further ahead while it finds rounds, and ever more seldom while it does not."""

    def __init__(self, aligner: Aligner, tracks: Sequence[Track], received: Any) -> None:
        self._aligner, self._tracks, self._received = aligner, tracks, received
        self._most, self._pause = _FIRST_LOOK, 1

    @classmethod
    def of(
        cls, aligner: Aligner, tracks: Sequence[Track], received: list[int]
    ) -> RoundFinder | None:
        """None unless every source has a track, and every sensor stamps."""
        by_source = {track.source: track for track in tracks}
        times, clock = np.array(received), aligner.clock
        if len(by_source) < len(aligner.sources) or times.dtype != np.int64:
            return None
        if any(track.stamps is None and track.source.lanes for track in tracks):
            return None
        extremes = [min(received), max(received), clock.now, clock.zero or 0]
        extremes += [2 * (source.declared or 0) for source in by_source]
        extremes += [abs(t.stamps).max(initial=0) for t in tracks if t.stamps is not None]
        if max(map(abs, extremes)) >= _LATEST:
            return None
        return cls(aligner, [by_source[source] for source in aligner.sources.values()], times)

    def at(self, place: int) -> Rounds | None:
        """The rounds that begin at the aligner's next message. Their frames must be taken."""
        if not self._is_in_rhythm():
            return None
        rounds = Rounds(self._aligner, self._tracks, self._received, place, self._most)
        self._most = 4 * self._most if rounds.count == self._most else _FIRST_LOOK
        if not rounds.count:
            return None
        self._pause = 1
        return rounds

    def next_try(self, place: int) -> int:
        """The place after some more messages."""
        self._pause = min(2 * self._pause, _LONGEST_PAUSE)
        return min(place + self._pause * len(self._tracks), len(self._received))

    def _is_in_rhythm(self) -> bool:
        """Whether the aligner makes a step each period, and has nothing in doubt."""
        aligner = self._aligner
        framer, timebase = aligner.framer, aligner.timebase
        if timebase is None or framer.step < 0 or not framer.grid.steady_pacer():
            return False
        for source, _, stamps, _ in self._tracks:
            if not source.is_whole or len(source.lanes) > 1:
                return False
            trusted = stamps is not None and source.guard.is_calm and timebase.takes_stamps(source)
            if (source.lanes or source in framer.inputs.stamped) and not trusted:
                return False
        return framer.inputs.are_calm() and abs(framer.grid.last or 0) < _LATEST
