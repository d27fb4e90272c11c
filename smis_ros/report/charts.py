"""The charts: their labels as markup, and what to draw in them as data for the page's script."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from smis_ros.files.figures import interval
from smis_ros.model.units import unknown_units
from smis_ros.offline.phrases import factor, ratio_of, reading, seconds
from smis_ros.report.block import STATUSES
from smis_ros.report.markup import Html, tag
from smis_ros.report.run import Run

_MOST_INJECTED = 12
_MOST_ONSETS = 30


class Lane(NamedTuple):
    """A row of bars: where the flag `key` of the series `origin` is set, or a fixed `span`.

    The row of the mode numbered `fault` also shows when it was likely, and when not watched.
    """

    label: str
    style: str
    key: str = ""
    origin: str = "steps"
    span: Sequence[float] = ()
    fault: int | None = None


class Charts:
    """Each method returns a figure, and adds its description to those that `data` returns."""

    def __init__(self, run: Run) -> None:
        self._run, self._digest, self._model = run, run.digest, run.digest.model
        self._extremes = {origin: series.extremes() for origin, series in run.series.items()}
        self._specs: list[dict[str, Any]] = []

    def data(self) -> dict[str, Any]:
        """All that the script needs."""
        digest, findings = self._digest, self._digest.findings
        alarms = [f for f in findings.kept if not (findings.identifies and f.sizes)]
        return {
            "span": [min(digest.start, 0.0), digest.end],
            "period": self._model.period,
            "onsets": [finding.onset for finding in alarms[:_MOST_ONSETS]],
            "blind": self._blind(),
            "series": {origin: series.packed() for origin, series in self._run.series.items()},
            "charts": self._specs,
        }

    def has(self, origin: str, group: str) -> bool:
        """Whether any series of a group has a value."""
        return any(key.startswith(f"{group}/") for key in self._extremes.get(origin, ()))

    def is_bounded(self, name: str) -> bool:
        """Whether an unknown input ever has a band."""
        return f"input/{name}" in self._extremes["steps"]

    def timeline(self) -> Html:
        """What was injected or true, the verdict, and the modes that fit."""
        modes, end = [mode.name for mode in self._model.modes], self._digest.end
        lanes = [
            Lane(f"injected: {f.signal} {f.kind}", "truth", span=(f.start, min(f.end, end)))
            for f in self._run.faults[:_MOST_INJECTED]
            if f.start < end
        ]
        known = "before injection" if self._run.faults else "true"
        flagged = [Lane(f"{known}: {name}", "truth", f"true/{name}", "true mode") for name in modes]
        flagged += [Lane(f"verdict: {word}", word, f"status/{word}") for word in STATUSES]
        flagged.append(Lane("guarantee in doubt", "doubt", "status/warned"))
        lanes += [lane for lane in flagged if self._is_ever_set(lane.origin, lane.key)]
        lanes += [Lane(name, "fits", f"compatible/{name}", fault=q) for q, name in enumerate(modes)]
        return self._lanes(lanes, "Timeline of the verdict and of the compatible modes")

    def presence(self) -> Html:
        """When each signal had a usable value."""
        names = self._model.outputs + self._model.inputs
        lanes = [Lane(name, "present", f"present/{name}") for name in names]
        return self._lanes(lanes, "When each signal had a usable value")

    def tests(self, q: int) -> Html:
        """A mode's largest residual over threshold, with a mark where it was ruled out."""
        digest, name, period = self._digest, self._model.modes[q].name, self._model.period
        marks = [
            [time, min(ratio_of(why), 1e12), f"ruled out by the {why.test}: {reading(why)}"]
            for time, why in digest.findings.eliminations[name]
            if not math.isnan(ratio_of(why))
        ]
        peak = f"peak {factor(digest.peak_ratios[q])} at {seconds(digest.peak_times[q], period)}"
        caption = peak if digest.peak_ratios[q] else "no test gave a reading"
        return self._curve({"kind": "tests", "key": f"ratio/{name}", "marks": marks}, name, caption)

    def band(self, group: str, name: str) -> Html:
        """The bounds on a ``state`` or an unknown ``input``, with the truth where it is known."""
        key, unbounded = f"{group}/{name}", f"unbounded {group}/{name}"
        spec = {
            "kind": "band",
            "key": key,
            "unbounded": unbounded,
            "mean": f"mean/{name}" if group == "input" else "",
            "truths": [o for o in ("truth", "injected") if key in self._extremes.get(o, ())],
            # A step bounds the unknown input of the step before.
            "shift": -self._model.period if group == "input" else 0,
        }
        return self._quantity(spec, name, "" if key in self._extremes["steps"] else "never bounded")

    def signal(self, name: str) -> Html:
        """A signal as the monitor saw it."""
        ends = self._extremes["steps"].get(key := f"signal/{name}")
        caption = interval(*ends, self._model.units.get(name, "")) if ends else "no data"
        return self._quantity({"kind": "signal", "key": key}, name, caption)

    def _blind(self) -> list[tuple[float, float, list[int]]]:
        """Each spell's times, and the numbers of its faults."""
        number = {mode.name: q for q, mode in enumerate(self._model.modes)}
        return [
            (round(s.start, 6), round(s.last, 6), [number[fault] for fault in s.faults])
            for s in self._run.spells
        ]

    def _is_ever_set(self, origin: str, key: str) -> bool:
        return self._extremes[origin].get(key, (0, 0))[1] > 0

    def _lanes(self, lanes: list[Lane], description: str) -> Html:
        labels = [tag("span", lane.label, title=lane.label, class_=lane.style) for lane in lanes]
        spec = {"kind": "lanes", "lanes": [lane._asdict() for lane in lanes]}
        return self._figure(spec, description, *labels)

    def _quantity(self, spec: dict[str, Any], name: str, caption: str) -> Html:
        units = unknown_units(self._model) if spec.get("mean") else self._model.units
        unit = units.get(name, "")
        return self._curve(spec | {"unit": unit}, f"{name} ({unit})" if unit else name, caption)

    def _curve(self, spec: dict[str, Any], name: str, caption: str) -> Html:
        return self._figure(spec, f"Chart of {name}", tag("b", name), tag("small", caption))

    def _figure(self, spec: dict[str, Any], description: str, *caption: str) -> Html:
        self._specs.append(spec)
        number = str(len(self._specs) - 1)
        plot = tag("div", class_="plot", data_chart=number, role="img", aria_label=description)
        return tag("figure", tag("figcaption", *caption), plot, class_=spec["kind"])
