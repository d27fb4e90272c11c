"""From ``smis init`` to a monitor that is quiet on another motion, and names what goes wrong."""

import numpy as np
import pytest
from scipy.signal import lfilter
from support.arms import CHAIN, Log, move, proposed, urdf

from smis_ros.cli.main import main
from smis_ros.gains import load_gains, save_gains
from smis_ros.init.bounds import calibrated
from smis_ros.offline.excerpts import as_excerpt
from smis_ros.offline.replay import Replay

pytest.importorskip("cvxpy")
from smis_ros.design import design


def replayed(folder, path):
    """A function that gives the steps between two times."""
    steps = list(Replay(load_gains(folder / "gains.yaml"), path, folder / "params.yaml"))
    return lambda start, end: [step for step in steps if start <= step.elapsed < end]


def designed(folder, log):
    """As ``smis init`` does it, less the audits at its end."""
    proposal, params = proposed(folder, urdf(CHAIN), log), folder / "params.yaml"
    params.write_text(proposal.params())
    result = calibrated(proposal, [as_excerpt([folder / "run.csv"])], params, {}, print)
    save_gains(design(result.model), folder / "gains.yaml")


def statuses(steps):
    return {step.status for step in steps}


def guess(steps):
    guesses = [step.estimate.likely for step in steps if step.status == "fault"]
    return max(guesses, key=guesses.count)


def test_an_arm_that_picks_and_places(tmp_path):
    def load(time):
        return [0, 1.5, 0, 0.6][int(time // 3) % 4]

    healthy = move(CHAIN, seconds=18, stop_every=3, load=load)
    designed(tmp_path, healthy)
    log = move(
        CHAIN,
        0,
        seconds=18,
        stop_every=3,
        load=lambda t: 0 if t > 16.5 else load(t) * 0.8 + (t > 15),
    )
    log.effort[(log.times > 7) & (log.times < 7.5), 1] += 3.0
    log.position[log.times > 13.5, 2] += 0.05
    log.position[log.times > 13.7, 2] -= 0.05
    during = replayed(tmp_path, log.write(tmp_path / "faulty.csv"))
    assert statuses(during(0.2, 6.9) + during(9, 13.4)) == {"ok"}
    weighed = during(4.5, 5)[0].estimate.modes["healthy"]
    assert abs(weighed.state[0] - 1.2) <= weighed.state_radius < 0.5
    assert guess(during(7, 7.5)) == "lift_effort_sensor"
    assert guess(during(13.5, 13.7)) == "elbow_encoder"
    assert guess(during(16.5, 16.9)) == "payload"


def test_a_push_on_the_upper_arm_is_not_taken_for_a_load(tmp_path):
    designed(tmp_path, move(CHAIN, seconds=18))
    log = move(CHAIN, seconds=6)
    log.effort[log.times > 4] += [0.5, 3.0, 0.0]
    during = replayed(tmp_path, log.write(tmp_path / "pushed.csv"))
    second = [mode for mode in during(0, 1)[0].sees if mode.endswith("_collision")][1]
    assert statuses(during(0.2, 3.9)) == {"ok"} and guess(during(4, 6)) == second


def test_an_arm_of_servos_without_efforts(tmp_path):
    def recorded(name, seed, blocked=(0, 0)):
        log = move(CHAIN, seed)
        command = np.degrees(log.position - log.position[0])
        position = lfilter([0] * 5 + [0.2], [1, -0.8], command, axis=0).round(1)
        start, end = np.searchsorted(log.times, blocked)
        position[start:end, 1] = position[start, 1]
        columns = Log(log.names, log.times, position, None, None).columns("state[{number}].pos")
        return log.write(
            tmp_path / name, **columns, **{f"action[{i}]": command[:, i] for i in range(3)}
        )

    (tmp_path / "arm.urdf").write_text(urdf(CHAIN))
    command = ["init", recorded("healthy.csv", 0), "--urdf", tmp_path / "arm.urdf", "-o", tmp_path]
    assert main(list(map(str, command))) == 0
    during = replayed(tmp_path, recorded("faulty.csv", 1, (8, 9.5)))
    assert statuses(during(0.5, 8)) == {"ok"} and guess(during(8, 9.5)) == "lift_blocked"
