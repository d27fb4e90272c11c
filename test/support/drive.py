"""The `drive` robot, simulated from its own equations with none of the package."""

from dataclasses import replace

import numpy as np
import yaml

from smis_ros import build_model, load_gains

C = np.array([[1, 0], [0, 1], [-2.5, 2.5], [0.5, 0.5]])
PEAK = np.array([0.02, 0.02, 0.02, 0.05])
SENSORS = ("left_encoder", "right_encoder", "gyro", "lidar")


class Drive:
    """`fault` is a mode's name and `size` its unknown input; both may be changed at any step."""

    def __init__(self, seed=0, noise="uniform", x=(0.0, 0.0)):
        self.rng, self.noise, self.x = np.random.default_rng(seed), noise, np.array(x)
        self.fault, self.size, self.k = "healthy", 0.0, 0

    def sample(self):
        """Return ``(y, u, x)`` of this step, and move on."""
        x, u = self.x, 0.4 * np.sin([0.05 * self.k, 0.03 * self.k + 1])
        y = C @ x + self._noise(PEAK) + self.size * (np.array(SENSORS) == self.fault)
        acting = u + self.size * (np.array(["left_motor", "right_motor"]) == self.fault)
        kept = np.exp(-0.02 / (0.75 if self.fault == "sluggish" else 0.25))
        self.x = kept * x + (1 - kept) * acting + self._noise(np.full(2, 0.002))
        self.k += 1
        return y, u, x

    def run(self, estimator, steps, fault=None, size=0.0, spoil=lambda k, y: y):
        """Step an estimator. Returns each estimate with the true state."""
        if fault is not None:
            self.fault, self.size = fault, size
        samples = [self.sample() for _ in range(steps)]
        return [(estimator.step(spoil(k, y), u), x) for k, (y, u, x) in enumerate(samples)]

    def _noise(self, peak):
        share = self.rng.uniform(-1, 1, len(peak))
        return (
            peak * {"uniform": share, "bound": np.sign(share), "biased": 1, "none": 0}[self.noise]
        )


def drive_gains(config, switching):
    """The shipped gains, which serve with and without switching."""
    gains = load_gains(config / "drive" / "gains.yaml")
    return replace(gains, model=replace(gains.model, switching=switching))


def drive_model(config, **changes):
    """The shipped model with some top-level keys changed. A change to None removes a key."""
    keys = yaml.safe_load((config / "drive" / "model.yaml").read_text()) | changes
    return build_model({key: value for key, value in keys.items() if value is not None})


def holds(estimate, mode, x):
    """Whether the mode is in the set, with the state in its ball and its box."""
    sets = estimate.modes.get(mode)
    return (
        sets is not None
        and np.linalg.norm(x - sets.state) <= sets.state_radius
        and (sets.state_low <= x).all()
        and (x <= sets.state_high).all()
    )
