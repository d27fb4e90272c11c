"""The gains file: a model's text, a certificate for each mode, and a checksum over both."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping

from smis_ros.errors import GainsError
from smis_ros.files.atomic import atomic_write
from smis_ros.files.document import Limits, load_document, parse_document
from smis_ros.files.node import Node
from smis_ros.files.text import MEGABYTE, AnyPath
from smis_ros.files.values import dump_yaml
from smis_ros.gains.bundle import Gains
from smis_ros.gains.certificate import read_certificate, write_certificate
from smis_ros.model.loader import parse_stored_model
from smis_ros.model.system import EDITION

FORMAT = EDITION
_KIND = "smis_ros gains"
_KEYS = ("format", "kind", "objective", "model", "modes", "checksum")
_LIMITS = Limits(size=256 * MEGABYTE, values=10_000_000)
_HEADER = "# Written by smis design. Do not edit: change the model and design again.\n"


def save_gains(gains: Gains, path: AnyPath) -> None:
    """Write the whole file, or leave what was there."""
    if gains.model.source is None:
        raise GainsError(f"{path}: a model that holds a Python function cannot be saved")
    text = _HEADER + dump_yaml(
        {
            "format": gains.model.edition,
            "kind": _KIND,
            "objective": gains.objective,
            "model": gains.model.source,
            "modes": {mode.scaled.mode.name: write_certificate(mode) for mode in gains.modes},
        }
    )
    written = parse_document(text, str(path), GainsError, _LIMITS)
    with atomic_write(path) as stream:
        stream.write(f"{text}checksum: {checksum(written.mapping())}\n")


def load_gains(path: AnyPath) -> Gains:
    """Read a gains file and prove its certificate again, with no solver."""
    document = load_document(path, GainsError, _LIMITS)
    entries = _whole_and_unedited(document)
    text, edition = entries["model"].text(), entries["format"].integer()
    model = parse_stored_model(text, f"the model in {path}", edition)
    names = [mode.name for mode in model.modes]
    certificates = entries["modes"].mapping(names, names, "mode")
    modes = tuple(read_certificate(certificates[mode.name], model, mode) for mode in model.modes)
    return Gains(model, entries["objective"].text(), modes)


def is_gains_file(path: AnyPath) -> bool:
    """Whether a file claims to hold gains, rather than a model."""
    document = load_document(path, GainsError, _LIMITS)
    return document.is_mapping and "kind" in document.mapping()


def checksum(entries: Mapping[str, Node]) -> str:
    """A digest of the values, which line ends, comments and the order of keys do not change."""
    values = {key: node for key, node in entries.items() if key != "checksum"}
    text = json.dumps(values, sort_keys=True, default=lambda node: node.value)
    return "sha256-" + hashlib.sha256(text.encode()).hexdigest()


def _whole_and_unedited(document: Node) -> dict[str, Node]:
    entries = document.mapping() if document.is_mapping else {}
    if "outputs" in entries:
        raise document.fail("this is a model, not a gains file; run smis design on it first")
    if "kind" not in entries or entries["kind"].value != _KIND or "format" not in entries:
        raise document.fail("this is not a gains file written by smis design")
    if not 1 <= (version := entries["format"].integer()) <= FORMAT:
        remedy = (
            "newer than this release reads; upgrade smis_ros" if version > FORMAT else "unknown"
        )
        raise entries["format"].fail(f"gains format {version} is {remedy}")
    if "checksum" not in entries:
        raise document.fail("the file is truncated: it has no checksum; run smis design again")
    if entries["checksum"].value != checksum(entries):
        raise entries["checksum"].fail(
            "the file was edited or damaged after design; edit the model and run smis design again"
        )
    return document.mapping(_KEYS, _KEYS)
