"""A gains file opens whole, or is refused with the cause."""

import re

import numpy as np
import pytest

from smis_ros import SmisError, load_gains, save_gains
from smis_ros.files.document import parse_document
from smis_ros.gains.file import checksum


@pytest.fixture(scope="module")
def text(config):
    return (config / "joint" / "gains.yaml").read_text(encoding="utf-8")


def load(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "gains.yaml").write_bytes(text.encode(encoding))
    return load_gains(path)


def resigned(text):
    body = text[: text.rindex("checksum:")]
    return f"{body}checksum: {checksum(parse_document(body, '').mapping())}\n"


def test_saving_what_was_loaded_gives_the_same_file(tmp_path, text):
    first = load(tmp_path, text)
    save_gains(first, tmp_path / "again.yaml")
    for ours, theirs in zip(first.modes, load_gains(tmp_path / "again.yaml").modes, strict=True):
        assert np.array_equal(ours.observer.steady, theirs.observer.steady)
        assert np.array_equal(ours.rows[-1].weights, theirs.rows[-1].weights)


def test_line_ends_and_encodings_are_no_edit(tmp_path, text):
    assert load(tmp_path, text.replace("\n", "\r\n"), "utf-16").model.name == "joint"


def test_every_shipped_file_holds_the_model_beside_it(config):
    files = sorted(config.glob("*/gains.yaml"))
    assert len(files) >= 4
    for path in files:
        sources = [model.read_text(encoding="utf-8") for model in path.parent.glob("*.yaml")]
        assert load_gains(path).model.source in sources, path


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("encoder: 0.001", "encoder: 0.0001", "edited"),
        ("decay: 0.", "decay: 0.0", "edited"),
        ("\nformat: ", "\nformat: 9", r"line 2: format: gains format 9\d is newer"),
        ("kind: smis_ros gains", "kind: other", "not a gains file"),
    ],
)
def test_an_edited_file_is_refused(tmp_path, text, old, new, cause):
    assert old in text
    with pytest.raises(SmisError, match=cause):
        load(tmp_path, text.replace(old, new, 1))


def test_a_truncated_file_is_refused(tmp_path, text):
    for end in np.linspace(0, len(text) - 2, 40).astype(int):
        with pytest.raises(SmisError, match=r"gains\.yaml"):
            load(tmp_path, text[:end])


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (r"friction: 0\.6", "friction: 0.61", "window test .* does not fit"),
        (r"(L:\s+- \[)", r"\g<1>99", "not proved to converge"),
        (r"(P:\s+- \[)", r"\g<1>-", "not proved to converge"),
        (r"length: 9", "length: 8", "expected finite numbers"),
    ],
)
def test_the_certificate_is_checked_even_if_the_checksum_fits(tmp_path, text, old, new, cause):
    with pytest.raises(SmisError, match=cause):
        load(tmp_path, resigned(re.sub(old, new, text, count=1)))


def test_a_model_is_told_apart_from_gains(config):
    with pytest.raises(SmisError, match="this is a model"):
        load_gains(config / "drive" / "model.yaml")
