"""``smis init`` as a user runs it: the folder works, carries over, and is never lost."""

import contextlib
import io
import shutil

import numpy as np
import pytest
from scipy.signal import lfilter
from support.vehicles import DIFFERENTIAL, Wiring, record, wheeled, write_table

from smis_ros import load_gains
from smis_ros.cli.main import main
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay

pytest.importorskip("cvxpy")
pytest.importorskip("sympy")

FILES = ["checks.yaml", "gains.yaml", "model.yaml", "params.yaml"]


def drive(path, seed, weak=None):
    motion = wheeled(seed, DIFFERENTIAL, 0.2, 40, weak=weak)
    return record(path, motion, Wiring(scales=(20, -20), rates=(10, 30, 10)), seed)


def alarms(folder, recording, *faults):
    gains = load_gains(folder / "gains.yaml")
    injector = Injector([parse_fault(fault) for fault in faults], gains.model)
    steps = Replay(gains, recording, folder / "params.yaml", injector)
    return [step for step in steps if step.status in ("fault", "unexplained")]


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """The folder of a robot, the exit code, and what was printed on each stream."""
    root, out, err = tmp_path_factory.mktemp("init"), io.StringIO(), io.StringIO()
    bag = drive(root / "healthy", 1)
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = main(["init", str(bag), "-o", str(root / "my robot")])
    return root / "my robot", code, out.getvalue(), err.getvalue()


def test_four_commented_files_are_written_and_accounted_for(made):
    folder, code, account, progress = made
    assert code == 0 and sorted(path.name for path in folder.iterdir()) == FILES
    assert all((folder / name).read_text(encoding="utf-8").startswith("# ") for name in FILES)
    assert "calibrating" in progress and "designing" in progress
    for words in ("left_wheel/velocity", "radius = 0.05", "seen from", f"robot:='{folder}'"):
        assert words in account


def test_its_checks_pass_after_a_move_with_the_recording(made, tmp_path):
    shutil.copytree(made[0].parent, tmp_path / "moved")
    assert str(made[0].parent) not in (made[0] / "checks.yaml").read_text(encoding="utf-8")
    assert main(["check", str(tmp_path / "moved" / "my robot" / "checks.yaml"), "--jobs=1"]) == 0


def test_another_run_is_quiet_until_a_fault_is_added(made, tmp_path):
    found = alarms(made[0], drive(tmp_path / "other", 2), "gyro:bias=0.3@35")
    assert 35 <= found[0].elapsed < 37 and found[-1].estimate.likely == "gyro"


def test_the_encoders_spare_room_averages_out(made):
    noise = load_gains(made[0] / "gains.yaml").model.modes[0].measurement
    assert min(mean.bound for mean in noise.means if mean.channel == 0) < noise.peak[0] / 4


def test_a_weak_motor_is_seen_and_never_ruled_out(made, tmp_path):
    found = alarms(made[0], drive(tmp_path / "weak", 3, weak=(1, 0.4)))
    assert found[0].elapsed > 20
    assert all("right_motor" in step.estimate.compatible for step in found)


def test_a_file_is_never_replaced_unasked(tmp_path, capsys):
    (tmp_path / "params.yaml").write_text("mine")
    assert main(["init", "absent.csv", "-o", str(tmp_path)]) == 2
    assert "--force" in capsys.readouterr().err
    assert main(["init", "absent.csv", "-o", str(tmp_path), "--force"]) == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def oven(path, seed):
    """A heater that acts after 0.3 s through two lags, each with a thermometer."""
    rng = np.random.default_rng(seed)
    power = np.repeat(rng.uniform(0, 100, 30), 20)
    plate = lfilter([0, 0, 0, 0, 0.1], [1, -0.8], power)
    air = lfilter([0, 0.05], [1, -0.9], plate)
    noisy = np.array([plate, air]) + 20 + rng.normal(0, 0.05, (2, len(power)))
    return write_table(path, 0.1 * np.arange(len(power)), q=power, T1=noisy[0], T2=noisy[1])


def test_a_linear_model_of_named_signals(tmp_path, capsys):
    folder, names = tmp_path / "oven", ["--inputs", "power=q", "--outputs", "T1", "air=T2"]
    first = str(oven(tmp_path / "first.csv", 1))
    assert main(["init", first, "-o", str(folder), "--kind", "linear", *names]) == 0
    assert "order = 2 and delay = 0.3 s" in capsys.readouterr().out
    found = alarms(folder, oven(tmp_path / "second.csv", 2), "air:bias=2@50")
    assert 50 <= found[0].elapsed < 51 and "air" in found[0].estimate.compatible
