"""Read the keys that hold for all modes: `window`, `angles`, `delays`, `when` and others."""

from __future__ import annotations

import math
from collections.abc import Sequence

from smis_ros.files.names import quoted
from smis_ros.model import limits
from smis_ros.model.conditions import Condition
from smis_ros.model.definitions import defined_names, read_definitions, used_by
from smis_ros.model.scope import Scope, mentions
from smis_ros.model.signals import Keys, Signals, select
from smis_ros.model.system import Mode, Model

DELAY_PREFIX = "delays."


def read_window(top: Keys, modes: Sequence[Mode]) -> int:
    """The declared number of samples, or those of the longest mean bound if that is more."""
    window = top["window"].integer() if "window" in top else Model.window
    if not 1 <= window <= limits.WINDOW:
        raise top["window"].fail(f"the limits are 1 and {limits.WINDOW} samples, found {window}")
    means = [mean.steps for mode in modes for mean in mode.measurement.means]
    means += [mean.steps + 1 for mode in modes for mean in mode.process.means]  # between samples
    return min(max([window, *means]), limits.WINDOW)


def read_angles(top: Keys, signals: Signals, scope: Scope, period: float) -> dict[str, float]:
    """The fastest turn of each output that wraps; in a list, a quarter turn per step."""
    if "angles" not in top:
        return {}
    if not top["angles"].is_mapping:
        return dict.fromkeys(select(top["angles"], signals.outputs, "output"), math.pi / 2 / period)
    rates = {}
    for name, node in top["angles"].mapping(signals.outputs, kind="output").items():
        rates[name] = scope.bound(node)
        if not 0 < rates[name] * period < math.pi:
            raise node.fail(
                f"expected the fastest turn, above 0 and below {math.pi / period:.4g} rad/s: "
                "half a turn per step cannot be told from a turn the other way"
            )
    return rates


def read_delays(
    top: Keys, signals: Signals, scope: Scope, period: float
) -> dict[str, tuple[float, float]]:
    """The least and the most seconds until each delayed input acts."""
    entries = top["delays"].mapping(signals.inputs, kind="input") if "delays" in top else {}
    delays = {}
    for name, node in entries.items():
        low, high = scope.interval(node) if node.is_list else (scope.bound(node),) * 2
        if low < 0 or high > limits.DELAY * period:
            raise node.fail(f"the limits are 0 and {limits.DELAY * period:g} seconds")
        delays[name] = (low, high)
    return delays


def read_when(top: Keys, signals: Signals, scope: Scope) -> Condition | None:
    """The condition on the outputs and inputs under which the model holds."""
    if "when" not in top or top["when"].is_null:
        return None
    known, node = signals.outputs + signals.inputs, top["when"]
    definitions = used_by(node, read_definitions([top], signals, scope))
    for place in (node, *definitions.values()):
        if hidden := sorted(mentions(place).intersection(signals.states).difference(known)):
            raise node.fail(f"{quoted(hidden[0])} is a state; use inputs and outputs here")
    return scope.condition(node, defined_names(definitions, (), known, scope), len(known))


def read_calibrated(top: Keys, signals: Signals, scope: Scope) -> dict[str, tuple[float, float]]:
    """The least and the most of each signal in the recordings that the bounds were fitted on."""
    known = signals.outputs + signals.inputs
    entries = top["calibrated"].mapping(known, kind="signal") if "calibrated" in top else {}
    return {name: scope.interval(node) for name, node in entries.items()}


def adjustable(top: Keys, signals: Signals) -> list[str]:
    """The names that can be fitted: the parameters, and the delay of each input."""
    parameters = top["parameters"].mapping() if "parameters" in top else {}
    return [*parameters, *(DELAY_PREFIX + name for name in signals.inputs)]


def read_free(top: Keys, signals: Signals, scope: Scope) -> dict[str, tuple[float, float]]:
    """What calibration may fit, each with the interval that it must stay in."""
    if "free" not in top:
        return {}
    valid, anything = adjustable(top, signals), (-math.inf, math.inf)
    if not top["free"].is_mapping:
        return {item.choice(valid, "parameter"): anything for item in top["free"].sequence()}
    entries = top["free"].mapping(valid, kind="parameter")
    return {
        name: anything if node.is_null else scope.interval(node) for name, node in entries.items()
    }
