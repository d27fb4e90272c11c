"""Read the keys that hold for all modes: `window`, `angles`, `delays` and `free`."""

from __future__ import annotations

import math
from collections.abc import Sequence

from smis_ros.model import limits
from smis_ros.model.scope import Scope
from smis_ros.model.signals import Keys, Signals, select
from smis_ros.model.system import Mode, Model

DELAY_PREFIX = "delays."


def read_window(top: Keys, modes: Sequence[Mode]) -> int:
    """The declared number of samples, or those of the longest mean bound if that is more."""
    window = top["window"].integer() if "window" in top else Model.window
    if not 1 <= window <= limits.WINDOW:
        raise top["window"].fail(f"the limits are 1 and {limits.WINDOW} samples, found {window}")
    means = [mean.steps for mode in modes for mean in mode.process.means + mode.measurement.means]
    return max([window, *means])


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
