"""The lifecycle node."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from typing import Any

from lifecycle_msgs.srv import ChangeState
from rcl_interfaces.msg import SetParametersResult
from rclpy.clock import Clock, ClockType
from rclpy.lifecycle import LifecycleNode, TransitionCallbackReturn
from std_srvs.srv import Trigger

from smis_ros.errors import SmisError
from smis_ros.messages.common import ERROR, STALE
from smis_ros.messages.diagnostics import describe_event
from smis_ros.messages.settings import PARAMETERS
from smis_ros.monitor.events import Event
from smis_ros.ros.configuration import Configuration
from smis_ros.ros.parameters import Parameters
from smis_ros.ros.reporter import Reporter
from smis_ros.ros.session import Session

__all__ = ["SmisNode"]


class SmisNode(LifecycleNode):
    """Diagnoses a robot from its topics. Keyword arguments are those of an rclpy node.

    Configuring loads the gains and checks the parameters; activating subscribes and publishes.
    """

    def __init__(self, name: str = "smis", **options: Any) -> None:
        super().__init__(name, **options)
        self._declared = Parameters(self, PARAMETERS)
        self._reporter = Reporter(self)
        self._configuration: Configuration | None = None
        self._past_events: list[Event] = []
        self._session: Session | None = None
        self._has_run = False
        self._idle = STALE, "stale: the node is not configured"
        self.create_service(Trigger, "~/reset", self._reset)
        self.create_service(Trigger, "~/events", self._events)
        self.create_timer(1.0, self._watch, clock=Clock(clock_type=ClockType.STEADY_TIME))
        self.add_on_set_parameters_callback(self._note_change)
        _survive_invalid_transitions(self)
        autostart = self._declared.values().get("autostart", True)
        if autostart and self.trigger_configure() == TransitionCallbackReturn.SUCCESS:
            self.trigger_activate()

    def on_configure(self, state: Any) -> Any:
        return self._attempt("configure", self._configure, then="the node is not active")

    def on_activate(self, state: Any) -> Any:
        return self._attempt("activate", self._activate, then="the node is starting")

    def on_deactivate(self, state: Any) -> Any:
        return self._attempt("deactivate", self._deactivate, then="the node is not active")

    def on_cleanup(self, state: Any) -> Any:
        return self._attempt("clean up", self._clean_up, then="the node is not configured")

    def on_shutdown(self, state: Any) -> Any:
        return self._attempt("shut down", self._clean_up, then="the node is shut down")

    def destroy_node(self) -> None:
        self._deactivate()
        super().destroy_node()

    def _attempt(self, verb: str, action: Callable[[], None], then: str) -> Any:
        """Run a transition. rclpy would swallow an exception without a word."""
        try:
            action()
        except Exception as error:
            self._deactivate()
            expected = isinstance(error, SmisError | OSError)
            self._idle = ERROR, f"cannot {verb}: {error if expected else traceback.format_exc()}"
            self.get_logger().error(self._idle[1])
            return TransitionCallbackReturn.FAILURE
        self._idle = STALE, f"stale: {then}"
        return TransitionCallbackReturn.SUCCESS

    def _configure(self) -> None:
        self._configuration = Configuration(self._declared, self._reporter.sender)
        self._reporter.sender = self._configuration.sender

    def _activate(self) -> None:
        assert self._configuration is not None
        monitor = self._configuration.new_monitor(resumed=self._has_run)
        monitor.events.extend(self._past_events)
        self._session = Session(self, monitor, self._configuration, self._reporter)
        self._session.start()
        topics = ", ".join(self.resolve_topic_name(topic) for topic in monitor.config.topics)
        modes = len(monitor.model.modes)
        self.get_logger().info(f"watching {monitor.model.name} ({modes} modes) on {topics}")

    def _deactivate(self) -> None:
        session, self._session = self._session, None
        if session:
            session.close()
            self._has_run |= session.has_heard
            self._past_events = session.events()

    def _clean_up(self) -> None:
        self._deactivate()
        self._configuration, self._past_events = None, []

    def _reset(self, request: Any, response: Any) -> Any:
        if self._session:
            self._session.reset()
        response.success, response.message = True, "all modes are compatible again"
        return response

    def _events(self, request: Any, response: Any) -> Any:
        events = self._session.events() if self._session else self._past_events
        response.success, response.message = True, "\n".join(map(describe_event, events))
        return response

    def _watch(self) -> None:
        if self._session is None:
            self._reporter.report_idle(*self._idle, self.get_clock().now().nanoseconds)
        elif self._session.failure:
            raise self._session.failure

    def _note_change(self, changed: list[Any]) -> Any:
        if self._configuration:
            names = ", ".join(parameter.name for parameter in changed)
            self.get_logger().warning(f"{names}: takes effect when the node is next configured")
        return SetParametersResult(successful=True)


def _survive_invalid_transitions(node: LifecycleNode) -> None:
    """Before Kilted, a request such as activating an active node raises out of the executor."""
    service = next(service for service in node.services if service.srv_type is ChangeState)
    change_state = service.callback

    def guarded(request: Any, response: Any) -> Any:
        try:
            return change_state(request, response)
        except RuntimeError as error:
            node.get_logger().error(f"cannot change state: {error}")
            return ChangeState.Response(success=False)

    service.callback = guarded
