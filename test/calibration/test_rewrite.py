"""Values change, and nothing around them."""

import pytest
import yaml

from smis_ros.calibration.rewrite import merged, rewrite


@pytest.mark.parametrize(
    ("text", "changes", "expected"),
    [
        ("# µ\na: 1  # one\nb: 2\n", {"a": 3}, "# µ\na: 3  # one\nb: 2\n"),
        ("a:\n    x: 1  # x\nb: 2", {"a": {"y": 2}}, "a:\n    x: 1  # x\n    y: 2\nb: 2\n"),
        ("a:\n  x: 1\n", {"a": {"y": 2}, "b": [0, 1]}, "a:\n  x: 1\n  y: 2\nb: [0, 1]\n"),
        ('a: {x: 1, y: "f(1, 2)"}\n', {"a": {"x": 2}}, 'a: {x: 2, y: "f(1, 2)"}\n'),
        ("a:\n- 1\n- 2\nb: 1\n", {"a": {"x": 2}}, "a: {x: 2}\nb: 1\n"),
        ("a:\nb: 1\n", {"a": {"x": 2}}, "a: {x: 2}\nb: 1\n"),
        ("a: &w\n  x: 1\nb: *w\n", {"a": {"x": 2}, "b": {"x": 1}}, "a: &w\n  x: 2\nb: {x: 1}\n"),
    ],
)
def test_edits_are_made_in_place(text, changes, expected):
    assert rewrite(text, changes) == (expected, True)


@pytest.mark.parametrize("text", ["a: &w\n  x: 1\nb: *w\n", "{a: {x: 1}, b: 2}", "a: &w 1\nb: *w"])
def test_the_meaning_comes_before_the_layout(text):
    new, kept = rewrite(text, {"a": {"x": 5}})
    assert not kept
    assert yaml.safe_load(new) == merged(yaml.safe_load(text), {"a": {"x": 5}})
