import hetnet
import pytest
from numpy.testing import assert_allclose

GAINS = [[-100, -101], [-101, -100]]
SAME = {"carrier_mhz": 800, "max_power_dbm": 30, "noise_dbm": -100, "scheme": "mara"}


def test_only_stations_of_one_operator_interfere():
    result = hetnet.solve([GAINS, GAINS], operator=[["a", "b"], [1, "1"]], **SAME)
    # The signal is 1,000 times the noise, and the other station 794.3 times.
    assert_allclose(result.sinr_db, [[30, 30], [0.99454, 0.99454]], 1e-4)


def test_antennas_and_walls_are_already_in_given_gains():
    for name in "beamwidth_deg", "antenna_gain_dbi", "indoor":
        with pytest.warns(hetnet.HetnetWarning, match="not used: " + name):
            hetnet.solve(GAINS, **SAME, **{name: 1})
