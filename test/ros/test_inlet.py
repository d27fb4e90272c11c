"""Messages that are read by their form are those that rclpy decodes."""

import importlib
import random
import re

import pytest

pytest.importorskip("rclpy")

from rclpy.serialization import deserialize_message, serialize_message
from sensor_msgs.msg import JointState
from std_msgs.msg import Float64

from smis_ros.ros.classes import message_class
from smis_ros.ros.inlet import Inlet
from smis_ros.signals.fields import type_name
from smis_ros.signals.fields.paths import field_names, is_array

PACKAGES = "std_msgs", "sensor_msgs", "geometry_msgs", "nav_msgs", "rcl_interfaces"


def filled(kind, form, numbers):
    """A message whose lengths and texts are drawn from `form`, and the rest from `numbers`."""

    def single(base):
        if "/" in base:
            return filled(message_class(base), form, numbers)
        if base == "string":
            return "aµc"[: form.randrange(4)] * form.randrange(3)
        whole = numbers.randrange(100) - 50 * base.startswith(("int", "float", "double"))
        special = {"boolean": whole > 50, "octet": bytes([abs(whole)])}
        return whole / 4 if base in ("float", "double") else special.get(base, whole)

    fields = {}
    for name, text in kind.get_fields_and_field_types().items():
        base, size = re.match(r"(?:sequence<)?([\w/]+)", text)[1], re.search(r"\[(\d+)\]", text)
        if size or text.startswith("sequence"):
            count = int(size[1]) if size else form.randrange(2 if "," in text else 4)
            fields[name] = [single(base) for _ in range(count)]
        else:
            fields[name] = single(base)
    return kind(**fields)


def plain(value):
    if isinstance(value, bytes):
        return value[0]
    if is_array(value):
        return [plain(entry) for entry in value]
    if "/msg/" in type_name(value) and not type_name(value).startswith(("builtins", "numpy")):
        return type_name(value), {name: plain(getattr(value, name)) for name in field_names(value)}
    return value


@pytest.mark.parametrize("package", PACKAGES)
def test_every_standard_type_reads_as_in_rclpy(package):
    members = vars(importlib.import_module(f"{package}.msg")).values()
    kinds = [kind for kind in members if hasattr(kind, "get_fields_and_field_types")]
    assert kinds
    numbers = random.Random(0)
    for kind in kinds:
        inlet = Inlet(kind)
        for seed in (0, 1, 2, 0, 1, 2):
            data = serialize_message(filled(kind, random.Random(seed), numbers))
            message = inlet.read(data)
            assert not isinstance(message, kind)
            assert plain(message) == plain(deserialize_message(data, kind))


def test_equal_sizes_do_not_confuse_forms():
    inlet = Inlet(JointState)
    messages = [
        JointState(name=["a", "b"], position=[1.0, 2.0], velocity=[3.0]),
        JointState(name=["b", "a"], position=[1.0, 2.0], velocity=[3.0]),
        JointState(name=["a", "b"], position=[1.0], velocity=[2.0, 3.0]),
    ]
    sent = [serialize_message(message) for message in messages * 2]
    assert len(set(map(len, sent))) == 1
    assert [plain(inlet.read(data)) for data in sent] == [plain(one) for one in messages * 2]


def test_the_other_byte_order_is_left_to_rclpy():
    inlet, data = Inlet(Float64), serialize_message(Float64(data=1.5))
    swapped = bytes([0, 1 - data[1], 0, 0]) + data[4:12][::-1] + data[12:]
    assert [inlet.read(one).data for one in (data, swapped, data)] == [1.5] * 3


def test_a_cut_message_is_refused():
    inlet, data = Inlet(JointState), serialize_message(JointState(position=[1.0, 2.0]))
    inlet.read(data)
    with pytest.raises(RuntimeError):
        inlet.read(data[:30])
