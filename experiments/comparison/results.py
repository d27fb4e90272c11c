"""The comparison's tables."""

from __future__ import annotations

from argparse import Namespace
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from statistics import mean

from experiments.comparison import drive, turtlebot
from experiments.comparison.trials import Alarm, Detector, Guaranteed, Trial, score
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
    yield from _steadiness(rounds)
    yield from (_settings(detectors) for detectors, _ in rounds)


def score_table(rounds: Sequence[Round]) -> str:
    """One row for each detector and size, with the trials of all rounds together.

    A baseline always blames one mode, so its best guess is its last alarm.
    """
    results: dict[str, dict[str, list[tuple[Trial, list[Alarm]]]]] = {}
    guessed: Counter[tuple[str, str]] = Counter()
    for detectors, trials in rounds:
        for (name, detect), trial in product(detectors.items(), trials):
            result = trial, detect(trial)
            results.setdefault(name, defaultdict(list))[trial.size].append(result)
            if isinstance(detect, Guaranteed):
                guessed[name, trial.size] += detect.guesses[trial][-1] == trial.fault
            else:
                guessed[name, trial.size] += score([result]).right
    rows = []
    for name, by_size in results.items():
        healthy = score(by_size.pop(""))
        first = [name, f"{healthy.alarms} of {healthy.trials}"]
        for size, found in by_size.items():
            s = score(found)
            delay = "-" if s.delay is None else f"{s.delay:.2f} s"
            missed = f"{s.missed} of {s.trials}"
            rows.append([*first, size, missed, delay, s.right, s.wrong, guessed[name, size]])
            first = ["", ""]
    header = ["Detector", "False alarms", "Fault", "Missed", "Delay", "Right", "Wrong", "Likely"]
    return markdown(header, rows)


def _steadiness(rounds: Sequence[Round]) -> Iterator[str]:
    """How often `likely` changes, and how often it blames a healthy robot."""
    for name in (name for name, d in rounds[0][0].items() if isinstance(d, Guaranteed)):
        runs = [
            (trial, detect.guesses[trial])
            for detectors, trials in rounds
            for trial in trials
            if isinstance(detect := detectors[name], Guaranteed)
        ]
        changes = [len(guesses) - 1 for trial, guesses in runs if trial.fault]
        healthy = [guesses == ["healthy"] for trial, guesses in runs if not trial.fault]
        yield (
            f"{name}: likely changes {mean(changes):.1f} times in a faulty trial, {max(changes)} "
            f"at most, and is healthy throughout {sum(healthy)} of {len(healthy)} healthy ones."
        )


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
        yield from _steadiness([(tuned[noise], trials)])
        yield _settings(tuned[noise])
    yield "## drive, false alarms when tuned on uniform noise and run on another"
    others, rows = [noise for noise in quiet if noise != "uniform"], []
    for name, detect in tuned["uniform"].items():
        scores = [score((trial, detect(trial)) for trial in quiet[noise]) for noise in others]
        rows.append([name, *(f"{s.alarms} of {s.trials}" for s in scores)])
    yield markdown(["Detector", *(drive.NOISES[noise].capitalize() for noise in others)], rows)
