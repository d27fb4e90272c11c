"""Values change, and nothing around them."""

import pytest

from smis_ros.calibration.editing import edited, merged
from smis_ros.files.document import parse_document


@pytest.mark.parametrize(
    ("text", "changes", "expected"),
    [
        ("# µ\na: 1  # one\nb: 2\n", {"a": 3}, "# µ\na: 3  # one\nb: 2\n"),
        ("a:\n  x: 1\n\n# b\nb: 2", {"a": {"y": 2}}, "a:\n  y: 2\n  x: 1\n\n# b\nb: 2\n"),
        ("a: 1\n", {"b": [0, 1]}, "a: 1\nb: [0, 1]\n"),
        ('a: {x: 1, y: "f(1, 2)"}\n', {"a": {"x": 2}}, 'a: {x: 2, y: "f(1, 2)"}\n'),
        ("a: {1.0: 1, 2: no, 010: 1e3}\n", {"a": {"1.0": 2}}, "a: {1.0: 2, 2: no, 010: 1e3}\n"),
        ("a:\nb: 1\n", {"a": {"f(x, 2)": 2}}, "a: {'f(x, 2)': 2}\nb: 1\n"),
    ],
)
def test_edits_are_made_in_place(text, changes, expected):
    assert edited(text, changes, "model") == expected


def test_a_long_entry_gets_a_line_for_each_key():
    changes = {"a": {f"channel_{i}": {"peak": 0.125} for i in range(5)}}
    assert edited("a: 1\n", changes, "model").splitlines()[1] == "  channel_0: {peak: 0.125}"


@pytest.mark.parametrize(
    "text",
    [
        "a: &w\n  x: 1\nb: *w\n",
        "b: &w {x: 1}\na: *w\n",
        "a: &w 1\nb: *w",
        "b: &w {x: 1, y: {z: 1}}\na:\n  <<: *w\n",
        "{a: {x: 1}, b: 2}",
        "a:\n- 1\n- 2\nb: 1\n",
        "%YAML 1.1\n---\na: 1\r\nb: yes\r\n...\n---\n",
    ],
)
def test_only_the_named_values_change(text):
    changes = {"a": {"x": 5, "y": {"k": 1e-05}}}
    old, new = (parse_document(t, "model").plain() for t in (text, edited(text, changes, "model")))
    assert new == merged(old, changes)
