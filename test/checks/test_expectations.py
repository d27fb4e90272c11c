"""Expectations against verdicts that are written out, one letter a second."""

import re

import pytest

from smis_ros.checks.expect_syntax import read_expectations
from smis_ros.checks.verdicts import VerdictLog
from smis_ros.errors import ConfigError
from smis_ros.files.document import parse_document
from smis_ros.monitor import BlindSpell

VERDICTS = {
    "o": ("ok", ("healthy", "gyro")),
    "g": ("fault", ("gyro",)),
    "u": ("unexplained", ()),
    "s": ("stale", ("healthy", "gyro")),
    "i": ("idle", ()),
    "b": ("ok", ("healthy", "gyro")),  # but blind to the gyro
}


def read(text, onset=3.0):
    return read_expectations(parse_document(text, "checks.yaml", ConfigError), onset, onset)


def judge(text, letters):
    log = VerdictLog(period=1.0, patience=2.5)
    for k, letter in enumerate(letters):
        if letter != " ":
            log.add(k, *VERDICTS[letter])
    ((_, expectation),) = read(text)
    spells = [BlindSpell(("gyro",), *run.span()) for run in re.finditer("[bs]{3,}", letters)]
    return expectation.judge(log.finish(len(letters) - 1, spells))


@pytest.mark.parametrize(
    ("text", "letters"),
    [
        ("no_alarm", "oooo"),
        ("no_alarm: true", "oososo o"),
        ("no_alarm: {to: 3}", "ooogg"),
        ("no_alarm: {from: 2, to: 4}", "ggoo"),
        ("no_alarm: {coverage: 0.2}", "osssssso"),
        ("no_alarm", "oobbboo"),
        ("no_alarm", "iiiiiiooi"),
        ("no_alarm: {from: 6}", "bbbbbboo"),
        ("no_alarm: {allow_blind: gyro}", "bbbb"),
        ("cleared: {within: 1}", "ogggo"),
        ("cleared: {within: 0, after: 2}", "ogo"),
        ("modes: [gyro]", "ogiiiiii"),
        ("alarm: {from: 3}", "oooggu"),
        ("detected: {within: 0}", "ooog"),
        ("detected: {within: 2}", "goooou"),
        ("detected: {within: 1, after: 0}", "og"),
        ("modes: [gyro]", "oog"),
        ("modes: [gyro]", "oooggsss"),
        ("modes: []", "oou"),
        ("modes: {including: gyro, from: 0}", "oog"),
        ("modes: {excluding: healthy, at: 2}", "oogo"),
        ("recovered: {by: 4}", "ooggoo"),
        ("recovered: {by: 2, to: 4}", "ogoog"),
        ("stale: {from: 2, to: 5}", "oos  o"),
        ("idle: {from: 2, to: 4}", "ogiio"),
    ],
)
def test_met(text, letters):
    assert judge(text, letters)[0]


@pytest.mark.parametrize(
    ("text", "letters", "seen"),
    [
        ("no_alarm", "oogo", "fault (gyro) from 2 s to 3 s"),
        ("no_alarm", "oou", "unexplained from 2 s"),
        ("no_alarm", "", "no verdict"),
        ("no_alarm", "ssss", "no verdict"),
        ("no_alarm", "o  s   o", "stale for 6 s"),
        ("no_alarm", "oo  s    ", "stale for 7 s"),
        ("no_alarm", "obbb", "blind to gyro for 3 s"),
        ("no_alarm", "bbbobbbo", "blind to gyro for 6 s"),
        ("no_alarm", "ooobbbsss", "blind to gyro for 6 s"),
        ("no_alarm", "   bbboooo", "blind to gyro for 6 s"),
        ("no_alarm: {coverage: 0}", "obbb", "blind to gyro"),
        ("no_alarm: {allow_blind: [lidar]}", "bbbb", "blind to gyro"),
        ("no_alarm", "iiiiiiobbb", "blind to gyro"),
        ("no_alarm", "iiiiiiossss", "stale for 4 s"),
        ("no_alarm", "iiii", "the status is idle"),
        ("recovered: {by: 2}", "ogbbb", "blind to gyro"),
        ("recovered: {by: 2}", "ogii", "the status is idle"),
        ("cleared: {within: 1}", "oggggo", "cleared after 2 s"),
        ("cleared: {within: 9}", "oggisss", "never cleared"),
        ("cleared: {within: 9}", "ooooo", "no alarm to clear"),
        ("no_alarm: {from: 9}", "oooo", "ends at 3 s"),
        ("no_alarm: {to: 9}", "oooo", "ends at 3 s"),
        ("alarm: {from: 3}", "ooogog", "ok (healthy, gyro) from 4 s"),
        ("detected: {within: 1}", "ooooog", "detected after 2 s"),
        ("detected: {within: 9}", "oooooo", "no alarm"),
        ("detected: {within: 9}", "oggggg", "already on"),
        ("detected: {within: 9}", "gssssg", "already on"),
        ("detected: {within: 9}", "oo", "ends at 1 s"),
        ("modes: [gyro]", "ogo", "ok (healthy, gyro)"),
        ("modes: [gyro]", "ogsss", "stale"),
        ("modes: {excluding: healthy, from: 1}", "ossss", "no verdict"),
        ("recovered: {by: 3}", "ogggo", "fault (gyro)"),
        ("recovered: {by: 3}", "ooooo", "no alarm to recover from"),
        ("recovered: {by: 3}", "oggsss", "no verdict"),
        ("stale: {from: 1}", "ooo", "ok"),
        ("stale: {from: 1}", "oii", "idle"),
        ("idle: {from: 1}", "oisss", "stale"),
    ],
)
def test_missed(text, letters, seen):
    passed, said = judge(text, letters)
    assert not passed
    assert seen in said


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[]", "must expect something"),
        ("no_alarms: true", "did you mean 'no_alarm'"),
        ("no_alarm: false", "expected true"),
        ("no_alarm: {from: 3, to: 3}", "end after it starts"),
        ("no_alarm: {at: 3, to: 4}", "either 'at'"),
        ("detected: {within: 1}", "'after' must say"),
        ("cleared: {within: 1}", "when the fault ends"),
        ("size: {of: gyro}", "say what the size"),
        ("size: {of: gyro, within: [2, 1]}", "expected .low, high."),
        ("likely: {from: 2}", "'mode'"),
        ("modes:", "name the modes"),
        ("modes: {including: []}", "name the modes"),
    ],
)
def test_expectation_that_says_nothing_is_refused(text, cause):
    with pytest.raises(ConfigError, match=cause):
        read(text, onset=None)
