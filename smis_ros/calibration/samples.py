"""Aligned samples as arrays."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array, Index, Mask
from smis_ros.estimator.nonlinear.angles import Angles
from smis_ros.model.system import Model
from smis_ros.signals import Frame

_CHUNK = 125


@dataclass(frozen=True, eq=False)
class Samples:
    """One row per period. An absent output is NaN, and an unknown input has an infinite radius.

    Attributes:
        linked: Whether the next row is exactly one period later.
        doubt: How much less certain each output is than usual, from bringing it to the step.
        run: The number of the row's recording.
        elapsed: Seconds from the start of that recording.
    """

    y: Array
    u: Array
    radius: Array
    linked: Mask
    doubt: Array
    run: Index
    elapsed: Array

    @property
    def starts(self) -> Mask:
        """The first row of each unbroken stretch."""
        return ~np.roll(self.linked, 1)

    @cached_property
    def signals(self) -> Array:
        """``(y, u)``, with NaN for an unknown input too."""
        return np.hstack([self.y, np.where(np.isinf(self.radius), np.nan, self.u)])

    def present(self, channel: int) -> Mask:
        """The rows that have the noise of an output, or beyond the outputs of a state equation."""
        return ~np.isnan(self.y[:, channel]) if channel < self.y.shape[1] else self.linked

    def moment(self, row: int, names: Sequence[str]) -> str:
        """When a row was recorded, given the name of each recording."""
        run = self.run[row]
        name = names[run] if names.count(names[run]) == 1 else f"recording {run + 1}"
        seconds = f"{self.elapsed[row]:.2f} s"
        return f"{seconds} of {name}" if len(names) > 1 else seconds

    def take(self, rows: Index) -> Samples:
        """Some rows, in order."""
        part = Samples(*(getattr(self, field.name)[rows] for field in fields(self)))
        return replace(part, linked=part.linked & (np.diff(rows, append=-1) == 1))

    def delayed(self, periods: Mapping[int, float]) -> Samples:
        """The same with some inputs acting later. Part of a period mixes two commands."""
        u, radius, rows = self.u.copy(), self.radius.copy(), np.arange(len(self.y))
        first = np.maximum.accumulate(rows * self.starts)
        for i, delay in periods.items():
            whole, part = divmod(delay, 1.0)
            newer, older = (np.maximum(rows - int(whole) - k, first) for k in (0, 1))
            u[:, i] = (1 - part) * self.u[newer, i] + part * self.u[older, i]
            radius[:, i] = np.maximum(self.radius[newer, i], self.radius[older, i])
        return replace(self, u=u, radius=radius)

    def telling(self, count: int, unbroken: bool) -> Index:
        """About `count` rows from all over. Of `unbroken` pieces, half are the liveliest."""
        rows = np.arange(len(self.y))
        if len(rows) <= count or not unbroken:
            return _spread(rows, count)
        chunks, wanted = np.array_split(rows, len(rows) // _CHUNK), max(count // _CHUNK, 2)
        y = np.ma.masked_invalid(self.y)
        spread = np.array([y[chunk].std(axis=0).filled(0.0) for chunk in chunks])
        order = np.argsort(-(spread / np.maximum(spread.max(axis=0), 1e-300)).sum(axis=1))
        lively, others = order[: wanted // 2], np.sort(order[wanted // 2 :])
        chosen = [*lively, *_spread(others, wanted - len(lively))]
        return np.concatenate([chunks[i] for i in sorted(chosen)])


def collect(model: Model, runs: Iterable[Sequence[Frame]]) -> Samples:
    """Join the frames of several recordings, as the estimator reads them, where `when` holds."""
    outputs, inputs, radii, linked, doubts, numbers, elapsed = [], [], [], [], [], [], []
    angles, exact, sure = Angles(model), [0.0] * len(model.inputs), [0.0] * len(model.outputs)
    for number, frames in enumerate(runs):
        for k, frame in enumerate(frames):
            follows = k > 0 and not (frame.skipped or frame.interrupted or frame.reset)
            if not follows:
                angles.reset(initial=k == 0 and not frame.reset)
            y, continuous, _ = angles.unwrap(frame.y, frame.y_radius, frame.u, frame.u_radius)
            outputs.append(y)
            inputs.append(frame.u)
            radii.append(exact if frame.u_radius is None else frame.u_radius)
            doubts.append(sure if frame.y_radius is None else frame.y_radius)
            linked.append(follows and continuous)
            numbers.append(number)
            elapsed.append(frame.elapsed)
            if follows and frame.applied is not None:
                inputs[-2], radii[-2] = frame.applied
    y, doubt = (np.reshape(rows, (len(linked), len(sure))) * 1.0 for rows in (outputs, doubts))
    u, radius = (np.reshape(rows, (len(linked), len(exact))) * 1.0 for rows in (inputs, radii))
    y[~(np.abs(y) + doubt < LARGEST_READING)] = np.nan
    unknown = ~(np.abs(u) + radius < LARGEST_READING)
    u[unknown], radius[unknown] = 0.0, np.inf
    links = np.roll(np.array(linked, dtype=bool), -1)
    mode = model.modes[0]  # A term of an unknown input has no slope to go by.
    if unknown.any():
        for term, shown, drives in zip(mode.terms, mode.F.T, mode.E.T, strict=False):
            lost = unknown[:, [j - len(mode.A) for j in term.variables if j >= len(mode.A)]].any(1)
            y[np.ix_(lost, shown != 0)] = np.nan
            links &= ~(lost & drives.any())
    samples = Samples(y, u, radius, links, _unusual(doubt, y), np.array(numbers), np.array(elapsed))
    return samples.take(np.flatnonzero(model.when(y, u, radius))) if model.when else samples


def _unusual(radius: Array, y: Array) -> Array:
    """The usual radius explains no noise: the next recording's samples may fall on the steps."""
    present = np.ma.masked_array(radius, np.isnan(y))
    usual = np.ma.median(present, axis=0) if len(y) else 0.0
    return np.asarray(np.maximum(np.ma.filled(present - usual, 0.0), 0.0))


def _spread(items: Index, count: int) -> Index:
    return items[np.unique(np.linspace(0, len(items) - 1, count).round().astype(int))]
