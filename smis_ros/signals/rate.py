"""How often a stream sends. This is the one estimate of a rate, and the one meaning of a gap."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence

#: An interval of over this many usual ones is a gap. A lost message gives 2, less its jitter.
#: Lower, and a busy computer's late messages count as lost.
GAP = 1.75
_WINDOW = 64  # intervals. More give a finer mean, and remember an old rate for longer.
_RECENT = 16  # intervals whose median says what is usual now; it is found anew after as many
_ENOUGH = 8  # intervals before a rate is worth reporting


def without_gaps(intervals: Sequence[int], typical: float, harmless: float = 0) -> list[int]:
    """The intervals that are no gaps beside a `typical` one, or are at most `harmless`.

    The pauses between bursts are no gaps either: they come often, and make up most of the time.
    """
    limit = max(GAP * typical, harmless)
    usual = [interval for interval in intervals if interval <= limit]
    frequent = len(intervals) - len(usual) >= 1 + len(intervals) / _RECENT
    return list(intervals) if frequent and 4 * sum(usual) < sum(intervals) else usual


def median(intervals: Sequence[int]) -> int:
    """The lower one of an even count, so that it is an interval that occurred."""
    return sorted(intervals)[(len(intervals) - 1) // 2]


def usual_interval(intervals: Sequence[int]) -> float:
    """The mean of all intervals but the gaps."""
    usual = without_gaps(intervals, median(intervals))
    return sum(usual) / len(usual)


class RateMeter:
    """Follows the intervals of one stream, in nanoseconds. All are `guess` until there is one.

    Attributes:
        count: The intervals so far.
        usual: The recent ones, without gaps.
        interval, shortest, longest: Their mean and their range.
    """

    def __init__(self, guess: int, harmless: int = 0) -> None:
        self.count, self.usual = 0, [guess]
        self.interval = self.shortest = self.longest = guess
        self._harmless, self._due = harmless, 1
        self._intervals: deque[int] = deque(maxlen=_WINDOW)

    @property
    def known(self) -> bool:
        """Whether there have been enough intervals to speak of a rate."""
        return self.count >= _ENOUGH

    @property
    def recent(self) -> list[int]:
        """The last few intervals, gaps included."""
        return list(self._intervals)[-_RECENT:]

    def observe(self, interval: int) -> bool:
        """Add an interval, and return whether the rate was assessed anew."""
        self.count += 1
        self._intervals.append(interval)
        if self.count < self._due:
            return False
        self._due += 1 if self.count < _ENOUGH else _ENOUGH if self.count < _WINDOW else _RECENT
        self.assess()
        return True

    def assess(self) -> None:
        """Bring the attributes up to date."""
        usual = list(self._intervals)
        self.shortest, self.longest = min(usual), max(usual)
        if self.longest > GAP * self.shortest:
            usual = without_gaps(usual, median(usual[-_RECENT:]), self._harmless)
            self.shortest, self.longest = min(usual), max(usual)
        self.usual, self.interval = usual, sum(usual) // len(usual)
