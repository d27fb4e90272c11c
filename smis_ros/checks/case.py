"""One replay and its expectations: the unit of work that goes to a worker."""

from __future__ import annotations

import math
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from smis_ros.checks.audited import Audited
from smis_ros.checks.diagnoses import Size
from smis_ros.checks.expectations import Expectation, NoAlarm
from smis_ros.checks.results import Outcome, Result
from smis_ros.checks.verdicts import VerdictLog, Verdicts
from smis_ros.errors import ConfigError, SmisError
from smis_ros.extras import missing_extra
from smis_ros.files.names import unknown_name
from smis_ros.gains import Gains, load_gains
from smis_ros.model.system import Model
from smis_ros.model.units import unknown_units
from smis_ros.offline.cautions import cautions
from smis_ros.offline.injection import Fault, Injector
from smis_ros.offline.replay import Replay
from smis_ros.signals import Config, load_config
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation


class Simulated(NamedTuple):
    """A recording that is made from the model when it is needed."""

    scenario: Scenario
    duration: float


@dataclass(frozen=True)
class Case:
    """Paths are absolute. Each expectation comes with its place in the checks file."""

    name: str
    source: tuple[Path, ...] | Simulated
    gains: Path
    faults: tuple[Fault, ...]
    expectations: tuple[tuple[str, Expectation], ...]
    params: Path | None = None
    scenario: Path | None = None
    audits: tuple[tuple[str, Audited], ...] = ()

    @property
    def inputs(self) -> tuple[Path | None, ...]:
        """The files that it reads."""
        recording = () if isinstance(self.source, Simulated) else self.source
        return (self.gains, self.params, self.scenario, *recording)


def run_case(case: Case) -> Result:
    """Whatever goes wrong becomes this case's error, and leaves the other cases alone."""
    try:
        try:
            return _run(case)
        except ModuleNotFoundError as error:
            raise missing_extra(error) from None
    except (SmisError, OSError) as error:
        return Result(case.name, error=str(error))
    except Exception:
        return Result(case.name, error=f"a defect in smis_ros:\n{traceback.format_exc()}")


def _run(case: Case) -> Result:
    stat = case.gains.stat() if case.gains.exists() else None
    gains = _gains(case.gains, stat and (stat.st_mtime_ns, stat.st_size))
    model = gains.model
    _check_names(case, model)
    injector = Injector(case.faults, model)
    # A simulation is in model units under the model's names, whatever the robot's topics are.
    config = load_config(model, None if isinstance(case.source, Simulated) else case.params)
    audited = tuple(_audits(case, gains, config))
    if not case.expectations:
        return Result(case.name, audited)
    with _recording(case, model) as (paths, warnings):
        replay = Replay(gains, paths, config, injector if case.faults else None)
        verdicts, unheard = _follow(replay, model, case)
    unheard -= {fault.signal for fault in case.faults if fault.kind == "dropout"}
    if any(isinstance(e, NoAlarm) and e.allow_blind for _, e in case.expectations):
        unheard.clear()  # That expectation judges what their absence costs.
    outcomes = [Outcome(False, "every fault takes effect", text) for text in injector.warnings]
    outcomes += [Outcome(False, f"samples of {name}", "none") for name in sorted(unheard)]
    outcomes += audited
    for _, expectation in case.expectations:
        passed, seen = expectation.judge(verdicts)
        outcomes.append(Outcome(passed, str(expectation), seen))
    worst = cautions(replay.monitor, verdicts.end)
    return Result(case.name, tuple(outcomes), (*worst, *warnings, *replay.warnings))


def _follow(replay: Replay, model: Model, case: Case) -> tuple[Verdicts, set[str]]:
    """The verdicts, and the outputs that never had a sample."""
    instants = [e.at for _, e in case.expectations if isinstance(e, Size)]
    log = VerdictLog(model.period, replay.config.stale_after, instants)
    unheard = dict(enumerate(model.outputs))
    for step in replay:
        log.note(step)
        if unheard:
            unheard = {n: name for n, name in unheard.items() if not math.isfinite(step.y[n])}
    verdicts = log.finish(replay.duration, replay.monitor.blind_spells)
    return verdicts, set(unheard.values())


@lru_cache(maxsize=4)
def _gains(path: Path, version: object) -> Gains:
    """Loading proves the certificate again, so a worker does it once for each `version`."""
    return load_gains(path)


def _audits(case: Case, gains: Gains, config: Config) -> Iterator[Outcome]:
    for place, audited in case.audits:
        with _recording(case, gains.model) as (paths, _):
            try:
                yield from audited.judge(gains, paths, config)
            except ConfigError as error:
                raise ConfigError(f"{place}: {error}") from None


def _check_names(case: Case, model: Model) -> None:
    valid = [mode.name for mode in model.modes]
    inputs = unknown_units(model)
    for place, expectation in case.expectations:
        if isinstance(expectation, Size) and expectation.unknown not in inputs:
            cause = unknown_name("input", expectation.unknown, inputs)
            raise ConfigError(f"{place}: {cause}")
        for name in expectation.names:
            if name not in valid:
                raise ConfigError(f"{place}: {unknown_name('mode', name, valid)}")


@contextmanager
def _recording(case: Case, model: Model) -> Iterator[tuple[list[Path], list[str]]]:
    if not isinstance(case.source, Simulated):
        yield list(case.source), []
        return
    simulation = Simulation(model, case.source.scenario)
    with TemporaryDirectory(prefix="smis-") as folder:
        path = Path(folder, "simulated.csv")
        write_simulation(simulation, round(case.source.duration / model.period), path)
        yield [path], list(simulation.warnings)
