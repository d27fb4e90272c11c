"""Read a bag through its feed, and message by message as the node would."""

from smis_ros.offline.feeds import BagFeed
from smis_ros.recordings import open_recording
from smis_ros.signals import build_config
from smis_ros.signals.aligner import Aligner
from smis_ros.signals.frames import Frames
from smis_ros.signals.rounds import Rounds


def singly(listener, bag, topics):
    for topic, received, message in bag.messages([f"/{topic}" for topic in topics]):
        yield from listener.push(topic[1:], message, received)
    yield from listener.tick(bag.end_ns)


def trace(aligner, frames):
    """Each frame and the time at which it came, and what the aligner reports in the end."""
    seen = []
    for new in frames:
        if isinstance(new, Frames):
            seen += map(repr, zip(new.singly(), new.nows, strict=True))
        else:
            assert aligner.log.now == aligner.clock.now
            seen.append(repr((new, aligner.clock.now)))
    return [*seen, repr(aligner.finish()), aligner.log.history(), aligner.health()]


def assert_same_frames(model, path, params):
    """Return both aligners. `params` are flat parameters, or a finished configuration."""
    config = build_config(model, params) if isinstance(params, dict) else params
    with open_recording(path) as bag:
        feed = BagFeed(bag, model, config, None, ahead=True)
        aligner = Aligner(model, config, None, bag.start_ns)
        theirs = trace(aligner, singly(aligner, bag, config.topics))
        assert trace(feed.aligner, feed.frames()) == theirs
    return feed.aligner, aligner


def count_rounds(monkeypatch):
    """A list that gets the number of rounds in each use of the short cut."""
    counts, frames = [], Rounds.frames
    monkeypatch.setattr(Rounds, "frames", lambda own: counts.append(own.count) or frames(own))
    return counts
