"""Steps as lines of strict JSON."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from smis_ros.estimator.estimate import Estimate, Evidence, Means
from smis_ros.model.system import Model
from smis_ros.monitor import Step

_NO_INPUT = '"input": null, "input_radius": null, "input_low": null, "input_high": null'


class _Layout(NamedTuple):
    """The text of `modes` with a ``%s`` for each number, and what picks those from `_numbers`."""

    template: str
    pick: Callable[[Sequence[Any]], Any]


def step_line(step: Step) -> str:
    """One line of a steps file. ``null`` stands for unbounded, and for what is not known."""
    estimate = step.estimate
    template, pick = _layout(estimate.model, estimate.compatible, step.step > 0)
    numbers = tuple(map(_number, pick(_numbers(estimate))))
    return (
        f'{{"step": {step.step}, "time": {step.time}, "status": "{estimate.status}", '
        f'"likely": {_json(estimate.likely)}, "unwatched": {_json(estimate.unwatched)}, '
        f'"sees": {_sees(estimate.sees)}, "modes": {template % numbers}, '
        f'"evidence": {_evidence(tuple(estimate.eliminated.items()))}, '
        f'"warnings": {_json(estimate.warnings)}}}\n'
    )


def step_record(step: Step) -> dict[str, Any]:
    """The same as plain values."""
    return dict(json.loads(step_line(step)))


def _sees(sizes: dict[str, float | None]) -> str:
    return _sees_template(tuple(sizes)) % tuple(map(_size, sizes.values()))


@lru_cache(maxsize=4)
def _sees_template(faults: tuple[str, ...]) -> str:
    return _object((fault, "%s") for fault in faults)


def _size(size: float | None) -> str:
    """Four digits, rounded up: a larger size is as certain."""
    return "null" if size is None else f"{size * 1.0005:.4g}"


def _numbers(estimate: Estimate) -> list[float]:
    """A row for each mode: the states' set, the inputs' set and their means, row after row."""
    means = estimate.input_means or Means.unbounded(estimate.model)
    columns = []
    for sets in (estimate.states, estimate.inputs):
        columns += [sets.centres, sets.radii[:, None], sets.low, sets.high]
    table = np.concatenate([*columns, means.low, means.high], axis=1) + 0.0  # never -0.0
    return list(table.ravel().tolist())


@lru_cache(maxsize=64)
def _layout(model: Model, compatible: tuple[str, ...], has_input: bool) -> _Layout:
    """Most of a line is the same from step to step, so it is put together once."""
    n, p = len(model.states), max(len(mode.unknown_inputs) for mode in model.modes)
    entries, places = [], []
    for q, mode in enumerate(model.modes):
        if mode.name in compatible:
            states, count = q * (3 * n + 5 * p + 2), len(mode.unknown_inputs)
            inputs, means = states + 3 * n + 1, states + 3 * n + 3 * p + 2
            places += _set_places(states, n, n)
            if has_input:
                places += _set_places(inputs, p, count)
            places += [means + end + i for i in range(count) for end in (0, p)]
            mean = _object((name, "[%s, %s]") for name in mode.unknown_inputs)
            unknown = _set_text("input", count) if has_input else _NO_INPUT
            entries.append(
                (mode.name, f'{{{_set_text("state", n)}, {unknown}, "input_mean": {mean}}}')
            )
    pick = itemgetter(*places) if len(places) > 1 else lambda row: tuple(row[i] for i in places)
    return _Layout(_object(entries), pick)


def _set_places(first: int, padded: int, size: int) -> list[int]:
    centre, low, high = (range(k, k + size) for k in (0, padded + 1, 2 * padded + 1))
    return [first + k for k in (*centre, padded, *low, *high)]


def _set_text(name: str, size: int) -> str:
    row = f"[{', '.join(['%s'] * size)}]"
    return f'"{name}": {row}, "{name}_radius": %s, "{name}_low": {row}, "{name}_high": {row}'


def _object(entries: Iterable[tuple[str, str]]) -> str:
    pairs = (f"{json.dumps(key).replace('%', '%%')}: {value}" for key, value in entries)
    return f"{{{', '.join(pairs)}}}"


@lru_cache(maxsize=4)
def _evidence(eliminated: tuple[tuple[str, Evidence], ...]) -> str:
    def plain(why: Evidence) -> dict[str, Any]:
        readings = {"residual": why.residual, "threshold": why.threshold}
        finite = {key: float(x) if math.isfinite(x) else None for key, x in readings.items()}
        return {"step": int(why.step), "test": why.test, **finite}

    return json.dumps({mode: plain(why) for mode, why in eliminated})


_json = lru_cache(maxsize=64)(json.dumps)


@lru_cache(maxsize=2048)
def _number(value: float) -> str:
    """Finding the digits is most of a line's cost, and most numbers repeat in a mode or a step."""
    return repr(value) if math.isfinite(value) else "null"
