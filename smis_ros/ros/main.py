"""The executables ``smis_node`` and ``smis_plant``."""

from __future__ import annotations

import gc
import importlib
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from smis_ros.errors import UNUSABLE_INPUT, ConfigError, SmisError
from smis_ros.extras import missing_extra
from smis_ros.threads import use_one_blas_thread

# Python runs a signal handler only between two waits of the executor.
SPIN_SECONDS = 0.2
EXIT_ON_FAILURE = "--exit-on-failure"
#: Seconds for which a step may keep the gate's thread waiting. Python's own 5 ms switch less often.
_LONGEST_TURN = 0.0002
_SIGNALS = (signal.SIGINT, signal.SIGTERM)


def monitor() -> int:
    """Run the monitor until Ctrl-C or SIGTERM.

    If it cannot start by itself it waits to be mended, or ends if given `EXIT_ON_FAILURE`.
    """
    return run_node("smis_ros.ros.node", "SmisNode")


def plant() -> int:
    """Run a simulated robot until Ctrl-C or SIGTERM."""
    return run_node("smis_ros.ros.plant", "PlantNode")


@contextmanager
def ros_running(arguments: list[str] | None = None) -> Iterator[list[int]]:
    """Start rclpy, and give a list that is empty until Ctrl-C or SIGTERM.

    rclpy's own handlers end the context at once, under the feet of whatever is publishing.
    """
    stop: list[int] = []
    for number in _SIGNALS:
        signal.signal(number, lambda number, frame: stop.append(number))
    import rclpy
    from rclpy.signals import SignalHandlerOptions

    try:
        rclpy.init(args=arguments, signal_handler_options=SignalHandlerOptions.NO)
    except RuntimeError as error:
        raise ConfigError(f"ROS cannot start with these arguments: {error}") from None
    try:
        yield stop
    finally:
        for number in _SIGNALS:  # ros2 launch repeats a Ctrl-C, which must not spoil the exit
            signal.signal(number, signal.SIG_IGN)
        rclpy.shutdown()


def run_node(module: str, name: str) -> int:
    """Spin the node class `name` of `module`, which is imported once BLAS has been tamed."""
    use_one_blas_thread()
    sys.setswitchinterval(_LONGEST_TURN)
    try:
        with ros_running() as stop:
            return _spin(getattr(importlib.import_module(module), name), stop)
    except (ModuleNotFoundError, SmisError) as error:
        reason = missing_extra(error) if isinstance(error, ModuleNotFoundError) else error
        print(f"smis: error: {reason}", file=sys.stderr)
        return UNUSABLE_INPUT


def _spin(kind: type, stop: list[int]) -> int:
    from rclpy.exceptions import ParameterException
    from rclpy.executors import SingleThreadedExecutor

    try:
        node = kind(cli_args=sys.argv, use_global_arguments=False)
    except ParameterException as error:
        raise ConfigError(str(error)) from None
    executor = SingleThreadedExecutor()
    executor.add_node(node)
    try:
        if EXIT_ON_FAILURE in sys.argv and node.start_failed:
            return UNUSABLE_INPUT
        gc.freeze()  # A full collection would walk every module, and stall the steps meanwhile.
        while not stop:
            executor.spin_once(timeout_sec=SPIN_SECONDS)
        return 0
    finally:
        executor.shutdown()
        node.destroy_node()
