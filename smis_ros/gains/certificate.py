"""One mode's entry in a gains file: what design found, and nothing that follows from it."""

from __future__ import annotations

from typing import Any

import numpy as np

from smis_ros.errors import GainsError
from smis_ros.files.node import Node
from smis_ros.gains.bundle import ModeGains, certify
from smis_ros.gains.ellipsoid import ObserverGain
from smis_ros.gains.packing import listed, pack, unpack
from smis_ros.gains.scaling import ScaledMode, scale_mode
from smis_ros.gains.window import TEST, Rows, Window
from smis_ros.model.system import Mode, Model, TermBounds

_TERM_KEYS = ("slope_low", "slope_high", "value_low", "value_high")
_OBSERVER_KEYS = ("L", "P", "decay", "weights", "multipliers")
_WINDOW_KEYS = ("length", "tracked", "targets", "labels", "weights", "mean_weights")


def write_certificate(gains: ModeGains) -> dict[str, Any]:
    """Plain values, ready for YAML."""
    entry: dict[str, Any] = {"note": gains.note} if gains.note else {}
    if gains.scaled.mode.terms:
        entry["terms"] = _lists(gains.scaled.bounds, _TERM_KEYS)
    if gains.observer is not None:
        entry["observer"] = _lists(gains.observer.gain, _OBSERVER_KEYS)
    entry["windows"] = [
        {
            "length": rows.length,
            "tracked": np.flatnonzero(rows.tracked).tolist(),
            "targets": rows.targets.tolist(),
            "labels": list(rows.labels),
            "weights": pack(rows.weights),
            "mean_weights": pack(rows.mean_weights),
        }
        for rows in gains.rows
    ]
    return entry


def read_certificate(node: Node, model: Model, mode: Mode) -> ModeGains:
    """Read an entry and prove it again."""
    required = ["windows", "terms"] if mode.terms else ["windows"]
    entry = node.mapping(("note", "terms", "observer", "windows"), required)
    scaled = scale_mode(mode, _term_bounds(entry.get("terms"), mode))
    gain = _observer_gain(entry["observer"], mode) if "observer" in entry else None
    rows = [_rows(item, scaled, model.window) for item in entry["windows"].sequence()]
    try:
        return certify(scaled, gain, rows, entry["note"].text() if "note" in entry else "")
    except GainsError as error:
        raise node.fail(f"the certificate does not hold: {error}; run smis design again") from None


def _lists(record: object, keys: tuple[str, ...]) -> dict[str, Any]:
    return {key: np.asarray(getattr(record, key)).tolist() for key in keys}


def _term_bounds(node: Node | None, mode: Mode) -> TermBounds:
    shapes = [(len(mode.terms), len(mode.low))] * 2 + [(len(mode.terms),)] * 2
    if node is None:
        return TermBounds(*(np.zeros(shape) for shape in shapes))
    entry = node.mapping(_TERM_KEYS, _TERM_KEYS)
    pairs = zip(_TERM_KEYS, shapes, strict=True)
    return TermBounds(*(listed(entry[key], shape, infinite=True) for key, shape in pairs))


def _observer_gain(node: Node, mode: Mode) -> ObserverGain:
    entry = node.mapping(_OBSERVER_KEYS, _OBSERVER_KEYS)
    return ObserverGain(
        listed(entry["L"], mode.C.T.shape),
        listed(entry["P"], mode.A.shape),
        entry["decay"].number(),
        listed(entry["weights"], (-1,)),
        listed(entry["multipliers"], (-1,)),
    )


def _rows(node: Node, scaled: ScaledMode, longest: int) -> Rows:
    entry, mode = node.mapping(_WINDOW_KEYS, _WINDOW_KEYS), scaled.mode
    length = entry["length"].integer()
    targets = np.array([item.integer() for item in entry["targets"].sequence()], dtype=np.intp)
    labels = tuple(item.text() for item in entry["labels"].sequence())
    coordinates = sum(mode.G.shape) if length > 1 else len(mode.A)
    known = ((targets >= TEST) & (targets < coordinates)).all()
    if not (1 <= length <= longest and len(labels) == len(targets) and known):
        raise node.fail("this window does not fit the model")
    terms = [item.integer() for item in entry["tracked"].sequence()]
    tracked = np.isin(np.arange(mode.E.shape[1]), terms)
    window = Window(scaled, length, tracked)
    weights = unpack(entry["weights"], (len(targets), len(window.scale)))
    means = unpack(entry["mean_weights"], (len(targets), window.noise.mean_count))
    return Rows(length, tracked, weights, means, targets, labels)
