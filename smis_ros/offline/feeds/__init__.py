"""Feed a recording to an aligner."""

from __future__ import annotations

from smis_ros.model.system import Model
from smis_ros.offline.feeds.bag import BagFeed
from smis_ros.offline.feeds.table import TableFeed
from smis_ros.recordings import Bag, Table
from smis_ros.recordings.bags.echo import EchoFiles
from smis_ros.signals import Config
from smis_ros.signals.aligner import Edit

Feed = BagFeed | TableFeed


def feed_for(recording: Bag | Table, model: Model, config: Config, edit: Edit | None) -> Feed:
    """A feed has a `config` fitted to the recording, an `aligner`, and gives its `frames`."""
    if isinstance(recording, Table):
        return TableFeed(recording, model, config, edit)
    if isinstance(recording, EchoFiles):
        recording.declare({n: t.type for n, t in config.topics.items()}, config.namespace)
    return BagFeed(recording, model, config, edit)
