"""Random expressions, each with a reference that computes it directly."""

import math
import operator

FROM_MATH = "sin cos tan atan tanh sinh cosh exp sqrt"
UNARY = {name: getattr(math, name) for name in FROM_MATH.split()}
UNARY |= {"log": math.log, "asin": math.asin, "acos": math.acos, "abs": abs, "-": operator.neg}
UNARY |= {"sat": lambda a: min(max(a, -1), 1), "sign": lambda a: (a > 0) - (a < 0)}
BINARY = {"min": min, "max": max, "atan2": lambda y, x: math.atan2(y + 0.0, x), "hypot": math.hypot}
OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def random_expression(random, depth):
    """Return text in x, v and u, and a function of their values. `random` is a random.Random."""
    kind = random.random()
    if depth == 0:
        i, c = random.randrange(3), round(random.uniform(-3, 3), 2)
        if kind < 0.6:
            return "xvu"[i], lambda z: z[i]
        return (f"({c})", lambda z: c) if kind < 0.8 else (f"({c}*{'xvu'[i]})", lambda z: c * z[i])
    (a, f), (b, g) = (random_expression(random, d) for d in (depth - 1, random.randrange(depth)))
    if kind < 0.35:
        name = random.choice(list(UNARY))
        return f"({name}({a}))", lambda z: UNARY[name](f(z))
    if kind < 0.45:
        name = random.choice(list(BINARY))
        return f"{name}({a}, {b})", lambda z: BINARY[name](f(z), g(z))
    if kind < 0.55:
        p = random.choice([2, 3, -1, -2, 1.5])
        return f"({a}^{p})", lambda z: math.pow(f(z), p)
    name = random.choice(list(OPERATORS))
    return f"({a} {name} {b})", lambda z: OPERATORS[name](f(z), g(z))
