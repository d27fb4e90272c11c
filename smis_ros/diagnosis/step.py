"""One diagnosed period."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from smis_ros.estimator.estimate import Estimate, Status, Verdict
from smis_ros.model.system import Model
from smis_ros.signals import nanoseconds
from smis_ros.signals.samples import Values


class Step(NamedTuple):
    """The data of one period and what follows from it.

    Attributes:
        step: Periods since the start or the last reset.
        time: Seconds on the measurements' clock; for a table, the row's own time.
        stamp_ns: The measurement's stamp.
        elapsed: Seconds from the start of the recording, or from the first message.
        y: The outputs; NaN where absent.
        u: The inputs as far as they were known at this instant; NaN where unknown.
    """

    step: int
    time: float
    stamp_ns: int
    elapsed: float
    y: Values
    u: Values
    estimate: Estimate

    @property
    def status(self) -> Status:
        """``ok``, ``fault``, ``unexplained``, ``stale`` or ``idle``."""
        return self.estimate.verdict.status

    @property
    def sees(self) -> dict[str, float | None]:
        """See `Estimate.sees`."""
        return self.estimate.sees

    @property
    def matters(self) -> dict[str, float | None]:
        """See `Estimate.matters`."""
        return self.estimate.matters

    @property
    def unwatched(self) -> tuple[str, ...]:
        """See `Estimate.unwatched`."""
        return self.estimate.unwatched


def stale_after(last: Step, periods: int) -> Step:
    """The step that says nothing has come for so many periods. It bounds nothing."""
    model, step = last.estimate.model, last.step + periods
    estimate = Estimate.unbounded(model, step, last.estimate.verdict._replace(status="stale"))
    later = periods * model.period
    stamp = last.stamp_ns + nanoseconds(later)
    return Step(step, last.time + later, stamp, last.elapsed + later, *_absent(model), estimate)


def stale_from_start(model: Model, stamp_ns: int, elapsed: float) -> Step:
    """The step that says nothing has come yet."""
    names = tuple(mode.name for mode in model.modes)
    estimate = Estimate.unbounded(model, 0, Verdict("stale", names, np.ones(len(names), bool), {}))
    return Step(0, stamp_ns / 1e9, stamp_ns, elapsed, *_absent(model), estimate)


def _absent(model: Model) -> tuple[Values, Values]:
    return [math.nan] * len(model.outputs), [math.nan] * len(model.inputs)
