"""Make a model from a file, from YAML text, or from Python values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from smis_ros.errors import ModelError
from smis_ros.files.document import Node, parse_document
from smis_ros.files.names import unknown_name
from smis_ros.files.text import AnyPath, read_text
from smis_ros.files.values import as_document, dump_yaml
from smis_ros.model import limits, settings
from smis_ros.model.hypotheses import list_modes
from smis_ros.model.modes import INHERITED_KEYS, ModeReader
from smis_ros.model.signals import check_label, read_signals
from smis_ros.model.system import EDITION, Model
from smis_ros.model.turns import with_angles
from smis_ros.model.units import check_units

FORMAT = 1
_KEYS = (
    *("format", "name", "period", "states", "inputs", "outputs", "modes", "generate"),
    *("switching", "window", "angles", "delays", "free", "units", "when", "calibrated", "hold"),
    *INHERITED_KEYS,
)
_OTHER_FILES = {
    "checksum": "a gains file",
    "checks": "a checks file",
    "inject": "a scenario file",
    "/**": "a parameter file",
    "rosbag2_bagfile_information": "a bag's metadata",
}


def load_model(path: AnyPath) -> Model:
    """Read a model file."""
    return parse_model(read_text(path, ModelError, limits.DOCUMENT.size), str(path))


def parse_model(
    text: str, origin: str = "<model>", parameters: Mapping[str, Any] | None = None
) -> Model:
    """Read a model from YAML text, which `origin` names in messages.

    `parameters` replaces values of the top level: a parameter by its name, and the delay of an
    input as ``delays.NAME``. The model's `source` then holds the new values.
    """
    root = parse_document(text, origin, ModelError, limits.DOCUMENT)
    if not parameters:
        return replace(_read(root), source=text)
    _override(root, parameters)
    return replace(_read(root), source=dump_yaml(root.plain()))


def parse_stored_model(text: str, origin: str, edition: int) -> Model:
    """Read the model of a gains file, as it was read when those gains were designed."""
    root = parse_document(text, origin, ModelError, limits.DOCUMENT)
    return replace(_read(root, edition), source=text)


def build_model(description: Mapping[str, Any]) -> Model:
    """Make a model from the keys of a model file. Matrices may be numpy arrays.

    Here `next` may also be a function ``f(x, u)`` or ``f(x)``, with its constant as `lipschitz`.
    Then ``x⁺ = A x + B u + f(x, u)``, where `A` and `B` are optional.
    """
    root = as_document(description, "<model>", ModelError)
    model = _read(root)
    return model if _holds_function(root) else replace(model, source=dump_yaml(root.plain()))


def _read(root: Node, edition: int = EDITION) -> Model:
    top = _top_level(root)
    signals = read_signals(top)
    listed = list_modes(root, signals)
    reader = ModeReader(top, signals, edition)
    angles = settings.read_angles(top, signals, reader.scope, reader.period)
    wrapping = [i for i, name in enumerate(signals.outputs) if name in angles]
    modes = with_angles([reader.read(name, node) for name, node in listed.items()], wrapping)
    settings.read_free(top, signals, reader.scope)
    check_units(top, signals, modes)
    return Model(
        _name(top.get("name")),
        reader.period,
        *signals,
        modes,
        switching="switching" in top and top["switching"].boolean(),
        window=settings.read_window(top, modes),
        angles=angles,
        delays=settings.read_delays(top, signals, reader.scope, reader.period),
        units=reader.units,
        edition=edition,
        when=settings.read_when(top, signals, reader.scope),
        calibrated=settings.read_calibrated(top, signals, reader.scope),
    )


def _top_level(root: Node) -> dict[str, Node]:
    """The format is checked first, since a newer file may have keys that are unknown here."""
    entries = root.mapping()
    for key, kind in _OTHER_FILES.items():
        if key in entries and "outputs" not in entries:
            raise root.fail(f"this is {kind}, not a model")
    version = entries.get("format")
    if version and version.integer() != FORMAT:
        newer = "; update smis_ros" if version.integer() > FORMAT else ""
        raise version.fail(f"this version reads format {FORMAT}, not {version.integer()}{newer}")
    return root.mapping(_KEYS, required=("period", "outputs"))


def _name(node: Node | None) -> str:
    return "model" if node is None or node.is_null else check_label(node.text().strip(), node)


def _override(root: Node, values: Mapping[str, Any]) -> None:
    top = _top_level(root)
    valid = settings.adjustable(top, read_signals(top))
    for name, value in values.items():
        if name not in valid:
            raise root.fail(unknown_name("parameter", name, valid))
        key = "delays" if name.startswith(settings.DELAY_PREFIX) else "parameters"
        section = root.value.setdefault(key, replace(root, value={}, path=key))
        new = replace(as_document(value, root.origin, ModelError), path=name)
        section.value = {**section.mapping(), name.removeprefix(settings.DELAY_PREFIX): new}


def _holds_function(node: Node) -> bool:
    if node.is_mapping or node.is_list:
        return any(map(_holds_function, node.value.values() if node.is_mapping else node.value))
    return callable(node.value)
