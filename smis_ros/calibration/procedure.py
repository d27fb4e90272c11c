"""Read, fit, explain, bound and write, in that order."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.calibration import changes, notes
from smis_ros.calibration.channels import fitted_channels
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.editing import edited, merged
from smis_ros.calibration.fit import Fit, fit
from smis_ros.calibration.mistakes import find_mistakes
from smis_ros.calibration.options import MARGIN, RISK, Options, checked_options
from smis_ros.calibration.outliers import WILD, Outlier, find_outliers, kept
from smis_ros.calibration.refusals import require_usable
from smis_ros.calibration.result import Calibration, SetAside
from smis_ros.calibration.runs import read_run
from smis_ros.calibration.samples import Samples, collect
from smis_ros.errors import ConfigError, ModelError
from smis_ros.files.printable import printable
from smis_ros.files.text import AnyPath, read_text
from smis_ros.model import build_model, limits, parse_model
from smis_ros.model.system import Model
from smis_ros.offline.excerpts import Excerpt, Paths, as_excerpt
from smis_ros.offline.replay import Params

Recordings = Sequence[Paths | Excerpt]
_HEADER = re.compile(rf"\A# Calibrated on .*\n# {re.escape(notes.CAVEAT)}\n")


def calibrate(
    model: AnyPath | Model,
    recordings: Recordings,
    params: Params = None,
    *,
    margin: float = MARGIN,
    means: Sequence[float] | None = None,
    hold_out: float | Recordings = 0.25,
    mode: str | None = None,
    risk: float = RISK,
    grow: bool = True,
    keep_all: bool = False,
    wild: float = WILD,
    only_widen: bool | Collection[str] = False,
    generated: bool = False,
    progress: Callable[[str], None] | None = None,
) -> Calibration:
    """Fit a model, or a model file, to healthy recordings. Nothing is written.

    Args:
        margin: The share that is added at least to each measured bound.
        means: Seconds of the mean bounds to add to those declared. By default, three windows.
        hold_out: Other recordings, or the share at the end of each that is not fitted to.
        mode: The mode that was recorded; by default the nominal one.
        risk: The chance that an hour of such motion passes a bound; with 1, the margin is all.
        grow: Whether errors that grow with speed or acceleration get `scale` bounds.
        keep_all: Whether the bounds must cover even events that are far beyond all the rest.
        wild: Otherwise, how many times wider an event must make the bounds to be set aside.
        only_widen: Whether the declared bounds are the least that may be written, or the
            channels for which they are.
        generated: Whether a program wrote the model from this data. Its signs, order and units are
            then not checked, and its declared noise is not remarked on.
        progress: Called with a few words as each stage begins.
    """
    draft, say = _draft(model, mode), progress or (lambda stage: None)
    options = checked_options(margin, risk, means, grow, only_widen, draft.model.period)
    share, others = (hold_out, ()) if isinstance(hold_out, int | float) else (0.0, hold_out)
    excerpts = _excerpts(recordings, share)

    say("reading")
    prompt = _without_free_delays(draft)
    runs = [read_run(prompt, excerpt, params, share) for excerpt in excerpts]
    recorded = collect(prompt, [run.used for run in runs])
    require_usable(draft, recorded, [run.problems for run in runs])

    say("fitting")
    found, outliers = _robust_fit(draft, recorded, options, None if keep_all else wild)
    remarks = []
    if not generated:
        say("checking signs, order and units")
        remarks = find_mistakes(draft, _without(recorded, outliers), found)
    values = changes.fitted_values(draft, found, margin)
    edits: dict[str, Any] = reduce(merged, [value.change() for value in values], {})

    say("measuring the bounds")
    fitted = build_model(merged(draft.plain, edits))
    if fitted.delays != prompt.delays:
        runs = [read_run(fitted, excerpt, params, share) for excerpt in excerpts]
    samples = collect(fitted, [run.used for run in runs])
    samples = samples.take(np.flatnonzero(_same(samples, recorded, outliers)))
    own = fitted.modes[draft.index]
    channels, explanation, deviations = fitted_channels(draft, own, samples, found, options)

    begun = [k for k, run in enumerate(runs) if not run.used[0].reset]
    first_rows = np.searchsorted(samples.run, np.intersect1d(begun, samples.run))
    initial = changes.initial_change(draft, own, explanation.x[first_rows], margin)
    edits = reduce(merged, [initial, *(c.change(draft.model.period) for c in channels)], edits)
    edits = merged(edits, changes.window_change(draft, own, channels))
    edits = merged(edits, changes.spans_change(draft, own, samples, channels, explanation.noise))
    text = _header(excerpts, options) + edited(_HEADER.sub("", draft.text), edits, draft.origin)
    new = parse_model(text, f"{draft.origin} (calibrated)")

    ends = zip(excerpts, runs, strict=True)
    held_out = [(f"the end of {e.name}", run.held_out) for e, run in ends if run.held_out]
    held_out += [(e.name, read_run(new, e, params).used) for e in map(as_excerpt, others)]
    names = [excerpt.files for excerpt in excerpts]
    set_aside = [_described(draft, recorded, names, event) for event in outliers]
    remarks += [*notes.event_notes(set_aside), *notes.value_notes(values, draft.model.period)]
    remarks += [*notes.blunt_notes(fitted, own, channels, samples, names)]
    remarks += [*notes.data_notes(draft, samples, explanation.x)]
    if not generated:
        remarks += [*notes.channel_notes(channels), *notes.mode_notes(draft)]
    if initial:
        remarks.append("a recording starts outside `initial`, so its radius is raised")
    return Calibration(
        text, new, draft.index, values, channels, samples, explanation,
        deviations, held_out, remarks, names, set_aside,
    )  # fmt: skip


def _draft(model: AnyPath | Model, mode: str | None) -> Draft:
    if not isinstance(model, Model):
        return Draft(read_text(model, ModelError, limits.DOCUMENT.size), str(model), mode)
    if model.source is None:
        raise ModelError("a model that holds a function cannot be calibrated")
    return Draft(model.source, model.name, mode)


def _excerpts(recordings: Recordings, share: float) -> list[Excerpt]:
    if isinstance(recordings, str) or not recordings:
        raise ConfigError("expected a list of one or more recordings")
    if not 0 <= share < 1:
        raise ConfigError(f"the share to hold out is at least 0 and below 1, not {share:g}")
    return [as_excerpt(recording) for recording in recordings]


def _without_free_delays(draft: Draft) -> Model:
    model = draft.model
    none = {model.inputs[i]: (0.0, 0.0) for i in draft.delays_in(draft.start)}
    return replace(model, delays={**model.delays, **none})


def _robust_fit(
    draft: Draft, samples: Samples, options: Options, wild: float | None
) -> tuple[Fit, list[Outlier]]:
    """Events are looked for under the declared values, and again under the fitted ones."""
    if wild is None:
        return fit(draft, samples), []
    before = find_outliers(draft, samples, draft.start, options, wild)
    found = fit(draft, _without(samples, before))
    after = find_outliers(draft, samples, found.values, options, wild) if draft.free else before
    if (kept(samples, before) != kept(samples, after)).any():
        found = fit(draft, _without(samples, after))
    return found, after


def _without(samples: Samples, outliers: Sequence[Outlier]) -> Samples:
    return samples.take(np.flatnonzero(kept(samples, outliers)))


def _same(samples: Samples, recorded: Samples, outliers: Sequence[Outlier]) -> Mask:
    """The rows of a second reading that are in none of the events of the first."""
    mask = np.ones(len(samples.y), dtype=bool)
    for event in outliers:
        for run in np.unique(recorded.run[event.rows]):
            times = recorded.elapsed[event.rows][recorded.run[event.rows] == run]
            during = (times[0] <= samples.elapsed) & (samples.elapsed <= times[-1])
            mask &= ~(during & (samples.run == run))
    return mask


def _described(draft: Draft, samples: Samples, names: Sequence[str], event: Outlier) -> SetAside:
    start, end = samples.elapsed[list(event.core)].tolist()
    channel = draft.channels[event.channel]
    what = "the noise" if channel is None else f"the {channel.section} noise of {channel.name}"
    flank = min(start, float(samples.elapsed[event.rows.start]))
    return SetAside(names[samples.run[event.core[0]]], start, end, what, event.times, flank)


def _header(excerpts: Sequence[Excerpt], options: Options) -> str:
    names = printable(", ".join(excerpt.name for excerpt in excerpts)).replace("\n", " ")
    return f"# Calibrated on {names}, {options}.\n# {notes.CAVEAT}\n"
