import copy
import math
import pickle
from random import Random

import numpy as np
import pytest
import yaml
from numpy.testing import assert_allclose, assert_array_equal
from support.cart import CART, cart, cart_mode

from smis_ros.errors import ModelError
from smis_ros.model import build_model, load_model, parse_model

AWKWARD = """\
period: 1e-2
parameters: {lambda: 2, E: 3.0, no: 1}
states: [on, I]
outputs: [on]
next: {on: on/lambda + I^2/E, I: no*pi*I}
measure: {on: on}
noise: {process: 1e-3, measurement: {on: 0}}
modes:
  off:
  1: {sensors: [on], disturbs: [on], nominal: yes}
"""


def test_the_drive_is_discretised_exactly(config):
    mode = load_model(config / "drive" / "model.yaml").modes[-1]
    a = math.exp(-0.02 / 0.25)
    assert_allclose(np.c_[mode.A, mode.B, mode.G], [[a, 0, 1 - a, 0, 0], [0, a, 0, 1 - a, 1 - a]])
    assert_array_equal(mode.C[2], [-2.5, 2.5])


def test_equal_terms_share_a_column_and_survive_pickling(config):
    model = pickle.loads(pickle.dumps(load_model(config / "five_modes" / "model.yaml")))
    mode = model.modes[0]
    assert mode.term_values([1.0, 2.0], []) == pytest.approx([math.sin(1), math.sin(2)])
    assert_array_equal(mode.E, [[0.4, -0.2], [0.2, -0.4]])


def test_names_that_yaml_or_python_would_take_for_something_else():
    model = parse_model(AWKWARD)
    assert [(mode.name, mode.nominal) for mode in model.modes] == [("off", False), ("1", True)]
    assert model.modes[1].unknown_inputs == ("on", "on_2")
    assert_allclose(model.modes[0].A, [[0.5, 0], [0, math.pi]])
    assert (model.period, model.inputs, model.modes[0].initial) == (0.01, (), None)


def test_overrides_reach_the_model_and_its_source(config):
    text = (config / "drive" / "model.yaml").read_text()
    changed = parse_model(text, parameters={"track": np.float64(0.5), "delays.left_cmd": (0, 0.1)})
    for model in (changed, parse_model(changed.source)):
        assert (model.modes[0].C[2, 1], model.delays) == (2, {"left_cmd": (0, 0.1)})
    assert parse_model(parse_model(AWKWARD, parameters={"E": 4}).source).modes[0].E[0, 0] == 0.25
    with pytest.raises(ModelError, match="did you mean 'lag'"):
        parse_model(text, parameters={"lags": 1})


def test_a_built_model_has_an_equivalent_source():
    A = np.random.default_rng(0).normal(size=(2, 2)) * 1e-7
    mode = parse_model(cart({"A": A}, ranges={"x": (0, np.inf)}).source).modes[0]
    assert_array_equal(mode.A, A)
    assert (mode.low[0], mode.high[0]) == (0, np.inf)


def test_ranges_and_initial_are_merged():
    own = {"ranges": {"u": "2*k"}, "initial": {"state": {"v": "pi"}}}
    mode = cart_mode(own, ranges={"x": [-1, None]}, initial={"state": [1, 2], "radius": "k"})
    assert_array_equal([mode.low, mode.high], [[-1, -np.inf, -1], [np.inf, np.inf, 1]])
    assert (mode.initial.state.tolist(), mode.initial.radius) == ([1, math.pi], 0.5)


def test_models_and_modes_take_any_line_of_text_as_name():
    name = "bras n° 2 \U0001f469\u200d\U0001f527"
    model = parse_model(cart(name=name, modes={name: {}}).source)
    assert model.name == model.modes[0].name == name


def test_angles_and_delays():
    model = cart(angles=["y"], delays={"u": 0.2}, free={"k": [0, 1], "delays.u": None})
    assert (model.angles, model.delays) == ({"y": pytest.approx(5 * math.pi)}, {"u": (0.2, 0.2)})


def test_generated_modes_skip_those_already_declared():
    generate = {"sensors": "all", "actuators": ["u"], "up_to": 2}
    model = cart({"sensors": ["y"]}, generate=generate)
    assert [mode.name for mode in model.modes] == ["only", "z", "u", "y+z", "y+u", "z+u"]
    assert model.modes[-1].unknown_inputs == ("z", "u")
    assert cart(modes=None, generate=generate).modes[0].nominal


def test_errors_name_the_file_and_the_line(tmp_path):
    path = tmp_path / "robot.yaml"
    path.write_text(AWKWARD.replace("sensors", "sensor"))
    with pytest.raises(ModelError, match=r"robot.yaml, line 10: .*did you mean 'sensors'"):
        load_model(path)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"format": 2, "novelty": 1}, "update smis_ros"),
        ({"period": 0}, "seconds per step"),
        ({"period": None}, "'period' is missing"),
        ({"noise": {"measurement": 1}}, "noise.process"),
        ({"states": ["x", "x"]}, "repeated"),
        ({"states": ["x", "a b"]}, "is no name"),
        ({"inputs": ["y"]}, "also an output"),
        ({"outputs": ["time"]}, "time column"),
        ({"parameters": {"x": 1}}, "also a state"),
        ({"ranges": {"x": [1, 0]}}, "lower end first"),
        ({"initial": {"state": [0, 0]}}, "'radius' is missing"),
        ({"angles": {"y": 40}}, "half a turn"),
        ({"delays": {"u": [-1, 0]}}, "limits are 0"),
        ({"free": ["delays.y"]}, "did you mean 'delays.u'"),
        ({"name": "a\nb"}, "control character"),
        ({"window": 201}, "200 samples"),
        ({"modes": {}}, "at least one mode"),
        ({"modes": {"y": {"disturbs": "x"}}, "generate": {"sensors": "all"}}, "another mode"),
        ({"modes": dict.fromkeys(range(257))}, "limit of 256"),
        ({"states": [f"x{i}" for i in range(129)]}, "limit of 128"),
        (
            {"outputs": [f"y{i}" for i in range(99)], "generate": {"sensors": "all", "up_to": 50}},
            "limit of 256",
        ),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(ModelError, match=message):
        cart(**changes)


def count_loaded(load, candidates):
    """Anything but a ModelError or a finite model fails the test."""
    loaded = 0
    for candidate in candidates:
        try:
            model = load(candidate)
        except ModelError:
            continue
        for mode in parse_model(model.source).modes:
            assert np.isfinite(np.c_[mode.A, mode.B, mode.E, mode.G, mode.W, mode.drift]).all()
        loaded += 1
    return loaded


def test_damaged_text_loads_or_is_refused(config):
    random = Random(0)
    texts = [path.read_text() for path in sorted(config.glob("[dfj]*/model.yaml"))]
    pieces = [*"[]{}:,-#&*!|>'\"\n\t 0.e^(%@\0é", "", "<<: ", "1e400", "&a ", "*a", "\\U", "? "]

    def damaged():
        text = random.choice(texts)
        at = random.randrange(len(text))
        return text[:at] + random.choice(pieces) + text[at + random.choice([0, 1, 5, 40]) :]

    assert 50 < count_loaded(parse_model, (damaged() for _ in range(600))) < 550


@pytest.mark.filterwarnings("error")
def test_values_of_the_wrong_kind_load_or_are_refused():
    random = Random(1)
    full = CART | yaml.safe_load("""
        modes: {a: {A: [[1, 0], [0, 1]], W: [1, 1], G: [1, 0], noise: {process: [1]}},
                b: {derivative: [v, sin(x)], actuators: [u], parameters: {k: 1}}}
        noise: {process: 1, measurement: [1, {peak: 1, mean: {1: 1}, scale: {y: 1}}]}
        generate: {sensors: all, up_to: 1}
        initial: {state: [0, 0], radius: 1}
        ranges: {x: [0, 1]}
        angles: {y: 1}
        delays: {u: [0, 1]}
        free: {k: [0, 1]}
        window: 5
    """)
    junk = [None, True, -1, 0, 1e29, 1e-320, math.inf, math.nan, "", "x", "all", "1e300*1e8*x"]
    junk += [[], {}, [[]], [None], [[1], 2], [0, 0], {"x": None}, {"peak": []}, {"w1": 1}]

    def damaged():
        node = description = copy.deepcopy(full)
        while True:
            key = random.choice(list(node) if isinstance(node, dict) else range(len(node)))
            if not isinstance(node[key], dict | list) or random.random() < 0.2:
                node[key] = random.choice(junk)
                return description
            node = node[key]

    assert 50 < count_loaded(build_model, (damaged() for _ in range(800))) < 750


@pytest.mark.parametrize(
    ("name", "kind"), [("gains", "gains"), ("params", "parameter"), ("checks", "checks")]
)
def test_another_of_the_robots_files_is_called_what_it_is(config, name, kind):
    with pytest.raises(ModelError, match=f"this is a {kind} file, not a model"):
        load_model(config / "drive" / f"{name}.yaml")
