"""The real node, with the times of receipt that TIMESTAMPS names. SIGUSR1 stalls its stepping."""

import os
import signal
import sys
import time

from rclpy.impl.implementation_singleton import rclpy_implementation

from smis_ros.ros.main import monitor

STALL = 0.4
take_message = rclpy_implementation.Subscription.take_message
stalls = []


def take(subscription, kind, raw):
    if stalls:
        time.sleep(stalls.pop())
    taken = take_message(subscription, kind, raw)
    if taken is None or os.environ["TIMESTAMPS"] == "fast_dds":
        return taken
    received = {"cyclone": time.time_ns(), "cyclone_humble": 0}[os.environ["TIMESTAMPS"]]
    return taken[0], {
        "source_timestamp": taken[1]["source_timestamp"],
        "received_timestamp": received,
    }


if __name__ == "__main__":
    rclpy_implementation.Subscription.take_message = take
    signal.signal(signal.SIGUSR1, lambda *_: stalls.append(STALL))
    sys.exit(monitor())
