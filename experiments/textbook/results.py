"""Search for the smallest step of each fault that is detected, and that is isolated."""

from __future__ import annotations

import argparse
import math
import time
from collections.abc import Iterator
from itertools import islice

from experiments.tables import markdown
from experiments.textbook.robots import MODELS, ONSET, samples
from smis_ros import Estimator, load_model
from smis_ros.design import design

#: By robot and fault, the largest step to try, in the fault's own units.
FAULTS = {
    "bicycle": {"speed": 0.3, "steering": 0.02, "gyro": 0.03, "lateral": 0.6},
    "three_tank": {"leak1": 1e-3, "level1": 0.01},
    "arm_with_mass": {"collision1": 4.0, "collision2": 2.0},
    "two_link_arm": {"collision1": 4.0, "collision2": 2.0},
    "pendulum": {"torque": 0.5},
    "quadrotor": {"u1": 0.1},
    "beacons": {"range1": 1.0},
    "dc_motor": {"volts": 2.0},
    "unicycle": {"slip": 2.0},
}
#: Without that encoder the weight on joint 1 is unknown, so this mode fits a collision too.
_NOT_RIVALS = {"enc1"}
_PATIENCE = 300  # steps after the onset
_SPAN, _HALVINGS = 100, 6  # sizes this far below the largest, resolved to 7 %


def run(options: argparse.Namespace) -> Iterator[str]:
    """One table."""
    rows = []
    for name, faults in islice(FAULTS.items(), 1 if options.quick else None):
        start = time.process_time()
        estimator = Estimator(design(load_model(MODELS / f"{name}.yaml")))
        seconds = time.process_time() - start
        for fault, largest in islice(faults.items(), 1 if options.quick else None):
            sizes = (smallest(estimator, fault, largest, alone) for alone in (False, True))
            cells = (f"{size:.2g}" if size < math.inf else f"above {largest:g}" for size in sizes)
            rows.append([name, f"{seconds:.0f}", fault, *cells])
    yield markdown(["Robot", "Design, CPU s", "Fault", "Detected", "Isolated"], rows)


def smallest(estimator: Estimator, fault: str, largest: float, alone: bool) -> float:
    """Bisect the size on a logarithmic scale."""
    low, high = largest / _SPAN, largest
    if not is_seen(estimator, fault, high, alone):
        return math.inf
    for _ in range(_HALVINGS):
        middle = math.sqrt(low * high)
        low, high = (low, middle) if is_seen(estimator, fault, middle, alone) else (middle, high)
    return high


def is_seen(estimator: Estimator, fault: str, size: float, alone: bool, seed: int = 0) -> bool:
    """Whether there is an alarm in time; if `alone`, one that leaves no other mode."""
    estimator.reset()
    for y, u, _ in islice(samples(estimator.model, fault, size, seed), ONSET + _PATIENCE):
        estimate = estimator.step(y, u)
        if fault not in estimate.compatible:
            raise AssertionError(f"the true mode {fault} was eliminated at step {estimate.step}")
        rivals = set(estimate.compatible) - _NOT_RIVALS - {fault}
        if estimate.status == "fault" and not (alone and rivals):
            return True
    return False
