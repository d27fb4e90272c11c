"""Real arms. ``smis init`` gets the URDF and no other option.

With efforts, the plain residual fits each joint on its own, to the rigid bodies' regressor and to
rotor inertia, viscous and dry friction and an offset. Its mean is over 0.1 s.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from experiments.scoreboard.plain import Plain, Residual, Signals, least_squares
from experiments.scoreboard.row import Probe, RealFault, Row, Setup, Split, Take, take
from experiments.touches import read_touches
from smis_ros.arrays import Array
from smis_ros.recordings import write_table

_MEAN = 0.1  # s
_RANK = 1e-3  # of the largest singular value; the regressor's lesser directions are left out
_PARTS = ("position", "velocity", "acceleration")


def _plain_efforts(
    urdf: Path, joints: Sequence[str], period: float, columns: Mapping[str, Sequence[str]],
    gains: Sequence[float] = (),
) -> Plain:  # fmt: skip
    """`columns` has the positions, the efforts and perhaps the velocities."""
    from smis_ros.init.arm.rigid_body import UPRIGHT, regressor
    from smis_ros.init.arm.urdf import links_of, read_urdf

    links = links_of(read_urdf(urdf.read_text(), urdf.name), joints)
    speeds, order = (columns["velocity"], 0) if "velocity" in columns else (columns["position"], 1)
    signals: dict[str, dict[str, object]] = {}
    for i, (position, speed) in enumerate(zip(columns["position"], speeds, strict=True)):
        signals[f"position{i + 1}"] = {"column": position, "derivative": 0}
        signals[f"velocity{i + 1}"] = {"column": speed, "derivative": order}
        signals[f"acceleration{i + 1}"] = {"column": speed, "derivative": order + 1}
    watched = range(len(columns["effort"]))
    for i, (effort, gain) in enumerate(
        zip(columns["effort"], gains or [1.0] * len(watched), strict=True)
    ):
        signals[f"effort{i + 1}"] = {"column": effort, "derivative": 0, "scale": gain}

    def regressors(own: Signals) -> list[Array]:
        q, v, a = (np.transpose([own[f"{p}{i + 1}"] for i in range(len(links))]) for p in _PARTS)
        rigid = regressor(links, UPRIGHT, q, v, a)
        return [
            np.c_[rigid[:, i], a[:, i], v[:, i], np.sign(v[:, i]), np.ones(len(q))] for i in watched
        ]

    def fit(takes: Sequence[Signals]) -> Residual:
        joined = {name: np.concatenate([own[name] for own in takes]) for name in takes[0]}
        weights = [
            np.linalg.lstsq(known, joined[f"effort{i + 1}"], rcond=_RANK)[0]
            for i, known in enumerate(regressors(joined))
        ]
        expected: dict[bytes, Array] = {}  # by motion, which an offset on an effort leaves alone

        def residual(own: Signals) -> Array:
            if (key := own["position1"].tobytes()) not in expected:
                pairs = zip(regressors(own), weights, strict=True)
                expected[key] = np.column_stack([known @ weight for known, weight in pairs])
            return np.column_stack([own[f"effort{i + 1}"] for i in watched]) - expected[key]

        return residual

    return Plain(period, _MEAN, signals, fit)


def _probes(joints: Sequence[int]) -> list[Probe]:
    return [Probe(f"effort{n}", "N m") for n in joints]


def _numbered(count: int, **stems: str) -> dict[str, list[str]]:
    return {part: [stem.format(i + 1) for i in range(count)] for part, stem in stems.items()}


def _table(path: Path, times: Array, **blocks: Array) -> Path:
    """A CSV file with a numbered column for each joint of each block."""
    names = [f"{stem}{i + 1}" for stem, block in blocks.items() for i in range(block.shape[1])]
    write_table(path, ["time", *names], np.column_stack([times, *blocks.values()]).tolist())
    return path


def _halves(files: Sequence[Path], middle: float) -> list[Split]:
    first, second = take(*files, end=middle), take(*files, start=middle)
    return [Split([first], [second]), Split([second], [first])]


_UR_JOINTS = [
    f"{name}_joint"
    for name in ("shoulder_pan", "shoulder_lift", "elbow", "wrist_1", "wrist_2", "wrist_3")
]
_UR_GAINS = (11.98, 11.98, 9.84, 10.77, 10.77, 10.77)  # N m/A: target torque over target current
_UR_PUSHES = ((1.5, 3.0), (4.3, 6.0), (8.2, 9.7), (11.7, 13.3))  # s, model-labelled


def _ur10e(urdf: Path, folder: Path, work: Path, loaded: bool) -> Setup:
    """The files as they are: no header, and currents. The arm stands while it is pushed."""

    def run(ending: str, start: float = 0.0, end: float = np.inf) -> Take:
        return take(next(folder.glob(f"*/*{ending}.csv")), start=start, end=end)

    blocks = {"position": 2, "velocity": 8, "effort": 14}
    columns = {part: [f"column{first + i}" for i in range(6)] for part, first in blocks.items()}
    fit = [run("19_14harm50sec"), run("50sec_12harm"), run("20sec_8harm")]
    split = Split(
        fit + ([run("19_14harm50secLoad")] if loaded else []),
        [run("31-unload")],
        quiet=[run("joint_4"), *([run("31-load")] if loaded else [])],
        faults=[RealFault("pushes", run("push_pose_1", *span)) for span in _UR_PUSHES],
    )
    plain = _plain_efforts(urdf, _UR_JOINTS, 0.02, columns, _UR_GAINS)
    return Setup([split], plain, _probes(range(1, 7)), ["--urdf", str(urdf)])


_PANDA_JOINTS = [f"panda_joint{n}" for n in range(1, 8)]


def _panda(urdf: Path, folder: Path, work: Path) -> Setup:
    """The log has one number a line, and is made a table."""
    times, q, dq, tau = (
        np.loadtxt(folder / f"exciting_traj_{part}.txt")
        for part in ("time", "positions", "velocity", "torques")
    )
    blocks = {"q": q.reshape(-1, 7), "dq": dq.reshape(-1, 7), "tau": tau.reshape(-1, 7)}
    path = _table(work / "panda.csv", times, **blocks)
    columns = _numbered(7, position="q{}", velocity="dq{}", effort="tau{}")
    plain = _plain_efforts(urdf, _PANDA_JOINTS, 0.02, columns)
    return Setup(_halves([path], times[-1] / 2), plain, _probes([2, 4, 6]), ["--urdf", str(urdf)])


def _franka_contacts(urdf: Path, folder: Path, work: Path) -> Setup:
    """It holds one pose. Both sides are fitted to the quiet ends of four files."""
    files = [read_touches(path) for path in sorted(folder.glob("*.csv"))]
    ends = [[take(f.path, start=start, end=end) for start, end in f.quiet_ends] for f in files]
    touches = [
        RealFault("touches", take(file.path, start=start, end=end))
        for file in files
        for start, end in file.spans.tolist()
    ]
    fit, quiet = ([end for own in part for end in own] for part in (ends[:4], ends[4:]))
    signals = {f"effort{i + 1}": {"column": f"tau_J{i}", "derivative": 0} for i in range(7)}
    plain = Plain(0.02, _MEAN, signals, least_squares({name: [] for name in signals}))
    return Setup([Split(fit, quiet=quiet, faults=touches)], plain, options=["--urdf", str(urdf)])


def _tiago(urdf: Path, folder: Path, work: Path) -> Setup:
    """The files as they are. The wrist reports no currents, and the velocities lag."""
    joints = ["torso_lift_joint", *(f"arm_{n}_joint" for n in range(1, 8))]
    files = [folder / f"tiago_{part}.csv" for part in ("position", "velocity", "effort")]
    columns = {
        "position": [f"- {joint}_position" for joint in joints],
        "effort": [f"- {joint}_effort" for joint in joints[:5]],
    }
    plain = _plain_efforts(urdf, joints, 0.02, columns)
    probes = [Probe(f"effort{n}", "A") for n in (2, 3, 5)]
    return Setup(_halves(files, 40), plain, probes, ["--urdf", str(urdf)])


def _tx40(folder: Path, work: Path) -> Setup:
    """The files have no time and hold the motors' values, so they are made the joints'."""
    gears = np.diag([32.0, 32, 45, -48, 45, 32])
    gears[5, 4] = 32  # The last motor turns with both of the last joints.
    angles, torques = (
        np.loadtxt(folder / "data" / name, delimiter=",", skiprows=1)
        for name in ("pos_read_data.csv", "curr_data.csv")
    )
    q = np.linalg.solve(gears, angles.T).T + np.array([0, -1, 1, 0, 0, 0]) * np.pi / 2
    times = 0.0002 * np.arange(len(q))
    path = _table(work / "tx40.csv", times, q=q, tau=torques @ gears)
    urdf, joints = folder / "urdf" / "tx40_mdh_modified.urdf", [f"joint_{n}" for n in range(1, 7)]
    plain = _plain_efforts(urdf, joints, 0.02, _numbered(6, position="q{}", effort="tau{}"))
    split = Split([take(path, end=6)], [take(path, start=6)])
    return Setup([split], plain, _probes([1, 2, 5]), ["--urdf", str(urdf)])


_EPISODES = 0.0, 17.4, 34.8, 52.2  # their starts, in s
_STALLS, _STALL_SECONDS = (2.0, 5.0, 8.0), 1.5  # s into the last episode


def _so101(urdf: Path, path: Path, work: Path) -> Setup:
    """A stall holds one joint's position. Plain fits each to its last ten commands."""
    from pyarrow import parquet

    table = parquet.read_table(path).to_pydict()
    last = np.equal(table["episode_index"], len(_EPISODES) - 1)
    times, commands, positions = (
        np.array(table[name])[last] for name in ("timestamp", "action", "observation.state")
    )
    names = [f"{block}[{i}]" for block in ("action", "observation.state") for i in range(6)]
    stalls = []
    for joint in range(6):
        for onset in _STALLS:
            start, end = np.searchsorted(times, [onset, onset + _STALL_SECONDS])
            stalled, file = positions.copy(), work / f"stall_{joint + 1}_at_{onset:g}.csv"
            stalled[start:end, joint] = stalled[start, joint]
            write_table(file, ["time", *names], np.c_[times, commands, stalled][:end].tolist())
            stalls.append(RealFault("injected stalls", take(file, start=onset)))

    def history(own: Signals, joint: int) -> Array:
        padded = np.pad(own[f"command{joint}"], (9, 0), mode="edge")
        return np.c_[sliding_window_view(padded, 10), np.ones(len(padded) - 9)]

    def fit(takes: Sequence[Signals]) -> Residual:
        weights = [
            np.linalg.lstsq(
                np.vstack([history(own, i) for own in takes]),
                np.concatenate([own[f"position{i}"] for own in takes]),
                rcond=None,
            )[0]
            for i in range(6)
        ]
        return lambda own: np.column_stack(
            [own[f"position{i}"] - history(own, i) @ weights[i] for i in range(6)]
        )

    keys = [f"{part}{i}" for part in ("command", "position") for i in range(6)]
    signals = {key: {"column": name} for key, name in zip(keys, names, strict=True)}
    episodes = [take(path, start=start + 0.5, end=start + 12.4) for start in _EPISODES]
    split = Split(episodes[:2], quiet=episodes[2:], faults=stalls)
    return Setup([split], Plain(1 / 30, _MEAN, signals, fit), options=["--urdf", str(urdf)])


_UR10E = ["dynamic_calibration/URe/urdf/ur10e.urdf", "dynamic_calibration/dataset_ur10e"]
_PANDA_URDF = "franka_panda_description/robots/panda_arm.urdf"
_PANDA_LOG = "FrankaEmikaPandaDynModel/matlab/data/Exciting_Traj/Trajectory_1/rbt_log"
_TIAGO = "figaroh-examples/examples/tiago"
_SO101_URDF = "SO-ARM100/Simulation/SO101/so101_new_calib.urdf"
ROWS = [
    Row("ur10e", _UR10E, partial(_ur10e, loaded=False)),
    Row("ur10e_loaded", _UR10E, partial(_ur10e, loaded=True)),
    Row("panda", [_PANDA_URDF, _PANDA_LOG], _panda),
    Row("franka_contacts", [_PANDA_URDF, "franka_contacts"], _franka_contacts),
    Row(
        "tiago",
        [f"{_TIAGO}/urdf/tiago_48_schunk.urdf", f"{_TIAGO}/data/identification/dynamic"],
        _tiago,
    ),
    Row("tx40", ["figaroh-examples/examples/staubli_TX40"], _tx40),
    Row("so101", [_SO101_URDF, "record-test/data/chunk-000/file-000.parquet"], _so101),
]
