"""Make the published sets from a step's tightest bounds, once somebody asks for them."""

from __future__ import annotations

from smis_ros.arrays import Array
from smis_ros.estimator.estimate import Sets
from smis_ros.estimator.linear.plain_means import PlainMeans
from smis_ros.estimator.linear.tightest_bounds import Tightest


class StepSets:
    """The `Bounds` of one step. Most steps of a node or a replay are read only for their verdict.

    `picked` is the step's own `Tightest.picked`, and `before` has the unknown inputs before it.
    """

    __slots__ = "_before", "_both", "_picked", "_plain", "_tightest"

    def __init__(self, tightest: Tightest, plain: PlainMeans, picked: Array, before: Array) -> None:
        self._tightest, self._plain, self._picked, self._before = tightest, plain, picked, before
        self._both: tuple[Sets, Sets] | None = None

    @property
    def states(self) -> Sets:
        """See `Estimate.states`."""
        return (self._both or self._work_out())[0]

    @property
    def inputs(self) -> Sets:
        """See `Estimate.inputs`."""
        return (self._both or self._work_out())[1]

    def _work_out(self) -> tuple[Sets, Sets]:
        states, inputs = self._tightest.sets(self._picked)
        if self._plain.needed:
            inputs = self._plain.widened(inputs, self._before)
        self._both = states, inputs
        return self._both
