"""What ``smis analyze`` prints."""

from dataclasses import replace

import pytest

from smis_ros import analyze, load_gains
from smis_ros.analysis import fault_lines, range_warnings
from smis_ros.cli.analysis_text import analysis_text
from smis_ros.cli.main import main


@pytest.mark.parametrize("robot", ["turtlebot3", "husky", "joint", "five_modes"])
def test_it_fits_100_columns_and_leads_with_a_line_for_each_fault(config, robot, capsys):
    path = config / robot / "gains.yaml"
    assert main(["analyze", str(path)]) == 0
    lines, modes = capsys.readouterr().out.splitlines(), load_gains(path).model.modes
    faults = [m.name for m in modes if not m.nominal and any(other.nominal for other in modes)]
    assert max(map(len, lines)) <= 100
    assert [line.split()[0] for line in lines[: len(faults)]] == faults


def test_long_names_are_wrapped_and_stay_text(config):
    gains = load_gains(config / "drive/gains.yaml")
    result = analyze(gains)
    result["faults"]["gyro\x1b[2J" + "o" * 150] = result["faults"].pop("gyro")
    text = analysis_text(result)
    assert max(map(len, text.splitlines())) <= 100 and "\x1b" not in text
    assert len(fault_lines(result)) == 6


def test_a_size_beyond_the_range_of_its_signal_is_a_warning(config):
    gains = load_gains(config / "joint/gains.yaml")
    (warning,) = range_warnings(analyze(gains))
    assert (
        "motor is certain to be told from encoder only" in warning and "torque (3 N m)" in warning
    )

    modes = tuple(replace(m, low=m.low / 100, high=m.high / 100) for m in gains.model.modes)
    text = analysis_text(analyze(replace(gains, model=replace(gains.model, modes=modes))))
    assert "warning: rate_sensor is certain to be seen only from" in text
    assert "warning: motor is certain to be seen only from" in text
    assert "warning: encoder is certain to be seen" not in text


@pytest.mark.parametrize(
    "equations",
    [
        "measure: {y: 2 * u}",
        "states: [x]\nnext: {x: 0.5 * x - 0.1 * sqrt(x) + u}\nmeasure: {y: x}",
    ],
    ids=["no states", "a root at zero"],
)
def test_models_that_the_paper_does_not_cover_are_analysed(tmp_path, capsys, equations):
    pytest.importorskip("cvxpy")
    ranges = "{x: [0, 4], u: [0, 1]}" if "states" in equations else "{u: [0, 1]}"
    (path := tmp_path / "model.yaml").write_text(
        f"format: 1\nname: m\nperiod: 1\nwindow: 2\ninputs: [u]\noutputs: [y]\n{equations}\n"
        f"ranges: {ranges}\nnoise: {{process: 0.01, measurement: 0.1}}\n"
        "modes: {healthy: {nominal: true}, sensor: {sensors: [y]}}"
    )
    assert main(["analyze", str(path)]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[0].startswith("sensor  ") and any(line.startswith("(ii) not") for line in lines)
