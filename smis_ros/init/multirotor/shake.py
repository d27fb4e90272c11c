"""A damaged propeller is out of balance. That shakes the gyro, and through it the commands.

The output is their mean change from one sample to the next. Its bounds reach down to 0, so
that a smoother flight is no fault.
"""

from __future__ import annotations

from smis_ros.init.draft import Draft
from smis_ros.init.multirotor.aircraft import Aircraft, Pick, derived_field
from smis_ros.init.multirotor.channels import Floor, add_output
from smis_ros.init.multirotor.flight import Flight, sliding_means

_SHAKE_RATE = 80.0  # Hz; slower commands show the manoeuvres more than a propeller's vibration
#: The shake may reach this many times its highest recorded level, and at least the share of hover
#: that brisk flying gives. With more, a propeller must be further out of balance to be seen.
_SHAKE_MARGIN, _BRISK = 1.5, 0.04
_ON_GROUND = 2.0  # times that level, for an aircraft that stands


def add_shake(aircraft: Aircraft, flight: Flight, draft: Draft) -> None:
    """The output ``shake``, or else the reason why there is none."""
    fields, count = [pick.field for pick in flight.motors], len(flight.motors)
    interval = flight.tracks[fields[0]].interval
    if 1 / interval < _SHAKE_RATE:
        reason = f"the commands come at {1 / interval:.2g} Hz, and would need {_SHAKE_RATE:g}"
        aircraft.left_out["vibration"] = reason
        return
    if len({(one.source, one.where.get("joint")) for one in fields}) > 1:
        aircraft.left_out["vibration"] = "the commands are not fields of one message"
        return
    scale = interval / flight.hover / count
    picks = [Pick(derived_field(one, "variation", False), scale, is_rate=True) for one in fields]
    flight.read(picks)
    levels = sliding_means(flight.values(picks), flight.longest).sum(axis=1)
    half = max(_SHAKE_MARGIN * levels.max(initial=0.0), _BRISK) / 2
    keys = picks[0].keys()
    for key in keys.keys() & {"field", "column", "scale"}:
        keys[key] = [pick.keys()[key] for pick in picks]
    noise = Floor(half, 0.0).noise(flight, scale={"unloaded": _ON_GROUND * 2 * half})
    add_output(draft, "shake", keys, "hover", f"{half:.4g}", noise)
