"""Diagnose streams of messages."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable, Iterator
from typing import Any

from smis_ros.diagnosis.episode import Event
from smis_ros.diagnosis.estimator import Estimator
from smis_ros.diagnosis.record import Record
from smis_ros.diagnosis.spells import BlindSpell
from smis_ros.diagnosis.step import Step, stale_after, stale_from_start
from smis_ros.estimator.estimate import Estimate
from smis_ros.gains import Gains
from smis_ros.monitor.carrying import Carrier
from smis_ros.signals import SECOND, Config, Frame, Problem, SourceHealth, build_config
from smis_ros.signals.aligner import Aligner


class Monitor:
    """Aligns messages and steps the estimator. It knows no ROS and has no clock of its own.

    Call `push` with each message in the order of arrival, and `tick` some twenty times a second.

    Attributes:
        last: The latest step.
        record: What the steps so far add up to.
    """

    def __init__(
        self, gains: Gains, config: Config | None = None, *, aligner: Aligner | None = None
    ) -> None:
        self.model = gains.model
        self.config = config or build_config(self.model)
        self.last: Step | None = None
        self._aligner = aligner or Aligner(self.model, self.config)
        self._log = self._aligner.log
        self._estimator = Estimator(gains)
        self.record = Record(self._estimator, self.config, self._aligner)
        self._blindness = self.record.blindness
        self._sensors = {name for name, t in self.config.topics.items() if not t.is_command}
        self._carrier = Carrier(self.model)
        self._silent = False
        self._heard = 0  # when the last step was made
        self._sensed = math.inf  # when the last measurement was pushed

    @property
    def events(self) -> deque[Event]:
        """The latest alarms, the oldest first."""
        return self.record.events

    @property
    def blind_spells(self) -> deque[BlindSpell]:
        """The latest spells in which a fault was unwatched, the oldest first."""
        return self._blindness.spells

    def blind(self) -> BlindSpell | None:
        """The current spell in which a fault has been unwatched for longer than a passing gap."""
        return self._blindness.current()

    def push(
        self, topic: str, message: Any, received_ns: int, earliest_ns: int | None = None
    ) -> list[Step]:
        """Take a message of one of `config.topics`, and return the steps that it completes.

        If `earliest_ns` is given, it is only known to have arrived between the two times.
        """
        frames = self._aligner.push(topic, message, received_ns, earliest_ns)
        if topic in self._sensors:
            self._sensed = self._aligner.clock.now
        return list(self.diagnose(frames)) if frames else []

    def push_clock(self, clock_ns: int, received_ns: int) -> None:
        """Take a message of ``/clock``. From then on, times of arrival are converted to it."""
        self._aligner.push_clock(clock_ns, received_ns)

    def tick(self, now_ns: int) -> list[Step]:
        """Return the steps whose wait is over, and one stale step once silence lasts."""
        return [*self.diagnose(self._aligner.tick(now_ns)), *self._silence()]

    def finish(self) -> list[Step]:
        """Return the last steps of a stream that has ended."""
        steps = list(self.diagnose(self._aligner.finish()))
        return [*steps, *self._silence()] if self.last else steps

    def reset(self) -> None:
        """Make all modes compatible again. The next step is step 0."""
        self._aligner.reset()
        self._start_again()

    def resume(self) -> None:
        """Say that the robot has been running unheard, so nothing `initial` can be trusted."""
        self._aligner.forget_start()
        self.reset()

    def health(self) -> list[SourceHealth]:
        """The rate, age, drops and problems of each source."""
        return self._aligner.health()

    def problems(self) -> list[Problem]:
        """The stream problems that last, or that occurred in the past seconds."""
        return self._log.active()

    def history(self) -> list[Problem]:
        """Every stream problem so far."""
        return self._log.history()

    def take_news(self) -> list[Problem]:
        """The problems that arose since the last call, so that each is logged once."""
        return self._log.take_news()

    def note_lost(self, topic: str, count: int) -> None:
        """Count messages that the middleware lost, before pushing the first one after them."""
        self._aligner.note_lost(topic, count)

    def diagnose(self, frames: Iterable[Frame]) -> Iterator[Step]:
        """Step the estimator through aligned frames. A period in a gap gives no step."""
        estimator = self._estimator
        for frame in frames:
            if frame.reset:
                self._start_again()
            elif self.last and frame.step - self.last.step > 1 and not self._silent:
                yield from self._gap(self.last, frame.step)
            if frame.skipped:
                estimator.skip(frame.skipped)
            if frame.interrupted:
                estimator.interrupt()
            estimate = estimator.step(
                frame.y, frame.u, frame.u_radius, frame.applied, frame.y_radius
            )
            estimate = self._carrier.carry(estimate, frame)
            if frame.heard:
                yield self._note(frame[:6], estimate, self._aligner.clock.now)

    def _note(self, head: tuple[Any, ...], estimate: Estimate, now: int) -> Step:
        step = self.record.note(tuple.__new__(Step, (*head, estimate)))
        self.last, self._silent, self._heard = step, False, now
        return step

    def _gap(self, last: Step, index: int) -> list[Step]:
        periods = -(-self._aligner.patience() // self._aligner.timing.period)
        if index - last.step <= periods:
            return []
        self.last, self._silent = stale_after(last, periods), True
        return [self.last]

    def _silence(self) -> list[Step]:
        """Steps that still wait get as long again, so that they do not follow the stale one."""
        now, patience = self._aligner.clock.now, self._aligner.patience()
        silence = now - min(self._heard, self._sensed)
        if silence <= patience:
            return []
        if now - self._heard <= 2 * patience and self._aligner.is_waiting():
            return []
        self._blindness.wait(silence / SECOND)
        if self._silent:
            return []
        if self.last:
            return self._gap(self.last, 2**63)
        stamp = now + self._aligner.clock.zero
        self.last, self._silent = stale_from_start(self.model, stamp, now / SECOND), True
        return [self.last]

    def _start_again(self) -> None:
        self._estimator.reset()
        if self.last:
            self.record.close(self.last)
        self.last, self._silent = None, False
