"""Fit both detectors to one healthy run, and try them on other motions."""

from __future__ import annotations

import argparse
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

from experiments.arm.observer import fitted, imbalance, named_link, residual
from experiments.arm.plant import PERIOD, URDF, Log, Push, simulate
from experiments.tables import markdown
from smis_ros import load_gains
from smis_ros.arrays import Array
from smis_ros.offline.replay import Replay

GAIN = 25  # of the observer, in 1/s
FORCES = (1, 4, 16)  # N
_MARGIN = 1.5
_LASTS, _EVERY = 0.2, 2.0  # s; each push has left the tests before the next
_OFFSETS = {"effort": (2.0, "_effort_sensor"), "position": (0.01, "_encoder")}

# The name of what is to blame at each step; empty while there is no alarm.
Detector = Callable[[Log], Array]


def run(options: argparse.Namespace) -> Iterator[str]:
    """Pushes, false alarms and offsets, for each detector."""
    healthy = simulate(60, seed=1)
    links = fitted(healthy).links
    robot = _initialised(healthy, options.output)
    detectors = {"SMIS": monitor(robot), "Momentum observer": observer(healthy, GAIN)}
    trials = _pushes([link.name for link in links], 1 if options.quick else 4)
    rows = [[f"{force} N", *_pushed(detectors, trials[force], force)] for force in FORCES]
    quiet = simulate(5 if options.quick else 60, seed=100)
    rows.append(["False alarms", *(_alarms(detect(quiet)) for detect in detectors.values())])
    rows += [[f"{name} offset named", *_offsets(detectors, name)] for name in _OFFSETS]
    yield markdown(["Push: seen, link named, median delay", *detectors], rows)


def monitor(robot: Path) -> Detector:
    """The best guess of the monitor in that folder, from the time at which it can be known."""
    gains = load_gains(robot / "gains.yaml")

    def detect(log: Log) -> Array:
        steps = list(Replay(gains, log.write(robot / "trial.csv"), robot / "params.yaml"))
        blamed = [(s.estimate.likely or "?") * (s.status not in ("ok", "stale")) for s in steps]
        known = [step.time + gains.model.period / 2 for step in steps]  # a mean looks ahead
        return np.array(["", *blamed])[np.searchsorted(known, np.arange(len(log.effort)) * PERIOD)]

    return detect


def observer(healthy: Log, gain: float) -> Detector:
    """It is given the same fitted model as the monitor has."""
    arm = fitted(healthy)
    thresholds = _MARGIN * residual(imbalance(arm, healthy), gain).max(axis=0)
    names = np.array(["", *(f"{link.name}_collision" for link in arm.links)])
    return lambda log: names[named_link(residual(imbalance(arm, log), gain), thresholds)]


def _initialised(healthy: Log, folder: Path) -> Path:
    recording, robot = healthy.write(folder / "arm7.csv"), folder / "arm7"
    command = ["init", recording, "--urdf", URDF, "-o", robot, "--force"]
    subprocess.run([sys.executable, "-m", "smis_ros", *command], check=True, stdout=sys.stderr)
    return robot


def _pushes(links: Sequence[str], rounds: int) -> dict[int, list[Push]]:
    """Each link in turn, from a random direction."""
    random, trials = np.random.default_rng(0), {}
    for force in FORCES:
        directions = random.normal(size=(rounds * len(links), 3))
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        trials[force] = [
            Push(links[k % len(links)], (k + 1) * _EVERY, (k + 1) * _EVERY + _LASTS, force * along)
            for k, along in enumerate(directions)
        ]
    return trials


def _pushed(detectors: dict[str, Detector], pushes: list[Push], seed: int) -> Iterator[str]:
    """The link that counts is the one named at the end of the push."""
    log = simulate(pushes[-1].end, 1 + seed, pushes)
    for detect in detectors.values():
        blamed = detect(log)
        spans = [blamed[round(p.start / PERIOD) : round(p.end / PERIOD)] for p in pushes]
        delays = [np.argmax(span != "") * PERIOD for span in spans if (span != "").any()]
        named = sum(s[-1] == f"{p.link}_collision" for s, p in zip(spans, pushes, strict=True))
        yield f"{len(delays)}, {named}, {1000 * np.median(delays):.0f} ms" if delays else "0"


def _offsets(detectors: dict[str, Detector], quantity: str) -> Iterator[str]:
    """For how many joints a step in that reading is put down to its sensor, 30 ms later."""
    (size, suffix), log = _OFFSETS[quantity], simulate(0.5, seed=101)
    wrong = [log._replace(**{quantity: getattr(log, quantity).copy()}) for _ in log.joints]
    for i, faulty in enumerate(wrong):
        getattr(faulty, quantity)[-30:, i] += size
    for detect in detectors.values():
        pairs = zip(wrong, log.joints, strict=True)
        yield str(sum(detect(faulty)[-1] == joint + suffix for faulty, joint in pairs))


def _alarms(blamed: Array) -> int:
    return int((np.diff(np.r_[0, blamed != ""]) > 0).sum())
