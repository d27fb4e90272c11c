"""Score both sides of a row. The result is plain data, which is kept as JSON."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from experiments.scoreboard.row import Row, Setup, Split, Take
from experiments.scoreboard.sides import Fitted, Monitored, RefusedError

Result = dict[str, Any]


def score_row(row: Row, data: Sequence[Path], folder: Path) -> Result:
    """`data` are the folders to look in. The monitors are left in `folder`."""
    found = []
    for name in row.needs:
        paths = [place / name for place in data if (place / name).exists()]
        if not paths:
            return {"skipped": f"no data: {name}"}
        found.append(paths[0].resolve())
    folder.mkdir(parents=True, exist_ok=True)
    try:
        setup = row.setup(*found, folder)
        splits = enumerate(setup.splits, 1)
        return {"splits": [_score_split(setup, s, folder / f"split_{n}") for n, s in splits]}
    except RefusedError as error:
        return {"skipped": f"init refuses: {error}"}
    except ModuleNotFoundError as error:
        return {"skipped": f"needs {error.name}"}


def _score_split(setup: Setup, split: Split, folder: Path) -> Result:
    """The plain residual's limit is raised once its own false alarms and faults are counted."""
    ours, plain = Monitored(split.fit, setup.options, folder), Fitted(setup.plain, split.fit)
    left_out = [*split.healthy, *split.rest, *split.quiet]
    seconds, tested, warned = ours.seconds(left_out)
    alarms = {"smis": ours.false_alarms(left_out), "plain": plain.false_alarms(left_out)}
    faults = [
        {"group": fault.group, "smis": ours.sees(fault.during), "plain": plain.sees(fault.during)}
        for fault in split.faults
    ]
    if left_out:
        plain.quieten(left_out, alarms["smis"])
    for seen, fault in zip(faults, split.faults, strict=True):
        seen["quiet_plain"] = plain.sees(fault.during)
        if fault.modes:
            seen["named"] = ours.names(fault.during) in fault.modes
    return {
        "exit_code": ours.exit_code,
        "seconds": seconds,
        "tested_seconds": tested,
        "warned_seconds": warned,
        "false_alarms": alarms,
        "faults": faults,
        "ball": ours.median_ball(split.healthy) if setup.shows_ball else None,
        "moving": [s for take in split.healthy for s in _offsets(setup, ours, plain, take)],
        "rest": [s for take in split.rest for s in _offsets(setup, ours, plain, take)],
    }


def _offsets(setup: Setup, ours: Monitored, plain: Fitted, take: Take) -> Iterator[Result]:
    """A signal that the monitor does not read, or sees no offset in, has an infinite size."""
    pairs = {probe: ours.counterpart(probe, setup.plain.config) for probe in setup.probes}
    result = ours.offsets(take, [pair[0] for pair in pairs.values() if pair]) if pairs else None
    if result is None:
        return
    for probe, pair in pairs.items():
        smallest, factor = None, 1.0
        if pair:
            score, factor = result.score(pair[0], "offset"), pair[1]
            smallest = None if score.unseen else score.smallest
        yield {
            "signal": probe.signal,
            "unit": probe.unit,
            "within": result.trial_seconds,
            "smis": math.inf if smallest is None else smallest * abs(factor),
            "plain": plain.smallest_offset(take, probe.signal, result, factor),
        }
