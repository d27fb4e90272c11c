"""The closing words of ``smis init``: what it assumed, what it will see, and what to do next."""

from __future__ import annotations

import shlex
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import replace

from smis_ros.analysis import fault_lines, range_warnings
from smis_ros.analysis.wording import WIDTH
from smis_ros.checks import Results
from smis_ros.files.names import listed
from smis_ros.files.printable import printable
from smis_ros.init.folder import FILES, Robot


def account(robot: Robot) -> str:
    """Sections that have nothing to say are left out."""
    warnings = [*robot.calibration.notes, *range_warnings(robot.analysis)]
    sections = {
        f"Assumed (--kind {robot.proposal.kind}):": _wrapped(robot.proposal.assumed),
        "Faults, and the sizes at which they are certain to be seen:": fault_lines(
            robot.analysis, WIDTH - 2
        ),
        "Found, and left unused:": _wrapped(robot.proposal.unused),
        "Left open:": _wrapped(robot.proposal.choices),
        "Warnings:": _wrapped(warnings),
        "Checks:": _verdicts(robot.checks),
        f"Wrote {listed(FILES)} in {robot.folder}. Next:": _next_steps(robot),
    }
    blocks = ([title, *(f"  {line}" for line in lines)] for title, lines in sections.items())
    return "\n\n".join("\n".join(map(printable, block)) for block in blocks if block[1:])


def _wrapped(sentences: Iterable[str]) -> Iterator[str]:
    for sentence in sentences:
        yield from textwrap.wrap(
            sentence,
            WIDTH - 2,
            subsequent_indent="  ",
            break_long_words=False,
            break_on_hyphens=False,
        )


def _verdicts(checks: Results) -> Iterator[str]:
    for result in checks:
        passed = result.status == "passed"
        yield f"{'ok' if passed else result.status.upper():7}{result.name}"
        yield from (
            () if passed else _wrapped(replace(result, warnings=result.warnings[:1]).details())
        )


def _next_steps(robot: Robot) -> Iterator[str]:
    gains, params = (
        shlex.quote(str(robot.folder / name)) for name in ("gains.yaml", "params.yaml")
    )
    yield "The bounds hold for motion like the recorded one, so try another healthy recording:"
    yield f"  smis replay {gains} RECORDING --params {params}"
    if all("topic" in keys for keys in robot.proposal.signals.values()):
        yield "Then run it on the robot:"
    else:
        yield "To run it on the robot, add each signal's topic and field to params.yaml, then:"
    yield f"  ros2 launch smis_ros smis.launch.py robot:={shlex.quote(str(robot.folder))}"
