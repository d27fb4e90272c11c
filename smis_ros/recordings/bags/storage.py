"""One storage file: read by a library as far as that can, and salvaged from there on."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Collection, Iterator
from pathlib import Path

from smis_ros.recordings.bags.contents import Contents, Entry
from smis_ros.recordings.bags.salvage.scan import Scan
from smis_ros.recordings.base import Warn

# A library notices damage only after the message in which it begins.
_HELD_BACK = 8


class Storage(Contents):
    """Subclasses call the library, which may fail in any way on wrong bytes."""

    salvage: type[Scan]

    def __init__(self, path: Path, name: str, warn: Warn) -> None:
        super().__init__(path, name)
        self._warn = warn
        self._scan: Scan | None = None
        try:
            self._open()
        except Exception:
            scan = self._salvage()
            self.channels, self.counts = scan.channels, scan.counts
            self.start_ns, self.end_ns = scan.start_ns, scan.end_ns

    def entries(self, channels: Collection[int]) -> Iterator[Entry]:
        """The messages of some channels by receive time."""
        given: Counter[int] = Counter()
        if self._scan is None:
            held: deque[Entry] = deque()
            try:
                for entry in self._read(channels):
                    held.append(entry)
                    if len(held) > _HELD_BACK:
                        given[held[0][1]] += 1
                        yield held.popleft()
            except Exception:
                held.clear()
            else:
                yield from held
                return
        for entry in (self._scan or self._salvage()).entries(channels):
            given[entry[1]] -= 1
            if given[entry[1]] < 0:
                yield entry

    def _open(self) -> None:
        raise NotImplementedError

    def _read(self, channels: Collection[int]) -> Iterator[Entry]:
        raise NotImplementedError

    def _salvage(self) -> Scan:
        scan = self._scan = self.salvage(self.path, self.name, self.channels)
        found, written = scan.counts.total(), self.counts.total()
        cause = scan.damage if scan.closed else "is cut off or was never closed, as after a crash"
        if found < written:
            lost = f"{written - found} of its {written} messages are lost"
            self._warn(f"{self.name} {cause or 'is damaged'}; {lost}")
        elif cause:
            self._warn(f"{self.name} {cause}; using the {found} messages that are readable")
        return scan
