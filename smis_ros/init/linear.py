"""Propose a linear model of any named inputs and outputs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.names import listed, quoted, unknown_name
from smis_ros.init.proposal import Proposal, Wishes, placed
from smis_ros.init.subspace import HORIZON, System, identify, stretches
from smis_ros.init.survey import Field, Survey, has_words
from smis_ros.init.tracks import Grid, Track, period_for
from smis_ros.init.wheeled.names import COMMAND

LINEAR = "linear"
_INPUT = rf"{COMMAND}|inputs?|in|^u|ctrl|control|volt\w*|force|pump|valve|heater"
_MOST_SIGNALS, _MOST_RUNS = 16, 20_000
_SHORTEST_PERIOD = 0.01
_DELAYS = (0, 1, 2, 3, 4, 5, 6, 8, 10)  # periods
_RARELY = 0.3  # of the samples
_NOISE, _POOR = 0.2, 0.8  # shares of an output's variance that are predicted

_MODEL = """\
# A linear model, identified from the recordings. Its states have no physical meaning; each has a
# deviation of about 1 there. For another order, run smis init again with --set order=N.
format: 1
name: {name}
period: {period:g}
window: 25  # samples; a longer one sees smaller faults, and takes longer to design
switching: true  # faults may come and go
states: [{states}]
inputs: [{inputs}]
outputs: [{outputs}]
delays: {{{delays}}}  # seconds until an input acts
next:
{next}
measure:
{measure}
noise:  # smis calibrate measures these
  process:
{process}
  measurement:
{measurement}
generate: {{sensors: all{actuators}}}  # a healthy mode, and one for each signal
"""


def propose_linear(survey: Survey, wishes: Wishes) -> Proposal:
    """Without names, the fields that look like commands are inputs, and the rest outputs."""
    for name in wishes.values.keys() - {"order", "delay"}:
        raise ConfigError(f"--set: {unknown_name('value', name, ['order', 'delay'])}")
    if wishes.signals:
        raise ConfigError("--kind linear takes --inputs and --outputs, not --signal")
    inputs, outputs = _signals(survey, wishes)
    period = wishes.period or period_for(outputs.values(), _SHORTEST_PERIOD)
    system, delay = _system(list(inputs.values()), list(outputs.values()), period, wishes.values)
    shares = dict(zip(outputs, system.explained, strict=True))
    noise = [name for name, share in shares.items() if share < _NOISE and not wishes.outputs]
    if left_out := [outputs.pop(name).field.label for name in noise if len(noise) < len(shares)]:
        system, delay = _system([*inputs.values()], [*outputs.values()], period, wishes.values)
    tracks = outputs | inputs
    assumed = [
        f"The robot is linear with order = {len(system.A)} and delay = {delay:g} s, stepped "
        f"every {period:g} s. --set order=N and --set delay=SECONDS change these.",
        *(f"The input {name} is {track.field.label}." for name, track in inputs.items()),
        *(
            f"The output {name} is {track.field.label}, predicted to {share:.1%} of its variance."
            for (name, track), share in zip(outputs.items(), system.explained, strict=True)
        ),
    ]
    model = _text(system, list(inputs), list(outputs), period, delay, wishes.name)
    signals = {name: placed(track, period) for name, track in tracks.items()}
    choices = list(_doubts(system, list(outputs), left_out, wishes))
    return Proposal(LINEAR, model, signals, assumed, choices)


def _signals(survey: Survey, wishes: Wishes) -> tuple[dict[str, Track], dict[str, Track]]:
    inputs, outputs = (_named(survey, texts) for texts in (wishes.inputs, wishes.outputs))
    given = [*inputs.values(), *outputs.values()]
    if len(set(given)) < len(given) or inputs.keys() & outputs.keys():
        raise ConfigError("--inputs and --outputs have a field, or a name, twice")
    tracks = {t.field: t for t in survey.read(given if inputs and outputs else survey.fields)}
    varying = [field for field, track in tracks.items() if np.ptp(track.values)]
    for field in set(given) - set(varying):
        raise RecordingError(f"{quoted(field.label)} never changes, so nothing can be fitted to it")
    rest = [field for field in varying if field not in given]
    commands = [f for f in rest if has_words(f.label, _INPUT) or _jumps(tracks[f].values)]
    inputs = inputs or _named(survey, [field.label for field in commands])
    outputs = outputs or _named(survey, [f.label for f in rest if f not in inputs.values()])
    if not 0 < len(outputs) <= _MOST_SIGNALS - len(inputs):
        raise ConfigError(
            f"there are {len(inputs)} inputs and {len(outputs)} outputs; name one output or more, "
            f"and at most {_MOST_SIGNALS} in all, with --inputs FIELD... --outputs FIELD..."
        )
    return {n: tracks[f] for n, f in inputs.items()}, {n: tracks[f] for n, f in outputs.items()}


def _jumps(values: Array) -> bool:
    """Whether a signal rests and leaps, as a command does. A coarse sensor rests and creeps."""
    changes = np.abs(np.diff(values))
    return bool(
        np.mean(changes > 0) < _RARELY and np.median(changes[changes > 0]) > values.std() / 2
    )


def _named(survey: Survey, texts: Sequence[str]) -> dict[str, Field]:
    """Each text is ``NAME=FIELD`` or a field; commas may part them too."""
    found: dict[str, Field] = {}
    labels = {field.label for field in survey.fields}
    spaces = {re.sub(r"^(/[^/]+/)?.*", r"\1", label) for label in labels}
    shared = spaces.pop() if len(spaces) == 1 else ""
    for text in (one for word in texts for one in ([word] if word in labels else word.split(","))):
        name, _, label = ("", "", text) if text in labels else text.rpartition("=")
        name = name or re.sub(r"(?<=.)/data\b", "", label.removeprefix(shared))
        name = re.sub(r"\W+", "_", name, flags=re.ASCII).strip("_")[-60:]
        if not name[:1].isalpha() or re.fullmatch(r"time|period|pi|state_\d+", name):
            name = f"signal_{name}"
        if name in found:
            raise ConfigError(f"two signals would be called {name}; write NAME=FIELD for one")
        found[name] = survey.find(label)
    return found


def _system(
    inputs: list[Track], outputs: list[Track], period: float, given: Mapping[str, float]
) -> tuple[System, float]:
    """The system in the signals' own units, and the delay that needs the fewest states."""
    tracks, p = outputs + inputs, len(outputs)
    grid = Grid(tracks, period)
    mean, size = np.transpose([(t.values.mean(), t.values.std()) for t in tracks])
    y = np.column_stack([grid.sampled(track) for track in outputs])
    size[:p] = np.fmax(np.nanstd(y, axis=0), 1e-3 * size[:p])  # Averaging removes noise.
    order = max(round(given["order"]), 1) if "order" in given else None

    def fitted(delay: float) -> System:
        # An input acts over the period after its row, which is half a period after the grid's.
        u = np.reshape([grid.commanded(t, delay - period / 2) for t in inputs], (-1, len(y))).T
        runs = stretches((y - mean[:p]) / size[:p], (u - mean[p:]) / size[p:])
        if len(runs) < (needed := 5 * HORIZON * len(tracks)):
            raise RecordingError(
                f"the signals are all present for {len(runs)} steps of {period:g} s, and "
                f"{needed} are needed; record for longer, or name fewer signals"
            )
        return identify(runs[:: 1 + len(runs) // _MOST_RUNS], p, order)

    delays = (
        [given["delay"]]
        if "delay" in given
        else [n * period for n in _DELAYS[: None if inputs else 1]]
    )
    systems = {delay: fitted(delay) for delay in delays}
    delay = min(systems, key=lambda d: _cost(systems[d]))
    found = systems[delay]
    B, D = found.B / size[p:], found.D * size[:p, None] / size[p:]
    return found._replace(
        B=B,
        drift=found.drift - B @ mean[p:],
        C=found.C * size[:p, None],
        D=D,
        offset=found.offset * size[:p] + mean[:p] - D @ mean[p:],
        measurement=found.measurement * size[:p],
    ), round(delay, 9)


def _cost(system: System) -> float:
    """A step more of delay with a direct term fits as well, so that term counts as a state."""
    size = len(system.A) + system.D.any()
    return float(np.log(1.000001 - system.explained).mean() + 0.1 * size)


def _text(
    system: System, inputs: list[str], outputs: list[str], period: float, delay: float, name: str
) -> str:
    states = [f"state_{i + 1}" for i in range(len(system.A))]
    return _MODEL.format(
        name=name,
        period=period,
        states=", ".join(states),
        inputs=", ".join(inputs),
        outputs=", ".join(outputs),
        delays=", ".join(f"{name}: {delay:g}" for name in inputs),
        next=_equations(states, np.hstack([system.A, system.B]), states + inputs, system.drift),
        measure=_equations(
            outputs, np.hstack([system.C, system.D]), states + inputs, system.offset
        ),
        process=_levels(states, system.process),
        measurement=_levels(outputs, system.measurement),
        actuators=", actuators: all" * bool(inputs),
    )


def _equations(names: list[str], matrix: Array, variables: list[str], constants: Array) -> str:
    sums = (
        " + ".join(
            [*(f"{w:.6g} * {v}" for w, v in zip(row, variables, strict=True) if w), f"{c:.6g}"]
        )
        for row, c in zip(matrix, constants, strict=True)
    )
    return "\n".join(f"  {n}: {s}".replace("+ -", "- ") for n, s in zip(names, sums, strict=True))


def _levels(names: list[str], deviations: Array) -> str:
    return "\n".join(f"    {n}: {d + 1e-9:.2g}" for n, d in zip(names, deviations, strict=True))


def _doubts(
    system: System, outputs: list[str], left_out: list[str], wishes: Wishes
) -> Iterator[str]:
    if not (wishes.inputs and wishes.outputs):
        yield "Inputs were told by their names and jumps. Settle it with --inputs and --outputs."
    if left_out:
        yield f"Nothing predicts {listed(left_out)}. Name in --outputs all that is to be watched."
    if poor := [
        name for name, share in zip(outputs, system.explained, strict=True) if share < _POOR
    ]:
        yield f"The model says little about {listed(poor)}. Add to --inputs whatever drives it."
