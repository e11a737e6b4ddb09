"""Demands, utilisation and capacity."""

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose

# At 1 W the signals are 1,023 and 255 times the noise, so the rates are 10 and 8 bit/s/Hz.
GAINS = 10 * np.log10([[1023], [255]]) - 130
STATION = {"max_power_dbm": 30, "noise_dbm": -100, "bandwidth_mhz": 10}


@pytest.mark.parametrize("demand, busy", [(8, 0.18), ([10, 32], 0.5), ([100, 80], 2)])
def test_utilisation_worked_out_on_paper(demand, busy):
    score = hetnet.evaluate(GAINS, [0, 0], demand_mbps=demand, idle_w=50, load_slope=2, **STATION)
    assert_allclose([score.utilisation, score.optimum.utilisation], [[busy], [busy]], 1e-4)
    assert_allclose(score.metrics["capacity"], 1 / busy, 1e-4)
    assert_allclose(score.metrics["drawn_w"], 50 + 2 * min(1, busy), 1e-4)
    assert score.metrics["overloaded"] == (busy > 1)


def test_batch_may_have_a_capacity_with_no_limit():
    batch = hetnet.solve([GAINS, GAINS], demand_mbps=[[0, 0], [10, 32]], **STATION)
    assert_allclose(batch.utilisation, [[0], [0.5]], 1e-4)
    assert_allclose(batch.metrics["capacity"], [np.inf, 2], 1e-4)


def test_no_demand_gives_no_traffic():
    result = hetnet.solve(GAINS, **STATION)
    assert result.utilisation is None and "capacity" not in result.metrics


def test_assumed_bandwidth_is_a_warning():
    with pytest.warns(Warning, match="10 MHz"):
        hetnet.solve(GAINS, demand_mbps=1, scheme="capacity")


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ({"demand_mbps": [1, -1]}, "demand"),
        ({"demand_mbps": np.nan}, "demand"),
        ({"demand_mbps": 1, "subbands": 2}, "not defined for subbands"),
        ({"scheme": "capacity"}, "needs traffic; give demand_mbps"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        hetnet.solve(GAINS, **arguments, **STATION)
