"""A real TurtleBot3 drive with injected faults. Each half is scored after tuning on the other.

The recording is by Malcolm Benedict (Robust-Autonomous-Systems-Laboratory, project4_group4).
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from experiments.comparison.trials import Detector, Guaranteed, Trial
from experiments.comparison.tuning import tune_baselines
from smis_ros.calibration import calibrate
from smis_ros.design import design
from smis_ros.gains import load_gains
from smis_ros.model.system import Model
from smis_ros.offline.excerpts import Excerpt
from smis_ros.offline.injection import Fault, Injector
from smis_ros.offline.replay import aligned_samples
from smis_ros.signals import Frame

_HERE = Path(__file__).resolve().parent
_SHIPPED = _HERE.parents[1] / "config/turtlebot3"
_PARAMS = {"turtlebot3": _SHIPPED / "params.yaml", "burger": _HERE / "burger_params.yaml"}
#: Where the tests find the recording.
BAG = _HERE.parents[2] / "shared/data/tb3_mtu_jazzy/rosbag2_2026_02_02-14_33_55"

HALVES = ((0.0, 28.0), (28.0, 63.0))  # seconds; the robot moves from 5 to 51
ONSETS = ((10.0, 16.0, 22.0), (33.0, 39.0, 45.0))
SIZES = {"small": 0.05, "medium": 0.15, "large": 0.5}  # rad/s of yaw rate
_PER_YAW_RATE = {"gyro": 1.0, "left_encoder": 0.16, "right_encoder": 0.16}
_MOTOR_PER_YAW_RATE = 1.6  # m/s², which holds a wheel 0.16 m/s off against a lag of 0.1 s
_LEAD, _LENGTH = 4.0, 4.0  # seconds of a trial before it counts, and that count


class Drive:
    """The recording, read once for each model."""

    def __init__(self, bag: Path) -> None:
        self.bag = bag
        self._frames: dict[Model, list[Frame]] = {}

    def frames(self, model: Model, start: float, end: float, fault: Fault | None) -> list[Frame]:
        """A stretch of the drive, with a fault added."""
        if model not in self._frames:
            self._frames[model] = list(aligned_samples(model, self.bag, _PARAMS[model.name]))
        injector = Injector([fault] if fault else [], model)

        def edit(name: str, seconds: float, value: float) -> float:
            edited = injector(name, seconds, value)
            return np.nan if edited is None else edited

        return [
            f._replace(y=[edit(n, f.elapsed, y) for n, y in zip(model.outputs, f.y, strict=True)])
            for f in self._frames[model]
            if start <= f.elapsed < end
        ]

    def trial(self, start: float, fault: Fault | None = None, size: str = "") -> Trial:
        """Some seconds from `start`. Each fault's mode has the name of its signal."""
        frames = partial(self.frames, start=start - _LEAD, end=start + _LENGTH, fault=fault)
        return Trial(frames, start, fault.signal if fault else "", size)

    def healthy(self, half: int) -> list[Trial]:
        """The half in stretches that do not overlap, after the first lead."""
        start, end = HALVES[half]
        return [self.trial(t) for t in np.arange(start + _LEAD, end - _LENGTH + 0.1, _LENGTH)]

    def faulty(self, onsets: tuple[float, ...]) -> list[Trial]:
        """Biases of alternating sign on each sensor, and dead encoders."""
        trials = []
        for size, signal, k in product(SIZES, _PER_YAW_RATE, range(len(onsets))):
            bias = (-1) ** k * SIZES[size] * _PER_YAW_RATE[signal]
            trials.append(self.trial(onsets[k], Fault(signal, "bias", bias, onsets[k]), size))
        for signal, onset in product(("left_encoder", "right_encoder"), onsets):
            trials.append(self.trial(onset, Fault(signal, "stuck", 0.0, onset), "dead encoder"))
        return trials


def rounds(bag: Path, quick: bool = False) -> Iterator[tuple[dict[str, Detector], list[Trial]]]:
    """The detectors that were tuned on one half, with the trials of the other."""
    drive, shipped = Drive(bag), Guaranteed(load_gains(_SHIPPED / "gains.yaml"))
    onsets = [own[:1] for own in ONSETS] if quick else ONSETS
    for tuned_on, scored_on in ((1, 0), (0, 1))[: 1 if quick else 2]:
        model = _calibrated(bag, *HALVES[tuned_on])
        faults = [t for t in drive.faulty(onsets[tuned_on]) if t.size in ("small", "medium")]
        scale = np.array([_PER_YAW_RATE.get(m.name, _MOTOR_PER_YAW_RATE) for m in model.modes[1:]])
        sizes = {name: SIZES[name] * scale for name in ("medium", "large")}
        detectors: dict[str, Detector] = {
            "SMIS, shipped": shipped,
            "SMIS, calibrated": Guaranteed(design(model)),
            **tune_baselines(model, drive.healthy(tuned_on) + faults, sizes),
        }
        yield detectors, drive.healthy(scored_on) + drive.faulty(onsets[scored_on])


def _calibrated(bag: Path, start: float, end: float) -> Model:
    """`smis calibrate` with its defaults, on all of one stretch of the bag."""
    part = Excerpt(bag, [(start, end)])
    return calibrate(_HERE / "burger.yaml", [part], _PARAMS["burger"], hold_out=0).model
