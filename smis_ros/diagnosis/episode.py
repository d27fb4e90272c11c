"""One alarm with one cause, and what its steps tell of that cause."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from smis_ros.diagnosis.step import Step
from smis_ros.estimator.estimate import Estimate, Evidence, Means, Status
from smis_ros.model.system import Model

#: The low and the high end for each of a mode's unknown inputs.
Sizes = dict[str, tuple[float, float]]
#: A ratio that gains less than this between two means is not rising. More takes a second fault into
#: the first one's size; less keeps an early, loose size.
_LEVEL = 0.02


@dataclass
class Event:
    """An episode of ``fault`` or ``unexplained``. Times are those of `Step.time`.

    Attributes:
        modes: The modes that fitted throughout, or once the event before had left the tests.
        evidence: For each other mode, what first ruled it out.
        onset: When the alarm was raised; the fault itself began at or before that.
        end: When it was over, or another took its place; None while it lasts.
        likely: Of `modes`, the one that was the best guess for longest. It is no more than that.
        sizes: For each of `modes`, the `input_mean` that proved the largest magnitude. For a
            fault that shows only at its onset, the sum of its jumps.
        elapsed, end_elapsed: The onset and the end as `Step.elapsed`.
        returned: For each mode that was ruled out but fitted again while the fault showed, the
            `Step.elapsed` at which it did. It may be the cause from about then on.
    """

    status: Status
    modes: tuple[str, ...]
    evidence: dict[str, Evidence]
    onset: float
    onset_step: int
    end: float | None = None
    end_step: int | None = None
    likely: str | None = None
    sizes: dict[str, Sizes] = field(default_factory=dict)
    elapsed: float = 0.0
    end_elapsed: float | None = None
    returned: dict[str, float] = field(default_factory=dict)

    @classmethod
    def at(cls, step: Step) -> Event:
        """The one that begins with a step."""
        status, modes, _, evidence = step.estimate.verdict
        return cls(status, modes, dict(evidence), step.time, step.step, elapsed=step.elapsed)

    @property
    def size(self) -> Sizes:
        """The sizes in the likely mode."""
        return self.sizes.get(self.likely or "", {})


class Episode:
    """Keeps an event up to date. A mean that reaches back before step `since` is a last resort.

    Attributes:
        guesses: On how many steps each mode was the likely one while the fault showed.
    """

    def __init__(self, event: Event, since: float = -math.inf) -> None:
        self.event, self._since = event, since
        self.guesses: Counter[str] = Counter()
        self._means: Means | None = None
        self._largest = np.full((3, 1, 1), -np.inf)  # the proved magnitude, and the bounds
        self._strain, self._calm = math.inf, event.sizes  # a ratio, and the sizes before it rose

    @property
    def leader(self) -> str | None:
        """The mode that was guessed most, ruled out since or not."""
        return max(self.guesses, key=self.guesses.__getitem__, default=None)

    @property
    def is_new(self) -> bool:
        """Whether no step has been weighed."""
        return self._means is None

    def sizes_before_change(self) -> dict[str, Sizes]:
        """Those from before the likely mode's ratio last began to rise.

        A second cause acts for a while before it shows, and is taken for the first meanwhile.
        """
        return {mode: self._calm.get(mode, size) for mode, size in self.event.sizes.items()}

    def narrow(self, estimate: Estimate) -> None:
        """Drop the modes that a new verdict rules out."""
        event = self.event
        event.modes = tuple(mode for mode in event.modes if mode in estimate.compatible)
        event.evidence = {**estimate.eliminated, **event.evidence}
        event.sizes = {mode: size for mode, size in event.sizes.items() if mode in event.modes}
        self._choose()

    def weigh(self, step: Step, jumps: Callable[[], dict[str, Sizes]]) -> None:
        """Take a step at which the fault shows."""
        estimate, event = step.estimate, self.event
        if len(estimate.compatible) > len(event.modes):
            back = (mode for mode in estimate.compatible if mode not in event.modes)
            event.returned = dict.fromkeys(back, step.elapsed) | event.returned
        if estimate.likely:
            self.guesses[estimate.likely] += 1
        if estimate.likely != event.likely:
            self._choose()
        if self._means is None or estimate.input_means is not self._means:
            self._means = estimate.input_means or Means.unbounded(estimate.model)
            self._measure(self._means, estimate.model)
            self._follow_strain(estimate)
        for mode, sizes in jumps().items():
            if mode in event.sizes:
                event.sizes = {**event.sizes, mode: event.sizes[mode] | sizes}

    def end(self, step: Step) -> None:
        """Say that it was over at a step."""
        event = self.event
        event.end, event.end_step, event.end_elapsed = step.time, step.step, step.elapsed

    def _choose(self) -> None:
        self.event.likely = max(self.event.modes, key=self.guesses.__getitem__, default=None)

    def _follow_strain(self, estimate: Estimate) -> None:
        pairs = zip(estimate.model.modes, estimate.ratios.tolist(), strict=True)
        strain = next((ratio for mode, ratio in pairs if mode.name == self.event.likely), 0.0)
        if strain <= self._strain + _LEVEL:
            self._calm = self.event.sizes
        self._strain = strain

    def _measure(self, means: Means, model: Model) -> None:
        proved = np.where(means.start >= self._since, np.maximum(means.low, -means.high), -np.inf)
        better = (proved > self._largest[0]) | (self._largest[0] == -np.inf)
        if not better.any() and self.event.sizes:
            return
        self._largest = np.where(better, [proved, means.low, means.high], self._largest)
        _, lows, highs = self._largest.tolist()
        self.event.sizes = {
            mode.name: {name: (low[i], high[i]) for i, name in enumerate(mode.unknown_inputs)}
            for mode, low, high in zip(model.modes, lows, highs, strict=True)
            if mode.name in self.event.modes
        }
