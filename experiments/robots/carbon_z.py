"""Faults of a fixed-wing aircraft. There are few flights, so each is also judged by a monitor that
was calibrated on the others alone.

The plain residual regresses the same outputs on the same inputs. Its means over `MEANS` are held
against the largest healthy ones, with the same margin.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.signal import lfilter

from smis_ros import Gains, load_gains
from smis_ros.arrays import Array
from smis_ros.calibration import Excerpt, calibrate
from smis_ros.examples import example
from smis_ros.model import load_model
from smis_ros.offline.replay import Replay, aligned_samples

MEANS, MARGIN = (2.0, 5.0), 1.0
_ROBOT = example("carbon_z")


class Flight(NamedTuple):
    """The files of its sensors, and the seconds until its fault; infinite if it has none."""

    files: list[Path]
    onset: float

    @property
    def healthy(self) -> Excerpt:
        return Excerpt(self.files, [(0.0, float(np.floor(self.onset)))])


def read(folder: Path) -> Flight:
    """One folder of the data set."""
    files = sorted(folder.glob("mavros-*.csv"))
    onset = min(map(_first_time, folder.glob("failure_status-*.csv")), default=np.inf)
    return Flight(files, onset - min(map(_first_time, files)))


def _first_time(path: Path) -> float:
    return 1e-9 * float(np.loadtxt(path, delimiter=",", skiprows=1, usecols=0, max_rows=1))


def first_alarm(gains: Gains, flight: Flight) -> float:
    """In seconds; infinite if there is none."""
    steps = Replay(gains, flight.files, _ROBOT / "params.yaml")
    return next((s.elapsed for s in steps if s.status in ("fault", "unexplained")), np.inf)


def is_right(flight: Flight, alarm: float) -> bool:
    """No alarm before the fault, and one after it."""
    return alarm == flight.onset or flight.onset <= alarm < np.inf


def _calibrated(flights: Sequence[Flight]) -> Gains:
    from smis_ros.design import design

    model, params = _ROBOT / "model.yaml", _ROBOT / "params.yaml"
    healthy = [flight.healthy for flight in flights]
    result = calibrate(
        model, healthy, params,
        margin=MARGIN, means=MEANS, risk=1, hold_out=0, keep_all=True, grow=False,
    )  # fmt: skip
    return design(result.model)


def _plain(flights: Sequence[Flight], fitted: Sequence[Sequence[int]]) -> list[float]:
    """The first alarm on each flight, by a residual fitted to the flights with those numbers."""
    model, runs = load_model(_ROBOT / "model.yaml"), []
    for flight in flights:
        frames = list(aligned_samples(model, flight.files, _ROBOT / "params.yaml"))
        rows = np.array([[frame.elapsed, *frame.y, *frame.u, 1.0] for frame in frames])
        runs.append(np.hsplit(rows[np.isfinite(rows).all(axis=1)], [1, 1 + len(model.outputs)]))

    def sizes(k: int, weights: Array) -> Array:
        _, y, u = runs[k]
        windows = [round(seconds / model.period) for seconds in MEANS]
        return np.abs(np.hstack([lfilter(np.ones(n), n, y - u @ weights, axis=0) for n in windows]))

    healthy = [run[0][:, 0] < flight.onset for run, flight in zip(runs, flights, strict=True)]
    alarms = []
    for k, others in enumerate(fitted):
        y, u = (np.vstack([runs[i][part][healthy[i]] for i in others]) for part in (1, 2))
        weights = np.linalg.lstsq(u, y, rcond=None)[0]
        largest = np.vstack([sizes(i, weights)[healthy[i]] for i in others]).max(axis=0)
        over = (sizes(k, weights) > (1 + MARGIN) * largest).any(axis=1)
        alarms.append(float(runs[k][0][over].min(initial=np.inf)))
    return alarms


def _cell(flights: Sequence[Flight], alarms: Sequence[float]) -> str:
    right = [(f, alarm) for f, alarm in zip(flights, alarms, strict=True) if is_right(f, alarm)]
    delays = ", ".join(f"{alarm - f.onset:.1f}" for f, alarm in right if alarm < np.inf)
    return f"{len(right)} of {len(flights)}; {delays or 'no'} s"


def rows(data: Path) -> list[list[str]]:
    """This robot's part of the table."""
    flights = [read(folder) for folder in sorted((data / "alfa_uav").glob("*failure*"))]
    numbers, shipped = range(len(flights)), load_gains(_ROBOT / "gains.yaml")
    others = [[i for i in numbers if i != k] for k in numbers]
    apart = [_calibrated([flights[i] for i in own]) for own in others]
    trials = {
        "Healthy parts fitted": ([shipped] * len(flights), [numbers] * len(flights)),
        "Each flight not fitted": (apart, others),
    }
    table = []
    for used, (gains, fitted) in trials.items():
        alarms = list(map(first_alarm, gains, flights)), _plain(flights, fitted)
        cells = [_cell(flights, own) for own in alarms]
        table.append(["`carbon_z`", used, "Flights right; delays", *cells])
    return table
