"""All that the page needs of a replay's steps, gathered in one pass and in bounded memory."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.estimator.estimate import ALARMS
from smis_ros.model.system import Model
from smis_ros.monitor import Step
from smis_ros.offline.replay import Replay
from smis_ros.report.block import STATUSES, Block, unknown_inputs
from smis_ros.report.findings import Findings
from smis_ros.report.series import Series
from smis_ros.report.usual_sight import UsualSight

_BUDGET = 2_900_000  # bytes of the page
_BLOCK = 512  # steps
_CLOSE_UP = 64  # steps on each side of an alarm's onset that are never merged
_LARGEST_RATIO = 1e12


class Digest:
    """Times are seconds from the start of the recording.

    Attributes:
        seconds: How long each status lasted.
        first_stale: When the data first gave no verdict for `patience` seconds on end.
        peak_ratios: Each mode's largest residual over threshold, at `peak_times`.
        last: The last step that had a verdict.
    """

    def __init__(self, model: Model, patience: float) -> None:
        self.model, self.patience, self.findings = model, patience, Findings(model)
        self.steps, self.start, self.end = 0, 0.0, 0.0
        self.seconds: dict[str, float] = defaultdict(float)
        self.first_stale: float | None = None
        self.sight = UsualSight(model)
        self.peak_ratios, self.peak_times = np.zeros((2, len(model.modes)))
        self.last: Step | None = None
        self.series = _series_of(model)
        self._onsets: list[int] = []
        self._stale_since = math.inf
        self._previous: Step | None = None

    def read(self, replay: Replay) -> None:
        """Take all steps. The newest wait, since an alarm may yet call for a close-up of them."""
        waiting: list[Step] = []
        status, close_ups = "", self.series.capacity // (8 * _CLOSE_UP)
        for step in replay:
            self.findings.follow(replay.monitor.record.findings)
            if step.estimate.verdict.status != status:
                status = step.status
                if status == "stale" and waiting:
                    step = _from_silence(step, waiting[-1], self.model.period)
                if status in ALARMS and len(self._onsets) < close_ups:
                    self._onsets.append(self.steps + len(waiting))
            waiting.append(step)
            if len(waiting) == _BLOCK + _CLOSE_UP:
                self._add(Block(waiting[:_BLOCK]))
                del waiting[:_BLOCK]
        if waiting:
            self._add(Block(waiting))
        self.findings.close()

    def end_at(self, duration: float) -> None:
        """Let the last status last for a period or, if it is stale, to the recording's end."""
        if self._previous:
            self._hold(self._previous, self.end + self.model.period)
            if self._previous.status == "stale":
                self._hold(self._previous, duration)

    def _add(self, block: Block) -> None:
        self._draw(block)
        self._account(block)
        self.findings.add(block)
        for k in np.flatnonzero(~block.untested).tolist():
            self.sight.note(block.steps[k])
        ratios = np.where(block.untested[:, None], 0.0, np.nan_to_num(block.ratios))
        higher = ratios.max(axis=0) > self.peak_ratios
        self.peak_ratios[higher] = ratios.max(axis=0)[higher]
        self.peak_times[higher] = block.times[ratios.argmax(axis=0)][higher]
        self.steps += len(block.steps)

    def _account(self, block: Block) -> None:
        if self._previous is None:
            self.start = self.end = float(block.times[0])
        for spell in block.spells():
            first, last = block.steps[spell.start], block.steps[spell.stop - 1]
            self._hold(self._previous or first, first.elapsed)
            self._hold(last, last.elapsed)
            self._previous = last
            if not block.untested[spell.start]:
                self.last = last

    def _hold(self, step: Step, until: float) -> None:
        self._stale_since = min(self._stale_since, self.end) if step.status == "stale" else math.inf
        self.seconds[step.status] += max(until - self.end, 0.0)
        self.end = max(self.end, until)
        lasting = self.end - self._stale_since > self.patience - self.model.period
        if lasting and self.first_stale is None:
            self.first_stale = self._stale_since

    def _draw(self, block: Block) -> None:
        states, inputs = block.state_hull(), block.input_hull()
        before = self._previous.step if self._previous else block.numbers[0]
        after_gap = np.diff(block.numbers, prepend=before) > 1
        present, judged = np.isfinite(block.signals), ~block.untested[:, None]
        guessed = block.likely & (block.alarms | self.findings.identifies)[:, None]
        groups = {
            "ratio": np.where(judged, np.minimum(block.ratios, _LARGEST_RATIO), np.nan),
            "state": states,
            "input": inputs,
            "mean": block.likely_means(guessed),
            "signal": block.signals,
            "status": np.column_stack([block.status, block.warned]),
            "compatible": block.compatible & judged,
            "likely": guessed,
            "unbounded state": ~np.isfinite(states[0]),
            "unbounded input": ~np.isfinite(inputs[0]),
            "present": (present & ~after_gap[:, None], present),
        }
        self.series.add(block.times, groups, self._close_ups(len(block.steps)))

    def _close_ups(self, count: int) -> Mask:
        offsets = self.steps + np.arange(count)[:, None] - np.array(self._onsets, int)
        return np.asarray(((offsets >= -_CLOSE_UP) & (offsets < _CLOSE_UP)).any(axis=1))


def _from_silence(stale: Step, before: Step, period: float) -> Step:
    """The monitor waits before it says stale, but nothing was checked during the wait."""
    return stale._replace(elapsed=min(stale.elapsed, before.elapsed + period))


def _series_of(model: Model) -> Series:
    modes, unknown = [mode.name for mode in model.modes], unknown_inputs(model)
    signals = model.outputs + model.inputs
    values = {
        "ratio": modes,
        "state": model.states,
        "input": unknown,
        "mean": unknown,
        "signal": signals,
    }
    flags = {
        "status": (*STATUSES, "warned"),
        "compatible": modes,
        "likely": modes,
        "unbounded state": model.states,
        "unbounded input": unknown,
        "present": signals,
    }
    return Series(values, flags, _BUDGET, model.period)
