"""Run a random plant through an estimator, and look for the noise that hurts it most."""

import numpy as np
from support.random_plants import on_bound

from smis_ros import Estimator


def usage(estimate, x, d):
    """The share of each of the first mode's bounds that the truth uses. Above 1 is a breach."""
    shares = [estimate.ratios[:1]]
    for sets, truth in ((estimate.states, x), (estimate.inputs, d if estimate.step else None)):
        if truth is not None and len(truth):
            size = len(truth)
            shares.append([np.linalg.norm(truth - sets.centres[0, :size]) / sets.radii[0]])
            shares.append(np.abs(truth - sets.box_centres[0, :size]) / sets.half_widths[0, :size])
    return np.concatenate(shares)


def mean_usage(estimate, d):
    """The same for the first mode's bounds on the means of its unknown inputs, `d` by step."""
    low, high, start, stop = (values[0] for values in estimate.input_means)
    shares = np.zeros(d.shape[1])
    for i in np.flatnonzero(np.isfinite(low[: len(shares)])):
        mean = d[int(start[i]) : int(stop[i]), i].mean()
        shares[i] = abs(2 * mean - low[i] - high[i]) / (high[i] - low[i])
    return shares


class Run:
    """Fixed inputs, unknown inputs and defects. The noise is ``(start, w, v)``."""

    def __init__(self, plant, gains, steps, seed, absent=0.0, unsure=0.0, blackouts=0.0, size=1.0):
        self.plant, self.estimator, self.steps = plant, Estimator(gains), steps
        self.rng = rng = np.random.default_rng(seed)
        self.u = rng.uniform(-1, 1, (steps, plant.B.shape[1]))
        self.d = size * rng.normal(size=(steps, plant.G.shape[1]))
        self.radius = 0.3 * (rng.random(self.u.shape) < unsure)
        self.told = self.u + self.radius * rng.choice([-1, 1], self.u.shape)
        self.told[rng.random(self.u.shape) < absent] = np.nan
        self.holes = np.where(rng.random((steps, len(plant.C))) < absent, np.nan, 0.0)
        self.holes[rng.random(steps) < blackouts] = np.nan
        self.y_radius = 0.1 * (rng.random(self.holes.shape) < unsure)
        self.holes += self.y_radius * rng.choice([-1, 1], self.holes.shape)
        self.shapes = [(1, len(plant.A)), (steps, len(plant.process)), self.holes.shape]

    def random_noise(self):
        return self.furthest([self.rng.normal(size=shape) for shape in self.shapes])

    def furthest(self, directions):
        plant = self.plant
        return [
            on_bound(directions[0], plant.start_radius, True),
            on_bound(directions[1], plant.process, plant.ball),
            on_bound(directions[2], plant.measurement, plant.ball),
        ]

    def play(self, noise):
        """Return the largest usage of the run, and each usage and test ratio at its last step."""
        plant, estimator, (start, w, v) = self.plant, self.estimator, noise
        estimator.reset(initial=True)
        x, worst = plant.start + start[0], 0.0
        for k in range(self.steps):
            y = plant.measure(x, self.u[k], self.d[k], v[k]) + self.holes[k]
            estimate = estimator.step(y, self.told[k], self.radius[k], y_radius=self.y_radius[k])
            shares = np.r_[usage(estimate, x, self.d[k - 1]), mean_usage(estimate, self.d)]
            assert not np.isnan(shares).any()
            worst = max(worst, shares.max())
            x = plant.advance(x, self.u[k], self.d[k], w[k])
        self.last = estimate
        tests = [t.residual / (t.threshold + 1e-300) for t in estimator.tests()["true"]]
        return worst, np.concatenate([shares, tests])

    def worst_case(self):
        """Push all the noise up the slope of each usage in turn, and return the largest found."""
        noise = self.random_noise()
        worst, base = self.play(noise)
        slopes = [np.zeros((len(base), *shape)) for shape in self.shapes]
        for part, slope in zip(noise, slopes, strict=True):
            for place in np.ndindex(part.shape):
                part[place] += 1e-6
                slope[(slice(None), *place)] = self.play(noise)[1] - base
                part[place] -= 1e-6
        for i in np.flatnonzero(base > 0):
            worst = max(worst, self.play(self.furthest([slope[i] for slope in slopes]))[0])
        return worst
