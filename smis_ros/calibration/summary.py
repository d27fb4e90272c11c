"""A calibration in tables and sentences."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from smis_ros.calibration.options import MOST_MARGIN
from smis_ros.calibration.result import Calibration
from smis_ros.calibration.validation import Validation

Table = tuple[list[str], list[list[str]]]


def value_table(result: Calibration) -> Table:
    """The free values before and after."""
    rows = [
        [free.name, f"{free.start:.5g}", f"{value:.5g}", f"{error:.2g}", str(written)]
        for free, value, error, written in result.values
        if written is not None
    ]
    return ["free", "declared", "fitted", "standard error", "written"], rows


def bound_table(result: Calibration) -> Table:
    """Each bound before, as the data needs it and as written, and the time that needs the most."""
    rows = []
    for fitted in result.channels:
        channel, bounds = fitted.channel, (fitted.declared, fitted.needed, fitted.written)
        peaks = (f"{b.peak:.3g}" for b in bounds)
        times = {n: result.samples.moment(row, result.recordings) for n, row in fitted.rows.items()}
        rows.append([f"{channel.section}.{channel.name}", "peak", *peaks, times[1]])
        for n in fitted.written.means:
            means = (f"{b.means[n]:.3g}" if n in b.means else "-" for b in bounds)
            rows.append(["", f"mean over {n * result.model.period:.3g} s", *means, times[n]])
        if fitted.written.offset:
            rows.append(["", "offset", *(f"{b.offset:.3g}" for b in bounds), ""])
        for part, factor in fitted.scales:
            declared = f"{part.declared:.3g}" if part.declared else "-"
            if factor:
                rows.append(["", f"per {part.text}", declared, "-", f"{factor:.3g}", ""])
    return ["noise", "bound", "declared", "needed", "written", "largest at"], rows


def motion_table(result: Calibration) -> Table:
    """The span of each signal, which says what "motion like the recorded one" is."""
    model, samples = result.model, result.samples
    rows = [
        [name, f"{np.nanmin(values):.3g}", f"{np.nanmax(values):.3g}"]
        for name, values in zip(model.outputs + model.inputs, samples.signals.T, strict=True)
    ]
    return ["recorded", "from", "to"], rows


def validation_lines(check: Validation) -> Iterator[str]:
    """The verdict on one held-out recording."""
    where = f"Held out, {check.name} ({check.steps} steps):"
    if check.alarm is None:
        yield f"{where} no alarm; the closest test was at {check.worst_ratio:.0%} of its limit."
    else:
        seconds, why = check.alarm
        reading = f"{why.test}: {why.residual:.3g} > {why.threshold:.3g}"
        yield f"{where} ALARM at {seconds:.2f} s ({reading})."
    share = max(check.shares)
    if share <= 1:
        yield f"  The written bounds explain it too, using at most {share:.0%} of each."
    else:
        yield f"  Its most likely explanation needs {share:.0%} of a written bound."
    if check.alarm is not None:
        advice = f"--margin {check.margin + 0.005:.2f}" if share > 1 else "a wider `initial`"
        if share > 1 and check.margin + 0.01 > MOST_MARGIN:
            yield "  No margin covers that: look for a wild sample or a fault at that time."
        else:
            yield f"  If the robot was healthy, calibrate on this data too, or use {advice}."
