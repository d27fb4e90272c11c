"""The expectation that an audit of the recording finds nothing wrong."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from smis_ros.audit import Audit, NoOnsetError, Plan, audit
from smis_ros.audit.wording import miss_lines, size_text
from smis_ros.checks.results import Outcome
from smis_ros.errors import ConfigError
from smis_ros.files.names import counted, listed
from smis_ros.files.node import Node
from smis_ros.gains import Gains
from smis_ros.offline.excerpts import Paths
from smis_ros.signals import Config

AUDIT_KEYS = ("onsets", "kinds", "only", "catches", "offsets")


@dataclass(frozen=True)
class Audited:
    """No fault of the plan is missed silently.

    A monitor that always says it is blind has no silent miss, so more can be asked.

    Attributes:
        catches: The sensors and motors whose death must raise an alarm at some onset.
        offsets: For some signals, the offset that must raise one at every onset.
    """

    plan: Plan
    catches: Sequence[str] = ()
    offsets: Mapping[str, float] = field(default_factory=dict)

    def judge(self, gains: Gains, recording: Paths, config: Config) -> list[Outcome]:
        """Run the audit."""
        try:
            result = audit(gains, recording, config, self._whole_plan())
        except NoOnsetError as error:
            return [Outcome(False, "an audit", str(error))]
        return [self._silence(result), *self._deaths(result), *self._offsets(result)]

    def _whole_plan(self) -> Plan:
        more = [(name, "dead") for name in self.catches] + [(n, "offset") for n in self.offsets]
        return replace(self.plan, more=more)

    def _silence(self, result: Audit) -> Outcome:
        asked = [score for score in result.scores if self.plan.includes(score.target, score.kind)]
        misses = list(miss_lines(asked))
        tried = sum(score.counted for score in asked)
        seen = listed(misses) or f"none in {counted(tried, 'fault')} that mattered or were seen"
        return Outcome(not misses, "no silent miss", seen)

    def _deaths(self, result: Audit) -> Iterator[Outcome]:
        for name in self.catches:
            score = result.score(name, "dead")
            alarms = score.count("alarm")
            seen = f"an alarm at {alarms} of {counted(len(score.trials), 'onset')}"
            yield Outcome(alarms > 0, f"a dead {name} is caught", seen)

    def _offsets(self, result: Audit) -> Iterator[Outcome]:
        for name, size in self.offsets.items():
            score = result.score(name, "offset")
            expected = f"an offset of {size_text(score, size)} in {name} is caught"
            if score.smallest is None or score.unseen:
                yield Outcome(False, expected, f"no size is, at {counted(score.unseen, 'onset')}")
            else:
                least = size_text(score, score.smallest)
                yield Outcome(score.smallest <= size, expected, f"the smallest is {least}")


def read_audited(node: Node, keys: Mapping[str, Node]) -> Audited:
    """From the keys under ``audit``, if it has any."""

    def names(key: str) -> list[str]:
        return [item.text("a name") for item in keys[key].sequence()] if key in keys else []

    sizes = keys["offsets"].mapping() if "offsets" in keys else {}
    offsets = {name: size.number() for name, size in sizes.items()}
    plan = Plan(targets=names("only") or None)
    onsets, kinds = keys["onsets"].integer() if "onsets" in keys else None, names("kinds")
    catches = names("catches")
    try:
        return Audited(replace(plan, onsets=onsets, kinds=kinds or plan.kinds), catches, offsets)
    except ConfigError as error:
        raise node.fail(str(error)) from None
