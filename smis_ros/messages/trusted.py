"""``~/trusted/TOPIC``: which of the gate's topics pass, and what is said about them."""

from __future__ import annotations

from collections.abc import Callable

from smis_ros.monitor import Monitor
from smis_ros.monitor.gate import Gate
from smis_ros.signals import Settings


class TrustedTopics:
    """A gate's decision for ``gate.topics``, which may be spelt otherwise than the signals' topics.

    One that is derived from another topic follows the proofs against that. It follows no guess,
    since nothing tells whether it is the last source of something else. `resolve` gives a topic's
    name on the graph, or in a recording.
    """

    def __init__(
        self, monitor: Monitor, settings: Settings, resolve: Callable[[str], object]
    ) -> None:
        self.gate = gate = Gate(monitor, settings.gate_guesses)

        def watched(*topics: str) -> list[str]:
            return [name for name in gate.watched if resolve(name) in map(resolve, topics)]

        def origins(topic: str) -> list[str]:
            return [
                origin for own, origin in settings.gate_derived if resolve(own) == resolve(topic)
            ]

        self._aliases = {topic: watched(topic) for topic in settings.gate_topics}
        self._origins = {topic: watched(*origins(topic)) for topic in settings.gate_topics}

    def reason(self, topic: str) -> str | None:
        """Why a listed topic is withheld now; None if it passes."""
        if not (withheld := self.gate.withheld):
            return None
        reasons = [withheld.get(name) for name in self._aliases[topic]]
        reasons += [self.gate.proved.get(name) for name in self._origins[topic]]
        return next(filter(None, reasons), None)

    def withheld(self) -> dict[str, str]:
        """The reason for each listed topic that does not pass."""
        return {topic: why for topic in self._aliases if (why := self.reason(topic))}

    def unwatched(self) -> list[str]:
        """A warning for each listed topic that will pass whatever happens."""
        return [
            f"no fault mode blames {topic}, so the gate always passes it; "
            "if it is computed from a topic that is blamed, say so in gate.derived"
            for topic, aliases in self._aliases.items()
            if not (aliases or self._origins[topic])
        ]

    def describe(self) -> tuple[str, bool]:
        """The state in a line, and whether it is a warning."""
        troubles = [f"withholding {topic} ({why})" for topic, why in self.withheld().items()]
        troubles += self.unwatched()
        return "; ".join(troubles) or f"passing {', '.join(self._aliases)}", bool(troubles)
