"""The recorded values on the model's grid, and the rows in which the aircraft flies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.ndimage import binary_erosion, find_objects, label, median_filter

from smis_ros.arrays import Array, Mask
from smis_ros.errors import RecordingError
from smis_ros.init.multirotor.aircraft import Aircraft, Pick
from smis_ros.init.survey import Survey
from smis_ros.init.tracks import Grid, Track

#: Seconds. A shorter period alarms sooner, but half of it takes several times as long to design.
PERIOD = 0.4
#: The share of the command in hover below which the ground may carry the aircraft.
CARRIED = 0.85
#: Without a documented state, it counts as flying above this share.
SPINNING = 0.5
#: Seconds of the longest mean. A longer one sees smaller faults, but later, and only in flights
#: that last that long. So it is also held to a share of the usual recorded flight.
_LONGEST, _SHARE_OF_FLIGHT = 8.0, 0.7
#: Seconds after a take-off and before a landing that a fit leaves out. More leaves a hop too few.
_NEAR_GROUND = 1.2
_CLEAR = 0.25  # metres; a Crazyflie's height drifts by less while it stands
_SHORTEST_FLIGHT = 3.0  # seconds
_MOST_STEPS = 60  # in the longest mean; design slows down with more
_SLOWEST = 1.6  # periods between a sensor's samples
_PULSES, _NO_PULSE = (800, 2300), 1000.0  # microseconds: a PWM signal's span, and its zero


class Flight:
    """Reads what an `Aircraft` names.

    Attributes:
        motors: The commands, scaled so that 1 is hover; empty if there are none.
        hover: What the recording has there, above the commands' zero.
        flying: The rows in which the rotors carry it.
        clearance: The height from which it is clear of the ground; 0 if none is recorded.
        longest: The steps in the longest mean.
    """

    def __init__(
        self, survey: Survey, aircraft: Aircraft, period: float, hover: float | None
    ) -> None:
        self.period, self._survey = period, survey
        self.tracks = {track.field: track for track in survey.read(aircraft.fields())}
        if not self.tracks:
            raise RecordingError("the aircraft's signals have no samples in those seconds")
        self._grid = Grid(list(self.tracks.values()), period)
        self.flying: Mask = np.any(
            [~np.isnan(self._grid.measured(track)) for track in self.tracks.values()], axis=0
        )
        if (state := aircraft.airborne) and state.field in self.tracks:
            values = self._grid.commanded(self.tracks[state.field], 0.0)
            self.flying &= state.sign * (values - state.level) > 0
        self.motors, self.hover = list[Pick](), 0.0
        if aircraft.motors and self.flying.any() and not self.why_unusable(aircraft.motors):
            self._scale_motors(aircraft.motors, hover)
        self.clearance = 0.0
        if self.motors and aircraft.height and not self.why_unusable(aircraft.height):
            heights = self.values(aircraft.height)[:, 0]
            if (usual := float(np.nanmedian(heights))) > _CLEAR / 2:
                self.clearance = min(_CLEAR, usual / 2)
                self.flying &= heights > self.clearance
        lengths = [rows.stop - rows.start for (rows,) in find_objects(label(self.flying)[0])]
        if max(lengths, default=0) * period < _SHORTEST_FLIGHT:
            says = f", by {state.field.label}" if state else ""
            raise RecordingError(
                f"the aircraft never flies for {_SHORTEST_FLIGHT:g} s on end{says}. Record a "
                "healthy flight of a minute or more"
            )
        usual = float(np.median(np.repeat(lengths, lengths)))
        self.longest = max(round(min(_LONGEST / period, _SHARE_OF_FLIGHT * usual, _MOST_STEPS)), 2)

    def read(self, picks: Sequence[Pick]) -> None:
        """Fields that the aircraft did not name."""
        self.tracks |= {t.field: t for t in self._survey.read([pick.field for pick in picks])}

    def values(self, picks: Sequence[Pick]) -> Array:
        """A column for each; NaN where it is absent, or the aircraft does not fly."""
        columns = []
        for pick in picks:
            track = self.tracks[pick.field]
            own = self._grid.rate(track) if pick.is_rate else self._grid.measured(track) - pick.zero
            columns.append(np.where(self.flying, pick.scale * own, np.nan))
        return np.column_stack(columns)

    def carried_by_rotors(self) -> Mask:
        """The rows that are well clear of the ground, or else all in flight."""
        carried = self.values(self.motors).mean(axis=1) > CARRIED
        clear = binary_erosion(carried, iterations=max(round(_NEAR_GROUND / self.period), 1))
        return np.asarray(clear if 3 * clear.sum() > self.flying.sum() else self.flying)

    def why_unusable(self, picks: Sequence[Pick]) -> str:
        """Empty if these fields come often enough in flight, and change."""
        if any(pick.field not in self.tracks for pick in picks):
            return "it has no valid samples, as a GPS has none without a fix"
        if (interval := max(self.tracks[p.field].interval for p in picks)) > _SLOWEST * self.period:
            return f"it comes at {1 / interval:.2g} Hz, and {1 / self.period:.2g} Hz are needed"
        values = complete(self.values(picks))
        if 2 * len(values) <= self.flying.sum():
            return "it is absent for most of the flight"
        return "" if np.ptp(values, axis=0).all() else "it never changes in flight"

    def _scale_motors(self, motors: Sequence[Pick], hover: float | None) -> None:
        zero = _zero([self.tracks[pick.field] for pick in motors])
        thrust = self.values([replace(pick, zero=zero) for pick in motors]).mean(axis=1)
        self.hover = hover or _hover(thrust)
        if not self.hover > 0:
            raise RecordingError(
                f"{motors[0].field.label} is no motor's command: it is not above 0"
            )
        self.motors = [replace(pick, zero=zero).times(1 / self.hover) for pick in motors]
        self.flying &= thrust > SPINNING * self.hover


def commands_in_flight(tracks: Sequence[Track]) -> Array:
    """With no other signal to go by: the rows in which these would be flying, with 1 for hover."""
    grid = Grid(tracks, PERIOD)
    commands = complete(np.column_stack([grid.measured(track) for track in tracks])) - _zero(tracks)
    hover = _hover(commands.mean(axis=1))
    return commands[commands.mean(axis=1) > SPINNING * hover] / hover if hover > 0 else commands[:0]


def complete(values: Array) -> Array:
    """The rows without a NaN."""
    return np.asarray(values[~np.isnan(values).any(axis=1)])


def sliding_means(values: Array, steps: int) -> Array:
    """Of each column, over every so many rows on end that are all there."""
    if len(values) < steps:
        return values[:0]
    return complete(np.lib.stride_tricks.sliding_window_view(values, steps, axis=0).mean(axis=2))


def _zero(tracks: Sequence[Track]) -> float:
    """A PWM output is 0 while it is switched off."""
    values = np.concatenate([track.values for track in tracks])
    on = values[values != 0]
    return _NO_PULSE if len(on) and _PULSES[0] <= on.min() and on.max() <= _PULSES[1] else 0.0


def _hover(thrust: Array) -> float:
    """The median of the mean command, where that is at least half of its highest lasting value."""
    known = thrust[~np.isnan(thrust)]
    high = known[known > median_filter(known, 5).max() / 2] if len(known) else known
    return float(np.median(high)) if len(high) else 0.0
