"""The two detectors of a split. Each tells when it raises an alarm, and what offset it sees."""

from __future__ import annotations

import math
import subprocess
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from experiments.scoreboard.plain import MARGIN, Plain
from experiments.scoreboard.row import Probe, Take
from smis_ros import load_gains
from smis_ros.arrays import Array, Mask
from smis_ros.audit import Audit, NoOnsetError, Plan, audit
from smis_ros.audit.targets import field_of, scale_of
from smis_ros.errors import UNUSABLE_INPUT
from smis_ros.estimator.estimate import ALARMS
from smis_ros.offline.replay import Replay
from smis_ros.signals import Config, load_config

#: Seconds of calm that part two alarms, so that a flickering one counts once.
_CALM = 2.0
_ONSETS = 6
_RUNGS = 100
#: The offset by which a residual's slope is taken. A large one may switch the residual off.
_SMALL = 1e-4


class RefusedError(Exception):
    """``smis init`` made no monitor."""


class Alarms(NamedTuple):
    """Whether an alarm stands at each of `times`."""

    times: Array
    raised: Mask

    def count(self, take: Take) -> int:
        """The separate alarms that stand at any time in a take."""
        times = self.times[self.raised & (take.start <= self.times) & (self.times < take.end)]
        return int((np.diff(times, prepend=-math.inf) > _CALM).sum())


class Replayed(NamedTuple):
    """What the monitor said at each step. `balls` has the largest radius of a compatible mode."""

    alarms: Alarms
    has_verdict: Mask
    is_warned: Mask
    likely: list[str | None]
    balls: Array

    def inside(self, take: Take) -> Mask:
        """The steps of a take."""
        return (take.start <= self.alarms.times) & (self.alarms.times < take.end)


class Monitored:
    """What ``smis init`` makes of some takes.

    Attributes:
        exit_code: That of the command.
    """

    def __init__(self, fit: Sequence[Take], options: Sequence[str], folder: Path) -> None:
        words = [word for take in fit for word in take.words]
        command = [sys.executable, "-m", "smis_ros", "init", *words, "-o", str(folder), "--force"]
        (folder / "gains.yaml").unlink(missing_ok=True)
        done = subprocess.run([*command, *options], capture_output=True, text=True, check=False)
        self.exit_code = done.returncode
        if done.returncode == UNUSABLE_INPUT or not (folder / "gains.yaml").exists():
            last_line = done.stderr.strip().split("\n")[-1]
            raise RefusedError(done.stderr.partition("smis: error: ")[2].strip() or last_line)
        (folder / "account.txt").write_text(done.stdout, encoding="utf-8")
        self._gains = load_gains(folder / "gains.yaml")
        self._config = load_config(self._gains.model, folder / "params.yaml")
        self._replay = cache(self._replay_once)

    def false_alarms(self, takes: Sequence[Take]) -> int:
        """In healthy takes."""
        return sum(self._replay(take.files).alarms.count(take) for take in takes)

    def sees(self, take: Take) -> bool:
        """Whether an alarm stands at any time in it."""
        return self.false_alarms([take]) > 0

    def names(self, take: Take) -> str | None:
        """The likely mode when the last alarm in it stands."""
        replayed = self._replay(take.files)
        steps = np.flatnonzero(replayed.alarms.raised & replayed.inside(take))
        return replayed.likely[steps[-1]] if len(steps) else None

    def seconds(self, takes: Sequence[Take]) -> list[float]:
        """Their length, the part of it with a verdict, and the part with a warning."""
        steps = np.zeros(3)
        for take in takes:
            replayed = self._replay(take.files)
            inside = replayed.inside(take)
            steps += np.sum([inside, inside & replayed.has_verdict, inside & replayed.is_warned], 1)
        return list((steps * self._gains.model.period).tolist())

    def median_ball(self, takes: Sequence[Take]) -> float:
        """Over their steps, of the largest state ball among the compatible modes."""
        replays = ((self._replay(take.files), take) for take in takes)
        return float(np.median(np.concatenate([r.balls[r.inside(take)] for r, take in replays])))

    def counterpart(self, probe: Probe, plain: Config) -> tuple[str, float] | None:
        """The signal that reads a probe's field, and the probe's units in one of its own."""
        own = sorted(self._config.signals, key=lambda s: (s.derivative or 0, s.is_input))
        if probe.monitored:
            return next(((s.name, 1.0) for s in own if s.name == probe.monitored), None)
        theirs = next(signal for signal in plain.signals if signal.name == probe.signal)
        same = (signal for signal in own if field_of(signal) == field_of(theirs))
        return next(((s.name, scale_of(theirs) / scale_of(s)) for s in same), None)

    def offsets(self, take: Take, signals: Sequence[str]) -> Audit | None:
        """None if the take has no stretch that is long enough and free of alarms."""
        plan = Plan(_ONSETS, ["offset"], signals, take.start, take.end, _RUNGS)
        try:
            return audit(self._gains, take.files, self._config, plan)
        except NoOnsetError:
            return None

    def _replay_once(self, files: tuple[Path, ...]) -> Replayed:
        steps = []
        for step in Replay(self._gains, files, self._config):
            estimate = step.estimate
            ball = estimate.states.radii[estimate.verdict.mask].max(initial=0)
            steps.append(
                (step.elapsed, step.status, estimate.likely, ball, bool(estimate.warnings))
            )
        times, statuses, likely, balls, warned = zip(*steps, strict=True)
        alarms = Alarms(np.array(times), np.isin(statuses, ALARMS))
        has_verdict = ~np.isin(statuses, ["stale", "idle"])
        return Replayed(alarms, has_verdict, np.array(warned), list(likely), np.array(balls))


class Fitted:
    """The plain residual of some takes.

    Attributes:
        limits: One for each residual.
    """

    def __init__(self, plain: Plain, fit: Sequence[Take]) -> None:
        self._plain, self._read = plain, cache(plain.read)
        self._residual = plain.fit(
            [self._read(t.files).between(t.start, t.end).signals for t in fit]
        )
        self._means = cache(self._means_once)
        self.limits = MARGIN * self._largest(fit)

    def false_alarms(self, takes: Sequence[Take]) -> int:
        """In healthy takes."""
        return sum(self._alarms(take.files).count(take) for take in takes)

    def sees(self, take: Take) -> bool:
        """Whether an alarm stands at any time in it."""
        return self.false_alarms([take]) > 0

    def quieten(self, takes: Sequence[Take], allowed: int) -> None:
        """Raise the limits by 1% at a time, and none beyond need, until few alarms are left."""
        enough = np.maximum(self.limits, self._largest(takes))
        while self.false_alarms(takes) > allowed:
            self.limits = np.minimum(np.maximum(1.01 * self.limits, 1e-9 * enough), enough)

    def smallest_offset(self, take: Take, signal: str, result: Audit, factor: float) -> float:
        """The least that is seen at each onset of an audit, with its sign and in its time.

        The residuals are taken to be linear in the signal. `factor` tells the sign of the audit's.
        """
        times, signals = self._read(take.files)
        means, sizes = self._means(take.files), []
        for number, onset in enumerate(result.onsets):
            offset = math.copysign(_SMALL, factor) * (-1) ** number * (times >= onset)
            faulty = self._residual({**signals, signal: signals[signal] + offset})
            during = (onset <= times) & (times < onset + result.trial_seconds)
            effect = (self._plain.smoothed(faulty) - means)[during] / _SMALL
            room = np.maximum(self.limits - np.sign(effect) * means[during], 0)
            shows = np.abs(effect) > 1e-6
            sizes.append(float(np.min(room[shows] / np.abs(effect[shows]), initial=math.inf)))
        return max(sizes)

    def _means_once(self, files: tuple[Path, ...]) -> Array:
        return self._plain.smoothed(self._residual(self._read(files).signals))

    def _alarms(self, files: tuple[Path, ...]) -> Alarms:
        raised = (np.abs(self._means(files)) > self.limits).any(axis=1)
        return Alarms(self._read(files).times, raised)

    def _largest(self, takes: Sequence[Take]) -> Array:
        largest = []
        for take in takes:
            times = self._read(take.files).times
            inside = (take.start <= times) & (times < take.end)
            largest.append(np.abs(self._means(take.files)[inside]).max(axis=0))
        return np.asarray(np.max(largest, axis=0))
