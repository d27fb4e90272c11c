"""Which topics to keep from a robot's filter. The node and a replay both ask this."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cache

from smis_ros.diagnosis.episode import Event
from smis_ros.diagnosis.step import Step
from smis_ros.model.system import Mode
from smis_ros.monitor.monitor import Monitor
from smis_ros.monitor.witnesses import Witnesses

#: Seconds after its last sample for which a topic still counts as a source. A shorter time would
#: pass over a GPS at 1 Hz; a longer one leaves a filter without any source for longer.
_STILL_A_SOURCE = 2.0


class Gate:
    """Call `note` with every step.

    A mode blames the topics of the outputs in `Mode.blames`. In an alarm, a topic is withheld

    - on a *proof*, when every mode that fits blames it. That stands until the alarm ends, or other
      modes fit that do not;
    - on a *guess*, if `guesses` are allowed, when the likely mode and every rival that is no rarer
      blame it, and only while other topics bring the same quantities.

    Attributes:
        withheld: The reason, by the name of each topic. It is replaced, never changed, so another
            thread may read it.
        proved: The same for those that are withheld on a proof.
        watched: The topics that some mode blames.
    """

    withheld: dict[str, str]
    proved: dict[str, str]

    def __init__(self, monitor: Monitor, guesses: bool) -> None:
        self._monitor, self._guesses = monitor, guesses
        modes = monitor.model.modes
        self._modes = {mode.name: mode for mode in modes}
        self._outputs = {
            name: [signal for signal in topic.signals if not signal.is_input]
            for name, topic in monitor.config.topics.items()
        }
        self._blamed = {mode.name: self._topics_of(mode) for mode in modes}
        self.watched = frozenset[str]().union(*self._blamed.values())
        self._witnesses = Witnesses(next((mode for mode in modes if mode.nominal), modes[0]))
        self._is_spare = cache(self._has_stand_ins)
        self.release()

    def note(self, step: Step) -> None:
        """Decide anew."""
        events = self._monitor.events
        if not events or events[-1].end is not None:
            if self._heard or self.withheld:
                self.release()
            return
        for name, signals in self._outputs.items():
            if any(math.isfinite(step.y[signal.index]) for signal in signals):
                self._heard[name] = step.elapsed
        if step.status == "fault":
            self._judge(step, events[-1])
        elif step.status == "unexplained":
            self._suspected = frozenset[str]()
        self.withheld = self._guessed(step.elapsed) | self.proved

    def release(self) -> None:
        """Pass everything again, as after a reset."""
        self.withheld = {}
        self.proved = {}
        self._likely, self._suspected = "", frozenset[str]()
        self._heard: dict[str, float] = {}

    def stop(self) -> None:
        """No more steps will tell whether the other sources live, so only the proofs stand."""
        self.withheld = self.proved

    def _judge(self, step: Step, event: Event) -> None:
        estimate = step.estimate
        modes = event.modes or estimate.compatible
        self.proved = dict.fromkeys(self._blamed_by_all(modes), f"proved: {' or '.join(modes)}")
        if self._guesses and (likely := event.likely or estimate.likely):
            limit = _rarity(self._modes[likely])
            rivals = [mode for mode in modes if _rarity(self._modes[mode]) <= limit]
            self._likely, self._suspected = likely, self._blamed_by_all([likely, *rivals])

    def _blamed_by_all(self, modes: Iterable[str]) -> frozenset[str]:
        return frozenset.intersection(*(self._blamed[mode] for mode in modes))

    def _guessed(self, now: float) -> dict[str, str]:
        if not self._suspected:
            return {}
        limit = max(_STILL_A_SOURCE, self._monitor.config.stale_after)
        sources = frozenset(name for name, then in self._heard.items() if now - then <= limit)
        others = sources.difference(self._blamed[self._likely], self.proved)
        return {
            topic: f"likely: {self._likely}"
            for topic in self._suspected
            if self._is_spare(topic, self._likely, others)
        }

    def _topics_of(self, mode: Mode) -> frozenset[str]:
        return frozenset(
            name
            for name, signals in self._outputs.items()
            if any(signal.name in mode.blames for signal in signals)
        )

    def _has_stand_ins(self, topic: str, mode: str, others: frozenset[str]) -> bool:
        """Whether `others` measure what `mode` calls wrong in `topic`.

        The model may know a position only by its rate. To a filter the two are different
        quantities, so neither stands in for the other.
        """
        own = self._outputs[topic]
        needed = [signal for signal in own if signal.name in self._modes[mode].blames]
        if any(signal.derivative for signal in needed):
            return False
        return self._witnesses.stand_in(
            [s.index for name in others for s in self._outputs[name] if not s.derivative],
            [signal.index for signal in own],
            [signal.index for signal in needed],
        )


def _rarity(mode: Mode) -> float:
    """As declared, or else its number of unknown inputs. Mere wider noise is no sensor's rival."""
    return (len(mode.unknown_inputs) or math.inf) if mode.rarity is None else mode.rarity
