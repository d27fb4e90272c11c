"""A real ROS node that drives the monitor, which runs in another process."""

import subprocess
import time
from contextlib import ExitStack

import rclpy
from lifecycle_msgs.msg import Transition
from lifecycle_msgs.srv import ChangeState, GetState
from rcl_interfaces.srv import SetParameters
from rclpy.executors import SingleThreadedExecutor
from rclpy.parameter import Parameter
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from std_srvs.srv import Trigger

from smis_ros.messages import decode_modes
from smis_ros.messages.common import MODES, TYPES, Sender
from smis_ros.ros.classes import make, message_class
from smis_ros.ros.processes import command, running
from smis_ros.signals import COMMANDS, DEFAULT_TYPE, MEASUREMENTS

PATIENCE = 90.0
DEPTH = 5000
# However long a loaded machine stalls, the monitor waits.
PATIENT = {"stale_after": 1000.0, "max_latency": 60.0}
FIRST_STAMP = 10**9


def joints(stamp_ns, names, values):
    header = Sender(make, "", "", "").header(stamp_ns)
    return make(DEFAULT_TYPE, header=header, name=list(names), position=[float(v) for v in values])


def stamp_of(sample):
    return FIRST_STAMP + round(sample.time * 1e9)


class Driver:
    """Lives in a namespace of its own, with the monitor that it starts."""

    def __init__(self, context, namespace, folder):
        self.node = rclpy.create_node("driver", namespace=namespace, context=context)
        self.namespace = namespace
        self.process = None
        self._log = folder / f"{namespace}.log"
        self._executor = SingleThreadedExecutor(context=context)
        self._executor.add_node(self.node)
        self._stack = ExitStack()
        self._publishers = {}
        self.diagnostics = []

    def close(self):
        self._stack.close()
        self._executor.shutdown()
        self.node.destroy_node()

    @property
    def log(self):
        return self._log.read_text() if self._log.exists() else ""

    def start(self, parameters, params_file=None, program=None):
        """Start the monitor, or a script in its place, and listen to verdicts and diagnostics."""
        options = ["-r", f"__ns:=/{self.namespace}"]
        options += ["--params-file", str(params_file)] if params_file else []
        log = self._stack.enter_context(self._log.open("w"))
        words = command("node", parameters, options)
        words[1:4] = [str(program)] if program else words[1:4]
        self.process = self._stack.enter_context(
            running(words, stdout=log, stderr=subprocess.STDOUT)
        )
        self.diagnostics = self.listen("/diagnostics")
        self.modes = self.listen(MODES, decode_modes, latched=True)

    def until(self, condition, what=""):
        """Spin until `condition` gives something true, and return that."""
        deadline = time.monotonic() + PATIENCE
        while not (result := condition()):
            alive = self.process is None or self.process.poll() is None
            assert alive, f"the node has ended:\n{self.log}"
            assert time.monotonic() < deadline, f"timed out {what}:\n{self.log}"
            self._executor.spin_once(timeout_sec=0.02)
        return result

    def pause(self, seconds):
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            self._executor.spin_once(timeout_sec=left)

    def listen(self, topic, decode=lambda message: message, latched=False):
        """The list to which the messages of one of the monitor's topics are added."""
        messages = []
        durability = DurabilityPolicy.TRANSIENT_LOCAL if latched else DurabilityPolicy.VOLATILE
        self.node.create_subscription(
            message_class(TYPES[topic]),
            topic.replace("~", "smis"),
            lambda message: messages.append(decode(message)),
            QoSProfile(depth=DEPTH, durability=durability),
        )
        return messages

    def publisher(self, topic, kind=DEFAULT_TYPE, reliable=True):
        """A new publisher, once the monitor has subscribed."""
        policy = ReliabilityPolicy.RELIABLE if reliable else ReliabilityPolicy.BEST_EFFORT
        qos = QoSProfile(depth=DEPTH, reliability=policy)
        publisher = self._publishers[topic] = self.node.create_publisher(
            message_class(kind), topic, qos
        )
        self.until(publisher.get_subscription_count, f"to be heard on {topic}")
        return publisher

    def send(self, model, sample):
        """Publish a simulated sample on the default topics."""
        parts = (COMMANDS, model.inputs, sample.u), (MEASUREMENTS, model.outputs, sample.y)
        publishers = [
            (self._publishers.get(t) or self.publisher(t)) for t, names, _ in parts if names
        ]
        for publisher, (_, names, values) in zip(
            publishers, parts[-len(publishers) :], strict=True
        ):
            publisher.publish(joints(stamp_of(sample), names, values))

    def play(self, model, samples):
        """Send each sample and wait for its step. Returns the last verdict."""
        for sample in samples:
            self.send(model, sample)
            self.step_at(stamp_of(sample))
        return self.modes[-1]

    def step_at(self, stamp_ns):
        self.until(lambda: self.modes and self.modes[-1].stamp_ns == stamp_ns, "for a step")

    def forget_publishers(self):
        for publisher in self._publishers.values():
            self.node.destroy_publisher(publisher)
        self._publishers.clear()

    def status(self, part, condition=lambda status: True):
        """The next diagnostic status of that part that meets the condition."""
        start = len(self.diagnostics)
        name = f"{self.namespace}/smis: {part}"

        def found():
            statuses = [s for message in self.diagnostics[start:] for s in message.status]
            return next((s for s in statuses if s.name == name and condition(s)), None)

        return self.until(found, f"for the diagnostics of {part}")

    def saying(self, part, words):
        return self.status(part, lambda status: words in status.message)

    def call(self, kind, service, **fields):
        client = self.node.create_client(kind, f"smis/{service}")
        self.until(client.service_is_ready, f"for the service {service}")
        future = client.call_async(kind.Request(**fields))
        self.until(future.done, f"for an answer from {service}")
        return future.result()

    def trigger(self, service):
        return self.call(Trigger, service)

    def transition(self, name):
        number = getattr(Transition, f"TRANSITION_{name.upper()}")
        return self.call(ChangeState, "change_state", transition=Transition(id=number)).success

    def state(self):
        return self.call(GetState, "get_state").current_state.label

    def try_to_set(self, name, value):
        parameters = [Parameter(name, value=value).to_parameter_msg()]
        return self.call(SetParameters, "set_parameters", parameters=parameters).results[0]

    def set(self, name, value):
        assert self.try_to_set(name, value).successful


def values(status):
    return {pair.key: pair.value for pair in status.values}


def level(status):
    return status.level[0]
