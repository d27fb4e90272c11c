"""Fill the term columns of the history, before and after a sample is added to it."""

from __future__ import annotations

from smis_ros.estimator.linear.history import History
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.estimator.nonlinear.enclosures import BoxFilter
from smis_ros.estimator.nonlinear.input_terms import InputTerms
from smis_ros.estimator.nonlinear.sloped_terms import SlopedTerms
from smis_ros.gains.bundle import Gains


class Terms:
    """A model has only the parts that it needs.

    Attributes:
        enclosures: The boxes of the modes that enclose anything at run time.
    """

    def __init__(self, gains: Gains, history: History) -> None:
        self._history, columns = history, history.columns
        modes = [mode.scaled for mode in gains.modes]
        self._of_inputs = InputTerms(history) if columns.shared_terms else None
        self._shown = any(s.mode.F[:, ~s.columns.of_state].any() for s in modes if s.mode.terms)
        self._shown |= columns.term_signals.size > 0
        sloped = any(scaled.slopes.sloped.any() for scaled in modes)
        self._sloped = SlopedTerms(gains, columns) if sloped else None
        enclosed = any(scaled.needs_enclosures for scaled in modes)
        self.enclosures = BoxFilter(gains, history) if enclosed else None

    def restart(self) -> None:
        """Forget all that links the next sample to the last."""
        if self.enclosures is not None:
            self.enclosures.restart()

    def before_sample(self, points: Box) -> None:
        """Complete the last row, now that its inputs are final. `points` are the estimates."""
        history = self._history
        if self._of_inputs is not None:
            self._of_inputs.fill()
        if self._sloped is not None:
            self._sloped.fill(history, points)
        if self.enclosures is not None:
            self._acted = Box(history.u.copy(), history.u_radius.copy())

    def after_sample(self, boxes: Box) -> None:
        """Fill in all that needs the new row. `boxes` hold the states at the row before."""
        history = self._history
        if self._shown and self._of_inputs is not None:
            self._of_inputs.fill()
        if self.enclosures is not None:
            self.enclosures.step(boxes, self._acted, Box(history.u, history.u_radius))
