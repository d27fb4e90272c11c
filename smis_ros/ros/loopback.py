"""Keep DDS on 127.0.0.1, so that a demo or a test can never command or confuse a real robot."""

from __future__ import annotations

import os
import socket
from importlib import metadata
from pathlib import Path

from smis_ros.errors import ConfigError

PROFILE = Path(__file__).with_name("fastdds_loopback.xml")
# Higher domains have ports in Linux's ephemeral range.
_DOMAINS = range(20, 101)
_FIRST_PORT, _PORTS_PER_DOMAIN = 7400, 250
_KILTED_RCLPY = 9
_claims: list[socket.socket] = []


def loopback_environment() -> dict[str, str]:
    """The variables for ROS processes that shall see only each other. Each call is a new domain."""
    return {
        "RMW_IMPLEMENTATION": "rmw_fastrtps_cpp",
        **dict.fromkeys(_profile_variables(), str(PROFILE)),
        "ROS_AUTOMATIC_DISCOVERY_RANGE": "SYSTEM_DEFAULT",
        "ROS_DISCOVERY_SERVER": "",
        "ROS_STATIC_PEERS": "",
        "ROS_DOMAIN_ID": str(_claim_domain()),
    }


def _profile_variables() -> list[str]:
    """Kilted renamed the variable, and warns of the old name. In doubt, set both."""
    names = ["FASTDDS_DEFAULT_PROFILES_FILE", "FASTRTPS_DEFAULT_PROFILES_FILE"]
    try:
        renamed = int(metadata.version("rclpy").partition(".")[0]) >= _KILTED_RCLPY
    except metadata.PackageNotFoundError:
        renamed = False
    return names[:1] if renamed and names[1] not in os.environ else names


def _claim_domain() -> int:
    """Hold a port of the domain that DDS leaves unused, which tells other runs to keep away."""
    for attempt in range(len(_DOMAINS)):
        domain = _DOMAINS[(os.getpid() + attempt) % len(_DOMAINS)]
        claim = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        try:
            claim.bind(("127.0.0.1", _FIRST_PORT + _PORTS_PER_DOMAIN * domain + 9))
        except OSError:
            claim.close()
            continue
        _claims.append(claim)
        return domain
    raise ConfigError("no ROS domain is free on 127.0.0.1")
