"""The figure that stands for a fault's size."""

import pytest

pytest.importorskip("plotly")

from smis_ros.report.sizes import Size


@pytest.mark.parametrize(
    ("mean", "peak", "figure"),
    [
        ((0.38, 0.42), (-1, 2), "about 0.4 m/s"),
        ((-0.1, 0.3), (4.9, 5.1), "peak about 5 m/s"),
        ((-3, 4), (-5, 6), "-3 to 4 m/s"),
    ],
)
def test_a_figure_is_given_only_where_the_bounds_give_a_sign(mean, peak, figure):
    assert Size("dvl", "m/s", mean, peak, 0.0).about() == figure
