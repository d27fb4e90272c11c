"""One HTML page that shows a replay. It needs plotly, and nothing from the network."""

from smis_ros.report.page import write_report

__all__ = ["write_report"]
