import numpy as np
import pytest
import yaml

from smis_ros.errors import ConfigError
from smis_ros.files import document
from smis_ros.files.document import Limits, load_document, parse_document
from smis_ros.files.values import as_document, dump_yaml

TEXT = "# µ\non: 1e-3\nlist: [1, 2.5, no, 'true', true, ~]\n"
PLAIN = {"on": 0.001, "list": [1, 2.5, "no", "true", True, None]}
BOMB = "a0: &a0 [x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12)
)


@pytest.fixture(autouse=True, params=["libyaml", "python"])
def either_parser(request, monkeypatch):
    if request.param == "python":
        monkeypatch.setattr(document, "_LOADER", yaml.SafeLoader)


def parse(text, **limits):
    return parse_document(text, "f.yaml", ConfigError, Limits(**limits))


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_way_of_saving_reads_the_same(tmp_path, encoding, newline):
    path = tmp_path / "f.yaml"
    path.write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert load_document(path).plain() == PLAIN


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a: 1\nb: é".encode("cp1252"), "line 2: b: .* not UTF-8"),
        (b"SQLite format 3\0\x10\0\x01\x01", "binary"),
        (b"#" * 2000, "larger than the limit"),
    ],
)
def test_unreadable_files_name_the_cause(tmp_path, content, message):
    (tmp_path / "f").write_bytes(content)
    with pytest.raises(ConfigError, match=message):
        load_document(tmp_path / "f", ConfigError, Limits(size=1000))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", r"line 3: the key 'a' is repeated \(first on line 1\)"),
        ("a:\n\tb: 1", "line 2: .*tab"),
        ("a:\n\u00a0\u00a0b: 1", "line 2: .*no-break space"),
        ("a:\u00a01", "line 1: .*no-break space"),
        ("a: [1, 2\nb: 3", "not valid YAML"),
        ("a: !!python/name:math.pi ''", "tags are not allowed"),
        ("a: &x [*x]", "no anchor"),
        ("a: 1\n---\nb: 2", "line 3: a second"),
        ("# nothing", "empty"),
        ("a: 1\nb: \x07", "line 2: .*forbids"),
        ("a: {x: max(x, 1)}", "in quotes"),
        ("[" * 100, "nested deeper"),
        (BOMB, "aliases repeat"),
    ],
)
def test_bad_yaml_names_place_and_cause(text, message):
    with pytest.raises(ConfigError, match=message):
        parse(text, aliased=5000)


@pytest.mark.parametrize("text", ["[" + "1, " * 20 + "]", "- 1\n" * 20])
def test_values_are_limited(text):
    with pytest.raises(ConfigError, match="limit of 10 values"):
        parse(text, values=10)


def test_unknown_key_gets_line_and_nearest_name():
    with pytest.raises(ConfigError, match=r"line 2: .*'perod' \(did you mean 'period'\?\); valid"):
        parse("name: a\nperod:\n  x: 1").mapping(["name", "period"])


def test_merged_keys_yield_to_own_keys():
    assert parse("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}").plain()["b"] == {"x": 1, "y": 3}


def test_scalars_take_the_type_that_is_asked_for():
    a, b, c, d = parse("[on, 1e2, -.inf, '0,5']").sequence()
    assert (a.text(), a.boolean(), b.integer(), c.number(infinite=True)) == ("on", 1, 100, -np.inf)
    with pytest.raises(ConfigError, match="finite"):
        c.number()
    with pytest.raises(ConfigError, match="decimal point"):
        d.number()


def test_python_values_survive_a_round_trip():
    data = {"on": np.array([[1e-7, np.inf]]), "text": ("1e3", "no", "f(a, b)"), "flag": np.True_}
    plain = {"on": [[1e-7, np.inf]], "text": ["1e3", "no", "f(a, b)"], "flag": True}
    assert as_document(data, "data").plain() == plain
    assert parse(dump_yaml(plain)).plain() == plain
