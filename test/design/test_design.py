"""Gains, put back into the equations that define them."""

import itertools
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from support.cart import cart
from support.random_plants import random_plant

from smis_ros import SmisError, build_model, load_model

design = pytest.importorskip("smis_ros.design").design


@pytest.fixture(scope="module")
def five_modes(config):
    return design(load_model(config / "five_modes" / "model.yaml"))


def test_five_modes_is_as_tight_as_the_reference_reachable_sets(five_modes):
    radii = [five_modes.steady_radii(mode)[0] for mode in five_modes.modes]
    thresholds = [mode.threshold for mode in five_modes.modes]
    assert (np.array(radii) <= 1.01 * np.array([0.827, 0.128, 0.321, 0.074, 0.122])).all()
    assert (np.array(thresholds) <= 1.01 * np.array([0.020, 0.070, 0.177, 0.150, 0.228])).all()


def test_the_papers_error_matrix_contracts_at_the_stated_rate(five_modes):
    for gains in five_modes.modes:
        mode, gain = gains.scaled.mode, gains.observer.gain
        U, sigma, Vt = np.linalg.svd(mode.H)
        T1, T2 = U.T[:1], U.T[1:]
        psi = mode.G @ Vt.T / sigma[0] @ T1 @ mode.C
        arguments = np.eye(2)[[term.variables[0] for term in mode.terms]]
        for slopes in itertools.product((-1, 1), repeat=2):
            J = mode.A + mode.E @ np.diag(slopes) @ arguments
            closed = (np.eye(2) - gain.L @ T2.T @ T2 @ mode.C) @ (J - psi)
            assert (
                np.linalg.eigvalsh(gains.rate**2 * gain.P - closed.T @ gain.P @ closed)[0] > -1e-9
            )
        assert gains.rate < 1


def hinf_norm(gains):
    errors, n = gains.observer.errors, len(gains.scaled.A)
    A, B = errors.from_error[:n], np.hstack(errors.noise_groups())[:n]
    circle = np.exp(1j * np.linspace(0, np.pi, 400))
    return max(np.linalg.norm(np.linalg.solve(z * np.eye(n) - A, B), 2) for z in circle)


def test_each_objective_wins_on_its_own_measure():
    model = build_model(random_plant(8, n=3, outputs=2, p=0, ball=True).description(window=2))
    radius, hinf = (design(model, objective).modes[0] for objective in ("radius", "hinf"))
    assert hinf_norm(hinf) < hinf_norm(radius)
    assert radius.observer.ellipsoid.radius < hinf.observer.ellipsoid.radius


@pytest.mark.parametrize(
    ("mode", "words"),
    [
        ({"sensors": ["y"]}, "undetectable in x:"),
        ({"sensors": ["z"], "disturbs": ["v"]}, "rank condition"),
        (
            {"sensors": ["z"], "next": {"x": "0.5*x", "v": "k*v + 9*sin(v)"}},
            r"too wide, above all that of sin(v)",
        ),
    ],
)
def test_a_mode_without_an_observer_gets_its_cause(mode, words):
    gains = design(cart(mode, window=3))
    assert gains.modes[0].observer is None
    assert words in gains.shortfall(gains.modes[0])


def test_no_noise_at_all_can_be_designed():
    gains = design(cart(noise={"process": 0, "measurement": 0}, window=3))
    assert gains.steady_radii(gains.modes[0])[0] < 1e-9


def test_an_executor_gives_the_same_gains_and_reports_progress():
    model, done = cart(modes={"a": {}, "b": {"sensors": ["z"]}}, window=3), []
    with ThreadPoolExecutor(1) as executor:
        pooled = design(model, executor=executor, progress=done.append)
    assert len(done) == 2
    for ours, theirs in zip(pooled.modes, design(model).modes, strict=True):
        assert ours.threshold == theirs.threshold


def test_an_unknown_objective_lists_the_valid_ones():
    with pytest.raises(SmisError, match="radius, hinf"):
        design(cart(), "h2")


def test_a_window_too_large_to_design_is_refused_at_once():
    with pytest.raises(SmisError, match="a window of 9000 samples is past the limit of"):
        design(replace(cart(), window=9000))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"next": ["x + 0.1*v", "v - v^3"], "measure": ["x", "x"]},
            r"'v\^3' has no bound while nothing bounds v; .*ranges: \{v: \[low, high\]\}",
        ),
        (
            {"next": ["x", "log(v)"], "ranges": {"v": [-2, -1]}},
            r"'log\(v\)' seems to be undefined; correct it",
        ),
    ],
)
def test_a_term_that_cannot_be_handled_is_named(changes, message):
    with pytest.raises(SmisError, match=message):
        design(cart({"nominal": True}, window=3, **changes))
