"""Measure a casting: how its commands act, its coefficients, and the template's values."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError
from smis_ros.files.names import unknown_name
from smis_ros.init.formulas import evaluate
from smis_ros.init.matching import SUMMED, Casting, Matcher
from smis_ros.init.relations import Fit, fit, lagged
from smis_ros.init.template import Relation, Value

WATCHDOG = 0.5  # seconds after which most bases drop a command
_DELAYS = (0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20)  # in the template's periods
_LAGS = (0.2, 0.5, 1, 1.5, 2, 3, 4, 5, 6.5, 8, 10, 13, 17, 22, 30, 45)
_SNAP = 1.25


class Pace(NamedTuple):
    """How a command acts: after a delay, through a lag, and for how long if no other follows."""

    delay: float
    lag: float
    timeout: float = math.inf


class Measurement:
    """The numbers of one casting.

    Attributes:
        paces: By the name that roles give as their `pace`.
        values: All that the model's text may name.
        guessed: The values that the data does not give.
    """

    def __init__(self, matcher: Matcher, casting: Casting, given: Mapping[str, float]) -> None:
        self._matcher, self._chosen = matcher, casting.chosen
        self._relations, step = matcher.relations_of(casting.chosen), matcher.step
        names = dict.fromkeys(matcher.roles[name].pace for name in casting.chosen)
        self.paces = {name: Pace(step, 3 * step) for name in names if name}
        self._tried = {name: values[0] for name, values in matcher.tries.items()}
        self._cache: dict[tuple[str, Pace | None], Array] = {}
        for name in self.paces:
            self._find_pace(name)
        for name, options in matcher.tries.items():
            self._tried[name] = min(options, key=lambda v: self._error(self._relations, {name: v}))
        self.guessed: list[str] = []
        self.values = self._values(given)

    def _find_pace(self, name: str) -> None:
        roles, step = self._matcher.roles, self._matcher.step
        own = {role for role in self._chosen if roles[role].pace == name}
        relations = [relation for relation in self._relations if relation.names & own]

        def error(pace: Pace) -> float:
            self.paces[name] = pace
            return self._error(relations, {}, block=max(self._matcher.block // 2, 1))

        timeout = min(math.inf, WATCHDOG, key=lambda t: error(Pace(step, 3 * step, t)))
        options = (Pace(d * step, lag * step, timeout) for d, lag in product(_DELAYS, _LAGS))
        self.paces[name] = min(options, key=error)

    def _error(
        self, relations: list[Relation], tried: Mapping[str, float], block: int = 0
    ) -> float:
        shares = self._fit(relations, tried, block).unexplained
        return float(np.log(np.add(shares, 1e-6)).sum())

    def _fit(self, relations: list[Relation], tried: Mapping[str, float], block: int = 0) -> Fit:
        return fit(relations, self._scope(self._tried | dict(tried)), block or self._matcher.block)

    def _scope(self, numbers: Mapping[str, float]) -> dict[str, Any]:
        return self._matcher.scope({name: self._signal(name) for name in self._chosen}, numbers)

    def _signal(self, name: str) -> Array:
        (track, unit, sign), grid = self._chosen[name], self._matcher.grid
        pace = self.paces.get(self._matcher.roles[name].pace)
        if (name, pace) not in self._cache:
            self._cache = {key: kept for key, kept in self._cache.items() if key[0] != name}
            raw = grid.measured(track)
            if pace:
                raw = lagged(grid.commanded(track, pace.delay, pace.timeout), pace.lag, grid.step)
            self._cache[name, pace] = sign * unit.quantity(raw, grid.step)
        return self._cache[name, pace]

    def _values(self, given: Mapping[str, float]) -> dict[str, float]:
        numbers = self._tried | self._fit(self._relations, {}).coefficients
        numbers[SUMMED] = any(choice.unit.summed for choice in self._chosen.values())
        sensors = (c for name, c in self._chosen.items() if not self._matcher.roles[name].pace)
        numbers["apart"] = len({choice.track.field.source for choice in sensors}) > 1
        for name, pace in self.paces.items():
            numbers |= {f"{name}_delay": pace.delay, f"{name}_lag": pace.lag}
        wanted = self._matcher.template.values()
        settable = [*(name for name in numbers if name.endswith(("_delay", "_lag"))), *wanted]
        for name in given:
            if name not in settable:
                raise ConfigError(f"--set: {unknown_name('value', name, settable)}")
        scope = self._scope(numbers | dict(given))
        for name, value in wanted.items():
            if name not in given and (found := self._value(name, value, scope)) is not None:
                scope[name] = found
        return {name: float(value) for name, value in scope.items() if name not in self._chosen}

    def _value(self, name: str, value: Value, scope: Mapping[str, Any]) -> float | None:
        for formula in value.formulas:
            with suppress(KeyError):
                if math.isfinite(found := float(evaluate(formula, scope))):
                    near = value.snap and 1 / _SNAP < found / value.snap < _SNAP
                    return value.snap if near else float(f"{found:.4g}")
        self.guessed.append(name)
        return value.default
