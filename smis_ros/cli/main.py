"""Choose a subcommand, and turn errors into messages and exit codes."""

from __future__ import annotations

import argparse
import atexit
import gc
import importlib
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from smis_ros import __version__
from smis_ros.errors import UNUSABLE_INPUT, SmisError
from smis_ros.extras import missing_extra
from smis_ros.files.printable import printable
from smis_ros.threads import use_one_blas_thread

COMMANDS = {
    "init": "make a monitor for a robot from its healthy recordings",
    "design": "design the gains of a model",
    "analyze": "tell which faults a model is certain to detect and to tell apart",
    "calibrate": "fit a model's parameters and noise bounds to healthy recordings",
    "simulate": "write a seeded recording of a model, with the truth",
    "inspect": "list the topics, rates, gaps and fields of a recording",
    "replay": "diagnose a recording",
    "report": "diagnose a recording and draw the result as one HTML page",
    "audit": "inject the standard faults into a healthy recording, and score the monitor",
    "check": "replay recordings against a file of expectations",
    "watch": "show the running node in a terminal",
    "demo": "run the node and a simulated robot, and show the modes dropping out",
    "examples": "list the shipped robots and their folders",
}
INTERRUPTED = 130
BROKEN_PIPE = 141
# New objects after which Python looks for cycles. With its own 700, a short command spends a tenth
# of its time walking the libraries that it imports. More lets garbage lie for longer.
_COLLECT_AFTER = 50_000


def main(argv: Sequence[str] | None = None) -> int:
    """Run one subcommand and return its exit code."""
    words = list(sys.argv[1:] if argv is None else argv)
    use_one_blas_thread()
    gc.set_threshold(_COLLECT_AFTER)
    atexit.register(gc.freeze)  # Nor need it walk them once more at the end.
    if isinstance(sys.stdout, io.TextIOWrapper):  # a name may not fit the locale's encoding
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        arguments = _parser(words[0] if words else "").parse_args(words)
        with _unwinding_when_ended():
            return int(arguments.run(arguments))
    except ModuleNotFoundError as error:
        return _refuse(missing_extra(error))
    except SmisError as error:
        return _refuse(error)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    except OSError as error:
        return _refuse(f"{error.filename}: {error.strerror}" if error.filename else error)
    except KeyboardInterrupt:
        return INTERRUPTED


def _parser(chosen: str) -> argparse.ArgumentParser:
    """Only the chosen subcommand is imported, which keeps ``smis --help`` instant."""
    parser = argparse.ArgumentParser(prog="smis", description="Guaranteed fault diagnosis.")
    parser.add_argument("--version", action="version", version=f"smis_ros {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if name == chosen:
            module = importlib.import_module(f"smis_ros.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


@contextmanager
def _unwinding_when_ended() -> Iterator[None]:
    """Let a ``kill`` or a closed terminal unwind like Ctrl-C, so that drafts are removed."""
    endings = [signal.SIGTERM, signal.SIGHUP]
    if threading.current_thread() is not threading.main_thread():
        endings = []
    endings = [number for number in endings if signal.getsignal(number) == signal.SIG_DFL]
    for number in endings:
        signal.signal(number, lambda received, frame: sys.exit(128 + received))
    try:
        yield
    finally:
        for number in endings:
            signal.signal(number, signal.SIG_DFL)


def _refuse(reason: object) -> int:
    lines = f"smis: error: {reason}".split("\n")
    print("\n".join(map(printable, lines)), file=sys.stderr)
    return UNUSABLE_INPUT
