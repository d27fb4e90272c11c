"""Which extra brings each optional dependency."""

from smis_ros.errors import MissingExtraError

_EXTRAS = {
    "cvxpy": "design",
    "clarabel": "design",
    "highspy": "design",
    "sympy": "design",
    "rosbags": "bags",
    "plotly": "report",
    "rich": "watch",
    "pinocchio": "arm",
    "pyulog": "drone",
    "pymavlink": "drone",
    "dask": "dask",
    "distributed": "dask",
    "rclpy": "ros",
}


def missing_extra(error: ModuleNotFoundError) -> MissingExtraError:
    """Describe a failed import of an optional dependency. Any other failure is raised again."""
    package = (error.name or "").partition(".")[0]
    if package not in _EXTRAS:
        raise error
    extra = _EXTRAS[package]
    return MissingExtraError(
        f"{package} is not installed. It comes with the '{extra}' extra: "
        f"run pip install '.[{extra}]' in the smis_ros folder."
    )
