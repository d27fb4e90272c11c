"""Files written by a release open in every later one. Never write the files in `stored` again."""

from pathlib import Path

from smis_ros import Estimator, load_gains


def test_format_1():
    gains = load_gains(Path(__file__).parent / "stored" / "format_1.yaml")
    assert [mode.observer is not None for mode in gains.modes] == [True, True, False]
    estimator = Estimator(gains)
    statuses = [estimator.step([0.0, 0.1 * (k >= 20)], [0.0]).status for k in range(30)]
    assert statuses[:20] == ["ok"] * 20
    assert estimator.step([0.0, 0.1], [0.0]).compatible == ("rate", "both")
