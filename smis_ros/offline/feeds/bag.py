"""Feed a bag's messages to an aligner, as the node's subscriptions would."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from smis_ros.errors import RecordingError
from smis_ros.files.names import unknown_name
from smis_ros.model.system import Model
from smis_ros.recordings import Bag
from smis_ros.recordings.bags.batch import Batch
from smis_ros.signals.aligner import Aligner, Edit
from smis_ros.signals.config import Config
from smis_ros.signals.frames import Frames
from smis_ros.signals.round_finder import RoundFinder
from smis_ros.signals.samples import Frame
from smis_ros.signals.tracks import Track


class BagFeed:
    """Finds the configured topics in a bag, and plays them in the order of their arrival."""

    def __init__(
        self, bag: Bag, model: Model, config: Config, edit: Edit | None, ahead: bool
    ) -> None:
        self.config, self._ahead = config, ahead and edit is None
        self.aligner = Aligner(model, config, edit, bag.start_ns)
        self._bag = bag
        self._topics: dict[str, list[str]] = {}  # recorded name: configured names
        missing = {}
        for name in config.topics:
            if recorded := self._find(name):
                self._topics.setdefault(recorded, []).append(name)
            else:
                missing[name] = unknown_name("topic", name, bag.topics)
        sensors = [name for name, topic in config.topics.items() if not topic.is_command]
        if all(name in missing for name in sensors):
            advice = "Say in a file given with --params which topic feeds each signal"
            raise RecordingError(f"{bag.name}: {missing[sensors[0]]}. {advice}")
        for cause in missing.values():
            bag.warn(f"{bag.name}: {cause}")

    def frames(self) -> Iterator[Frame | Frames]:
        """All frames but those that the aligner gives when it is finished."""
        for batch in self._bag.batches(list(self._topics)):
            yield from self._play(batch)
        yield from self.aligner.tick(self._bag.end_ns)

    def _play(self, batch: Batch) -> Iterator[Frame | Frames]:
        """Regular rounds take the short cut, and all else goes message by message."""
        tracks = {recorded: self._track(batch, recorded) for recorded in self._topics}
        whole = [track for track in tracks.values() if track]
        place, size, push = 0, len(batch.topics), partial(self._push, batch, tracks)
        if self._ahead and (finder := RoundFinder.of(self.aligner, whole, batch.received)):
            while place < size:
                if rounds := finder.at(place):
                    yield from rounds.frames()
                    end = rounds.end
                else:
                    end = finder.next_try(place)
                    yield from push(place, end)
                place = end
        yield from push(place, size)

    def _track(self, batch: Batch, recorded: str) -> Track | None:
        """Read all messages of a topic at once, if they and its source allow it."""
        name, *others = self._topics[recorded]
        source = self.aligner.sources[name]
        if not others and recorded not in batch.topics:
            return Track.empty(source)
        if others or not (stack := batch.stack(recorded)):
            return None
        reading = source.read_stack(stack.first, stack.message, len(stack.places))
        return Track(source, np.array(stack.places), *reading) if reading else None

    def _push(
        self, batch: Batch, tracks: dict[str, Track | None], start: int, end: int
    ) -> Iterator[Frame]:
        aligner, topics, received = self.aligner, batch.topics, batch.received
        read = {name: t.between(start, end).readings() for name, t in tracks.items() if t}
        for place in range(start, end):
            if readings := read.get(topics[place]):
                source, stamp, values = next(readings)
                yield from aligner.push_values(source, stamp, values, received[place])
            elif (message := batch.message(place)) is not None:
                for name in self._topics[topics[place]]:
                    yield from aligner.push(name, message, received[place])

    def _find(self, name: str) -> str | None:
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
