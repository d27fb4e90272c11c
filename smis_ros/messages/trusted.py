"""``~/trusted/TOPIC``: which of the gate's topics pass, and what is said about them."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from smis_ros.monitor.gate import Gate


class TrustedTopics:
    """A gate's decision for the `listed` topics, which may be spelt otherwise than the signals'.

    `resolve` gives a topic's name on the graph, or in a recording.
    """

    def __init__(self, gate: Gate, listed: Iterable[str], resolve: Callable[[str], object]) -> None:
        self.gate = gate
        self._aliases = {
            topic: [name for name in gate.watched if resolve(name) == resolve(topic)]
            for topic in listed
        }

    def reason(self, topic: str) -> str | None:
        """Why a listed topic is withheld now; None if it passes."""
        withheld = self.gate.withheld
        return next((withheld[name] for name in self._aliases[topic] if name in withheld), None)

    def withheld(self) -> dict[str, str]:
        """The reason for each listed topic that does not pass."""
        return {topic: why for topic in self._aliases if (why := self.reason(topic))}

    def unwatched(self) -> list[str]:
        """A warning for each listed topic that will pass whatever happens."""
        return [
            f"no fault mode blames {topic}, so the gate always passes it"
            for topic, aliases in self._aliases.items()
            if not aliases
        ]

    def describe(self) -> tuple[str, bool]:
        """The state in a line, and whether it is a warning."""
        troubles = [f"withholding {topic} ({why})" for topic, why in self.withheld().items()]
        troubles += self.unwatched()
        return "; ".join(troubles) or f"passing {', '.join(self._aliases)}", bool(troubles)
