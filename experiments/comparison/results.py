"""The comparison's tables."""

from __future__ import annotations

from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from experiments.comparison import drive, turtlebot
from experiments.comparison.trials import Alarm, Detector, Trial, score
from experiments.comparison.tuning import Tuned
from experiments.tables import markdown
from smis_ros.gains import load_gains

Round = tuple[Mapping[str, Detector], Sequence[Trial]]
_TUNING_RUNS, _HEALTHY_RUNS, _REPEATS = 20, 30, 2


def run(options: Namespace) -> Iterator[str]:
    """Yield the text, table by table."""
    yield "# Against an IMM and a chi-square gate"
    yield from _drive(*((2, 2, 1) if options.quick else (_TUNING_RUNS, _HEALTHY_RUNS, _REPEATS)))
    yield "## The real TurtleBot3 drive, with injected faults"
    if options.bag is None and not turtlebot.BAG.exists():
        yield "Skipped: name the recording with --bag. docs/comparison.md says where it is from."
        return
    rounds = list(turtlebot.rounds(options.bag or turtlebot.BAG, options.quick))
    yield score_table(rounds)
    yield from (_settings(detectors) for detectors, _ in rounds)


def score_table(rounds: Iterable[Round]) -> str:
    """One row for each detector, with the trials of all rounds together."""
    results: dict[str, dict[str, list[tuple[Trial, list[Alarm]]]]] = {}
    for detectors, trials in rounds:
        for name, detect in detectors.items():
            for trial in trials:
                by_size = results.setdefault(name, defaultdict(list))
                by_size[trial.size].append((trial, detect(trial)))
    rows = []
    for name, by_size in results.items():
        healthy = score(by_size.pop(""))
        first = [name, f"{healthy.alarms} of {healthy.trials}"]
        for size, found in by_size.items():
            s = score(found)
            delay = "-" if s.delay is None else f"{s.delay:.2f} s"
            rows.append([*first, size, f"{s.missed} of {s.trials}", delay, s.right, s.wrong])
            first = ["", ""]
    header = ["Detector", "False alarms", "Fault", "Missed", "Delay", "Right", "Wrong"]
    return markdown(header, rows)


def _settings(detectors: Mapping[str, Detector]) -> str:
    chosen = [f"{name} ({d.setting})" for name, d in detectors.items() if isinstance(d, Tuned)]
    return f"Tuning chose: {', '.join(chosen)}."


def _drive(tuning: int, healthy: int, repeats: int) -> Iterator[str]:
    gains, tuned, quiet = load_gains(drive.GAINS), {}, {}
    for noise, label in drive.NOISES.items():
        tuned[noise] = drive.detectors(gains, noise, tuning)
        trials = drive.trials(gains.model, noise, healthy, repeats)
        quiet[noise] = [trial for trial in trials if not trial.fault]
        yield f"## drive, noise {label}"
        yield score_table([(tuned[noise], trials)])
        yield _settings(tuned[noise])
    yield "## drive, false alarms when tuned on uniform noise and run on another"
    others, rows = [noise for noise in quiet if noise != "uniform"], []
    for name, detect in tuned["uniform"].items():
        scores = [score((trial, detect(trial)) for trial in quiet[noise]) for noise in others]
        rows.append([name, *(f"{s.alarms} of {s.trials}" for s in scores)])
    yield markdown(["Detector", *(drive.NOISES[noise].capitalize() for noise in others)], rows)
