"""Replay a recording, and keep what the page shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from smis_ros.diagnosis.doubts import Doubts
from smis_ros.files.text import AnyPath
from smis_ros.gains import Gains
from smis_ros.monitor import BlindSpell
from smis_ros.offline.excerpts import Paths, as_excerpt
from smis_ros.offline.injection import Fault, Injector
from smis_ros.offline.replay import Params, Replay
from smis_ros.recordings import open_recording
from smis_ros.report.digest import Digest
from smis_ros.report.series import Series
from smis_ros.report.truth import Injected, Truth
from smis_ros.signals import Problem, SourceHealth


@dataclass(frozen=True)
class Run:
    """One finished replay.

    Attributes:
        name: The recording's, without its folders.
        series: By origin: ``steps``, ``truth``, ``true mode`` and, with faults, ``injected``.
        warnings: What was skipped or assumed in reading and in injecting.
    """

    name: str
    paths: Sequence[AnyPath]
    digest: Digest
    series: dict[str, Series]
    faults: Sequence[Fault]
    sources: list[SourceHealth]
    problems: list[Problem]
    spells: list[BlindSpell]
    doubts: Doubts
    warnings: list[str]


def replay_for_page(
    gains: Gains, recording: Paths, params: Params = None, injector: Injector | None = None
) -> Run:
    """Diagnose the recording, then read its truth, if it has any."""
    model = gains.model
    injected = Injected(injector, model) if injector else None
    replay = Replay(gains, recording, params, injected)
    digest, truth = Digest(model, replay.config.stale_after), Truth(model)
    digest.read(replay)
    digest.end_at(replay.duration)
    problems = replay.monitor.history()
    with open_recording(as_excerpt(recording).recording) as opened:
        # Once time has gone back, the truth's times are no longer those of the steps.
        if not any(problem.kind == "time_reset" for problem in problems):
            truth.read(opened)
    series = {"steps": digest.series, "truth": truth.values, "true mode": truth.modes}
    if injected:
        series["injected"] = injected.series()
    warnings = [*replay.warnings, *opened.warnings, *(injector.warnings if injector else ())]
    return Run(
        name=_short_name(recording),
        paths=replay.paths,
        digest=digest,
        series=series,
        faults=injector.faults if injector else (),
        sources=replay.monitor.health(),
        problems=problems,
        spells=list(replay.monitor.blind_spells),
        doubts=replay.monitor.record.doubts,
        warnings=list(dict.fromkeys(warnings)),
    )


def _short_name(recording: Paths) -> str:
    first, *others = [recording] if isinstance(recording, str | PathLike) else recording
    return Path(first).absolute().name + (f" and {len(others)} more" if others else "")
