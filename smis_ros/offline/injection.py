"""Add faults to the samples of a recording as they are read. The recording is not changed."""

from __future__ import annotations

import math
import random
import re
from collections.abc import Iterable
from dataclasses import dataclass

from smis_ros.errors import ConfigError
from smis_ros.files.document import Node, load_document, require_format
from smis_ros.files.names import quoted, unknown_name
from smis_ros.files.text import AnyPath
from smis_ros.files.values import as_document
from smis_ros.model.system import Model

__all__ = ["KINDS", "SHORT_FORM", "Fault", "Injector", "load_scenario", "parse_fault", "read_fault"]

KINDS = ("bias", "drift", "scale", "stuck", "noise", "dropout")
SHORT_FORM = "SIGNAL:KIND[=VALUE][@FROM[..TO]]"
_SHORT = re.compile(
    r"(?P<signal>[^:]+):(?P<kind>[^=@]+)(?:=(?P<value>[^@]+))?(?:@(?P<from>.*?)(?:\.\.(?P<to>.*))?)?"
)
_KEYS = ("signal", "kind", "value", "from", "to", "seed")


@dataclass(frozen=True)
class Fault:
    """A change to one signal, in model units, from `start` up to but not including `end`.

    Times are seconds from the recording's start. `value` is the offset of a ``bias``, the slope
    per second of a ``drift``, the factor of a ``scale``, the peak of a uniform ``noise``, or the
    level at which a signal is ``stuck`` (by default its last). A ``dropout`` has none.
    """

    signal: str
    kind: str
    value: float | None = None
    start: float = 0.0
    end: float = math.inf
    seed: int = 0

    def __post_init__(self) -> None:
        if self.kind not in KINDS:
            raise ConfigError(unknown_name("kind of fault", self.kind, KINDS))
        if self.value is None and self.kind not in ("stuck", "dropout"):
            raise ConfigError(f"a {self.kind} needs a value")
        if self.value is not None and self.kind == "dropout":
            raise ConfigError("a dropout takes no value")
        if not 0 <= self.start < self.end:
            raise ConfigError("a fault must start at 0 s or later, and end after it starts")

    def __str__(self) -> str:
        value = "" if self.value is None else f"={self.value:g}"
        end = "" if math.isinf(self.end) else f"..{self.end:g}"
        return f"{self.signal}:{self.kind}{value}@{self.start:g}{end}"


class Injector:
    """The `edit` of one replay. Faults on one signal act in the order given."""

    def __init__(self, faults: Iterable[Fault], model: Model) -> None:
        self.faults = tuple(faults)
        self._effects: dict[str, list[_Effect]] = {}
        self._all = [_Effect(fault, number) for number, fault in enumerate(self.faults)]
        for effect in self._all:
            _check_signal(effect.fault, model)
            self._effects.setdefault(effect.fault.signal, []).append(effect)
        self.signals = frozenset(self._effects)

    def __call__(self, signal: str, seconds: float, value: float) -> float | None:
        """The sample as the monitor will see it; None if it never arrives."""
        for effect in self._effects.get(signal, ()):
            changed = effect.apply(seconds, value)
            if changed is None:
                return None
            value = changed
        return value

    @property
    def warnings(self) -> list[str]:
        """After the replay: each fault that met no sample."""
        return [
            f"the fault {effect.fault} had no effect: no sample of its signal is in its span"
            for effect in self._all
            if not effect.used
        ]


class _Effect:
    def __init__(self, fault: Fault, number: int) -> None:
        self.fault = fault
        self.used = False
        self._last: float | None = None
        self._random = random.Random(f"{fault.seed}/{number}")

    def apply(self, seconds: float, value: float) -> float | None:
        fault = self.fault
        active = fault.start <= seconds < fault.end
        if math.isfinite(value) and (not active or self._last is None):
            self._last = value
        if not active:
            return value
        self.used = True
        if fault.kind == "dropout":
            return None
        if not math.isfinite(value):
            return value
        if fault.value is None:
            return self._last
        if fault.kind == "stuck":
            return fault.value
        if fault.kind == "scale":
            return value * fault.value
        if fault.kind == "noise":
            return value + fault.value * (2 * self._random.random() - 1)
        return value + fault.value * (seconds - fault.start if fault.kind == "drift" else 1)


def _check_signal(fault: Fault, model: Model) -> None:
    signals = (*model.outputs, *model.inputs)
    if fault.signal not in signals:
        raise ConfigError(f"the fault {fault}: {unknown_name('signal', fault.signal, signals)}")


def parse_fault(text: str, seed: int = 0) -> Fault:
    """Read the short form, as in ``gyro:bias=0.3@20..30``."""
    return read_fault(as_document(text, f"the fault {quoted(text)}", ConfigError), seed)


def load_scenario(path: AnyPath, seed: int | None = None) -> list[Fault]:
    """Read a scenario file. A `seed` replaces the file's own."""
    keys = load_document(path, ConfigError).mapping(("format", "seed", "inject"), ["inject"])
    require_format(keys)
    if seed is None:
        seed = keys["seed"].integer() if "seed" in keys else 0
    return [read_fault(node, seed) for node in listed(keys["inject"])]


def read_fault(node: Node, seed: int = 0) -> Fault:
    """A fault in a document: a mapping, or the short form."""
    keys = node.mapping(_KEYS, ("signal", "kind")) if node.is_mapping else _expand(node)
    signal, kind = keys["signal"].text("a name"), keys["kind"].choice(KINDS, "kind of fault")
    value = keys["value"].number() if "value" in keys else None
    start = keys["from"].number() if "from" in keys else 0.0
    end = keys["to"].number(infinite=True) if "to" in keys else math.inf
    seed = keys["seed"].integer() if "seed" in keys else seed
    try:
        return Fault(signal, kind, value, start, end, seed)
    except ConfigError as error:
        raise node.fail(str(error)) from None


def listed(node: Node) -> list[Node]:
    """The items of a list, where one mapping alone is a list of one too."""
    return [node] if node.is_mapping else node.sequence()


def _expand(node: Node) -> dict[str, Node]:
    match = _SHORT.fullmatch(node.text("a fault"))
    if not match:
        raise node.fail(f"expected {SHORT_FORM}, as in gyro:bias=0.3@20..30")
    return {
        key: Node(text.strip(), node.origin, node.error, node.line, node.path)
        for key, text in match.groupdict().items()
        if text
    }
