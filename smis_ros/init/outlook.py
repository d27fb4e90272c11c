"""What a new monitor will catch, how soon, and what it will miss, in plain words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce

from smis_ros.audit import FaultScore
from smis_ros.audit.wording import size_text, subject, untried_deaths
from smis_ros.files.figures import number
from smis_ros.files.names import counted, listed
from smis_ros.init.examination import Examination
from smis_ros.init.held_out import HeldOut
from smis_ros.offline.excerpts import Excerpt

#: The share of the time from which it is worth saying that a fault is unwatched.
_OFTEN = 0.1


def catches(examination: Examination) -> Iterator[str]:
    """A sentence for each group of parts. Its figures are the worst of any trial."""
    phrases: dict[str, list[str]] = {}
    for name, scores in _groups(examination.scores):
        for kind in dict.fromkeys(score.kind for score in scores):
            score = reduce(FaultScore.joined, (own for own in scores if own.kind == kind))
            if phrase := _offset(score) if kind == "offset" else _failure(score):
                phrases.setdefault(name, []).append(phrase)
    for name, own in phrases.items():
        yield f"{name}: {'; '.join(own)}."
    if phrases:
        seconds = number(max(result.trial_seconds for result in examination.audits), 2)
        yield f"Those offsets take up to {seconds} s, and larger ones less."


def misses(examination: Examination) -> Iterator[str]:
    """What passed in a trial, what could not be tried, and when the monitor is blind."""
    scores = examination.scores
    if not scores:
        yield "Unknown: no recording is long enough to try a fault in. Record a minute of motion."
        return
    for score in scores:
        fault = "an offset that matters" if score.kind == "offset" else score.kind
        of_all = f"of {counted(score.counted, 'trial')}"
        if silent := score.count("silent"):
            yield f"{subject(score)}, {fault}: missed without a word in {silent} {of_all}."
        elif score.kind == "dead" and (blind := score.count("blind")):
            yield f"{subject(score)}, dead: missed in {blind} {of_all}, while listed as unwatched."
    if names := [s.target for s in scores if s.kind == "offset" and s.smallest is None]:
        yield f"An offset of any size in {listed(names, 'or', len(names))}."
    if names := untried_deaths(scores):
        yield (
            f"Perhaps the death of {listed(names, 'or', len(names))}, which showed too little "
            "motion to try it."
        )
    unwatched = examination.unwatched.items()
    if shares := [f"{mode} ({share:.0%})" for mode, share in unwatched if share >= _OFTEN]:
        yield (
            f"{listed(shares, most=len(shares))}, for that share of the recorded time. The monitor "
            "then says that they are unwatched, as it does of a parked robot's motors."
        )
    yield "Smaller or briefer errors than those above, and a part that dies while it is at rest."


def held_out_sentences(held_out: HeldOut | None, recordings: Sequence[Excerpt]) -> Iterator[str]:
    """How the monitor that was fitted without a part fared on it."""
    if held_out is None:
        yield (
            "Not possible: the recordings are too short to leave a part out. Nothing is known of "
            "false alarms, so record more."
        )
        return
    part, alarms = held_out.part, held_out.baseline.alarms
    where = f"{part.start:.0f} to {part.end:.0f} s of {recordings[part.recording].files}"
    raised = counted(len(alarms), "false alarm") if alarms else "no false alarm"
    scores = held_out.audit.scores if held_out.audit else []
    seen, tried = sum(s.seen for s in scores), sum(s.counted for s in scores)
    deaths = f", and caught a dead sensor or motor in {seen} of {tried} trials" if tried else ""
    yield f"Fitted without {where}, the monitor raised {raised} there{deaths}."
    if alarms:
        yield (
            f"The written monitor covers that part too (from {alarms[0]:.1f} s), but other new "
            "motion may well raise an alarm. Add more healthy recordings."
        )


def failures(examination: Examination) -> Iterator[str]:
    """Why the exit code is 1."""
    if names := [score.target for score in examination.passing_deaths]:
        yield (
            f"A dead {listed(names, 'or', len(names))} would pass. The bounds are too wide for "
            "this motion: check the signals and values above, leave out seconds that were not "
            "healthy (RECORDING@FROM..TO), or record longer and brisker driving."
        )
    for examined in examination.recordings:
        if alarms := examined.false_alarms:
            yield f"It raises an alarm at {alarms[0]:.1f} s of {examined.recording.files}."


def _groups(scores: Sequence[FaultScore]) -> Iterator[tuple[str, list[FaultScore]]]:
    """Sensors of one mode and unit go together, as a gyro's axes do, and so do whole topics."""
    units = {score.target: score.unit for score in scores if score.kind == "offset"}
    groups: dict[object, list[FaultScore]] = {}
    for score in scores:
        key: object = score.role, score.target
        if score.role == "topic":
            key = score.role
        elif score.role == "sensor" and score.modes:
            key = score.modes, units.get(score.target)
        groups.setdefault(key, []).append(score)
    for key, own in groups.items():
        names = list(dict.fromkeys(score.target for score in own))
        yield "a whole topic" if key == "topic" else listed(names, "or", len(names)), own


def _failure(score: FaultScore) -> str:
    delays = [trial.delay for trial in score.trials if trial.delay is not None]
    if not delays:
        return ""
    soon = f"within {number(max(delays), 2)} s" if max(delays) else "at once"
    notes = []
    if not score.count("alarm"):
        notes.append("as a warning")
    if score.seen < score.counted:
        notes.append(f"{score.seen} of {score.counted} times")
    return f"{score.kind} {soon}" + (f" ({', '.join(notes)})" if notes else "")


def _offset(score: FaultScore) -> str:
    if score.smallest is None:
        return ""
    always = " (not always)" if score.unseen else ""
    return f"off by {size_text(score, score.smallest)}{always}"
