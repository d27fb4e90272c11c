"""The table of docs/gate.md.

There is no ground truth, so the reference is the ungated filter on the same drive without a fault.
The Mahalanobis thresholds are those that do best on these very trials, the healthy ones included.
"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from experiments.gate.drives import DRIVES, Drive
from experiments.gate.trials import Trials
from experiments.scoreboard.row import take
from experiments.scoreboard.sides import Monitored
from experiments.tables import markdown

_HEADER = "Robot", "Fault", "No gate", "Mahalanobis", "Ours", "Both"


def run(options: Namespace) -> Iterator[str]:
    """The rms position error in metres while each fault lasts, averaged over its onsets."""
    for drive in DRIVES:
        paths = [folder / drive.path for folder in options.data if (folder / drive.path).exists()]
        if not paths:
            yield f"The {drive.name} needs {drive.path} in a folder of --data."
            continue
        folder = options.output / "gate" / drive.name
        Monitored([take(paths[0], end=drive.fitted_until)], (), folder)
        yield table(drive, paths[0], folder)


def table(drive: Drive, recording: Path, folder: Path) -> str:
    """That of one drive, with the monitor in `folder`."""
    trials, faults = Trials(drive, recording, folder), (None, *drive.faults)
    errors = np.zeros((len(faults), 2, len(trials.settings)))  # by fault, gate and thresholds
    for onset in drive.onsets:
        tracks = np.array([trials.track(onset, fault) for fault in faults])
        misses = tracks - tracks[0, 0, :, :1]
        errors += np.sqrt(np.square(misses).sum(axis=-1).mean(axis=2)) / len(drive.onsets)
    tuned, both = errors.mean(axis=0).argmin(axis=1)
    columns = errors[:, [0, 0, 1, 1], [0, tuned, 0, both]]
    names = ["none", *(f"{fault.source} {fault.name}" for fault in drive.faults)]
    rows = dict(zip(names, columns, strict=True))
    sources = np.array([fault.source for fault in drive.faults])
    rows |= {f"{name}, mean": columns[1:][sources == name].mean(axis=0) for name in sources}
    cells = [[drive.name, name, *(f"{error:.2f}" for error in row)] for name, row in rows.items()]
    chosen = f"{trials.settings[tuned]} alone, and {trials.settings[both]} behind ours"
    return f"{markdown(_HEADER, cells)}\n\nThresholds for {', '.join(drive.sensors)}: {chosen}."
