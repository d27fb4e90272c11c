"""Put the messages of all sources on one clock."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from smis_ros.signals.clocks.command import CommandClock
from smis_ros.signals.clocks.common import CommonClock
from smis_ros.signals.clocks.hold_up import HoldUp
from smis_ros.signals.clocks.jumps import Jump, Jury
from smis_ros.signals.clocks.opening import Measured, Opening
from smis_ros.signals.clocks.receiver import ReceiverClock
from smis_ros.signals.clocks.review import Review
from smis_ros.signals.clocks.screen import Screen, Trouble
from smis_ros.signals.clocks.sensor import SensorClock
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Arrival
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import PROMPT, Timing

REVIEW_EVERY = SECOND // 10
_RELAPSE = 3 * SECOND  # no clock is set forward twice within this time


class Timebase:
    """Takes arrivals, and has each source's clock deliver them with their spans.

    Call `settle` after a message or a while if `is_unsettled`, and `review` at `REVIEW_EVERY`.

    Attributes:
        is_open: Whether the common clock has been chosen. Until then, messages are held.
        is_unsettled: Whether `settle` has anything to do.
        origin: The common time at which the first message of all arrived.
    """

    def __init__(
        self,
        sensors: Iterable[SensorClock],
        commands: Sequence[CommandClock],
        receiver: ReceiverClock,
        timing: Timing,
        log: ProblemLog,
    ) -> None:
        self._sensors, self._commands = list(sensors), commands
        self._receiver, self._timing, self._log = receiver, timing, log
        self._opening = Opening(timing)
        self._set_forward_at: int | None = None
        self.is_open, self.is_unsettled, self.origin = False, True, 0
        self._new_common_clock()

    def admit(self, sensor: SensorClock, arrival: Arrival) -> None:
        """Take a measurement."""
        screen, common = sensor.screen, self._common
        if not self.is_open:
            self._opening.add(sensor, arrival)
        elif screen is None or screen.newest is arrival or arrival.stamp is None:
            self._admit_first(sensor, arrival)
        elif sensor.offset is not None:
            for passed in screen.take(arrival, sensor.limit(screen, arrival.now, common)):
                sensor.place(passed, common)
            if screen.held:
                self.is_unsettled = True
        elif not screen.is_copy(arrival):
            screen.take(arrival, sensor.limit(screen, arrival.now, common))
            if screen.trouble:
                sensor.give_up_on_held(screen, screen.trouble)
            sensor.place(arrival, common)

    def admit_command(self, command: CommandClock, arrival: Arrival, last_step: int | None) -> None:
        """Take a command. `last_step` is the time of the latest step, if there is one."""
        command.recent.append(arrival)
        if self.is_open:
            command.place(arrival, self._common, self._first if last_step is None else last_step)

    def split(self, whole: SensorClock, parts: Sequence[SensorClock]) -> None:
        """Put copies of a sensor's clock in its place."""
        place = self._sensors.index(whole)
        self._sensors[place : place + 1] = parts
        self._opening.split(whole, parts)
        self.review(self._receiver.now)

    def review(self, now: int) -> None:
        """Judge all clocks anew."""
        if self.is_open:
            self._review(self._sensors, now)
            self.is_unsettled = True

    def settle(self, now: float) -> Jump | None:
        """Choose the common clock, or act on stamps that are out of line.

        After a jump, finish with what has been delivered, call `restart`, and settle again.
        """
        if not self.is_open:
            if not self._opening.is_over(self._sensors, now):
                return None
            self._open()
        if self._common.guide is None and (self._receiver.set_back_at or 0) > self._opened_at:
            return self._announce(self._sensors[0], self._receiver.simulated is not None, "back")
        troubled = [(s, s.screen) for s in self._sensors if s.screen and s.screen.held]
        self.is_unsettled = bool(troubled)
        for sensor, screen in troubled:
            if sensor.offset is not None and (jump := self._judge(sensor, screen, now)):
                return jump
        return Jump.STEP if self._review.misled else None

    def restart(self) -> None:
        """The common clock has jumped, so it is chosen anew from what came after that."""
        screens = [(s, s.screen) for s in self._sensors if s.screen and s.offset is not None]
        entries = [(sensor, arrival) for sensor, screen in screens for arrival in screen.held]
        entries.sort(key=lambda entry: entry[1].now)
        self._opening, self.is_open, self.is_unsettled = Opening(self._timing, entries), False, True
        for sensor in self._sensors:
            sensor.restart()
        first = entries[0][1] if entries else Arrival(None, self._receiver.set_back_at or 0, ())
        for command in self._commands:
            command.recall(first.stamp or 0, first.now)

    def _new_common_clock(self) -> None:
        self._common = CommonClock(self._receiver, self._timing)
        self._review = Review(self._common, self._timing, self._log)
        self._jury = Jury(self._sensors, self._commands, self._common, self._timing)
        self._opened_at = self._first = self._receiver.now

    def _open(self) -> None:
        """Choose the common clock among the first stamps, and admit all that has come."""
        self._new_common_clock()
        opening, common = self._opening, self._common
        self._opening, self.is_open, self.origin = Opening(self._timing), True, self._receiver.zero
        entries = opening.entries()
        for sensor in opening.unhurried():
            sensor.hold_up = HoldUp(self._timing, late=0)
        stamped = {sensor: a for sensor, a in reversed(entries) if a.stamp is not None}
        firsts = [(sensor, stamped[sensor]) for sensor in self._sensors if sensor in stamped]
        if leaders := [entry for entry in firsts if self._may_lead(*entry)]:
            sensor, first = min(leaders, key=self._preference)
            sensor.join()
            common.follow(sensor.begin(first).lag, sensor.declared or 0)
            common.latest, common.latest_at = (first.stamp or 0) + (sensor.declared or 0), first.now
            self.origin = -common.lag
        self._first = self.origin + entries[0][1].now
        for entry in entries:
            self.admit(*entry)
        for command in self._commands:
            for arrival in command.recent:
                command.place(arrival, common, self._first)

    def _may_lead(self, sensor: SensorClock, first: Arrival) -> bool:
        return sensor.declared is not None or self._review.may_lead(first.now - (first.stamp or 0))

    def _preference(self, entry: Measured) -> tuple[bool, bool, int]:
        """Stamps are best as they were sent, on the receiver's clock, and with little latency."""
        sensor, arrival = entry
        lag, common = arrival.now - (arrival.stamp or 0), self._common
        latency = (lag - common.unhindered(lag)) // PROMPT
        return bool(sensor.declared), not common.is_latency(lag), latency

    def _admit_first(self, sensor: SensorClock, arrival: Arrival) -> None:
        """Take a measurement whose stamp has no other to be judged by."""
        if arrival.stamp is None:
            if not self._log.is_lasting(sensor.name, "unstamped"):
                sensor.distrust("no stamp is read from it", arrival.now, "unstamped")
            sensor.offset, sensor.member = None, False
        elif sensor.screen is None:
            lag = sensor.begin(arrival).lag
            if sensor.declared is not None or self._review.shares_clock(lag):
                sensor.join()
            self.review(arrival.now)
        sensor.place(arrival, self._common)

    def _judge(self, sensor: SensorClock, screen: Screen, now: float) -> Jump | None:
        """Decide about the stamps that a screen holds, if the time has come."""
        if not screen.held:
            return None
        waited_in_vain = screen.has_jumped and now - screen.held[-1].now > self._timing.wait
        if not (screen.trouble or waited_in_vain):
            return None
        alone = self._jury.is_alone(screen, now)
        if alone is False and not self._has_relapsed(screen):
            return self._follow_all(sensor, screen)
        if alone is not None and screen.trouble:
            held = sensor.give_up_on_held(screen, screen.trouble)
            self.review(held[-1].now)
            for arrival in held:
                sensor.place(arrival, self._common)
        return None

    def _has_relapsed(self, screen: Screen) -> bool:
        """Whether the stamps jump again, just after they were taken to have been set forward."""
        if self._set_forward_at is None or screen.trouble is not Trouble.JUMPED:
            return False
        return screen.held[0].now - self._set_forward_at < _RELAPSE

    def _follow_all(self, sensor: SensorClock, screen: Screen) -> Jump | None:
        """All clocks that spoke did as this one."""
        leap = screen.leap
        if leap > 0 and (screen.trouble is Trouble.AHEAD or not screen.lag.settled):
            sensor.floor = None  # Playback has sped up.
            for arrival in screen.release():
                sensor.place(arrival, self._common)
            return None
        self._set_forward_at = screen.held[0].now if leap > 0 else None
        is_loop = self._jury.kind_of_jump(screen) is Jump.LOOP
        change = ((screen.held[0].stamp or 0) - (screen.newest.stamp or 0)) / SECOND
        return self._announce(
            sensor, is_loop, f"{'forward' if leap > 0 else 'back'} by {abs(change):.3f} s"
        )

    def _announce(self, sensor: SensorClock, is_loop: bool, change: str) -> Jump:
        if is_loop:
            self._log.report(sensor.name, "time_reset", f"time went {change}")
            return Jump.LOOP
        self._log.report(sensor.name, "clock_step", f"its clock was set {change}")
        return Jump.STEP
