"""Start this package's nodes as child processes, and end them."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

_PATIENCE = 10.0


def command(program: str, parameters: Mapping[str, Any], options: Sequence[str] = ()) -> list[str]:
    """The command line of ``node`` or ``plant``. `options` are further ROS arguments."""
    words = [sys.executable, "-m", "smis_ros.ros", program, "--ros-args", *options]
    for name, value in parameters.items():
        plain = str(value) if isinstance(value, Path) else value
        words += ["-p", f"{name}:={json.dumps(plain, ensure_ascii=False)}"]
    return words


@contextmanager
def running(words: Sequence[str], **options: Any) -> Iterator[subprocess.Popen[Any]]:
    """A process that is asked to end on leaving, and killed if it does not."""
    with subprocess.Popen(words, **options) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(_PATIENCE)
            except subprocess.TimeoutExpired:
                process.kill()
