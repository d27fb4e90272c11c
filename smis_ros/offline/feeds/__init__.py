"""Feed a recording to an aligner."""

from __future__ import annotations

from smis_ros.model.system import Model
from smis_ros.offline.feeds.bag import BagFeed
from smis_ros.offline.feeds.table import TableFeed
from smis_ros.recordings import Bag, Table
from smis_ros.signals.aligner import Edit
from smis_ros.signals.config import Config

__all__ = ["feed_for"]


def feed_for(
    recording: Bag | Table, model: Model, config: Config, edit: Edit | None, ahead: bool
) -> BagFeed | TableFeed:
    """A feed has a `config` fitted to the recording, an `aligner`, and gives its `frames`.

    If it may read `ahead`, it takes short cuts on which the aligner's health is out of step.
    These give many frames in one.
    """
    if isinstance(recording, Table):
        return TableFeed(recording, model, config, edit, ahead)
    return BagFeed(recording, model, config, edit, ahead)
