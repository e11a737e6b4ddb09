"""`evaluate` as a reward: unserved users, links' rates, prices and the gradient."""

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

pytestmark = pytest.mark.filterwarnings("error::hetnet.HetnetWarning")

RANDOM = np.random.default_rng(5)
GAINS = RANDOM.uniform(-125, -95, (40, 5))
GAINS[RANDOM.random(GAINS.shape) < 0.2] = -np.inf
STATION = GAINS.argmax(1)
POWER = RANDOM.uniform(0.2, 0.9, 5)
WEIGHT = RANDOM.uniform(0.3, 3, 40)
ONE_WATT = {"max_power_dbm": 30, "noise_dbm": -104}
CARRIERS = {"carrier": np.array(list("aabba")), "bandwidth_mhz": np.array([10, 10, 20, 20, 10])}
MODELS = [
    {},
    CARRIERS,
    {"rate": "36942", "noise_dbm": -130, **CARRIERS},
    {"noise_dbm": np.linspace(-110, -95, 5)},
    {"weight": WEIGHT},
    {"alpha": 2.5, "weight": WEIGHT, **CARRIERS},
    {"alpha": 0.6},
]


def link_rates(power, noise_dbm=-104, carrier=np.zeros(5), bandwidth_mhz=1, rate=None, **unused):
    heard = 10 ** (GAINS / 10) * power
    others = (carrier[:, None] == carrier) & ~np.eye(5, dtype=bool)
    rates = np.log2(1 + heard / (heard @ others + 10 ** (noise_dbm / 10 - 3)))
    rates = np.minimum(0.6 * rates, 4.4) if rate else rates
    return rates * bandwidth_mhz / np.max(bandwidth_mhz)


def effective_rates(power, station, weight=1, alpha=1, unserved_rate=np.nan, **model):
    served = station >= 0
    rates = np.where(served, link_rates(power, **model)[np.arange(40), station], 1)
    claim = weight ** (1 / alpha) * rates ** (1 / alpha - 1) * served
    load = np.bincount(station % 5, claim, 5)[station]
    return np.where(served, rates * claim / np.where(served, load, 1), unserved_rate)


def utility(power, station, weight=np.ones(40), alpha=1, **model):
    rates = effective_rates(power, station, weight, alpha, **model)
    if alpha == 1:
        return 40 * np.average(np.log(rates), weights=weight)
    return 40 * np.log(np.average(rates ** (1 - alpha), weights=weight)) / (1 - alpha)


def differences(function, power, step):
    slopes = np.empty(power.shape)
    for at in np.ndindex(power.shape):
        factor = np.ones(power.shape)
        factor[at] = np.exp(step)
        slopes[at] = (function(power * factor) - function(power / factor)) / (2 * step)
    return slopes


def test_without_the_optimum_the_score_is_the_same():
    whole = hetnet.evaluate(GAINS, STATION, POWER, **ONE_WATT)
    bare = hetnet.evaluate(GAINS, STATION, POWER, optimum=False, **ONE_WATT)
    assert bare.metrics == whole.metrics
    assert whole.gap > 0
    assert bare.optimum is bare.gap is bare.price is bare.gradient is bare.link_rate is None


def test_no_station_means_the_best_association():
    best = hetnet.evaluate(GAINS, STATION, POWER, **ONE_WATT).optimum
    score = hetnet.evaluate(GAINS, None, POWER, **ONE_WATT)
    assert_array_equal(score.station, best.station)
    assert score.gap == 0
    full = hetnet.evaluate(GAINS, optimum=False, **ONE_WATT)
    assert full.metrics == hetnet.solve(GAINS, scheme="auf", **ONE_WATT).metrics


def test_each_call_reads_the_gains_as_they_now_are():
    gains = np.array([[-100.0]])
    for change, unit, snr_db in (0, "db", 34), (0, "db", 34), (-3, "db", 31), (0, "rx-dbm", 1):
        gains += change
        assert_allclose(hetnet.evaluate(gains, unit=unit, **ONE_WATT).sinr_db, snr_db, atol=1e-5)


def test_each_call_has_its_own_stations():
    for noise in -104, -104, -95, -104:
        score = hetnet.evaluate(GAINS, STATION, POWER, max_power_dbm=30, noise_dbm=[noise] * 5)
        expected = effective_rates(POWER, STATION, noise_dbm=noise)
        assert_allclose(score.effective_rate, expected, 1e-5)
    for unused in range(2):
        with pytest.warns(hetnet.HetnetWarning, match="'balloon' is no macro"):
            hetnet.evaluate(GAINS, STATION, POWER, tier="balloon", **ONE_WATT)


def test_users_that_are_left_out_are_warned_of():
    with pytest.warns(hetnet.HetnetWarning, match=r"have links \(40 of 40\).*unserved_rate"):
        hetnet.evaluate(GAINS, np.full(40, -1))
    with pytest.warns(hetnet.HetnetWarning, match="leaves out users"):
        hetnet.evaluate(GAINS, None, [1, 0, 0, 0, 0])
    assert hetnet.evaluate([[-100], [-np.inf]], [0, -1]).unserved == 1


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("left_out", [3, 40])
def test_unserved_users_count_at_their_rate(model, left_out):
    station = np.where(np.arange(40) < left_out, -1, STATION)
    score = hetnet.evaluate(GAINS, station, POWER, unserved_rate=1e-6, **{**ONE_WATT, **model})
    rates = effective_rates(POWER, station, unserved_rate=1e-6, **model)
    expected = [rates.sum(), rates.mean(), np.percentile(rates, 5), np.log(rates).sum()]
    assert_allclose(list(score.metrics.values())[:4], expected, 1e-5)
    assert (score.unserved, score.optimum.unserved) == (left_out, 0)
    mine = utility(POWER, station, unserved_rate=1e-6, **model)
    assert_allclose(score.gap, utility(POWER, score.optimum.station, **model) - mine, 1e-4)
    assert score.gap > 0
    if "alpha_mean" in score.metrics:
        assert_allclose(score.metrics["alpha_mean"], np.exp(mine / 40), 1e-5)


def test_bounds_count_users_that_nobody_can_serve():
    lone = {"power_w": [1, 0, 0, 0, 0], "unserved_rate": 1e-4, **ONE_WATT}
    score = hetnet.evaluate(GAINS, **lone)
    assert score.unserved == np.isinf(GAINS[:, 0]).sum() > 0
    assert 0 <= score.upper_bound - score.metrics["log_utility"] < 1e-3
    score = hetnet.evaluate(GAINS, weight=WEIGHT, **lone)
    assert 1 <= score.alpha_mean_upper_bound / score.metrics["alpha_mean"] < 1.001


def test_a_rate_that_rewards_leaving_out_is_warned_of():
    with pytest.warns(hetnet.HetnetWarning, match="unserved_rate is so high"):
        score = hetnet.evaluate(GAINS, np.full(40, -1), unserved_rate=50)
    assert score.metrics["log_utility"] == score.optimum.metrics["log_utility"]


def test_a_silent_or_unheard_station_does_not_end_a_batch():
    power = np.stack([POWER, POWER * [0, 1, 1, 1, 1], POWER])
    station = np.stack([STATION, STATION, np.zeros(40, int)])
    with pytest.raises(ValueError, match="network 1: .*no power.*unserved_rate"):
        hetnet.evaluate([GAINS] * 3, station, power, **ONE_WATT)
    score = hetnet.evaluate([GAINS] * 3, station, power, unserved_rate=1e-5, **ONE_WATT)
    station[1, STATION == 0] = station[2, np.isinf(GAINS[:, 0])] = -1
    assert_array_equal(score.station, station)
    expected = [utility(*each, unserved_rate=1e-5) for each in zip(power, station)]
    assert_allclose(score.metrics["log_utility"], expected, 1e-5)


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ({"unserved_rate": 0}, "unserved_rate must be"),
        ({"unserved_rate": np.nan}, "unserved_rate must be"),
        ({"unserved_rate": "low"}, "unserved_rate must be a number"),
        ({"optimum": "no"}, "True or False"),
        ({"power_w": 50}, "but is 50$"),
        ({"price": True, "alpha": 2}, "prices are not defined"),
        ({"price": True, "weight": WEIGHT}, "prices are not defined"),
        ({"price": True, "subbands": 2}, "prices are not defined"),
        ({"gradient": True, "subbands": 2, "alpha": 2}, "no gradient"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        hetnet.evaluate(GAINS, STATION, **arguments)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("left_out", [0, 3])
def test_link_rates_and_gradient(model, left_out):
    station = np.where(np.arange(40) < left_out, -1, STATION)
    model = {**model, "unserved_rate": 0.05}
    asked = {"link_rate": True, "gradient": True, "optimum": False, **ONE_WATT, **model}
    score = hetnet.evaluate(GAINS, station, POWER, **asked)
    assert_allclose(score.link_rate, link_rates(POWER, **model), 1e-5)
    expected = differences(lambda power: utility(power, station, **model), POWER, 1e-6)
    assert_allclose(score.gradient, expected, atol=1e-5)


@pytest.mark.parametrize("model", MODELS[:5])
def test_link_rates_and_gradient_on_subbands(model):
    power = np.random.default_rng(2).uniform(0.05, 0.9, (3, 5))
    power[1, 2] = 0
    station = np.where(np.arange(40) < 3, -1, STATION)

    def score(power, **asked):
        arguments = {"weight": 1, "unserved_rate": 0.01, **ONE_WATT, **model, **asked}
        return hetnet.evaluate(GAINS, station, subband_power_w=power, optimum=False, **arguments)

    found = score(power, link_rate=True, gradient=True)
    assert_allclose(found.link_rate, np.mean([link_rates(row, **model) for row in power], 0), 1e-5)
    expected = differences(lambda p: 40 * np.log(score(p).metrics["alpha_mean"]), power, 1e-3)
    assert_allclose(found.gradient, expected, atol=1e-3)


def test_link_rates_keep_the_form_of_the_gains(sparse):
    expected = link_rates(POWER)
    asked = {"power_w": POWER, "link_rate": True, **ONE_WATT}
    masked = np.ma.masked_invalid(GAINS)
    assert_allclose(hetnet.evaluate(masked, **asked).link_rate, expected, 1e-5)
    matrices = [sparse.csc_matrix(masked.filled(0)), sparse.csc_matrix(np.full((40, 5), -100.0))]
    first, second = hetnet.evaluate(matrices, **asked).link_rate
    assert_allclose(first.toarray(), expected, 1e-5)
    assert (first.nnz, second.nnz) == (masked.count(), 200)


def test_gradient_heeds_the_far_field(drops):
    power = 10 ** (drops.max_power_dbm / 10 - 3) * np.random.default_rng(1).uniform(0.3, 0.9, 35)
    asked = {"neighbours": 8, "optimum": False, **drops.stations}
    found = hetnet.evaluate(drops.gains[0], None, power, gradient=True, link_rate=True, **asked)
    assert_allclose(found.link_rate[np.arange(210), found.station], found.rate, 1e-5)

    def score(power):
        return hetnet.evaluate(drops.gains[0], found.station, power, **asked).metrics["log_utility"]

    assert_allclose(found.gradient, differences(score, power, 1e-2), atol=1e-3)


def test_users_stored_in_another_order(sparse):
    # A large sparse network is stored with neighbours together.
    random = np.random.default_rng(1)
    users, stations = 30000, 400
    columns = (random.integers(stations, size=(users, 1)) + np.arange(4)) % stations
    values = random.uniform(-120, -95, (users, 4))
    gains = sparse.csr_matrix((values.ravel(), columns.ravel(), np.arange(users + 1) * 4))
    weight, power = random.uniform(0.2, 3, users), random.uniform(0.2, 0.9, stations)
    station = np.where(weight > 2.8, -1, columns[:, 0])
    asked = {"unserved_rate": 1e-4, "link_rate": True, "gradient": True, "optimum": False}
    score = hetnet.evaluate(gains, station, power, weight=weight, **asked, **ONE_WATT)

    def value(power):
        heard = 10 ** (values / 10) * power[columns]
        rates = np.log2(1 + heard[:, 0] / (heard[:, 1:].sum(1) + 10**-13.4))
        load = np.bincount(columns[:, 0], weight * (station >= 0))[columns[:, 0]]
        logs = np.log(np.where(station >= 0, rates * weight / load, 1e-4))
        return users * np.average(logs, weights=weight), rates

    assert_allclose(score.metrics["alpha_mean"], np.exp(value(power)[0] / users), 1e-5)
    first_links = score.link_rate.toarray()[np.arange(users), columns[:, 0]]
    assert_allclose(first_links, value(power)[1], 1e-5)
    way = random.normal(size=stations) * 1e-5
    change = value(power * np.exp(way))[0] - value(power / np.exp(way))[0]
    assert_allclose(2 * score.gradient @ way, change, 1e-4)


def assert_prices_support(price, link_rate, best):
    served = np.flatnonzero(best.station >= 0)
    with np.errstate(divide="ignore"):
        surplus = np.log(link_rate[served]) - price
    held = surplus[np.arange(len(served)), best.station[served]]
    assert_allclose(held, surplus.max(1), atol=1e-5)
    less, own, more = (y * np.log(np.maximum(y, 1)) for y in best.load + np.c_[[-1, 0, 1]])
    assert (own - less - 1e-6 <= price).all() and (price <= more - own + 1e-6).all()


@pytest.mark.parametrize("model", MODELS[:4])
@pytest.mark.parametrize("power", [POWER, POWER * [1, 0, 0, 1, 0]])
def test_prices_support_the_optimum(model, power):
    arguments = {"unserved_rate": 1e-9, **ONE_WATT, **model}
    score = hetnet.evaluate(GAINS, STATION, power, price=True, **arguments)
    assert_prices_support(score.price, link_rates(power, **model), score.optimum)


def test_prices_of_a_batch_with_users_who_are_alike(drops):
    gains = np.stack([drops.gains[0], np.repeat(drops.gains[1, :2], 105, 0)])
    score = hetnet.evaluate(gains, price=True, link_rate=True, gradient=True, **drops.stations)
    for i in range(2):
        one = hetnet.evaluate(gains[i], gradient=True, **drops.stations)
        assert_prices_support(score.price[i], score.link_rate[i], one)
        assert_array_equal(score.gradient[i], one.gradient)
