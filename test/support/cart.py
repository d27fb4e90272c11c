"""A small model that tests vary one key at a time."""

from smis_ros.model import build_model

CART = {
    "period": 0.1,
    "parameters": {"k": 0.5},
    "states": ["x", "v"],
    "inputs": ["u"],
    "outputs": ["y", "z"],
    "next": {"x": "x + 0.1*v", "v": "k*v + 2*u"},
    "measure": {"y": "x", "z": "v + 3*u"},
    "noise": {"process": 0.01, "measurement": {"y": 0.1, "z": 0.2}},
}


def cart(mode=None, **changes):
    """The model with one mode, whose own keys are `mode`. A change to None removes a key."""
    keys = {**CART, "modes": {"only": mode or {}}, **changes}
    return build_model({key: value for key, value in keys.items() if value is not None})


def cart_mode(mode=None, **changes):
    return cart(mode, **changes).modes[0]
