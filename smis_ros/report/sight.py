"""What the monitor could not see in a replay."""

from __future__ import annotations

from smis_ros.diagnosis.spells import Loss, losses_in
from smis_ros.offline.phrases import seconds
from smis_ros.report.run import Run


def never_found(run: Run) -> list[str]:
    """The sources that the monitor needed and never heard, and other signals without a value."""
    known = run.digest.series.extremes()
    missing: list[str] = []
    for source in run.sources:
        absent = [name for name in source.signals if f"signal/{name}" not in known]
        missing += [source.name] if absent and not source.received else absent
    return missing


def losses(run: Run) -> list[Loss]:
    """The longest first. Stale time has its own notice, so a loss must be more than that."""
    digest = run.digest
    stale = 0.0 if digest.first_stale is None else digest.seconds["stale"] + digest.patience
    return [loss for loss in losses_in(run.spells) if loss.seconds > stale]


def loss_in_words(loss: Loss, run: Run) -> str:
    """For how long, from when and why."""
    digest, period = run.digest, run.digest.model.period
    share = min(loss.seconds / (digest.end - digest.start), 1)
    return (
        f"For {seconds(loss.seconds, period)} ({100 * share:.3g}% of the time), first at "
        f"{seconds(loss.spells[0].start, period)}. Cause: {loss.why}."
    )
