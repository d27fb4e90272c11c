"""``smis check`` and its Python API, on real replays of the drive model."""

import multiprocessing
import os
import shutil
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from xml.etree import ElementTree

import pytest

from smis_ros.checks import assert_checks, case, junit_xml, run_checks
from smis_ros.cli.main import main
from smis_ros.errors import ConfigError
from smis_ros.gains import load_gains
from smis_ros.recordings import open_recording, write_bag

FLEET = """
checks:
  - name: quiet
    recordings: fleet/*
    expect: no_alarm
  - name: noisy gyro
    recording: fleet/run_2.csv
    inject: gyro:noise=2@1
    expect: {detected: {within: 0.2}}
"""


@pytest.fixture
def write(tmp_path, config):
    """A copy of the drive folder, with a fleet's recordings, that takes a checks file."""
    folder = shutil.copytree(config / "drive", tmp_path / "robot [1]")
    for seed in ("2", "10"):
        output = str(folder / "fleet" / f"run_{seed}.csv")
        main(["simulate", str(folder / "model.yaml"), "--steps=150", "--seed", seed, "-o", output])

    def write(text):
        (folder / "checks.yaml").write_text("gains: gains.yaml\n" + text)
        return folder / "checks.yaml"

    write.folder = folder
    return write


def test_shipped_checks_pass_on_a_copy_elsewhere(write, monkeypatch):
    monkeypatch.chdir(write.folder / "fleet")
    assert assert_checks("../checks.yaml").count("passed") >= 5


def test_no_alarm_fails_on_a_blind_run_unless_the_fault_is_named(write):
    check = "  - {recording: fleet/run_2.csv, inject: 'gyro:dropout@1', expect: %s}\n"
    expectations = ("no_alarm", *(f"{{no_alarm: {{allow_blind: {n}}}}}" for n in ("gyro", "giro")))
    blind, allowed, misspelt = run_checks(
        write("checks:\n" + "".join(check % text for text in expectations)), jobs=1
    )
    assert blind.status == "failed" and "blind to gyro for 2 s: " in blind.outcomes[0].seen
    assert allowed.status == "passed" and "did you mean 'gyro'" in misspelt.error


@pytest.mark.parametrize(
    ("expect", "status", "seen"),
    [
        ("likely: {mode: gyro, from: 1.2, to: 1.5}", "passed", "fault (gyro)"),
        ("likely: gyro", "failed", "likely healthy"),
        ("size: {of: gyro, at: 1.5, contains: 0.5, within: [0.2, 0.8]}", "passed", "rad/s in gyro"),
        ("size: {of: gyro, at: 1.5, contains: 0.9}", "failed", "rad/s in gyro at 1.5 s"),
        ("size: {of: gyro, at: 1.5, within: [0.5, 1]}", "failed", "rad/s in gyro"),
        ("size: {of: gyro, mode: gyro, contains: 0}", "passed", "in gyro at 2.98 s"),
        ("size: {of: left_cmd, at: 1.5, contains: 0}", "failed", "no size of left_cmd in gyro"),
        ("size: {of: gyro, at: 9, contains: 0}", "failed", "ends at 2.98 s"),
        ("size: {of: giro, contains: 0}", "error", "did you mean 'gyro'"),
        ("cleared: {within: 1.3}", "passed", "cleared after"),
        ("cleared: {within: 0}", "failed", "cleared after"),
    ],
)
def test_the_guess_the_size_and_clearing(write, expect, status, seen):
    check = "{recording: fleet/run_2.csv, inject: 'gyro:bias=0.5@1..1.6', expect: {%s}}"
    (result,) = run_checks(write(f"checks: [{check % expect}]"), jobs=1)
    assert result.status == status and seen in (result.error or result.outcomes[0].seen)


def test_exit_codes_and_expected_against_seen(write, capsys):
    assert main(["check", str(write(FLEET))]) == 0
    assert "[3/3]" in capsys.readouterr().err
    path = write(FLEET.replace("{detected: {within: 0.2}}", "no_alarm"))
    assert main(["check", str(path)]) == 1
    output = capsys.readouterr().out
    assert "expected: no alarm from 0 s to the end" in output
    assert "seen: fault (" in output
    with pytest.raises(AssertionError, match="FAILED noisy gyro"):
        assert_checks(path)
    assert main(["check", str(write(FLEET.replace("run_2", "absent")))]) == 2


def test_unreadable_bag_keeps_the_other_results_and_junit_is_valid(write, tmp_path):
    (write.folder / "fleet" / "run_5 <\x01>.mcap").write_text("rubbish")
    path = write(FLEET)
    results = run_checks(path, junit=tmp_path / "a.xml", jobs=2)
    assert [result.status for result in results] == ["passed", "error", "passed", "passed"]
    run_checks(path, junit=tmp_path / "b.xml", jobs=1)
    assert (tmp_path / "a.xml").read_bytes() == (tmp_path / "b.xml").read_bytes()
    suite = ElementTree.parse(tmp_path / "a.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("errors"), suite.get("failures")) == ("4", "1", "0")
    assert suite.find("testcase[error]").get("name") == r"quiet [fleet/run_5 <\x01>.mcap]"


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="workers must inherit")
@pytest.mark.parametrize("own_pool", [False, True])
def test_crashed_worker_loses_only_its_own_case(write, monkeypatch, own_pool):
    run = case._run
    monkeypatch.setattr(case, "_run", lambda c: os._exit(9) if "run_2" in c.name else run(c))
    with ProcessPoolExecutor(1) as pool:
        results = run_checks(write(FLEET), jobs=2, executor=pool if own_pool else None)
    assert [result.status for result in results] == ["error", "passed", "passed"]
    assert "crashed" in results.results[0].error


def test_threads_give_the_same_results(write):
    with ThreadPoolExecutor(3) as executor:
        assert run_checks(write(FLEET), executor=executor) == run_checks(write(FLEET), jobs=1)


def test_dask_cluster_gives_the_same_results(write):
    distributed = pytest.importorskip("distributed")
    path = write(FLEET + "  - {simulate: {duration: 2}, expect: [no_alarm, modes: []]}\n")
    cluster = distributed.LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
    )
    with cluster, distributed.Client(cluster) as client:
        results = run_checks(path, executor=client.get_executor(pure=False))
    assert [result.status for result in results] == ["passed"] * 3 + ["failed"]
    assert junit_xml(results) == junit_xml(run_checks(path, jobs=1))


@pytest.mark.parametrize(
    "spoil",
    [
        lambda lines: lines[:1],
        lambda lines: lines[:1] + [f"{k / 50},0,0,nan,nan,nan,nan,x,0,0" for k in range(100)],
        lambda lines: lines[:20] + [f"{k / 50},0,0,,,,,x,0,0" for k in range(19, 500)],
        lambda lines: lines[:1] + [f"{k / 50},0,0,0,0,,0,x,0,0" for k in range(100)],
    ],
    ids=["empty", "all NaN", "sensors stop early", "one sensor never speaks"],
)
def test_absent_data_does_not_pass(write, spoil):
    log = write.folder / "fleet" / "run_2.csv"
    log.write_text("\n".join(spoil(log.read_text().splitlines())) + "\n")
    assert not run_checks(write("checks: {recording: fleet/run_2.csv, expect: no_alarm}")).passed


def test_fault_outside_the_recording_does_not_pass(write):
    path = write("checks: {recording: fleet/run_2.csv, inject: 'gyro:bias=1@99', expect: no_alarm}")
    assert "had no effect" in str(run_checks(path))
    assert not run_checks(path).passed


def test_misspelt_mode_is_an_error_with_its_line(write):
    path = write("recording: fleet/run_2.csv\nchecks:\n- expect: {modes: {excluding: giro}}\n")
    assert "line 4" in run_checks(path).results[0].error


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("checks: []", "nothing to check"),
        ("format: 2\nchecks: []", "format 1 only"),
        ("checks: {expect: no_alarm}", "exactly one of"),
        ("checks: {recordings: [], expect: no_alarm}", "at least one recording"),
        ("checks: {recording: a.csv, expects: no_alarm}", "did you mean 'expect'"),
    ],
)
def test_mistake_in_the_file_is_refused(write, text, cause):
    with pytest.raises(ConfigError, match=cause):
        run_checks(write(text))


def test_junit_never_replaces_an_input(write):
    with pytest.raises(ConfigError, match="would overwrite"):
        run_checks(write(FLEET), junit=write.folder / "fleet" / "run_10.csv")


def test_fault_that_ends_is_forgiven_when_the_model_switches(tmp_path, config):
    model = load_gains(config / "joint" / "gains.yaml").model
    (tmp_path / "checks.yaml").write_text(f"""
        gains: {config / "joint" / "gains.yaml"}
        simulate: {{duration: 9}}
        checks:
          - inject: {model.outputs[-1]}:bias=1@2..4
            expect: {{no_alarm: {{to: 2}}, alarm: {{from: 2.5, to: 4}}, recovered: {{by: 7}}}}
          - inject: [{", ".join(f"'{name}:dropout@7'" for name in model.outputs)}]
            expect: {{stale: {{from: 7, to: 9}}, no_alarm: true}}
    """)
    assert assert_checks(tmp_path / "checks.yaml").count("passed") == 2


def test_late_message_does_not_put_an_alarm_before_its_fault(write):
    pytest.importorskip("rosbags")
    folder = write.folder
    main(["simulate", str(folder / "model.yaml"), "--steps=150", "-o", str(folder / "prompt")])
    with open_recording(folder / "prompt") as prompt, write_bag(folder / "late") as late:
        for topic, received, message in prompt.messages():
            held_up = 1.9e9 < received - prompt.start_ns < 2e9
            late.write(topic, prompt.start_ns + 2 * 10**9 if held_up else received, message)
    expect = "{no_alarm: {to: 2}, detected: {within: 0.1}, modes: [gyro]}"
    path = write(f"checks: {{recording: late, inject: 'gyro:bias=1@2', expect: {expect}}}")
    assert assert_checks(path).passed
