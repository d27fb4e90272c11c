"""The signals that a channel's error may follow.

They are those that the model declares, a sensor's own reading, and the inputs of the channel's own
equation. Another sensor could fail and shrink the bound, and another input could go unheard and
blind it, so those are never chosen unasked.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.bounds import round_up
from smis_ros.calibration.draft import Channel, Draft
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.scale_signals import signal_values
from smis_ros.files.figures import rounded
from smis_ros.model.noise import ScaleSignal, Shape
from smis_ros.model.system import Mode, Model

#: The most factor on a sensor's own reading, and on its own change. With more, a wrong gain or a
#: noisy sensor would make the room that hides it.
_OF_READING, _OF_CHANGE = 0.3, 0.5
#: The most factor on a command and on its excess over a level, per unit of what it does. With
#: more, a motor that stalls would pass for one with a poor gain or a limit.
_OF_COMMAND = {"size": 0.5, "above": 2.0}
#: A command that has crossed its span fewer than `_VARIED` times has shown few starts and few
#: levels. At others, the motion may miss it by this share. More sees a weak motor later.
_UNTRIED, _VARIED = 0.1, 3.0
#: The correlation from which a declared signal is taken for the equation's command.
_SAME = 0.95
#: The memories of `change` that are tried, in seconds: for a skew, a lag and a ramp.
_MEMORIES = (0.0, 0.3, 1.0)
#: The levels that are tried, as shares of a signal's largest size. More fit closer, and slower.
_DEAD_BANDS = (0.06, 0.09, 0.13, 0.18, 0.25, 0.35, 0.5)
_SATURATIONS = (0.5, 0.75)
#: The least correlation of a reading's step with the next, for its steps to be motion. Noise and
#: spikes are undone at once, and give −0.5.
_UNDONE = -0.25
#: The share of the rows that must have a signal, or a bound on it would too often be infinite.
_USUALLY = 0.9
#: An equation with more inputs than this, such as an arm's, has no one command.
_MOST_COMMANDS = 4


class Candidate(NamedTuple):
    """A key under `scale`, with the limits of its factor.

    Attributes:
        values: By row; 0 where the signal is absent.
        own: The signal's weight on the channel's own reading, which a fault raises along with it.
        declared: Its factor in the model that is calibrated.
    """

    text: str
    signal: ScaleSignal
    values: Array
    least: float
    most: float
    own: float
    declared: float


def candidates(
    draft: Draft, mode: Mode, samples: Samples, channel: Channel, grow: bool
) -> list[Candidate]:
    """The declared ones come first. Without `grow` they are all, and their factors are fixed."""
    found = list(_declared(mode, samples, channel, grow))
    declared, present = {candidate.signal for candidate in found}, samples.present(channel.place)
    for key, most in _usual(draft.model, mode, samples, channel.place) if grow else ():
        text, signal = key.written(draft.model)
        values = signal_values(signal, mode, samples)
        known = ~np.isnan(values[present])
        if signal not in declared and known.mean() > _USUALLY and values[present][known].any():
            own, least = _own_weight(signal, channel), 0.0 if declared else key.least
            found.append(Candidate(text, signal, np.nan_to_num(values), least, most, own, 0.0))
    return found


def _declared(mode: Mode, samples: Samples, channel: Channel, grow: bool) -> Iterator[Candidate]:
    """A factor is the least that it may become. Friction and the like are known, and stay."""
    measured = channel.section == "measurement"
    noise, first = (mode.measurement, 0) if measured else (mode.process, len(mode.C))
    scales = [scale for scale in noise.scales if first + scale.channel == channel.place]
    commanded = samples.u @ command_effects(mode, samples, channel.place)
    for text, scale in zip(channel.scale_keys, scales, strict=True):
        signal, least, most = scale.signal, scale.factor, math.inf
        if own := _own_weight(signal, channel):
            of_change = _OF_CHANGE if _steps_are_motion(samples.y[:, channel.place]) else 0.0
            most = max((of_change if signal.shape == "change" else _OF_READING) / own, least)
        elif signal.shape in _OF_COMMAND and (unit := _effect(signal, samples, commanded)):
            most = max(_OF_COMMAND[signal.shape] * unit, least)
        elif least and measured and signal.shape == "change" and any(signal.weights[: len(mode.C)]):
            most = least  # Another sensor's change is mostly its noise, which fits any rough spell.
        if not grow or (least and signal.shape in ("near", "term")):
            most = least
        values = np.nan_to_num(signal_values(signal, mode, samples))
        yield Candidate(text, signal, values, least, most, own, least)


def _effect(signal: ScaleSignal, samples: Samples, commanded: Array) -> float:
    """What a unit of the signal adds to an equation whose command it is; 0 for any other."""
    on_outputs, on_inputs = np.split(np.array(signal.weights), [samples.y.shape[1]])
    values = samples.u @ on_inputs
    shared = abs(float(values @ commanded))
    if on_outputs.any() or shared <= _SAME * np.linalg.norm(values) * np.linalg.norm(commanded):
        return 0.0
    return shared / float(values @ values)


def _own_weight(signal: ScaleSignal, channel: Channel) -> float:
    return abs(signal.weights[channel.place]) if channel.section == "measurement" else 0.0


class _Key(NamedTuple):
    weights: Array
    shape: Shape = "size"
    level: float = 0.0
    least: float = 0.0

    def written(self, model: Model) -> tuple[str, ScaleSignal]:
        """The text of the key, and the signal that a model file with it has."""
        names, level = model.outputs + model.inputs, rounded(self.level, 3)
        terms = [
            f"{'-' if weight < 0 else '+'} {abs(weight):g} * {name}".replace(" 1 * ", " ")
            for name, weight in zip(names, self.weights, strict=True)
            if weight
        ]
        text = " ".join(terms).removeprefix("+ ")
        if self.shape != "size":
            text = f"{self.shape}({text}, {level:g})" if level else f"{self.shape}({text})"
        return text, ScaleSignal.of(self.weights.tolist(), self.shape, level, model.period)


def _usual(model: Model, mode: Mode, samples: Samples, place: int) -> Iterator[tuple[_Key, float]]:
    """Each signal that is tried unasked, and its most factor."""
    p, signals = len(mode.C), np.nan_to_num(samples.signals)
    if is_reading(model, mode, place):
        own = np.eye(signals.shape[1])[place]
        yield _Key(own), _OF_READING
        yield _Key(own, "above", _SATURATIONS[0] * np.abs(signals @ own).max()), _OF_READING
        if _steps_are_motion(samples.y[:, place]):
            yield from ((_Key(own, "change", seconds), _OF_CHANGE) for seconds in _MEMORIES[:2])
    effects = command_effects(mode, samples, place)
    if 0 < np.count_nonzero(effects) <= _MOST_COMMANDS:
        unit = np.abs(effects).max() * np.sign(effects[effects != 0][0])
        command = np.r_[np.zeros(p), [rounded(effect / unit, 3) for effect in effects]]
        asked = signals @ command
        largest, travel = np.abs(asked).max(), np.abs(np.diff(asked)).sum()
        is_untried = place >= p and travel < _VARIED * np.ptp(asked)
        least = round_up(_UNTRIED * abs(unit)) if is_untried else 0.0
        yield _Key(command, least=least), _OF_COMMAND["size"] * abs(unit)
        yield from ((_Key(command, "change", seconds), math.inf) for seconds in _MEMORIES)
        for share in _SATURATIONS:
            yield _Key(command, "above", share * largest), _OF_COMMAND["above"] * abs(unit)
        if place >= p:
            yield from ((_Key(command, "below", s * largest), math.inf) for s in _DEAD_BANDS)


def _steps_are_motion(readings: Array) -> bool:
    """Otherwise a spike would make its own room, and so would a fault that comes in spikes."""
    steps = np.diff(readings[~np.isnan(readings)])
    return bool(steps[1:] @ steps[:-1] > _UNDONE * (steps @ steps))


def command_effects(mode: Mode, samples: Samples, place: int) -> Array:
    """What one unit of each input adds to a channel's equation, in the units of its noise.

    Terms of the inputs alone, such as a limit, count with their best straight line.
    """
    (p, n), u = mode.C.shape, samples.u
    if place < p:
        linear, on_terms = mode.D[place], mode.F[place]
    else:
        per_state = np.linalg.pinv(mode.W)[place - p]
        per_state[np.abs(per_state) < 1e-9 * np.abs(per_state).max()] = 0.0
        linear, on_terms = per_state @ mode.B, per_state @ mode.E
    terms = [k for k, term in enumerate(mode.terms) if on_terms[k] and term.variables[0] >= n]
    effects = linear.copy()
    if read := sorted({j - n for k in terms for j in mode.terms[k].variables}):
        values = mode.term_values(np.zeros((len(u), n)), u)[:, terms] @ on_terms[terms]
        regressors = np.c_[u[:, read], np.ones(len(u))]
        effects[read] += np.linalg.lstsq(regressors, np.nan_to_num(values), rcond=None)[0][:-1]
    return np.asarray(effects)


def is_reading(model: Model, mode: Mode, place: int) -> bool:
    """Whether a channel is that of a sensor which tells how the robot moves."""
    if place >= len(mode.C) or places(model, mode)[place]:
        return False
    return bool(np.c_[mode.C, mode.D, mode.F][place].any())


def places(model: Model, mode: Mode) -> Mask:
    """The outputs that tell where the robot is, rather than how it moves."""
    n = len(mode.A)
    reads = np.reshape(
        [np.isin(range(n), term.variables) for term in mode.terms], (len(mode.terms), n)
    )
    change = (np.abs(mode.A - np.eye(n)) > 1e-12) | (np.abs(mode.E) @ reads > 0)
    sums = change.any(axis=1) & ~change.any(axis=0)
    shown = np.abs(mode.C) + np.abs(mode.F) @ reads
    return np.asarray(shown[:, sums].any(axis=1) | np.isin(model.outputs, list(model.angles)))
