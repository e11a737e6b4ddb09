"""Subbands, weights, alpha and the rate."""

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose

# At 1 W the signals are 10, 100 and 1,000 times the noise.
GAINS = [[-100, -120], [-110, -np.inf], [-120, -100]]
STATIONS = {"max_power_dbm": 30, "noise_dbm": -100}


def test_subbands_worked_out_on_paper():
    score = hetnet.evaluate(GAINS, [0, 0, 1], subband_power_w=[[1, 0], [0, 1]], **STATIONS)
    assert_allclose(score.effective_rate, np.log2([1001, 101, 1001]) / [4, 4, 2], 1e-5)
    assert_allclose(score.power_w, [0.5, 0.5])


def test_weights_and_the_rate_worked_out_on_paper():
    weight = np.array([3, 1, 2])
    score = hetnet.evaluate(GAINS, [0, 0, 1], weight=weight, rate="36942", **STATIONS)
    rates = 0.6 * np.log2([1 + 1000 / 11, 101, 1 + 1000 / 11]) * [0.75, 0.25, 1]
    assert_allclose(score.effective_rate, rates, 1e-5)
    assert_allclose(score.metrics["alpha_mean"], np.exp(weight @ np.log(rates) / 6), 1e-5)
    assert score.metrics["below_minus_10_db"] == 0
    assert score.optimum.upper_bound == np.inf
    assert score.metrics["alpha_mean"] <= score.optimum.alpha_mean_upper_bound < np.inf


def test_batch_may_mix_equal_and_unequal_weights():
    result = hetnet.solve([GAINS, GAINS], weight=[[2, 2, 2], [3, 1, 2]], **STATIONS)
    logs = np.log(result.effective_rate)
    expected = np.exp([logs[0].mean(), np.average(logs[1], weights=[3, 1, 2])])
    assert_allclose(result.metrics["alpha_mean"], expected, 1e-6)
    assert_allclose(result.metrics["log_utility"], logs.sum(axis=1), 1e-6)


def test_solved_subbands_are_scored_again(drops):
    gains = drops.gains[:2]
    result = hetnet.solve(gains, subbands=3, alpha=2, **drops.stations)
    assert result.subband_power_w.shape == (2, 3, 35)
    assert_allclose(result.subband_power_w.mean(axis=1), result.power_w, 1e-6)
    score = hetnet.evaluate(
        gains, result.station, subband_power_w=result.subband_power_w, alpha=2, **drops.stations
    )
    assert_allclose(score.effective_rate, result.effective_rate, 1e-4)


@pytest.mark.parametrize(
    "arguments, words",
    [
        ({"weight": [1, 0, 1]}, "weight"),
        ({"weight": [1, np.nan, 1]}, "weight"),
        ({"alpha": 2, "scheme": "uamser"}, "fair"),
        ({"subbands": 17}, "subbands"),
    ],
)
def test_bad_models_are_refused(arguments, words):
    with pytest.raises(ValueError, match=words):
        hetnet.solve(GAINS, **arguments, **STATIONS)


def test_subbands_must_be_those_of_the_powers():
    with pytest.raises(ValueError, match=r"subbands x stations, \(3, 2\)"):
        hetnet.evaluate(GAINS, [0, 0, 1], subband_power_w=np.eye(2), subbands=3, **STATIONS)
