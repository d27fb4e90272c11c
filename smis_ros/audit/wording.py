"""An audit in words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from smis_ros.audit.faults import SIZED
from smis_ros.audit.results import Baseline, FaultScore
from smis_ros.audit.targets import ALL_SENSORS
from smis_ros.files.figures import number
from smis_ros.files.names import counted, listed


def size_text(score: FaultScore, size: float) -> str:
    """A size with its unit; that of a scale is the share lost."""
    if score.kind == "scale":
        return f"{number(100 * size, 2)}%"
    return f"{number(size, 2)} {score.unit}".rstrip()


def cell(score: FaultScore) -> str:
    """The smallest size seen, or else in how many trials it was seen. ``!`` marks a silent miss."""
    if score.kind in SIZED and score.smallest is not None:
        text = size_text(score, score.smallest) if score.kind == "scale" else f"{score.smallest:g}"
        text += _sometimes(score)
    elif score.counted:
        text = f"{score.seen}/{score.counted}"
    else:
        text = "-"
    return text + "!" if score.count("silent") else text


def subject(score: FaultScore) -> str:
    """The part that fails. A command and its motor may share a name."""
    if score.role == "topic" and score.target != ALL_SENSORS:
        return f"all of {score.target}"
    return f"{score.target} (command)" if score.role == "command" else score.target


def fault_name(score: FaultScore) -> str:
    """As in ``gyro: dead``."""
    return f"{subject(score)}: {score.kind}"


def details(score: FaultScore) -> list[str]:
    """How often it was seen, its smallest size, the median delay, and how often it was named."""
    alarms = score.count("alarm")
    return [
        f"{score.seen}/{score.counted}" if score.counted else "-",
        "-" if score.smallest is None else size_text(score, score.smallest) + _sometimes(score),
        "-" if score.delay is None else f"{score.delay:.2g} s",
        f"{score.named_rightly}/{alarms}" if alarms and score.modes else "-",
    ]


def _sometimes(score: FaultScore) -> str:
    return "*" if score.unseen else ""


def baseline_lines(baseline: Baseline) -> Iterator[str]:
    """What the monitor said without any fault."""
    times = listed([f"{time:.1f}" for time in baseline.alarms])
    alarms = f"{counted(len(baseline.alarms), 'alarm')}, at {times} s" if times else "no alarm"
    yield f"As recorded: {alarms}."
    shares = [f"{mode} {share:.0%}" for mode, share in baseline.unwatched.items() if share >= 0.005]
    if shares:
        yield f"Unwatched for part of the time: {', '.join(shares)}."


def untried_deaths(scores: Iterable[FaultScore]) -> list[str]:
    """The parts with a mode of their own that moved too little for their death to matter."""
    deaths = (s for s in scores if s.kind == "dead" and s.modes and s.role != "command")
    return [score.target for score in deaths if not score.counted]


def miss_lines(scores: Iterable[FaultScore]) -> Iterator[str]:
    """One for each fault with a silent miss."""
    for score in scores:
        if misses := [trial for trial in score.trials if trial.response == "silent"]:
            size = "" if misses[0].size is None else f" by {size_text(score, misses[0].size)}"
            others = listed([f"{trial.onset:.1f}" for trial in misses[1:]])
            first = f"{fault_name(score)}{size} from {misses[0].onset:.1f} s"
            yield f"{first}, and from {others} s" if others else first
