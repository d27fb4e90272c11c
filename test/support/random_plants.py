"""Seeded random plants, simulated here from their own matrices and with none of the package."""

from dataclasses import dataclass

import numpy as np

#: Each nonlinear term as the model writes it, and as this plant computes it.
TERMS = [
    ("sin({x})", lambda x, u: np.sin(x)),
    ("tanh(2*{x})", lambda x, u: np.tanh(2 * x)),
    ("abs({x})", lambda x, u: np.abs(x)),
    ("{u}*cos({x})", lambda x, u: u * np.cos(x)),
]


@dataclass
class RandomPlant:
    """``x⁺ = A x + B u + E φ + G d + W w`` and ``y = C x + D u + H d + v``."""

    A: np.ndarray
    B: np.ndarray
    C: np.ndarray
    D: np.ndarray
    G: np.ndarray
    H: np.ndarray
    W: np.ndarray
    terms: list  # of (column of E, index in TERMS, state)
    process: np.ndarray
    measurement: np.ndarray
    ball: bool
    start: np.ndarray
    start_radius: float

    def advance(self, x, u, d, w):
        nonlinear = sum(column * TERMS[kind][1](x[j], u[0]) for column, kind, j in self.terms)
        return self.A @ x + self.B @ u + nonlinear + self.G @ d + self.W @ w

    def measure(self, x, u, d, v):
        return self.C @ x + self.D @ u + self.H @ d + v

    def description(self, initial=True, window=6, **more):
        """The model: the mode ``true``, and a rival with a faulty first sensor."""
        states = [f"x{i}" for i in range(len(self.A))]
        outputs = [f"y{i}" for i in range(len(self.C))]
        inputs = [f"u{i}" for i in range(self.B.shape[1])]
        texts = [TERMS[kind][0].format(x=states[j], u="u0") for _, kind, j in self.terms]
        matrix = np.column_stack([self.A, self.B, *(column for column, _, _ in self.terms)])
        names = states + inputs + texts
        equations = [
            " + ".join(f"({float(c)!r})*{name}" for c, name in zip(row, names, strict=True))
            for row in matrix
        ]
        true = {"nominal": True} | ({"G": self.G, "H": self.H} if self.G.size else {})
        start = {"state": self.start, "radius": self.start_radius}
        return {
            "format": 1,
            "period": 0.1,
            "window": window,
            "states": states,
            "inputs": inputs,
            "outputs": outputs,
            "next": dict(zip(states, equations, strict=True)),
            "C": self.C,
            "D": self.D,
            "W": self.W,
            "ranges": {"u0": [-1.5, 1.5]},
            "noise": {
                "process": self.process[0] if self.ball else self.process,
                "measurement": self.measurement[0] if self.ball else self.measurement,
            },
            **({"initial": start} if initial else {}),
            "modes": {"true": true, "rival": {"sensors": ["y0"]}},
            **more,
        }


def random_plant(seed, nonlinear=False, n=None, outputs=None, p=None, rank=None, ball=None):
    """Sizes that are not given are drawn too. `rank` is that of `H`."""
    rng = np.random.default_rng(seed)
    n = n or int(rng.integers(1, 5))
    outputs = outputs or int(rng.integers(1, 5))
    p = int(rng.integers(0, min(outputs, 2) + 1)) if p is None else p
    rank = int(rng.integers(0, p + 1)) if rank is None else rank
    ball = bool(rng.integers(2)) if ball is None else ball
    m, noises = int(rng.integers(1, 3)), int(rng.integers(1, n + 2))
    A = rng.normal(size=(n, n))
    A *= rng.uniform(0.3, 1.02) / np.abs(np.linalg.eigvals(A)).max()
    terms = [
        (0.12 * rng.normal(size=n), int(rng.integers(len(TERMS))), int(rng.integers(n)))
        for _ in range(int(rng.integers(1, 7)) * nonlinear)
    ]
    process, measurement = (
        np.full(size, rng.uniform(0.005, 0.05)) if ball else rng.uniform(0.005, 0.05, size)
        for size in (noises, outputs)
    )
    return RandomPlant(
        A=A,
        B=rng.normal(size=(n, m)),
        C=rng.normal(size=(outputs, n)),
        D=rng.normal(size=(outputs, m)) * rng.integers(2),
        G=0.5 * rng.normal(size=(n, p)),
        H=rng.normal(size=(outputs, rank)) @ rng.normal(size=(rank, p)),
        W=rng.normal(size=(n, noises)),
        terms=terms,
        process=process,
        measurement=measurement,
        ball=ball,
        start=rng.normal(size=n),
        start_radius=float(rng.uniform(0.01, 0.3)),
    )


def on_bound(directions, peak, ball):
    """For each row, the admissible noise that lies furthest along it."""
    if not ball:
        return np.where(directions < 0, -peak, peak)
    return peak * directions / (np.linalg.norm(directions, axis=-1, keepdims=True) + 1e-300)
