"""Two nodes that publish the monitor's messages and compute nothing.

``plain`` is written as rclpy's tutorials would have it. ``hollow`` is the real node, with all its
tuning, whose monitor answers every measurement with one fixed step.
"""

import sys

from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile
from sensor_msgs.msg import JointState

from smis_ros import Estimator
from smis_ros.gains import load_gains
from smis_ros.messages.common import MODES, TYPES, Sender
from smis_ros.messages.decode import stamp_ns
from smis_ros.messages.steps import step_topics
from smis_ros.monitor import Monitor, Step
from smis_ros.ros import configuration
from smis_ros.ros.classes import make, message_class
from smis_ros.ros.main import monitor, run_node
from smis_ros.signals import COMMANDS, MEASUREMENTS


def fixed_estimate(gains):
    return Estimator(gains).step([0.0] * len(gains.model.outputs), [0.0] * len(gains.model.inputs))


class PlainNode(Node):
    def __init__(self, **options):
        super().__init__("smis", **options)
        gains = load_gains(self.declare_parameter("gains", "").value)
        estimate = fixed_estimate(gains)
        latched = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
        self._outputs = [
            (
                self.create_publisher(
                    message_class(TYPES[name]), name, latched if name == MODES else 1000
                ),
                topic.message(estimate, 0, topic.numbers(estimate)),
            )
            for name, topic in step_topics(gains.model, Sender(make, "smis", "map", "")).items()
        ]
        self.create_subscription(JointState, COMMANDS, lambda message: None, 1000)
        self.create_subscription(JointState, MEASUREMENTS, self._answer, 1000)

    def _answer(self, measurement):
        for publisher, message in self._outputs:
            if publisher.get_subscription_count():
                if hasattr(message, "header"):
                    message.header.stamp = measurement.header.stamp
                publisher.publish(message)


class HollowMonitor(Monitor):
    def __init__(self, gains, config):
        super().__init__(gains, config)
        self._estimate = fixed_estimate(gains)

    def push(self, topic, message, received_ns, earliest_ns):
        if topic != MEASUREMENTS:
            return []
        return [Step(0, 0.0, stamp_ns(message), 0.0, [], [], self._estimate)]


if __name__ == "__main__":
    if sys.argv[1] == "plain":
        sys.exit(run_node("__main__", "PlainNode"))
    configuration.Monitor = HollowMonitor
    sys.exit(monitor())
