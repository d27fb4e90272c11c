"""Each certain size, against the noise that hides it best."""

import numpy as np
import pytest
from support.drive import drive_model

from smis_ros import Estimator, analyze, load_gains

LEAD = 30


class Hiding:
    """A fault of the stated size that starts after `LEAD` steps, with `w` and `v` to be chosen."""

    def __init__(self, gains, pair, lead=LEAD):
        names = [mode.name for mode in gains.model.modes]
        self.mode, self.q = (
            gains.model.modes[names.index(pair["true"])],
            names.index(pair["eliminated"]),
        )
        (found,) = pair["inputs"].values()
        self.fault = found["size"] * (np.arange(lead + found["steps"]) >= lead)
        self.peak = np.r_[self.mode.process.peak, self.mode.measurement.peak]
        self.estimator = Estimator(gains)

    def ratios(self, noise, share=1.0):
        mode, x, ratios = self.mode, np.zeros(len(self.mode.A)), []
        self.estimator.reset()
        for d, (w, v) in zip(
            share * self.fault, map(np.split, noise, [[len(x)]] * len(noise)), strict=True
        ):
            y = mode.C @ x + mode.H[:, 0] * d + v
            ratios.append(self.estimator.step(y, np.zeros(mode.B.shape[1])).ratios[self.q])
            x = mode.A @ x + mode.E @ np.sin(x[: mode.E.shape[1]]) + mode.G[:, 0] * d + w
        return np.array(ratios)

    def worst_noise(self):
        """The noise that works hardest against the sharpest test at the deadline."""
        noise = np.zeros((len(self.fault), len(self.peak)))
        base, slopes = self.ratios(noise)[-1], np.zeros_like(noise)
        for k in range(len(noise) - self.estimator.model.window - 1, len(noise)):
            for i, peak in enumerate(self.peak):
                noise[k, i] = 1e-6 * peak
                slopes[k, i] = self.ratios(noise)[-1] - base
                noise[k, i] = 0.0
        return -self.peak * np.sign(slopes) * (np.abs(slopes) > 1e-12)


def test_every_size_of_a_linear_robot_holds(config):
    design = pytest.importorskip("smis_ros.design").design
    gains = design(drive_model(config, window=4))
    pairs = [pair for pair in analyze(gains)["pairs"] if pair["how"] == "by size"]
    assert len(pairs) == 36
    for pair in pairs:
        hiding = Hiding(gains, pair, lead=5)
        noise = hiding.worst_noise()
        assert hiding.ratios(noise)[5:].max() > 1, pair
        assert hiding.ratios(0 * noise, share=0.52)[5:].max() > 1, pair


@pytest.mark.parametrize("robot", ["drive", "joint"])
def test_the_shipped_detection_sizes_hold(config, robot):
    gains = load_gains(config / robot / "gains.yaml")
    pairs = [
        p for p in analyze(gains)["pairs"] if (p["eliminated"], p["how"]) == ("healthy", "by size")
    ]
    assert len(pairs) >= 3
    for pair in pairs:
        hiding = Hiding(gains, pair)
        ratios = hiding.ratios(hiding.worst_noise())
        assert ratios[:LEAD].max() <= 1 < ratios[LEAD:].max(), pair


def test_what_cannot_be_told_apart_is_said(config):
    result = analyze(load_gains(config / "joint" / "gains.yaml"))
    how = {(pair["true"], pair["eliminated"]): pair["how"] for pair in result["pairs"]}
    assert how["healthy", "motor"] == "never"
    assert how["payload", "healthy"] == result["faults"]["payload"]["how"] == "by motion"


def test_drive_is_certain_of_twice_the_limit(config):
    faults = analyze(load_gains(config / "drive" / "gains.yaml"))["faults"]
    sizes = [found["size"] for fault in faults.values() for found in fault["inputs"].values()]
    limits = np.array([0.0405, 0.0405, 0.0485, 0.07, 0.0529, 0.0529])
    assert sizes == pytest.approx(2 * limits, rel=0.05)
