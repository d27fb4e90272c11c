"""The node's latency and load across processes, on `drive` at its own 50 Hz and at 1 kHz."""

import os
import tempfile
import time
from contextlib import ExitStack
from itertools import product
from pathlib import Path

import numpy as np
import rclpy

from benchmarks.node_driver import Robot, driving, paced, serialised_samples
from smis_ros.design import design
from smis_ros.examples import example
from smis_ros.gains import save_gains
from smis_ros.messages import common
from smis_ros.model import parse_model
from smis_ros.ros.loopback import loopback_environment

RATE, FASTEST = 1000, 20_000
PROGRAMS = {
    "node": "smis_node",
    "plain": "a plain rclpy node that computes nothing",
    "hollow": "smis_node with its monitor taken out",
    "gate": "smis_node, to ~/trusted/measurements",
}
LISTENERS = {
    "~/modes, ~/lock and /diagnostics": (common.LOCK, common.DIAGNOSTICS),
    "every topic": tuple(name for name in common.TYPES if name != common.MODES),
}
# A node that is further behind than this at the end of a run is only living off its queue.
KEEPING_UP = 0.05


def main():
    os.environ.update(loopback_environment())
    text = (example("drive") / "model.yaml").read_text()
    model = parse_model(text.replace("period: 0.02", f"period: {1 / RATE}"))
    rclpy.init(args=[])
    shipped = example("drive") / "gains.yaml"
    latency(Robot(shipped, serialised_samples(parse_model(text), 750)), 50, [list(PROGRAMS)])
    with tempfile.TemporaryDirectory() as folder:
        gains = Path(folder) / "gains.yaml"
        save_gains(design(model), gains)
        robot = Robot(gains, serialised_samples(model, 10 * RATE))
        # Two cores cannot serve four nodes at this rate, so they take turns.
        latency(robot.first(2 * RATE), RATE, [[program] for program in PROGRAMS] * 3)
        load(robot)
        load(robot, "hollow")
        highest_rate(Robot(gains, serialised_samples(model, 3 * FASTEST)))
    rclpy.shutdown()


def latency(robot, rate, groups):
    """Run each group of programs side by side, with all messages evenly spaced in time."""
    seconds = {program: [] for program in PROGRAMS}
    for group in groups:
        with ExitStack() as stack:
            drivers = [stack.enter_context(driving(program, robot)) for program in group]
            sends = [send for driver in drivers for send in (driver.command, driver.measure)]
            for sample, send in paced(product(robot.samples, sends), rate * len(sends)):
                send(sample)
            for program, driver in zip(group, drivers, strict=True):
                driver.finish()
                seconds[program] += driver.latencies
    print(f"Latency from a measurement to ~/modes at {rate} Hz, {len(seconds['node'])} samples:")
    for program, name in PROGRAMS.items():
        median, p99 = np.percentile(seconds[program], [50, 99]) * 1e6
        ratio = np.median(seconds["node"]) / np.median(seconds[program])
        against = f"  smis_node is {ratio:.2f}x" if program in ("plain", "hollow") else ""
        print(f"  {name:<42} median {median:5.0f} us  p99 {p99:6.0f} us{against}")


def load(robot, program="node"):
    """Stream all samples at 1 kHz, to a node with few listeners and to one with all."""
    count = len(robot.samples) - 2 * robot.margin
    for label, topics in LISTENERS.items():
        with driving(program, robot, topics) as driver:
            cpu, start = driver.cpu_seconds(), time.perf_counter()
            memory = stream(driver, robot.samples, RATE)
            share = (driver.cpu_seconds() - cpu) / (time.perf_counter() - start)
            driver.finish()
            cpu = driver.cpu_seconds() - cpu
        median, p99 = np.percentile(driver.latencies, [50, 99]) * 1e6
        print(
            f"{PROGRAMS[program]}, {RATE} Hz for {count / RATE:.0f} s, with {label} subscribed:\n"
            f"  {driver.unanswered} of {count // robot.stride} steps lost, "
            f"last status {driver.status}, "
            f"latency median {median:.0f} us, p99 {p99:.0f} us\n"
            f"  {share:.0%} of one core, "
            f"{cpu / len(driver.latencies) * 1e6:.0f} us of CPU for each step\n"
            f"  memory {memory[len(memory) // 4]:.1f} MB after a quarter of the run, "
            f"{max(memory):.1f} MB at most",
            flush=True,
        )


def highest_rate(robot):
    """Raise the rate until a step is lost, the node falls behind, or the sender does."""
    best = None
    for rate in range(RATE, FASTEST + 1, RATE):
        run = robot.samples[: 3 * rate]
        with driving("node", robot) as driver:
            start = time.perf_counter()
            stream(driver, run, rate)
            late = time.perf_counter() - start - len(run) / rate
            driver.finish()
        if driver.unanswered or late + driver.latencies[-1] > KEEPING_UP:
            break
        best = rate
    print(f"Highest lossless rate over 3 s, with ~/modes subscribed: {best or f'under {RATE}'} Hz")


def stream(driver, samples, rate):
    """Returns the node's megabytes along the way."""
    memory = []
    for k, sample in enumerate(paced(samples, rate)):
        driver.command(sample)
        driver.measure(sample)
        if k % 20 == 0:
            driver.collect()
        if k % 500 == 0:
            memory.append(driver.megabytes())
    return memory


if __name__ == "__main__":
    main()
