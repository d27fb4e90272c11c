"""``smis design``: write the gains of a model."""

from __future__ import annotations

import argparse
import sys
import time
from typing import TYPE_CHECKING

from smis_ros.cli.outputs import GAINS, add_force_argument, require_replaceable

if TYPE_CHECKING:
    from smis_ros.gains import Gains, ModeGains

_WORTH_WORKERS = 40  # of modes × states; below it, starting processes takes longer than it saves


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("model", metavar="MODEL", help="the model file")
    parser.add_argument("-o", "--output", metavar="GAINS", required=True, help="the file to write")
    parser.add_argument(
        "--objective",
        choices=("radius", "hinf"),
        default="radius",
        help="the smallest steady state radius (default), or the paper's H-infinity gain",
    )
    parser.add_argument(
        "-j", "--jobs", type=int, metavar="N", help="modes designed at once (default: the cores)"
    )
    add_force_argument(parser)


def run(arguments: argparse.Namespace) -> int:
    """Design, save, and print what each mode achieves."""
    from smis_ros.files.atomic import protect_inputs
    from smis_ros.gains import save_gains

    protect_inputs(arguments.output, [arguments.model])
    require_replaceable(arguments.output, GAINS, arguments.force)
    gains = design_file(arguments.model, arguments.objective, arguments.jobs)
    save_gains(gains, arguments.output)
    print(_summary(gains))
    print(f"wrote {arguments.output}")
    return 0


def design_file(path: str, objective: str = "radius", jobs: int | None = None) -> Gains:
    """Design a model file, with progress on standard error."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    from smis_ros.errors import ConfigError, ModelError
    from smis_ros.model import load_model

    if jobs is not None and jobs < 1:
        raise ConfigError(f"--jobs must be at least 1, not {jobs}")
    model, start, done = load_model(path), time.monotonic(), []

    from smis_ros.design import design

    def progress(mode: ModeGains) -> None:
        done.append(name := mode.scaled.mode.name)
        seconds = time.monotonic() - start
        print(f"[{len(done)}/{len(model.modes)}] {name} ({seconds:.1f} s)", file=sys.stderr)

    small = jobs is None and len(model.modes) * len(model.states) < _WORTH_WORKERS
    spawn = multiprocessing.get_context("spawn")
    pool = None if jobs == 1 or small else ProcessPoolExecutor(jobs, spawn)
    try:
        return design(model, objective, executor=pool, progress=progress)
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None
    finally:
        if pool is not None:
            pool.shutdown(cancel_futures=True)


def _summary(gains: Gains) -> str:
    from smis_ros.cli.table import figure, table

    rows = [
        [
            mode.scaled.mode.name,
            figure(mode.rate, 3 if (mode.rate or 0) < 0.999 else 7),
            *map(figure, gains.steady_radii(mode)),
            figure(mode.threshold),
            str(mode.test_count),
        ]
        for mode in gains.modes
    ]
    header = ["mode", "rate", "state radius", "input radius", "threshold", "window tests"]
    return "\n".join([table(header, rows), *_notes(gains)])


def _notes(gains: Gains) -> list[str]:
    """Each note once, after the names of the modes that it is about."""
    names: dict[str, list[str]] = {}
    for mode in gains.modes:
        name = mode.scaled.mode.name
        if note := gains.shortfall(mode).removeprefix(f"{name}: "):
            names.setdefault(note, []).append(name)
    return [f"{', '.join(own)}: {note}" for note, own in names.items()]
