"""The paper's figures."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from experiments.paper.point_observer import PointObserver
from experiments.paper.scenarios import Trace
from smis_ros.analysis.paper import thresholds
from smis_ros.arrays import Array
from smis_ros.gains import Gains

_BLUE, _PALE, _ORANGE, _GREEN = "#0072b2", "#bcdcf0", "#d55e00", "#00795a"


def draw_estimates(run: Trace, baseline: PointObserver, title: str, path: Path) -> None:
    """The states and the input with both observers' estimates, the errors, and the modes left."""
    figure = _figure(title, 6.2)
    (first, second), (unknown, modes), (error, input_error) = figure.subplots(3, 2, sharex=True)
    (centres, radii), (states, inputs) = run.state_balls(), baseline.run(run.y)
    for i, axes in enumerate((first, second)):
        _band(axes, f"state $x_{i + 1}$", run.x[:, i], centres[:, i], radii, states[:, i])
    _errors(error, "state error (2-norm)", run.x, centres, radii, states)
    centres, radii = run.input_balls()
    _band(unknown, "unknown input $d$", run.d[:-1, 0], centres[:, 0], radii, inputs[:-1, 0])
    _errors(input_error, "input error", run.d[:-1], centres, radii, inputs[:-1])
    left = [len(estimate.compatible) for estimate in run.estimates]
    modes.step(range(len(left)), left, where="post", color=_BLUE)
    modes.set(title="modes left", yticks=range(6))
    figure.legend(*first.get_legend_handles_labels(), loc="outside lower center", ncols=4)
    _save(figure, path)


def draw_residuals(runs: dict[str, Trace], gains: Gains, path: Path) -> None:
    """Each mode's residual against the paper's two thresholds and ours, one row per scenario."""
    figure = _figure("Residuals and thresholds", 5.0)
    grid = figure.subplots(len(runs), len(gains.modes), sharex=True, sharey="row", squeeze=False)
    for row, (scenario, run) in zip(grid, runs.items(), strict=True):
        row[0].set(ylabel=f"Scenario {scenario}", yscale="log")
        steps = np.arange(1, len(run.x))
        for q, (axes, mode) in enumerate(zip(row, gains.model.modes, strict=True)):
            triangle, cube = thresholds(gains.modes[q].observer, mode.initial.radius, len(steps))
            residual, used = run.tests[1:, q].T
            axes.plot(steps, residual, color=_BLUE, linewidth=0.8, label="residual norm")
            axes.plot(steps, triangle, "--", color=_ORANGE, label="triangle threshold")
            axes.plot(steps, cube, ":", color="black", label="hypercube threshold")
            axes.plot(steps, used, color=_GREEN, linewidth=1, label="threshold in use")
            axes.set_title(mode.name + " (true)" * (q == run.true))
        row[0].set_ylim(bottom=2e-3)
    figure.legend(*grid[0, 0].get_legend_handles_labels(), loc="outside lower center", ncols=4)
    _save(figure, path)


def _band(axes: Axes, title: str, truth: Array, centre: Array, radius: Array, point: Array) -> None:
    steps = np.arange(len(truth))
    axes.fill_between(steps, centre - radius, centre + radius, color=_PALE, label="SMIS ball")
    axes.plot(steps, centre, color=_BLUE, linewidth=1, label="SMIS centre")
    axes.plot(steps, point, "--", color=_ORANGE, label="H∞ point observer (reconstruction)")
    axes.plot(steps, truth, ".", color="black", markersize=2.5, label="truth")
    axes.set_title(title)


def _errors(
    axes: Axes, title: str, truth: Array, centres: Array, radii: Array, points: Array
) -> None:
    axes.fill_between(range(len(radii)), radii, color=_PALE)
    axes.plot(np.linalg.norm(truth - centres, axis=1), color=_BLUE, linewidth=1)
    axes.plot(np.linalg.norm(truth - points, axis=1), "--", color=_ORANGE)
    axes.set(title=title, ylim=(0, None))


def _figure(title: str, height: float) -> Figure:
    figure = Figure(figsize=(10, height), layout="constrained")
    figure.suptitle(title, fontweight="bold")
    return figure


def _save(figure: Figure, path: Path) -> None:
    for axes in figure.axes:
        axes.spines[["top", "right"]].set_visible(False)
        axes.title.set_fontsize(10)
        if axes.get_subplotspec().is_last_row():
            axes.set_xlabel("step")
    figure.savefig(path, dpi=100)
