import numpy as np
import pytest

pytest.importorskip("mujoco")
pytest.importorskip("pinocchio")

from experiments.arm.plant import Push, simulate
from experiments.arm.results import GAIN, observer


def test_the_baseline_names_the_pushed_link_and_clears():
    detect = observer(simulate(2, seed=1), GAIN)
    blamed = detect(simulate(1, 1, [Push("forearm", 0.2, 0.4, np.array([3.0, 3.0, 3.0]))]))
    assert list(blamed[[190, 390, 990]]) == ["", "forearm_collision", ""]
