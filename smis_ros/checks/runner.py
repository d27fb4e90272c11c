"""Run the cases of a checks file side by side, so that no case can lose another's result."""

from __future__ import annotations

import signal
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import (
    BrokenExecutor,
    Executor,
    Future,
    ProcessPoolExecutor,
    as_completed,
)
from contextlib import contextmanager
from pathlib import Path

from smis_ros.checks.case import Case, run_case
from smis_ros.checks.checks_file import load_checks
from smis_ros.checks.junit import junit_xml
from smis_ros.checks.results import Result, Results
from smis_ros.files.atomic import atomic_write, protect_inputs
from smis_ros.files.text import AnyPath
from smis_ros.threads import process_count

Progress = Callable[[int, int, Result], None]
_Finished = Iterator[tuple[int, Result]]


def run_checks(
    path: AnyPath,
    *,
    junit: AnyPath | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> Results:
    """Run a checks file. Only a mistake in that file raises; any other is a case's `error`.

    Args:
        path: The checks file.
        junit: Where to write the results as JUnit XML.
        jobs: Processes to use; by default one for each core. With 1, none is started.
        executor: Runs the cases instead. Its workers must see the files at the same paths.
        progress: Called with the number done, the total, and the result that just came.
    """
    jobs = process_count(jobs)
    cases = load_checks(path)
    if junit:
        protect_inputs(junit, [path, *(source for case in cases for source in case.inputs)])
    done: dict[int, Result] = {}
    for index, result in _on(executor, cases) if executor else _locally(cases, jobs):
        done[index] = result
        if progress:
            progress(len(done), len(cases), result)
    file = Path(path).resolve()
    results = Results(f"{file.parent.name}.{file.stem}", tuple(done[n] for n in sorted(done)))
    if junit:
        with atomic_write(junit) as stream:
            stream.write(junit_xml(results))
    return results


def assert_checks(
    path: AnyPath,
    *,
    junit: AnyPath | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
) -> Results:
    """`run_checks` for a test: raises AssertionError, with expected against seen, on any miss."""
    __tracebackhide__ = True
    results = run_checks(path, junit=junit, jobs=jobs, executor=executor)
    if not results.passed:
        raise AssertionError(f"{path}\n{results}")
    return results


def _locally(cases: Sequence[Case], jobs: int) -> _Finished:
    if min(jobs, len(cases)) == 1:
        yield from enumerate(map(run_case, cases))
        return
    with _pool(min(jobs, len(cases))) as pool:
        yield from _on(pool, cases)


def _on(executor: Executor, cases: Sequence[Case], retry: bool = True) -> _Finished:
    """A crash breaks a whole pool. What it took down is run again, each in its own process."""
    futures = {_submit(executor, case): index for index, case in enumerate(cases)}
    lost = []
    try:
        for future in as_completed(futures):
            index = futures[future]
            try:
                yield index, future.result()
            except Exception as error:
                if retry and isinstance(error, BrokenExecutor):
                    lost.append(index)
                else:
                    cause = f"the worker that ran it crashed ({type(error).__name__})"
                    yield index, Result(cases[index].name, error=cause)
    finally:
        for future in futures:
            future.cancel()
    for index in sorted(lost):
        with _pool(1) as pool:
            yield from ((index, result) for _, result in _on(pool, [cases[index]], retry=False))


def _submit(executor: Executor, case: Case) -> Future[Result]:
    try:
        return executor.submit(run_case, case)
    except BrokenExecutor as error:
        future: Future[Result] = Future()
        future.set_exception(error)
        return future


@contextmanager
def _pool(workers: int) -> Iterator[Executor]:
    """Its workers end at Ctrl-C without a traceback, and never leave temporary files."""
    with (
        tempfile.TemporaryDirectory(prefix="smis-") as scratch,
        ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(scratch,)) as pool,
    ):
        yield pool


def _start_worker(scratch: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    tempfile.tempdir = scratch
