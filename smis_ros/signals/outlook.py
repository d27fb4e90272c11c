"""What a `HeldInput` would answer at many steps, while its commands come in order and in time.

Nothing is then unknown or expired, so each run simply lasts until the next begins.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array, Mask, leading
from smis_ros.signals.held import LEVERAGE, HeldInput, Run

_MOST_RUNS = 64  # that may act on one step
_REPEATED = 32  # commands; more than a held input looks back on
_ROUNDING = 256  # nanoseconds by which a time of day may be off as a float


class Commands(NamedTuple):
    """The arguments of `HeldInput.add` for the messages of one source, but for the values."""

    earliest: Any
    latest: Any
    patience: list[float]
    always: bool
    in_order: bool


class Outlook:
    """The runs of one input with the commands to come. Times count from `origin`, as floats."""

    def __init__(self, held: HeldInput, commands: Commands, values: Array, origin: int) -> None:
        self._held, self._commands = held, commands
        self._values = values = values + 0.0  # never -0.0, as in `HeldInput.add`
        runs, last = held.runs, held.runs[-1]
        earliest, latest = (1.0 * (times - origin) for times in commands[:2])
        # These have an entry for each number of commands that are known, from none on.
        heard_from = np.append(last.heard_from - origin, earliest)
        heard = np.append(last.heard - origin, latest)
        patience = np.inf if held.signal.on_change else np.array(commands.patience)
        self._overdue = np.append(last.overdue - origin, latest + patience) - _ROUNDING
        self._expiry = heard_from + held.timeout
        in_line = (heard_from[:-1] <= earliest) & (heard[:-1] < latest)
        in_time = (earliest <= self._overdue[:-1]) & (latest <= self._expiry[:-1])
        self._calm = leading(in_line & in_time & (np.abs(values) < LARGEST_READING))

        begins = values != np.append(last.value, values[:-1])
        begins |= latest > heard_from[:-1] + held.pause
        self._firsts = np.flatnonzero(begins)
        self._runs_known = len(runs) + np.append(0, begins.cumsum())
        self._earliest = np.append([run.earliest - origin for run in runs], earliest[begins])
        self._latest = np.append([run.latest - origin for run in runs], latest[begins])
        self._levels = np.append([run.value for run in runs], values[begins])

    def over(self, start: Array, end: Array, known: Any) -> tuple[Array, Array, Mask]:
        """Centres and radii, given how many commands are `known` by then, and which are right."""
        held, exact = self._held, self._held.exact
        sent = end - held.least_delay - exact
        right = (
            (known <= self._calm) & (sent <= self._overdue[known]) & (end <= self._expiry[known])
        )
        runs = self._runs_known[known]
        superseded = np.maximum.accumulate(self._latest)[1:] + held.most_delay
        oldest = np.minimum(superseded.searchsorted(start), runs - 1)
        right &= runs - oldest <= _MOST_RUNS

        index = oldest + np.arange((runs - oldest)[right].max(initial=1))[:, None]
        finish = np.where(index + 1 < runs, self._latest.take(index + 1, mode="clip"), np.inf)
        begin = np.where(index < runs, self._earliest.take(index, mode="clip"), np.inf)
        until = np.minimum(finish + held.most_delay, end)
        overlap = until - np.maximum(begin + held.least_delay, start)
        acts = right & (overlap > exact)
        values = self._levels.take(index, mode="clip")
        # A run that does not act gets no share, and a value that is not an extreme of its own.
        values = np.where(acts, values, np.where(acts, values, LARGEST_READING).min(axis=0))
        shares = LEVERAGE * np.where(acts, overlap, 0.0) / np.maximum(end - start, 1)
        order = np.lexsort((shares, values), axis=0), np.arange(len(start))
        values, shares = values[order], shares[order]
        low, high = _extremes(values, shares), _extremes(values[::-1], shares[::-1])
        return (low + high) / 2, np.abs(high - low) / 2, acts.any(axis=0)

    def commit(self, time: int) -> None:
        """Give the held input all commands. It will not be asked about anything before `time`."""
        held, (earliest, latest, patience, always, in_order) = self._held, self._commands
        first = max(int(latest.searchsorted(time - held.most_delay)) - _REPEATED, 0)
        if first:  # One run stands for all before that command.
            value = float(self._values[first - 1])
            run = Run(0, 0, value, int(earliest[first - 1]), int(latest[first - 1]))
            run.earliest, run.latest = held.runs[-1].earliest, held.runs[-1].latest
            for began in self._firsts[self._firsts < first][-1:]:
                run.earliest, run.latest = int(earliest[began]), int(latest[began])
            held.runs = [run]
        spans = zip(earliest[first:].tolist(), latest[first:].tolist(), strict=True)
        for span, value, wait in zip(
            spans, self._values[first:].tolist(), patience[first:], strict=True
        ):
            held.add(span, value, wait, always=always, in_order=in_order)


def _extremes(values: Array, shares: Array) -> Array:
    """By column, the weighted mean in which the first values have as much weight as they can."""
    mean, left = values[0].copy(), 1.0
    for value, share in zip(values, shares, strict=True):
        weight = np.minimum(share, left)
        mean += weight * (value - values[0])
        left = left - weight
    return np.asarray(mean)
