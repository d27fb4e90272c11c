"""The closing words of ``smis init``: what it assumed, what it will see, and what to do next."""

from __future__ import annotations

import shlex
import textwrap
from collections.abc import Iterable, Iterator

from smis_ros.analysis import fault_lines, range_warnings
from smis_ros.analysis.wording import WIDTH
from smis_ros.files.names import listed
from smis_ros.files.printable import printable
from smis_ros.init.folder import FILES, Robot
from smis_ros.init.outlook import catches, failures, held_out_sentences, misses


def account(robot: Robot) -> str:
    """Sections that have nothing to say are left out."""
    examination = robot.examination
    warnings = [*robot.calibration.notes, *range_warnings(robot.analysis)]
    sections = {
        f"Assumed (--kind {robot.proposal.kind}):": _wrapped(robot.proposal.assumed),
        "Faults, and the sizes at which they are certain to be seen:": fault_lines(
            robot.analysis, WIDTH - 2, examination.sees
        ),
        "Found, and left unused:": _wrapped(robot.proposal.unused),
        "Left open:": _wrapped(robot.proposal.choices),
        "Warnings:": _wrapped(warnings),
        "Audit on data that it was not fitted to:": _wrapped(
            held_out_sentences(robot.held_out, [e.recording for e in examination.recordings])
        ),
        "It will catch, as injected into the recordings:": _wrapped(catches(examination)),
        "It will miss:": _wrapped(misses(examination)),
        "FAILED. Do not rely on this monitor:": _wrapped(failures(examination)),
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
