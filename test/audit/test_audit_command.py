"""``smis audit``, and an audit in a checks file."""

import json

import pytest

from smis_ros.checks import run_checks
from smis_ros.cli.main import main
from smis_ros.errors import ConfigError

BLIND = 5.0


def test_a_sharp_monitor_gets_a_short_table_and_progress(belt, run, capsys):
    assert main(["audit", str(belt()), str(run()), "--onsets", "2"]) == 0
    out, err = capsys.readouterr()
    assert "No silent miss." in out and len(out.splitlines()) < 20 and "faults done" in err
    assert next(line for line in out.splitlines() if line.startswith("tacho")).split()[2] == "2/2"


def test_a_silent_miss_is_named_and_exits_1(belt, run, capsys):
    command = ["audit", str(belt(BLIND)), str(run()), "--onsets", "1", "--only", "tacho"]
    assert main([*command, "--verbose"]) == 1
    assert "  tacho: offset by 1" in capsys.readouterr().out
    assert main([*command, "--json"]) == 1
    found = json.loads(capsys.readouterr().out)
    assert ("tacho", "offset") in {(m["target"], m["kind"]) for m in found["silent_misses"]}


def test_a_parked_recording_says_what_it_could_not_try(belt, run, capsys):
    assert main(["audit", str(belt()), str(run([0.0] * 100)), "--only", "motor"]) == 0
    assert "Too little motion to try the death of motor" in capsys.readouterr().out


def test_an_unknown_name_lists_the_valid_ones(belt, run, capsys):
    assert main(["audit", str(belt()), str(run()), "--only", "tachp"]) == 2
    assert "did you mean 'tacho'" in capsys.readouterr().err


def test_the_report_draws_each_trial_and_replaces_no_recording(belt, run, tmp_path):
    pytest.importorskip("plotly")
    recording, page = run(), tmp_path / "page.html"
    command = ["audit", str(belt()), str(recording), "--onsets", "3", "--only", "motor", "--report"]
    assert main([*command, str(page)]) == 0
    row = page.read_text(encoding="utf-8").partition("motor: dead")[2].partition("</tr>")[0]
    assert row.count('class="trial-named"') == 3
    assert main([*command, str(recording)]) == 2 and recording.read_text().startswith("time")


def check(gains, recording, body):
    path = recording.parent / "checks.yaml"
    path.write_text(f"checks:\n- {{gains: {gains}, recording: run.csv, {body}}}")
    return run_checks(path).results[0]


@pytest.mark.parametrize(
    ("monitor", "keys", "status"),
    [
        ((), "onsets: 1, catches: [motor], offsets: {tacho: 0.1}", "passed"),
        ((), "onsets: 1, kinds: [dead], offsets: {tacho: 0.001}", "failed"),
        ((BLIND,), "onsets: 1, kinds: [offset]", "failed"),
        ((BLIND, 0.3), "onsets: 1, kinds: [dead]", "passed"),
        ((BLIND, 0.3), "onsets: 1, kinds: [dead], catches: [motor]", "failed"),
        ((), "offsets: {motor: 1}", "error"),
    ],
)
def test_a_check_can_ask_for_more_than_honesty(belt, run, monitor, keys, status):
    assert check(belt(*monitor), run(), f"expect: {{audit: {{{keys}}}}}").status == status


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("expect: {audit: {kinds: [ded]}}", "did you mean 'dead'"),
        ("inject: 'tacho:bias=1', expect: audit", "injects its own faults"),
    ],
)
def test_a_mistake_in_the_entry_names_its_place(belt, run, body, cause):
    with pytest.raises(ConfigError, match=f"checks.yaml.*{cause}"):
        check(belt(), run(), body)
