"""The inputs of many rounds at once."""

from __future__ import annotations

from collections import deque
from typing import Any

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.series import Series
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.outlook import Commands, Outlook
from smis_ros.signals.tracks import Track


class RoundInputs:
    """Follows each source's commands, which moves its cadence and its clock on.

    Args:
        times: The instant of the step before the rounds, and then of each round's.
        ends: The place of the message that completes each round.

    Attributes:
        right: For each round, whether the aligner would find these inputs, without a wait.
    """

    def __init__(self, aligner: Aligner, times: Any, ends: Any) -> None:
        self._aligner, self._inputs = aligner, aligner.framer.inputs
        self._times, self._ends = times, ends
        self._since = 1.0 * (times - times[0])
        self.right: Mask = np.ones(len(ends), bool)
        count = sum(len(source.inputs) for source in aligner.sources.values())
        self._acted, self._expected = np.zeros((2, 2, len(ends), count))
        self._outlooks: list[Outlook] = []
        self._last_commands: list[tuple[Track, Any]] = []

    def add_rows(self, track: Track) -> None:
        """Take the inputs that come with a sensor's samples."""
        times = track.times
        patience = [self._inputs.row_patience] * len(times)
        self._hold(track, Commands(times, times, patience, always=True, in_order=False))

    def add_stamped(self, track: Track, received: Any) -> None:
        """Take commands that are placed by their stamps."""
        source, times = track.source, track.times
        believed = track.stamps > 0
        if source.declared is None:
            stamps = track.stamps.tolist()
            deque(map(source.command_clock.observe, stamps, received.tolist()), maxlen=0)
            last_steps = self._times[self._ends.searchsorted(track.places)]
            believed &= abs(times - last_steps) <= self._aligner.timing.near
        self.refuse(track, ~believed)
        before = source.last_command or 0, source.cadence.patience
        commands = self._follow(track, times, times, stamped=True)
        overdue = np.append(before[0], times) - self._times[0] + [before[1], *commands.patience]
        needed = self._inputs.needed_by(source, self._since[1:])
        self.right &= overdue[track.places.searchsorted(self._ends)] >= needed

    def add_unstamped(self, track: Track, earliest: Any, latest: Any) -> None:
        """Take commands that are placed by their arrival."""
        self._follow(track, earliest, latest, stamped=False)

    def refuse(self, track: Track, odd: Mask) -> None:
        """End the rounds before the first message that is `odd`."""
        if odd.any():
            self.right &= self._ends < track.places[odd.argmax()]

    def series(self, y: Array) -> Series:
        """The outputs of each round, with its inputs."""
        if not self._outlooks:
            return Series.exact(y, self._expected[0])
        before = np.array(self._aligner.framer.expected)[:, None]
        revised = self._acted != np.concatenate([before, self._expected[:, :-1]], axis=1)
        return Series._make([y, *self._expected, *self._acted, revised.any(axis=(0, 2))])

    def commit(self) -> None:
        """Leave the held inputs as these rounds would have."""
        for outlook in self._outlooks:
            outlook.commit(int(self._times[-1]))
        for track, latest in self._last_commands:
            track.source.last_command = int(latest)
        if self._outlooks:
            self._aligner.framer.expected = self._inputs.at(int(self._times[-1]))

    def _follow(self, track: Track, earliest: Any, latest: Any, stamped: bool) -> Commands:
        cadence, patience = track.source.cadence, []
        for time in latest.tolist():
            cadence.observe(time)
            patience.append(cadence.patience)
        commands = Commands(earliest, latest, patience, always=False, in_order=not stamped)
        self._hold(track, commands)
        self._last_commands += [(track, time) for time in latest[-1:]]
        return commands

    def _hold(self, track: Track, commands: Commands) -> None:
        known = track.places.searchsorted(self._ends, side="right")
        since: Array = self._since[1:]
        spans = (self._since[:-1], since), (since, since + self._inputs.instant)
        for position, held in track.source.inputs:
            outlook = Outlook(held, commands, track.values[:, position], int(self._times[0]))
            self._outlooks.append(outlook)
            for boxes, span in zip((self._acted, self._expected), spans, strict=True):
                *box, right = outlook.over(*span, known)
                boxes[..., held.signal.index] = box
                self.right &= right
