"""One mode's entry in a gains file: what design found, and nothing that follows from it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.errors import GainsError
from smis_ros.files.node import Node
from smis_ros.gains.bundle import ModeGains, certify
from smis_ros.gains.ellipsoid import ObserverGain
from smis_ros.gains.packing import listed, pack, unpack
from smis_ros.gains.scaling import ScaledMode, scale_mode
from smis_ros.gains.term_columns import TermColumns
from smis_ros.gains.window import TEST, Rows, Window
from smis_ros.model.system import Mode, Model, TermBounds

_KEYS = ("note", "caution", "terms", "enclosed", "usual_widths", "observer", "windows")
_TERM_KEYS = ("slope_low", "slope_high", "value_low", "value_high")
_OBSERVER_KEYS = ("L", "P", "decay", "weights", "multipliers")
_WINDOW_KEYS = ("length", "tracked", "targets", "labels", "weights", "mean_weights")


def write_certificate(gains: ModeGains) -> dict[str, Any]:
    """Plain values, ready for YAML."""
    entry: dict[str, Any] = {"note": gains.note} if gains.note else {}
    bounds = gains.scaled.bounds
    if gains.caution:
        entry["caution"] = gains.caution
    if gains.scaled.mode.terms:
        entry["terms"] = _lists(bounds, _TERM_KEYS)
    if bounds.enclosed.any():
        entry["enclosed"] = np.flatnonzero(bounds.enclosed).tolist()
    if len(bounds.usual):
        entry["usual_widths"] = bounds.usual.tolist()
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
    entry = node.mapping(_KEYS, required)
    scaled = scale_mode(mode, _term_bounds(entry, mode))
    gain = _observer_gain(entry["observer"], mode) if "observer" in entry else None
    rows = [_rows(item, scaled, model.window) for item in entry["windows"].sequence()]
    note, caution = (entry[key].text() if key in entry else "" for key in ("note", "caution"))
    try:
        return replace(certify(scaled, gain, rows, note), caution=caution)
    except GainsError as error:
        raise node.fail(f"the certificate does not hold: {error}; run smis design again") from None


def _lists(record: object, keys: tuple[str, ...]) -> dict[str, Any]:
    return {key: np.asarray(getattr(record, key)).tolist() for key in keys}


def _term_bounds(entry: Mapping[str, Node], mode: Mode) -> TermBounds:
    shapes = [(len(mode.terms), len(mode.low))] * 2 + [(len(mode.terms),)] * 2
    lists = entry["terms"].mapping(_TERM_KEYS, _TERM_KEYS) if "terms" in entry else {}
    low, high, least, most = (
        listed(lists[key], shape, infinite=True) if lists else np.zeros(shape)
        for key, shape in zip(_TERM_KEYS, shapes, strict=True)
    )
    bounds = TermBounds(low, high, least, most, _mask(entry.get("enclosed"), len(mode.terms)))
    if "usual_widths" not in entry:
        return bounds
    return replace(bounds, usual=listed(entry["usual_widths"], (TermColumns(mode).count,)))


def _mask(node: Node | None, size: int) -> Mask:
    """Read the numbers of the entries that are true."""
    return np.isin(np.arange(size), [item.integer() for item in node.sequence()] if node else [])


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
    tracked = _mask(entry["tracked"], scaled.columns.count)
    window = Window(scaled, length, tracked)
    weights = unpack(entry["weights"], (len(targets), len(window.scale)))
    means = unpack(entry["mean_weights"], (len(targets), window.noise.mean_count))
    return Rows(length, tracked, weights, means, targets, labels)
