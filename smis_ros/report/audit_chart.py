"""An audit as a chart of fault against time, with a mark for each trial."""

from __future__ import annotations

import math

from smis_ros.audit import Audit, FaultScore, Trial
from smis_ros.audit.wording import details, fault_name, size_text
from smis_ros.report.markup import Html, table, tag

#: By style: the mark, and what it means. Shape and colour say the same.
MARKS = {
    "named": ("●", "alarm, named rightly"),
    "alarm": ("○", "alarm"),
    "warning": ("▲", "warning"),
    "blind": ("■", "missed, and said to be unwatched"),
    "harmless": ("·", "too small to matter"),
    "silent": ("✕", "silent miss"),
}
_MOST_TICKS = 8


def audit_chart(result: Audit) -> Html:
    """A row for each fault: its figures, and a lane with its trials at their onsets."""
    start, end = result.onsets[0], result.onsets[-1]
    margin = max(0.04 * (end - start), result.trial_seconds / 4)

    def place(seconds: float) -> str:
        return f"{100 * (seconds - start + margin) / (end - start + 2 * margin):.2f}%"

    ticks = (tag("text", f"{t:g} s", x=place(t), y="13") for t in _ticks(start, end))
    rows = [
        [
            fault_name(score),
            *details(score),
            tag("svg", *(_mark(score, trial, place(trial.onset)) for trial in score.trials)),
        ]
        for score in result.scores
    ]
    return table(["Fault", "Seen", "Smallest", "Delay", "Named", tag("svg", *ticks)], rows)


def _mark(score: FaultScore, trial: Trial, x: str) -> Html:
    style = "named" if trial.named in score.modes else trial.response
    symbol, meaning = MARKS[style]
    words = [f"from {trial.onset:.1f} s", meaning]
    if trial.size is not None:
        words.insert(1, f"by {size_text(score, trial.size)}")
    if trial.delay is not None:
        words.append(f"after {trial.delay:.2g} s")
    if trial.named:
        words.append(f"likely {trial.named}")
    return tag("text", symbol, tag("title", ", ".join(words)), x=x, y="13", class_=f"trial-{style}")


def _ticks(start: float, end: float) -> list[float]:
    """Round times between the two, or else the start."""
    least = max(end - start, 0.1) / _MOST_TICKS
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * n for n in (1, 2, 5, 10) if power * n >= least)
    numbers = range(math.ceil(start / step), math.floor(end / step) + 1)
    return [n * step for n in numbers] or [start]
