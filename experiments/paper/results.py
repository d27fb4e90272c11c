"""The paper's experiments, as tables and figures."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from experiments.paper.figures import draw_estimates, draw_residuals
from experiments.paper.point_observer import design_point_observer
from experiments.paper.scenarios import INPUT_BOUND, SCENARIOS, Trace, trace
from experiments.tables import markdown
from smis_ros import Estimator
from smis_ros.analysis.paper import residual_directions, thresholds
from smis_ros.arrays import Array
from smis_ros.gains import Gains, load_gains

GAINS = Path(__file__).resolve().parents[2] / "config/five_modes/gains.yaml"
_DRAWN_MODE = 1  # the paper does not say which mode is true in its figures
_STEPS = 100
_GROWTH = 3  # an error grows if it is this many times larger when the input is ten times larger


def run(options: Namespace) -> Iterator[str]:
    """Write the figures, and yield the text."""
    estimator = Estimator(load_gains(GAINS))
    yield "# The paper's experiments"
    yield from _figures(estimator, options.output)
    yield f"## T2 and the thresholds at step {_STEPS}"
    yield mode_table(estimator.gains)
    yield f"## Isolation, in runs of {_STEPS} steps with each mode true in turn"
    yield isolation_table(estimator, runs=5 if options.quick else 200, steps=_STEPS)
    yield "## Largest state error, against the H∞ point observer (a reconstruction)"
    yield from divergence(estimator)


def mode_table(gains: Gains) -> str:
    """`T2` with its last entry positive, and the thresholds on the residual's norm."""
    rows = []
    for mode, designed in zip(gains.model.modes, gains.modes, strict=True):
        (T2,) = residual_directions(mode)
        limits = [*np.array(thresholds(designed.observer, mode.initial.radius, _STEPS))[:, -1]]
        direction = ", ".join(f"{value:.3f}" for value in T2 * np.sign(T2[-1]))
        rows.append(
            [mode.name, f"({direction})", *(f"{v:.3f}" for v in [*limits, designed.threshold])]
        )
    return markdown(["Mode", "T2", "Triangle", "Hypercube", "In use"], rows)


def isolation_table(estimator: Estimator, runs: int, steps: int) -> str:
    """Run number k has the seed k."""
    modes, rows = estimator.model.modes, []
    for scenario in SCENARIOS:
        traces = (trace(estimator, scenario, k % len(modes), steps, k) for k in range(runs))
        sound, found = zip(*((t.holds_truth(), t.isolated_at()) for t in traces), strict=True)
        at = np.array([np.inf if step is None else step for step in found])
        medians = [f"{np.median(at[q :: len(modes)]):g}" for q in range(len(modes))]
        counts = [f"{count} of {runs}" for count in (np.isfinite(at).sum(), sum(sound))]
        rows.append([scenario, *counts, f"{np.median(at):g}", *medians, f"{at.max():g}"])
    header = ["Scenario", "Only the true mode left", "Truth always inside", "Median steps"]
    return markdown([*header, *(mode.name for mode in modes), "Most steps"], rows)


def divergence(estimator: Estimator) -> Iterator[str]:
    """Each observer's error in Scenario I, and early and late in Scenario II."""
    model, rows, growing = estimator.model, [], {}
    for q, mode in enumerate(model.modes):
        runs = [trace(estimator, scenario, q, 10 * _STEPS) for scenario in SCENARIOS]
        estimates = {"SMIS": [run.state_balls()[0] for run in runs]}
        for label, weight in (("H∞", 1.0), ("H∞, weighted", INPUT_BOUND / mode.process.peak[0])):
            observer = design_point_observer(model, mode, weight)
            estimates[label] = [observer.run(run.y)[0] for run in runs]
        for label, states in estimates.items():
            bounded, early, late = _largest_errors(runs, states)
            rows.append([mode.name, label, *(f"{e:.3f}" for e in (bounded, early, late))])
            growing.setdefault(label, []).extend([mode.name] * (late > _GROWTH * early))
    yield markdown(["Mode", "Observer", "I", "II, steps 50 to 99", "II, steps 950 to 999"], rows)
    yield "\n".join(
        f"- {label}: the error grows in Scenario II in {', '.join(modes) or 'no mode'}."
        for label, modes in growing.items()
    )


def _largest_errors(runs: list[Trace], states: list[Array]) -> tuple[float, float, float]:
    first, second = (np.linalg.norm(r.x - x, axis=1) for r, x in zip(runs, states, strict=True))
    return float(first[50:].max()), float(second[50:100].max()), float(second[-50:].max())


def _figures(estimator: Estimator, folder: Path) -> Iterator[str]:
    mode = estimator.model.modes[_DRAWN_MODE]
    baseline = design_point_observer(estimator.model, mode)
    runs = {name: trace(estimator, name, _DRAWN_MODE, _STEPS + 1, tests=True) for name in SCENARIOS}
    for number, (name, run) in enumerate(runs.items(), 1):
        path = folder / f"scenario_{number}.png"
        draw_estimates(run, baseline, f"Scenario {name}, with {mode.name} true", path)
        yield f"![Scenario {name}]({path.name})"
    draw_residuals(runs, estimator.gains, folder / "residuals.png")
    yield "![Residuals](residuals.png)"
