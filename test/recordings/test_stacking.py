"""Messages that are decoded at once equal those that rosbags decodes one by one."""

import dataclasses

import numpy as np
import pytest
from support.bags import write_wheel_bag

from smis_ros.recordings import open_recording

typesys = pytest.importorskip("rosbags.typesys")

from smis_ros.recordings.bags.decoding import Decoder  # noqa: E402
from smis_ros.recordings.bags.storage import Channel  # noqa: E402

NAME = "acme_msgs/msg/Outer"
NUMBERS = ["bool", "byte", "char", "float32", "float64"]
NUMBERS += [f"{sign}int{bits}" for sign in ("", "u") for bits in (8, 16, 32, 64)]
ENCODINGS = ("little", "big", "ros1")


def definition(rng):
    def fields(kinds):
        shapes = ["", "", "[]", "[3]"]
        lines = (f"{rng.choice(kinds)}{rng.choice(shapes)} f{i}" for i in range(rng.integers(1, 7)))
        return "\n".join(lines)

    plain = [*NUMBERS, "string", "string"]
    outer = fields(plain + ["acme_msgs/Inner"] * 4)
    return f"{outer}\n{'=' * 80}\nMSG: acme_msgs/Inner\n{fields(plain)}\n"


def invent(store, kind, detail, layout, rng):
    """`layout` chooses the texts and lengths, and `rng` the numbers."""
    if kind.name == "NAME":
        fields = store.fielddefs[detail][1]
        return store.types[detail](*(invent(store, *field, layout, rng) for _, field in fields))
    if kind.name == "BASE" and detail[0] == "string":
        return "é" * layout.integers(2) + "x" * layout.integers(6)
    if kind.name == "BASE":
        dtype = np.dtype({"byte": "int8", "char": "uint8"}.get(detail[0], detail[0]))
        if dtype.kind in "fb":
            return dtype.type(rng.normal() * rng.integers(2)).item()
        return np.frombuffer(rng.bytes(dtype.itemsize), dtype)[0].item()
    inner, count = detail
    count = count if kind.name == "ARRAY" else layout.integers(4)
    items = [invent(store, *inner, layout, rng) for _ in range(count)]
    if inner[0].name == "NAME" or inner[1][0] == "string":
        return items
    return np.array(items).astype({"byte": "uint8", "char": "uint8"}.get(inner[1][0], inner[1][0]))


def serialised(seed, encoding, layouts):
    rng = np.random.default_rng(seed)
    text, store = definition(rng), typesys.get_typestore(typesys.Stores.EMPTY)
    store.register(typesys.get_types_from_msg(text, NAME))
    kind, data = pytest.importorskip("rosbags.interfaces").Nodetype.NAME, []
    for layout in layouts:
        message = invent(store, kind, NAME, np.random.default_rng([seed, layout]), rng)
        if encoding == "ros1":
            data.append(bytes(store.serialize_ros1(message, NAME)))
        else:
            data.append(bytes(store.serialize_cdr(message, NAME, little_endian=encoding != "big")))
    return Decoder(Channel("/t", NAME, "ros1" if encoding == "ros1" else "cdr", text)), data


def leaves(value, column=None):
    """All texts and numbers; of a stacked message, those in one column."""
    if dataclasses.is_dataclass(value):
        value = [getattr(value, f.name) for f in dataclasses.fields(value) if f.name[0] == "f"]
    if isinstance(value, list):
        return [leaves(item, column) for item in value]
    if isinstance(value, str):
        return value
    return repr(np.asarray(value if column is None else value[..., column]).tolist())


def agrees(decoder, data):
    """Whether the messages were stacked. If so, each must equal what rosbags makes of it."""
    both = decoder.stack(data)
    for k, one in enumerate(data if both else ()):
        assert leaves(both[1], k) == leaves(decoder.decode(one))
    return both is not None


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_any_type_of_one_layout_is_stacked(encoding):
    for seed in range(40):
        assert agrees(*serialised(seed, encoding, [0] * 4)), seed


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_other_layouts_and_damage_are_never_misread(encoding):
    rng, stacked = np.random.default_rng(0), []
    for seed in range(20):
        stacked.append(agrees(*serialised(seed, encoding, [0, 0, 1])))
        decoder, (first, second) = serialised(seed, encoding, [0, 0])
        for place in rng.integers(len(second), size=20):
            damaged = second[:place] + bytes([second[place] ^ 0x82]) + second[place + 1 :]
            stacked.append(agrees(decoder, [first, damaged]))
        assert not agrees(decoder, [first, None])
        assert not agrees(decoder, [b"", b""])
    assert 50 < sum(stacked) < len(stacked) - 50


@pytest.mark.parametrize("kind", ["mcap", "sqlite3", "ros1"])
def test_batches_hold_every_message_in_order(tmp_path, kind):
    path = write_wheel_bag(tmp_path / ("run.bag" if kind == "ros1" else "run"), kind, range(300))
    singly, stacked = [], []
    with open_recording(path) as bag:
        for batch in bag.batches(["/wheel"]):
            singly += [batch.message(place).speed for place in range(len(batch.topics))]
            stacked += batch.stack("/wheel").message.speed.tolist()
    assert singly == stacked == list(range(300))
