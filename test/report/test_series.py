import json
import tracemalloc

import numpy as np
import pytest
from support.pages import decoded

pytest.importorskip("plotly")

from smis_ros.files.figures import interval
from smis_ros.files.names import listed
from smis_ros.offline.phrases import factor
from smis_ros.report.envelope import Envelope
from smis_ros.report.series import Series
from smis_ros.report.sizes import PeakMeter


@pytest.mark.parametrize("seed", range(5))
def test_each_bin_holds_exactly_the_extremes_of_its_samples(seed):
    random = np.random.default_rng(seed)
    times = np.cumsum(random.exponential(0.01, 5000))
    values = np.where(random.random((5000, 2)) < 0.2, np.nan, random.standard_cauchy((5000, 2)))
    exact = abs(np.arange(5000) - random.integers(10, 4990)) < 10
    envelope = Envelope(2, capacity=100, period=0.01)
    for part in np.split(np.arange(5000), np.sort(random.integers(0, 5000, 40))):
        envelope.add(times[part], values[part], values[part], exact[part])

    bins = envelope.bins()
    assert 40 < len(bins.first) <= 100
    assert np.array_equal(bins.first[bins.exact], times[exact])
    members = [(times >= a) & (times <= b) for a, b in zip(bins.first, bins.last, strict=True)]
    assert (np.sum(members, axis=0) == 1).all()
    np.testing.assert_array_equal(bins.low, [np.fmin.reduce(values[m]) for m in members])
    np.testing.assert_array_equal(bins.high, [np.fmax.reduce(values[m]) for m in members])


def test_an_hour_at_a_kilohertz_keeps_its_spike_within_the_budget_and_in_flat_memory():
    series = Series({"value": ["a"]}, {"flag": ["a"]}, budget=100_000, period=0.001)
    tracemalloc.start()
    for start in range(0, 3_600_000, 4000):
        steps = np.arange(start, start + 4000)
        spike = steps == 1_234_567
        series.add(steps / 1000, {"value": 9.0 * spike, "flag": spike})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()

    packed = series.packed()
    assert len(json.dumps(packed)) < 101_000 and peak < 3_000_000
    times, _, high = decoded(packed, "value/a")
    assert high.max() == 9 and 0 <= 1234.567 - times[high.argmax()] < series.width
    _, always, ever = decoded(packed, "flag/a")
    assert not always.any() and np.flatnonzero(ever).tolist() == [high.argmax()]


def test_packing_rounds_outwards_and_keeps_small_motion_far_from_zero():
    values = 5.4e6 + np.random.default_rng(0).uniform(0, 1, 100)
    values[7], values[8] = np.inf, 1e300
    series = Series({"x": ["north", "unseen"]}, {}, budget=100_000, period=1)
    series.add(np.arange(100.0), {"x": np.column_stack([values, np.full(100, np.nan)])})

    _, low, high = decoded(series.packed(), "x/north")
    usual = values < 1e7
    assert np.isnan(low[7]) and 1e30 < high[8] < np.inf
    assert (low <= values)[usual].all() and (values <= high)[usual].all()
    assert (high - low)[usual].max() < 1e-6
    assert "x/unseen" not in series.packed()["of"]


def test_the_peak_is_the_step_that_proves_the_most():
    meter, d = PeakMeter((1, 1)), np.where(np.arange(9000) < 3000, 0.5, 0.0)
    d[7001] = -4.0
    for part in np.split(np.arange(9000), 30):
        centre = d[part, None, None]
        meter.add(part / 10, centre - 0.25, centre + 0.25)
    assert meter.peak(0, 0) == ((-4.25, -3.75), 700.1)


def test_rounding_in_words_never_changes_the_meaning():
    assert interval(0.12399, 0.20001) == "0.123 to 0.201"
    assert interval(-0.12301, -0.1) == "-0.124 to -0.1"
    assert interval(0, np.inf) == "unbounded"
    assert [factor(r) for r in (1.0004, 0.9996, 4.13, 123.4)] == [
        "1.0004×",
        "0.9996×",
        "4.1×",
        "120×",
    ]
    assert [listed("abcdef"[:n], "or") for n in (1, 2, 6)] == ["a", "a or b", "a, b, c or 3 more"]
