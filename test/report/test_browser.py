"""The page in a real browser. Any script error or request fails the test."""

from dataclasses import replace

import pytest
from support.pages import Page, simulate

from smis_ros.gains import load_gains
from smis_ros.offline.injection import Injector, parse_fault

pytest.importorskip("plotly")

from smis_ros.report import write_report

NAME = "<i>gyro</i> &amp; %{x}"
SCRIPT = """
const drawnPlots = () => [...document.querySelectorAll(".js-plotly-plot")];
const ranges = () => [...new Set(drawnPlots().map((plot) => String(plot.layout.xaxis.range)))];
const timeline = drawnPlots()[0], result = { count: drawnPlots().length, whole: ranges() };
result.answersEnd = document.querySelector("#summary").getBoundingClientRect().bottom / innerHeight;
result.spike = Math.max(...document.querySelectorAll("#signals .plot")[2].data[0].y);
const stale = timeline.data.findIndex((trace) => trace.hovertext[0].includes("stale"));
result.stalePixels = timeline.querySelectorAll(".bars")[stale].getBBox().width;

const named = timeline.data.findIndex((trace) => trace.hovertext[0].includes("gyro&lt;"));
Plotly.Fx.hover(timeline, [{ curveNumber: named, pointNumber: 0 }]);
result.hover = timeline.querySelector(".hovertext").textContent;

await Plotly.relayout(drawnPlots()[3], { "xaxis.range": [50, 70] });
await drawn();
result.zoomed = ranges();
document.querySelector("[data-all]").click();
await drawn();
return { ...result, again: ranges() };
"""


def test_charts_are_drawn_linked_and_hide_nothing(config, tmp_path):
    gains = load_gains(config / "drive/gains.yaml")
    modes = [replace(m, name=NAME) if m.name == "gyro" else m for m in gains.model.modes]
    gains = replace(gains, model=replace(gains.model, modes=tuple(modes)))
    recording = simulate(config / "drive", tmp_path / "run.csv", "--duration 120 --mode gyro@100")
    lines = recording.read_text().splitlines()
    cells = lines[1001].split(",")
    lines[1001] = ",".join([*cells[:3], *["nan"] * 4, *cells[7:]])
    recording.write_text(
        "\n".join([*lines, ""]).replace(",gyro,", f",{NAME},").replace(NAME, "gyro", 1)
    )
    spike = Injector([parse_fault("gyro:stuck=50@60..60.01")], gains.model)
    write_report(tmp_path / "page.html", gains, recording, injector=spike)

    seen = Page(tmp_path / "page.html").in_browser(SCRIPT)
    assert seen["count"] > 15 and seen["answersEnd"] < 1
    assert seen["spike"] == 50 and seen["stalePixels"] >= 2
    assert seen["hover"].startswith(f"before injection: {NAME}")
    assert seen["zoomed"] == ["50,70"] and seen["again"] == seen["whole"] != seen["zoomed"]
