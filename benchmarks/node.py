"""The node's latency and load across processes, on `drive` at its own 50 Hz and at 1 kHz."""

import os
import tempfile
import time
from contextlib import ExitStack
from itertools import product
from pathlib import Path

import numpy as np
import rclpy

from benchmarks.node_driver import driving, paced, serialised_samples
from smis_ros.design import design
from smis_ros.examples import example
from smis_ros.gains import save_gains
from smis_ros.messages import common
from smis_ros.model import parse_model
from smis_ros.ros.loopback import loopback_environment

RATE = 1000
PROGRAMS = {
    "node": "smis_node",
    "plain": "a plain rclpy node that computes nothing",
    "hollow": "smis_node with its monitor taken out",
}
OPTIONAL = (common.STATE_BALLS, common.INPUT_BALLS, common.STATE_BOUNDS, common.TEST_RATIOS)
# A node that is further behind than this at the end of a run is only living off its queue.
KEEPING_UP = 0.05


def main(seconds=60):
    """Print the figures. `seconds` is the length of the run at 1 kHz."""
    os.environ.update(loopback_environment())
    text = (example("drive") / "model.yaml").read_text()
    model = parse_model(text.replace("period: 0.02", f"period: {1 / RATE}"))
    rclpy.init(args=[])
    shipped = example("drive") / "gains.yaml"
    latency(shipped, serialised_samples(parse_model(text), 750), 50, [list(PROGRAMS)])
    with tempfile.TemporaryDirectory() as folder:
        gains = Path(folder) / "gains.yaml"
        save_gains(design(model), gains)
        samples = serialised_samples(model, seconds * RATE)
        # Two cores cannot serve three nodes at this rate, so they take turns.
        latency(gains, samples[: 2 * RATE], RATE, [[program] for program in PROGRAMS] * 3)
        load(gains, samples[: 10 * RATE], (), "~/modes alone")
        load(gains, samples, (*OPTIONAL, common.MARKERS), "every topic")
        highest_rate(gains, samples)
    rclpy.shutdown()


def latency(gains, samples, rate, groups):
    """Run each group of programs side by side, with all messages evenly spaced in time."""
    seconds = {program: [] for program in PROGRAMS}
    for group in groups:
        with ExitStack() as stack:
            drivers = [stack.enter_context(driving(program, gains)) for program in group]
            sends = [send for driver in drivers for send in (driver.command, driver.measure)]
            for sample, send in paced(product(samples, sends), rate * len(sends)):
                send(sample)
            for program, driver in zip(group, drivers, strict=True):
                driver.finish()
                seconds[program] += driver.latencies
    print(f"Latency from a measurement to ~/modes at {rate} Hz, {len(seconds['node'])} samples:")
    for program, name in PROGRAMS.items():
        median, p99 = np.percentile(seconds[program], [50, 99]) * 1e6
        ratio = np.median(seconds["node"]) / np.median(seconds[program])
        print(f"  {name:<42} median {median:5.0f} us  p99 {p99:6.0f} us  smis_node is {ratio:.2f}x")


def load(gains, samples, topics, label):
    with driving("node", gains, topics) as driver:
        memory, cpu, start = [], driver.cpu_seconds(), time.perf_counter()
        stream(driver, samples, RATE, lambda: memory.append(driver.megabytes()))
        share = (driver.cpu_seconds() - cpu) / (time.perf_counter() - start)
        status = driver.finish()
    median, p99 = np.percentile(driver.latencies, [50, 99]) * 1e6
    print(
        f"{RATE} Hz for {len(samples) / RATE:.0f} s, with {label} subscribed:\n"
        f"  {driver.unanswered} of {len(samples)} steps lost, last status {status}, "
        f"{share:.0%} of one core, median {median:.0f} us, p99 {p99:.0f} us\n"
        f"  memory {memory[len(memory) // 4]:.1f} MB after a quarter of the run, "
        f"{memory[-1]:.1f} MB at the end"
    )


def highest_rate(gains, samples):
    """Raise the rate until a step is lost, the node falls behind, or the sender does."""
    best = None
    for rate in range(RATE, 31 * RATE, RATE):
        run = samples[: 3 * rate]
        with driving("node", gains) as driver:
            start = time.perf_counter()
            stream(driver, run, rate, lambda: None)
            late = time.perf_counter() - start - len(run) / rate
            driver.finish()
        if driver.unanswered or late + driver.latencies[-1] > KEEPING_UP:
            break
        best = rate
    print(f"Highest lossless rate over 3 s, with ~/modes subscribed: {best or f'under {RATE}'} Hz")


def stream(driver, samples, rate, now_and_then):
    for k, sample in enumerate(paced(samples, rate)):
        driver.command(sample)
        driver.measure(sample)
        if k % 20 == 0:
            driver.collect()
        if k % 500 == 0:
            now_and_then()


if __name__ == "__main__":
    main()
