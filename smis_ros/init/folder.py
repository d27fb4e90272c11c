"""Make the four files of a robot in a scratch folder, audit the monitor, and move them in."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from smis_ros.analysis import analyze
from smis_ros.calibration import Calibration, Excerpt
from smis_ros.errors import ConfigError
from smis_ros.files.atomic import atomic_write, protect_inputs
from smis_ros.files.names import listed
from smis_ros.files.text import AnyPath
from smis_ros.gains import Gains, save_gains
from smis_ros.init.bounds import calibrated
from smis_ros.init.examination import Examination, examine
from smis_ros.init.first_checks import checks_text
from smis_ros.init.held_out import HeldOut, try_held_out
from smis_ros.init.proposal import Proposal

FILES = ("model.yaml", "params.yaml", "gains.yaml", "checks.yaml")


class Robot(NamedTuple):
    """What was written, and how its audits went."""

    folder: Path
    proposal: Proposal
    calibration: Calibration
    analysis: dict[str, Any]
    held_out: HeldOut | None
    examination: Examination


def require_free(folder: Path, inputs: Sequence[AnyPath], force: bool) -> None:
    """Refuse a folder in which a file would be replaced, unless that was asked for."""
    if os.path.lexists(folder) and not folder.is_dir():
        raise ConfigError(f"{folder} is not a folder; choose another with -o")
    taken = [name for name in FILES if os.path.lexists(folder / name)]
    if taken and not force:
        raise ConfigError(
            f"{folder} already has {listed(taken)}; choose another folder, or add --force"
        )
    for name in taken:
        protect_inputs(folder / name, [path for path in inputs if not os.path.isdir(path)])
        if (folder / name).is_dir():
            raise ConfigError(f"{folder / name} is a folder; choose another output")


def write_robot(
    proposal: Proposal,
    recordings: Sequence[Excerpt],
    folder: Path,
    design: Callable[[str], Gains],
    options: Mapping[str, Any],
    progress: Callable[[str], None],
) -> Robot:
    """`design` takes the path of a model, and `options` are those of `calibrate`."""
    with TemporaryDirectory(prefix="smis-") as name:
        model, params, gains_path, checks = (Path(name, file) for file in FILES)
        params.write_text(proposal.params(), encoding="utf-8")
        result = calibrated(
            proposal, recordings, params, options, lambda stage: progress(f"calibrating: {stage}")
        )
        model.write_text(result.text, encoding="utf-8")
        progress("designing")
        save_gains(gains := design(str(model)), gains_path)
        progress("auditing a fit that leaves a part out")
        held_out = try_held_out(
            result,
            recordings,
            params,
            lambda rest: calibrated(proposal, rest, params, options, lambda stage: None),
        )
        progress("auditing the monitor")
        analysis = analyze(gains)
        examination = examine(gains, analysis, result, recordings, params)
        checks.write_text(checks_text(examination, folder), encoding="utf-8")
        for file in FILES:
            with atomic_write(folder / file, "wb") as stream:
                stream.write(Path(name, file).read_bytes())
    return Robot(folder, proposal, result, analysis, held_out, examination)
