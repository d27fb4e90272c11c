"""The README's picture: a real car's localiser jumps, and a monitor from init names it."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from experiments.scoreboard.row import take
from experiments.scoreboard.sides import Monitored
from smis_ros import load_gains
from smis_ros.estimator.estimate import ALARMS
from smis_ros.monitor import Step
from smis_ros.offline.replay import Replay

_SHOWN = 8.0, 30.0  # seconds of the run
_GREEN, _ORANGE, _BLUE, _PURPLE, _GREY = "#00795a", "#d55e00", "#0072b2", "#cc79a7", "#444444"


def run(options: Namespace) -> Iterator[str]:
    """Fit to the healthy run DS5, and draw a part of DS1."""
    found = [place / "f1tenth" for place in options.data if (place / "f1tenth").is_dir()]
    if not found:
        yield "No picture: the data set f1tenth is not there."
        return
    healthy, faulty = (sorted((found[0] / name).glob("*.csv")) for name in ("DS5", "DS1"))
    Monitored([take(*healthy)], [], folder := options.output / "picture")
    gains = load_gains(folder / "gains.yaml")
    steps = Replay(gains, faulty, folder / "params.yaml")
    shown = [step for step in steps if _SHOWN[0] <= step.elapsed <= _SHOWN[1]]
    draw(shown, gains.model.outputs, path := options.output / "pose_jump.png")
    yield f"Wrote {path}."


def draw(steps: list[Step], outputs: tuple[str, ...], path: Path) -> None:
    """Two sources of the car's speed, and below them what the monitor says."""
    times, readings = np.array([s.elapsed for s in steps]), np.array([s.y for s in steps])
    signals = dict(zip(outputs, readings.T, strict=True))
    figure = Figure(figsize=(8, 3.2), layout="constrained")
    speeds, verdict = figure.subplots(2, sharex=True, height_ratios=[6, 1])
    speeds.plot(times, signals["odom_speed"], color=_GREY, label="forward, by the wheels")
    speeds.plot(times, signals["pose_speed"], color=_BLUE, label="forward, by the localiser")
    speeds.plot(times, signals["pose_sideways"], color=_PURPLE, label="sideways, by the localiser")
    speeds.set(ylabel="speed, m/s")
    speeds.legend(frameon=False, loc="upper left")
    speeds.spines[["top", "right"]].set_visible(False)
    period = float(np.median(np.diff(times)))
    for words, group in groupby(steps, _verdict):
        start, *_, end = 2 * [step.elapsed for step in group]
        colour = _GREEN if words == "ok" else _ORANGE
        verdict.axvspan(start, end + period, facecolor=colour, edgecolor="white")
        if end - start > 0.1 * len(words):
            verdict.text((start + end) / 2, 0.45, words, color="white", ha="center", va="center")
    verdict.set(xlabel="seconds", yticks=[], xlim=(times[0], times[-1]))
    verdict.set_ylabel("smis", rotation=0, ha="right", va="center")
    verdict.spines[:].set_visible(False)
    figure.savefig(path, dpi=110)


def _verdict(step: Step) -> str:
    is_named = step.status in ALARMS and step.estimate.likely
    return f"{step.status}: {step.estimate.likely}" if is_named else step.status
