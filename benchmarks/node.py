"""The node's latency and load across processes, on `drive` with a period of one millisecond."""

import os
import tempfile
import time
from contextlib import ExitStack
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
from smis_ros.threads import use_one_blas_thread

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
    use_one_blas_thread()
    os.environ.update(loopback_environment())
    text = (example("drive") / "model.yaml").read_text()
    model = parse_model(text.replace("period: 0.02", f"period: {1 / RATE}"))
    rclpy.init(args=[])
    with tempfile.TemporaryDirectory() as folder:
        gains = Path(folder) / "gains.yaml"
        save_gains(design(model), gains)
        samples = serialised_samples(model, seconds * RATE)
        latency(gains, samples[: 5 * RATE])
        load(gains, samples[: 10 * RATE], (), "~/modes alone")
        load(gains, samples, (*OPTIONAL, common.MARKERS), "every topic")
        highest_rate(gains, samples)
    rclpy.shutdown()


def latency(gains, samples):
    """The three nodes take turns sample by sample, so that they share the machine's moods."""
    with ExitStack() as stack:
        drivers = [stack.enter_context(driving(program, gains)) for program in PROGRAMS]
        turns = [
            (send, driver, sample)
            for sample in samples
            for driver in drivers
            for send in (driver.command, driver.measure)
        ]
        for send, driver, sample in paced(turns, RATE):
            driver.collect()
            send(sample)
        for driver in drivers:
            driver.finish()
    print(f"Latency from a measurement to ~/modes, {len(samples)} samples each:")
    figures = [np.percentile(driver.latencies, [50, 99]) * 1e6 for driver in drivers]
    for name, (median, p99) in zip(PROGRAMS.values(), figures, strict=True):
        ratio = figures[0][0] / median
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
