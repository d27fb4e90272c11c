"""The scoreboard's tables. Counts are summed over a row's splits, and sizes are the worst."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from experiments.scoreboard.scoring import Result
from experiments.tables import markdown
from smis_ros.files.figures import number


class Sizes(NamedTuple):
    """The smallest offset in a signal that each side sees at every onset."""

    signal: str
    unit: str
    smis: float
    plain: float
    within: float

    @property
    def ratio(self) -> float:
        """Below 1 the monitor wins."""
        return math.inf if math.isinf(self.smis) or not self.plain else self.smis / self.plain


def tables(results: Mapping[str, Result]) -> Iterator[str]:
    """The summary, the real faults, and every offset."""
    scored = {name: result["splits"] for name, result in results.items() if "splits" in result}
    header = ["Row", "Left out", "Warned", "False alarms", "Smallest offset", "Ratio", "At rest"]
    yield "In each pair, the monitor comes first and the plain residual second."
    yield markdown(header, [[name, *_summary(splits)] for name, splits in scored.items()])
    if faults := [[name, *cells] for name in scored for cells in _faults(scored[name])]:
        yield markdown(["Row", "Faults", "Seen", "Named", "Plain", "Plain, as quiet"], faults)
    offsets = [
        [name, state, s.signal, _pair(s), _figure(s.ratio), f"{s.within:.3g} s"]
        for name, splits in scored.items()
        for state in ("moving", "rest")
        for s in _sizes(splits, state)
    ]
    yield markdown(["Row", "State", "Signal", "Smallest offset", "Ratio", "Within"], offsets)
    for name, splits in scored.items():
        if balls := [split["ball"] for split in splits if split.get("ball") is not None]:
            yield f"{name}: the largest state ball has a median radius of {_figure(max(balls))}"
    for name, result in results.items():
        if "skipped" in result:
            yield f"{name}: {result['skipped']}"
        elif any(split["exit_code"] for split in result["splits"]):
            yield f"{name}: init wrote a monitor, but found fault with it (exit 1)"


def _summary(splits: Sequence[Result]) -> list[str]:
    keys = "seconds", "tested_seconds", "warned_seconds"
    seconds, tested, warned = (sum(split[key] for split in splits) for key in keys)
    share = f", {tested / seconds:.0%} tested" if tested < 0.9 * seconds else ""
    alarms = (sum(split["false_alarms"][side] for split in splits) for side in ("smis", "plain"))
    moving, rest = _sizes(splits, "moving"), _sizes(splits, "rest")
    first = f"{moving[0].signal} {_pair(moving[0])}" if moving else "-"
    return [
        f"{seconds:.0f} s{share}",
        f"{warned / seconds:.0%}" if seconds else "-",
        ":".join(map(str, alarms)),
        first,
        *map(_ratios, (moving, rest)),
    ]


def _faults(splits: Sequence[Result]) -> Iterator[list[str]]:
    faults = [fault for split in splits for fault in split["faults"]]
    for group in dict.fromkeys(fault["group"] for fault in faults):
        own = [fault for fault in faults if fault["group"] == group]
        ours, *others = (sum(f[side] for f in own) for side in ("smis", "plain", "quiet_plain"))
        named = str(sum(fault["named"] for fault in own)) if "named" in own[0] else "-"
        yield [group, f"{ours} of {len(own)}", named, *map(str, others)]


def _sizes(splits: Sequence[Result], state: str) -> list[Sizes]:
    found: dict[tuple[str, str], list[Result]] = {}
    for entry in (entry for split in splits for entry in split[state]):
        found.setdefault((entry["signal"], entry["unit"]), []).append(entry)
    return [
        Sizes(*probe, *(max(entry[key] for entry in own) for key in ("smis", "plain", "within")))
        for probe, own in found.items()
    ]


def _pair(sizes: Sizes) -> str:
    return f"{_figure(sizes.smis)}:{_figure(sizes.plain)} {sizes.unit}"


def _ratios(sizes: Sequence[Sizes]) -> str:
    ratios = sorted(one.ratio for one in sizes)
    return " to ".join(dict.fromkeys(map(_figure, ratios[:1] + ratios[-1:]))) or "-"


def _figure(value: float) -> str:
    return "unseen" if math.isinf(value) else number(value, 2)
