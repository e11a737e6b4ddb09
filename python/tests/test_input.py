"""The forms that input may take, and what bad input raises."""

import enum

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

GAINS = np.array([[-105.0, -135.0], [-118.0, -104.0], [-121.0, -109.0]])
LINEAR = 10 ** (GAINS / 10)
LACKING = np.array([[False, True], [False, False], [True, False]])
TIER = ["macro", "pico"]


def assert_solves_like(twin, gains, **arguments):
    expected = hetnet.solve(twin, tier=TIER, scheme="auf")
    result = hetnet.solve(gains, tier=TIER, scheme="auf", **arguments)
    assert_array_equal(result.station, expected.station)
    assert_allclose(result.sinr_db, expected.sinr_db, atol=1e-4)


class ArrayLike:
    def __array__(self, dtype=None, copy=None):
        return GAINS


@pytest.mark.parametrize(
    "gains",
    [
        GAINS.tolist(),
        np.asfortranarray(GAINS),
        np.repeat(GAINS, 2, 1)[:, ::2],
        GAINS[::-1].copy()[::-1],
        np.frombuffer(GAINS.tobytes()).reshape(3, 2),
        *(GAINS.astype(kind) for kind in ("f2", "f4", ">f4", ">f8", "i2", "g", object)),
        ArrayLike(),
    ],
)
def test_any_array(gains):
    assert_solves_like(GAINS, gains)


def test_batch_in_any_memory_order(drops):
    turned = np.ascontiguousarray(drops.gains.transpose(2, 0, 1)).transpose(1, 2, 0)
    expected = hetnet.solve(drops.gains, scheme="auf").sinr_db
    assert_array_equal(hetnet.solve(turned, scheme="auf").sinr_db, expected)
    assert_array_equal(hetnet.solve(list(drops.gains), scheme="auf").sinr_db, expected)


@pytest.mark.parametrize(
    "unit, gains",
    [
        ("loss-db", -GAINS),
        ("linear", LINEAR),
        ("rx-dbm", GAINS + [46, 30]),
        ("rx-dbw", GAINS + [16, 0]),
        ("rx-watts", LINEAR * [10**1.6, 1]),
        ("snr-db", GAINS + [150, 134]),
        (None, np.sqrt(LINEAR) * np.exp(2j)),
    ],
)
def test_units(unit, gains):
    assert_solves_like(GAINS, gains, unit=unit)


@pytest.mark.parametrize(
    "arguments", [{"scheme": "backoff"}, {"scheme": "bias"}, {"max_power_dbm": [46, 30]}]
)
def test_missing_tiers_are_noticed_where_they_count(arguments):
    with pytest.warns(hetnet.HetnetWarning, match="counts as a macro.*give tier"):
        hetnet.solve(GAINS, **arguments)


def test_bias_goes_by_any_word_for_a_tier_and_beside_a_profiles_stations(drops):
    by_tier = hetnet.solve(drops.gains, scheme="bias", bias_db={"Picocell": 12}, **drops.stations)
    received = drops.gains + drops.max_power_dbm + 12 * (drops.tier == "pico")
    assert_array_equal(by_tier.station, received.argmax(-1))


def test_absent_links():
    twin = np.where(LACKING, -np.inf, GAINS)
    assert_solves_like(twin, np.ma.masked_array(GAINS, LACKING))
    assert_solves_like(twin, np.where(LACKING, 0, LINEAR), unit="linear")
    rows = list(np.ma.masked_array(GAINS, LACKING))
    assert_solves_like(twin, rows)
    assert_solves_like([twin, GAINS], [rows, GAINS.tolist()])
    with pytest.warns(hetnet.HetnetWarning, match=r"no link: NaN \(2\)"):
        assert_solves_like(twin, np.where(LACKING, np.nan, GAINS), no_link=np.nan)


@pytest.mark.parametrize("form", ["csr", "csc", "coo", "lil", "dok"])
def test_sparse_matrices(sparse, form):
    twin = np.where(LACKING, -np.inf, GAINS)
    matrix = sparse.coo_matrix(np.where(LACKING, 0, GAINS)).asformat(form)
    assert_solves_like(twin, matrix)
    assert_solves_like([GAINS, twin], [sparse.csr_matrix(GAINS), matrix])


def test_sparse_link_stored_twice(sparse):
    with pytest.raises(ValueError, match="store a link twice"):
        hetnet.solve(sparse.coo_matrix(([-100, -101], ([0, 0], [0, 0]))))


@pytest.mark.parametrize(
    "gains, arguments, cause",
    [
        ([-100, -110], {}, r"users x stations.*\(2,\)"),
        (np.empty((0, 2)), {}, "at least one"),
        ([["a", "b"]], {}, "must be numbers"),
        ([[-100, np.nan]], {}, 'user 0, station 1: NaN.*no_link="nan"'),
        ([GAINS, GAINS * np.nan], {}, "network 1: .*NaN"),
        (GAINS, {"unit": "linear"}, 'cannot be negative.*unit="db"'),
        (GAINS, {"unit": "furlongs"}, "unknown unit"),
        (LINEAR, {}, 'unit="linear"'),
        (-GAINS, {}, 'unit="loss-db"'),
        (LINEAR * 1j, {"unit": "db"}, "complex"),
        (GAINS.T, {"tier": TIER}, "must be users x stations"),
        (GAINS, {"tier": [0, 1]}, '"macro" or "pico"'),
        (GAINS, {"tier": ["macro", "piko"]}, "station 1: .*piko"),
        (GAINS, {"max_power_dbm": [46, np.nan]}, "station 1: .*NaN"),
        (GAINS, {"min_power_dbm": 60}, "station 0: "),
        (GAINS, {"scheme": "best"}, "best.*juapcmser"),
        (GAINS, {"scheme": "fair-plan"}, "other users"),
        (GAINS, {"scheme": "bias", "bias_db": {"femto": 3}}, "no station has"),
        (GAINS, {"threads": 0}, "threads"),
        (GAINS, {"threads": 1.5}, "whole number"),
        (GAINS, {"neighbours": 0}, "neighbours"),
        (GAINS, {"time_limit": np.nan}, "time.limit"),
    ],
)
def test_bad_input_names_its_cause(gains, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        hetnet.solve(gains, **arguments)


@pytest.mark.parametrize(
    "station, power_w, cause",
    [
        ([0, 1], None, "an index for each user"),
        ([0, 1, 2], None, r"has 2 at \[2\]"),
        ([0, 1, 0.5], None, "has 0.5"),
        ([1, 1, 1], None, "no link"),
        ([0, 1, 1], [1, 50], "50"),
        ([0, 1, 1], [1, np.nan], "NaN"),
    ],
)
def test_bad_decision_names_its_cause(station, power_w, cause):
    with pytest.raises(ValueError, match=cause):
        hetnet.evaluate(np.ma.masked_array(GAINS, LACKING), station, power_w, tier=TIER)


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ({"profile": "nowhere"}, "nowhere"),
        ({"drops": 0}, "starts at 1"),
        ({"settings": {"users.per_sell": 3}}, "per_sell"),
        ({"profile": "poisson", "drops": 4}, "differ in size"),
    ],
)
def test_bad_profile_names_its_cause(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        hetnet.generate(**arguments)
    assert hetnet.solve(GAINS, tier=TIER).station.tolist() == [0, 1, 1]


def test_words_may_be_enums_and_numbers_truths():
    class Name(str, enum.Enum):
        BIAS = "bias"
        PICO = "pico"

    result = hetnet.solve(GAINS, tier=TIER, scheme=Name.BIAS, bias_db={Name.PICO: 60}, threads=True)
    assert result.station.tolist() == [1, 1, 1]
