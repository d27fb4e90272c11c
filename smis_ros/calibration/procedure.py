"""Fit, explain, bound and write, in that order."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration import changes, notes
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.explanation import Explanation, explain
from smis_ros.calibration.fit import fit
from smis_ros.calibration.rewrite import merged, rewrite
from smis_ros.calibration.runs import name_of, read_run
from smis_ros.calibration.samples import Samples, collect
from smis_ros.calibration.validation import Validation, validate
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.printable import printable
from smis_ros.files.text import AnyPath
from smis_ros.gains import Gains
from smis_ros.model import build_model, limits, load_model, parse_model
from smis_ros.model.system import Model
from smis_ros.offline.replay import Params, Paths
from smis_ros.signals import Frame

_FEWEST = 20  # samples of each output
_HEADER = re.compile(rf"\A# Calibrated on .*\n# {re.escape(notes.CAVEAT)}\n")


@dataclass(frozen=True, eq=False)
class Calibration:
    """A new model, and how it came about.

    Attributes:
        text: The new model file.
        index: The place of the recorded mode.
        explanation: The proof that the new bounds explain `samples`.
        held_out: The name and the frames of each recording, or part of one, that was not used.
    """

    text: str
    model: Model
    index: int
    values: Sequence[changes.FittedValue]
    channels: Sequence[changes.FittedChannel]
    samples: Samples
    explanation: Explanation
    deviations: Array
    held_out: Sequence[tuple[str, Sequence[Frame]]]
    notes: Sequence[str]

    def validate(self, gains: Gains) -> list[Validation]:
        """Run the gains of `model` on the held-out data."""
        return [validate(gains, self.index, self.deviations, *run) for run in self.held_out]


def calibrate(
    model: AnyPath,
    recordings: Sequence[Paths],
    params: Params = None,
    *,
    margin: float = 0.5,
    means: Sequence[float] | None = None,
    hold_out: float | Sequence[Paths] = 0.25,
    mode: str | None = None,
) -> Calibration:
    """Fit a model file to healthy recordings. Nothing is written.

    Args:
        margin: The share that is added to each measured bound.
        means: Seconds of the mean bounds to add to those declared. By default, one test window.
        hold_out: Other recordings, or the share at the end of each that is not fitted to.
        mode: The mode that was recorded; by default the nominal one.
    """
    draft = Draft(load_model(model).source or "", str(model), mode)
    period = draft.model.period
    share, others = (hold_out, ()) if isinstance(hold_out, int | float) else (0.0, hold_out)
    windows = _check_options(recordings, margin, share, means, period)

    free_delays = {
        draft.model.inputs[f.input]: (0.0, 0.0) for f in draft.free if f.input is not None
    }
    prompt = replace(draft.model, delays={**draft.model.delays, **free_delays})
    runs = [read_run(prompt, recording, params, share) for recording in recordings]
    found = fit(draft, _usable(prompt, [used for used, _ in runs]))
    values = [
        changes.fitted_value(free, value, error, margin, period)
        for free, value, error in zip(draft.free, found.values, found.errors, strict=True)
    ]
    edits: dict[str, Any] = reduce(merged, [value.change() for value in values], {})

    fitted = build_model(merged(draft.plain, edits))
    if fitted.delays != prompt.delays:
        runs = [read_run(fitted, recording, params, share) for recording in recordings]
    samples, own = collect(fitted, [used for used, _ in runs]), fitted.modes[draft.index]
    explanation = explain(own, samples, found.deviations)
    channels = changes.fitted_channels(
        draft, own, samples, explanation, found.deviations, margin, windows
    )
    first_rows = np.cumsum([0, *(len(used) for used, _ in runs[:-1])])
    initial = changes.initial_change(draft, own, explanation.x[first_rows], margin)
    edits = reduce(merged, [initial, *(channel.change(period) for channel in channels)], edits)
    text, kept = rewrite(_HEADER.sub("", draft.text), edits)
    text = _header(recordings, margin) + text
    new = parse_model(text, f"{model} (calibrated)")

    ends = [(f"the end of {name_of(r)}", run[1]) for r, run in zip(recordings, runs, strict=True)]
    held_out = [run for run in ends if run[1]]
    held_out += [(name_of(r), read_run(new, r, params)[0]) for r in others]
    remarks = [*notes.value_notes(values, period), *notes.data_notes(draft, samples, explanation.x)]
    remarks += [*notes.channel_notes(channels), *notes.mode_notes(draft)]
    remarks += ["a recording starts outside `initial`, so its radius is raised"] * bool(initial)
    remarks += ["the file's layout and comments could not be kept"] * (not kept)
    return Calibration(
        text, new, draft.index, values, channels,
        samples, explanation, found.deviations, held_out, remarks,
    )  # fmt: skip


def _check_options(
    recordings: Sequence[Paths],
    margin: float,
    share: float,
    means: Sequence[float] | None,
    period: float,
) -> list[int] | None:
    """Return the mean windows in samples."""
    if isinstance(recordings, str) or not recordings:
        raise ConfigError("expected a list of one or more recordings")
    if not 0 <= margin <= 10:
        raise ConfigError(f"the margin is a share from 0 to 10 (0.5 adds 50%), not {margin:g}")
    if not 0 <= share < 1:
        raise ConfigError(f"the share to hold out is at least 0 and below 1, not {share:g}")
    for seconds in means or ():
        if not (math.isfinite(seconds) and 2 <= round(seconds / period) <= limits.WINDOW):
            span = f"{2 * period:g} to {limits.WINDOW * period:g} s"
            raise ConfigError(f"a mean window of this model lasts {span}, not {seconds:g}")
    return None if means is None else [round(seconds / period) for seconds in means]


def _usable(model: Model, runs: Sequence[Sequence[Frame]]) -> Samples:
    samples = collect(model, runs)
    present = np.isfinite(np.hstack([samples.y, samples.radius])).sum(axis=0)
    for name, count in zip(model.outputs + model.inputs, present, strict=True):
        if count < _FEWEST:
            raise RecordingError(
                f"{name} has {count} usable samples, and calibration needs at least {_FEWEST}; "
                "smis inspect shows what a recording holds, and --params says where a signal is"
            )
    if samples.linked.mean() < 0.5:
        raise RecordingError(
            f"most samples are not one period ({model.period:g} s) after the last; "
            "smis inspect shows the rates, and the model's `period` must match them"
        )
    return samples


def _header(recordings: Sequence[Paths], margin: float) -> str:
    names = printable(", ".join(map(name_of, recordings))).replace("\n", " ")
    return f"# Calibrated on {names}, with a margin of {100 * margin:g}%.\n# {notes.CAVEAT}\n"
