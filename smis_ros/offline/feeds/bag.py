"""Feed a bag's messages to an aligner, as the node's subscriptions would."""

from __future__ import annotations

from collections.abc import Iterator

from smis_ros.errors import RecordingError
from smis_ros.files.names import unknown_name
from smis_ros.model.system import Model
from smis_ros.recordings import Bag
from smis_ros.signals import SECOND, Config, Frame
from smis_ros.signals.aligner import Aligner, Edit

_CLOCK = "/clock"


class BagFeed:
    """Finds the configured topics in a bag, and plays them in the order of their arrival."""

    def __init__(self, bag: Bag, model: Model, config: Config, edit: Edit | None) -> None:
        self.config = config
        self.aligner = Aligner(model, config, edit, bag.start_ns)
        self._bag = bag
        self.received_ns = bag.start_ns  # of the message that is being played
        self._topics: dict[str, list[str]] = {}  # recorded name: configured names
        missing = {}
        for name in config.topics:
            if recorded := self.find(name):
                self._topics.setdefault(recorded, []).append(name)
            else:
                missing[name] = unknown_name("topic", name, bag.topics)
        sensors = [name for name, topic in config.topics.items() if not topic.is_command]
        if all(name in missing for name in sensors):
            advice = "Say in a file given with --params which topic feeds each signal"
            raise RecordingError(f"{bag.name}: {missing[sensors[0]]}. {advice}")
        for name, cause in missing.items():
            self.aligner.note_missing(name, cause)

    def frames(self) -> Iterator[Frame]:
        """All frames but those that the aligner gives when it is finished."""
        aligner, clock = self.aligner, self._bag.topics.get(_CLOCK)
        simulated = clock is not None and clock.type == "rosgraph_msgs/msg/Clock"
        wanted = [*self._topics, _CLOCK] if simulated else list(self._topics)
        for recorded, received, message in self._bag.messages(wanted):
            self.received_ns = received
            if recorded == _CLOCK and simulated:
                aligner.push_clock(message.clock.sec * SECOND + message.clock.nanosec, received)
                yield from aligner.tick(received)
            for name in self._topics.get(recorded, ()):
                yield from aligner.push(name, message, received)
        yield from self.aligner.tick(self._bag.end_ns)

    def find(self, name: str) -> str | None:
        """A relative name is in the node's namespace, or in the only one that has it."""
        topics, full = self._bag.topics, name
        if not name.startswith("/"):
            full = f"{self.config.namespace}/{name.replace('~', 'smis', 1)}"
        for candidate in (full, full[1:]):
            if candidate in topics:
                return candidate
        if name.startswith("/") or self.config.namespace:
            return None
        found = [topic for topic in topics if topic.endswith(full)]
        if len(found) > 1:
            raise RecordingError(
                f"{self._bag.name}: {name} could be {' or '.join(found)}; "
                "choose a namespace with --node, as in --node /robot1/smis"
            )
        if found:
            self._bag.warn(f"{self._bag.name}: {found[0]} is read for {name}")
        return found[0] if found else None
