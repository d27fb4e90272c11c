"""Read the template of a kind of robot. kinds/README.md describes the file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from smis_ros.errors import ConfigError
from smis_ros.files.document import load_document
from smis_ros.files.names import unknown_name
from smis_ros.files.node import Node
from smis_ros.init.formulas import names_in
from smis_ros.init.quantities import Quantity, quantities
from smis_ros.init.survey import Field
from smis_ros.init.text import Members, expand

KINDS = Path(__file__).with_name("kinds")
_REQUIRED = ("kinds", "about", "period", "signals", "relations", "model")
_OPTIONAL = (
    "extends", "each", "numbered", "needs", "rank", "block", "unexplained", "while", "tries",
    "values", "spare",
)  # fmt: skip
_ROLE_KEYS = ("is", "summed", "part", "hint", "flips", "scale", "pace", "trusted", "unless")
_VALUE_KEYS = ("is", "default", "snap", "about")


class Role(NamedTuple):
    """A signal of the model. One that is in no `part` must be found."""

    name: str
    quantity: Quantity
    part: str
    hint: str
    flips: bool
    scale: str
    pace: str
    trusted: float
    unless: str
    summed: Quantity | None

    def nominates(self, field: Field) -> bool:
        """Whether the field's name suits this role."""
        return self.quantity.fits(field) or bool(self.summed and self.summed.fits(field))


class Relation(NamedTuple):
    """``target ≈ Σ coefficient × formula``. `names` are those that it needs."""

    target: str
    terms: Mapping[str, str]
    names: frozenset[str]


class Value(NamedTuple):
    """The first of `formulas` that can be worked out, or else `default`."""

    formulas: Sequence[str]
    default: float | None
    snap: float | None
    about: str


@dataclass(frozen=True, eq=False)
class Template:
    """A file's keys, with the members that ``@`` stands for."""

    keys: Mapping[str, Node]
    members: Members

    @property
    def kinds(self) -> list[str]:
        """The words of ``--kind`` that select it; the first is its name."""
        return [node.text() for node in self.keys["kinds"].sequence()]

    def text(self, key: str, default: str = "") -> str:
        """A key's text, with its sums written out."""
        return expand(self.keys[key].text(), self.members).rstrip() if key in self.keys else default

    def number(self, key: str, default: float = 0.0) -> float:
        """A key's number."""
        return self.keys[key].number() if key in self.keys else default

    def entries(self, key: str) -> Iterator[tuple[str, Node]]:
        """Those of a mapping. One whose key has ``@`` stands for one for each member."""
        entries = self.keys[key].mapping() if key in self.keys else {}
        return iter(_entries(entries, self.members, None).items())

    def numbered(self, count: int) -> Template:
        """The same with the members m1, m2, ..."""
        return Template(self.keys, {f"m{i + 1}": {} for i in range(count)})

    def roles(self) -> list[Role]:
        """The signals, in the order in which they are looked for."""
        return [_role(name, node) for name, node in self.entries("signals")]

    def relations(self) -> list[Relation]:
        """What holds, roughly, on a healthy robot."""
        found = []
        for key, node in self.entries("relations"):
            target = key.partition(" ~")[0]
            terms = {name: formula.text() for name, formula in node.mapping().items()}
            names = frozenset().union(*map(names_in, [target, *terms.values()]))
            found.append(Relation(target, terms, names))
        return found

    def values(self) -> dict[str, Value]:
        """What is worked out from the coefficients, in order."""
        return {name: _value(node) for name, node in self.entries("values")}


def templates(kind: str | None = None) -> list[Template]:
    """The shipped templates of a kind, or all of them. A kind may also be a template's file."""
    if kind and kind.endswith((".yaml", ".yml")):
        return [_load(Path(kind))]
    shipped = [_load(path) for path in sorted(KINDS.glob("*.yaml"))]
    chosen = [template for template in shipped if kind is None or kind in template.kinds]
    if not chosen:
        names = dict.fromkeys(template.kinds[0] for template in shipped)
        raise ConfigError(unknown_name("kind", kind or "", [*names, "linear"]))
    return chosen


def _load(path: Path) -> Template:
    root = load_document(path, ConfigError)
    keys = root.mapping(_REQUIRED + _OPTIONAL)
    if "extends" in keys:
        base = keys["extends"].choice([file.name for file in KINDS.glob("*.yaml")], "template")
        for key, node in _load(KINDS / base).keys.items():
            if key in keys and key != "each" and node.is_mapping:
                keys[key].value = node.value | keys[key].mapping()
            keys.setdefault(key, node)
    root.value = keys
    root.mapping(required=_REQUIRED)
    each = keys["each"].mapping() if "each" in keys else {}
    members = {
        name: {k: v.text() for k, v in node.mapping().items()} for name, node in each.items()
    }
    return Template(keys, members)


def _entries(entries: Mapping[str, Node], members: Members, member: str | None) -> dict[str, Node]:
    return {
        expand(key, members, own): _expanded(node, members, own)
        for key, node in entries.items()
        for own in (members if member is None and "@" in key else [member])
    }


def _expanded(node: Node, members: Members, member: str | None) -> Node:
    if node.is_mapping:
        return replace(node, value=_entries(node.value, members, member))
    if node.is_list:
        return replace(node, value=[_expanded(item, members, member) for item in node.value])
    return replace(node, value=expand(node.value, members, member))


def _role(name: str, node: Node) -> Role:
    keys = node.mapping(_ROLE_KEYS, ["is"])
    quantity, summed = _quantity(keys["is"]), None
    if "summed" in keys:
        summed = _quantity(keys["summed"])
    part, hint, scale, pace, unless = (
        keys[key].text() if key in keys else ""
        for key in ("part", "hint", "scale", "pace", "unless")
    )
    flips = "flips" in keys and keys["flips"].boolean()
    trusted = keys["trusted"].number() if "trusted" in keys else 0.0
    return Role(name, quantity, part, hint, flips, scale or "1", pace, trusted, unless, summed)


def _quantity(node: Node) -> Quantity:
    return quantities()[node.choice(quantities(), "quantity")]


def _value(node: Node) -> Value:
    keys = node.mapping(_VALUE_KEYS) if node.is_mapping else {"is": node}
    formulas = [item.text() for item in keys["is"].sequence()] if "is" in keys else []
    default, snap = (keys[key].number() if key in keys else None for key in ("default", "snap"))
    return Value(formulas, default, snap, keys["about"].text() if "about" in keys else "")
