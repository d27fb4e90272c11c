"""The lifecycle node."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from typing import Any

from rclpy.clock import Clock, ClockType
from rclpy.lifecycle import LifecycleNode, TransitionCallbackReturn
from std_srvs.srv import Trigger

from smis_ros.errors import ConfigError, SmisError
from smis_ros.messages.common import ERROR, STALE, WARN
from smis_ros.messages.wording import describe_event
from smis_ros.monitor import Event
from smis_ros.ros.arguments import DEFAULT_NAME
from smis_ros.ros.configuration import Configuration
from smis_ros.ros.parameters import Parameters
from smis_ros.ros.rclpy_internals import survive_invalid_transitions
from smis_ros.ros.relay import Relay
from smis_ros.ros.reporter import Reporter
from smis_ros.ros.session import Session
from smis_ros.signals.settings.node import PARAMETERS, read_settings
from smis_ros.signals.settings.schema import GENERAL

__all__ = ["SmisNode"]

_SUCCESS, _FAILURE = TransitionCallbackReturn.SUCCESS, TransitionCallbackReturn.FAILURE


class SmisNode(LifecycleNode):
    """Diagnoses a robot from its topics. Keyword arguments are those of an rclpy node.

    Configuring loads the gains and checks the parameters; activating subscribes and publishes.

    Attributes:
        start_failed: Whether the node was to start by itself, and could not.
    """

    def __init__(self, name: str = DEFAULT_NAME, **options: Any) -> None:
        super().__init__(name, **options)
        later = ["signals", *(parameter.name for parameter in GENERAL)]
        self._declared = Parameters(self, PARAMETERS, later, options.get("cli_args") or ())
        self._declared.check = self._check
        self._reporter = Reporter(self)
        self._configuration: Configuration | None = None
        self._past_events: list[Event] = []
        self._session: Session | None = None
        self._relay: Relay | None = None
        self._has_run = False
        self._note_state("the node is not configured")
        self.create_service(Trigger, "~/reset", self._reset)
        self.create_service(Trigger, "~/events", self._events)
        self.create_timer(1.0, self._watch, clock=Clock(clock_type=ClockType.STEADY_TIME))
        survive_invalid_transitions(self)
        self.start_failed = not self._autostart()

    def on_configure(self, state: Any) -> Any:
        return self._attempt("configure", self._configure, super().on_configure, state)

    def on_activate(self, state: Any) -> Any:
        return self._attempt("activate", self._activate, super().on_activate, state)

    def on_deactivate(self, state: Any) -> Any:
        return self._attempt("deactivate", self._deactivate, super().on_deactivate, state)

    def on_cleanup(self, state: Any) -> Any:
        return self._attempt("clean up", self._clean_up, super().on_cleanup, state)

    def on_shutdown(self, state: Any) -> Any:
        return self._attempt("shut down", self._clean_up, super().on_shutdown, state)

    def create_lifecycle_publisher(self, *arguments: Any, **options: Any) -> Any:
        """The node may be active before the constructor of a subclass makes its publishers."""
        publisher: Any = super().create_lifecycle_publisher(*arguments, **options)
        if self._session:
            publisher.on_activate(None)
        return publisher

    def destroy_node(self) -> None:
        self._clean_up()
        super().destroy_node()

    def _autostart(self) -> bool:
        try:
            given = {"autostart": self._declared.values().get("autostart", True)}
            if not read_settings(given).autostart:
                return True
        except ConfigError as error:
            self._note_failure("start", error)
            return False
        return bool(self.trigger_configure() == _SUCCESS and self.trigger_activate() == _SUCCESS)

    def _attempt(
        self, verb: str, action: Callable[[], None], inherited: Callable[[Any], Any], state: Any
    ) -> Any:
        """Run a transition, then that of managed entities. rclpy would swallow an exception."""
        try:
            action()
            if inherited(state) != _SUCCESS:
                raise ConfigError("one of the node's managed entities refuses")
        except Exception as error:
            self._deactivate()
            expected = isinstance(error, SmisError | OSError)
            self._note_failure(verb, error if expected else traceback.format_exc())
            return _FAILURE
        self._note_state(f"the node is not {'active' if self._configuration else 'configured'}")
        return _SUCCESS

    def _note_failure(self, verb: str, cause: object) -> None:
        self._idle = ERROR, f"cannot {verb}: {cause}"
        self.get_logger().error(self._idle[1])

    def _note_state(self, text: str) -> None:
        """A node that has yet to hear its first data is starting, and must not count as failed."""
        self._idle = (STALE, f"stale: {text}") if self._has_run else (WARN, f"waiting: {text}")

    def _configure(self) -> None:
        self._configuration = Configuration(self._declared, self._reporter.sender)
        self._reporter.sender = self._configuration.sender
        self._close_relay()
        if self._configuration.settings.gate_topics:
            self._relay = Relay(self, self._configuration.settings, self._configuration.config)

    def _activate(self) -> None:
        assert self._configuration is not None
        monitor = self._configuration.new_monitor(resumed=self._has_run)
        monitor.events.extend(self._past_events)
        self._session = Session(self, monitor, self._configuration, self._reporter, self._relay)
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
        self._close_relay()
        self._configuration, self._past_events = None, []

    def _close_relay(self) -> None:
        relay, self._relay = self._relay, None
        if relay:
            relay.close()

    def _reset(self, request: Any, response: Any) -> Any:
        if self._configuration is None:
            return Trigger.Response(success=False, message="the node is not configured")
        if self._session:
            self._session.reset()
        elif self._relay:
            self._relay.trusted = None
        return Trigger.Response(success=True, message="all modes are compatible again")

    def _events(self, request: Any, response: Any) -> Any:
        events = self._session.events() if self._session else self._past_events
        known = self._configuration
        lines = [describe_event(event, known.model) for event in events] if known else []
        return Trigger.Response(success=True, message="\n".join(lines))

    def _watch(self) -> None:
        if self._relay and self._relay.failure:
            raise self._relay.failure
        if self._session is None:
            self._reporter.report_inactive(*self._idle)
        elif self._session.failure:
            raise self._session.failure

    def _check(self, changes: dict[str, Any]) -> None:
        """Before it is configured, a node may be mended one value at a time."""
        if self._configuration is None:
            read_settings({k: v for k, v in self._declared.values(changes).items() if k in changes})
            return
        self._configuration.check(self._declared.values(changes))
        names = ", ".join(changes)
        self.get_logger().warning(f"{names}: takes effect when the node is next configured")
