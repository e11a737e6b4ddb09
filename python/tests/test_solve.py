"""What `solve`, `evaluate` and `generate` compute."""

import itertools

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

SCHEMES = "mara auf uamser juapcmser bias min-loss fair backoff wmmse".split()


def rates_in_numpy(gains_db, station, power_w, noise_dbm):
    received = 10 ** (gains_db / 10) * power_w
    own = np.arange(len(power_w)) == station[:, None]
    sinr = received[own] / ((received * ~own).sum(1) + 10 ** (noise_dbm / 10 - 3))
    return sinr, np.log2(1 + sinr) / np.bincount(station)[station]


def write_network(folder, gains, drops):
    np.save(folder / "gains.npy", gains)
    rows = [f"{n},{tier}\n" for n, tier in enumerate(drops.tier)]
    (folder / "stations.csv").write_text("id,tier\n" + "".join(rows))
    return "--stations", "stations.csv", "--gains", "gains.npy", "--out", "out"


def test_one_link_worked_out_on_paper():
    # 30 dBm less 100 dB, over a noise of -100 dBm, is an SINR of 1000.
    result = hetnet.solve([[-100]], max_power_dbm=30, noise_dbm=-100)
    assert_allclose(result.sinr_db, [30], 1e-6)
    assert_allclose(result.effective_rate, [np.log2(1001)], 1e-6)
    assert_allclose(result.power_w, [1])


@pytest.mark.parametrize("scheme", SCHEMES)
def test_rates_are_those_of_the_association_and_powers(drops, scheme):
    result = hetnet.solve(drops.gains[0], tier=drops.tier, scheme=scheme)
    sinr, rate = rates_in_numpy(drops.gains[0], result.station, result.power_w, -104)
    assert_allclose(10 ** (result.sinr_db / 10), sinr, 1e-5)
    assert_allclose(result.effective_rate, rate, 1e-5)
    assert result.metrics["p5_rate"] == pytest.approx(np.percentile(rate, 5), 1e-5)


@pytest.mark.parametrize(
    "arguments, flags",
    [
        ({}, ""),
        ({"scheme": "juapcmser", "noise_dbm": -95}, "--scheme juapcmser --noise-dbm -95"),
        ({"scheme": "bias", "bias_db": 11}, "--scheme bias --bias-db 11"),
        ({"neighbours": 6, "effort": 0}, "--neighbours 6 --effort 0"),
        ({"unit": "rsrp-dbm", "bandwidth_mhz": 20}, "--unit rsrp-dbm --bandwidth-mhz 20"),
    ],
)
def test_result_equals_the_commands(drops, tmp_path, command, assert_is_written, arguments, flags):
    command("solve", *write_network(tmp_path, drops.gains[1], drops), *flags.split())
    assert_is_written(hetnet.solve(drops.gains[1], tier=drops.tier, **arguments))


@pytest.mark.filterwarnings("ignore::hetnet.HetnetWarning")
@pytest.mark.parametrize(
    "unit, columns",
    [
        ("db", {"carrier": ["a", "a ", "A", "b"]}),
        ("db", {"carrier": ["600", "0600", 600.0, 8040]}),  # Two bands have this frequency.
        ("rsrp-dbm", {"bandwidth_mhz": [20] * 4, "noise_dbm": [-125] * 4}),
        ("rsrp-dbm", {"bandwidth_mhz": [20, 5, 10, 10]}),
        ("rsrp-dbm", {"bandwidth_mhz": [20, 20, 100, 100]}),
    ],
)
def test_arrays_are_the_commands_columns(tmp_path, command, assert_is_written, unit, columns):
    gains = np.random.default_rng(1).uniform(-120, -70, (12, 4))
    np.save(tmp_path / "gains.npy", gains)
    rows = [["id", *columns], *zip(range(4), *columns.values())]
    (tmp_path / "s.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    command(*f"solve --stations s.csv --gains gains.npy --unit {unit} --out out".split())
    assert_is_written(hetnet.solve(gains, unit=unit, **columns))


def test_placeholders_are_read_as_the_command_does(drops, tmp_path, command, assert_is_written):
    gains = np.where(drops.gains[0] < -150, -999, drops.gains[0]).astype(np.float32)
    command("solve", *write_network(tmp_path, gains, drops))
    with pytest.warns(hetnet.HetnetWarning, match="-999"):
        assert_is_written(hetnet.solve(gains, tier=drops.tier))


def test_too_few_neighbours_are_noticed(drops):
    with pytest.warns(hetnet.HetnetWarning, match="too few links.*double neighbours"):
        hetnet.solve(drops.gains[0], neighbours=2, **drops.stations)


def test_drop_is_the_commands(drops, tmp_path, command):
    command("generate", "--profile", "paper", "--seed", 3, "--drop", 4, "--out", "out")
    assert_array_equal(drops.gains[4], np.load(tmp_path / "out" / "gains.npy"))
    assert_array_equal(drops.gains[4], hetnet.generate("paper", seed=3, drop=4).gains)
    assert (drops.station_xy_m.shape, drops.user_xy_m.shape) == ((6, 35, 2), (6, 210, 2))


def test_profile_can_be_changed_or_a_file(tmp_path, monkeypatch):
    changed = hetnet.generate(settings={"users.per_cell": 5})
    (tmp_path / "mine.toml").write_text("format = 1\n[users]\nper_cell = 5\n")
    # Java was started in another folder.
    monkeypatch.chdir(tmp_path)
    assert changed.gains.shape == (35, 35)
    assert_array_equal(hetnet.generate("mine.toml").gains, changed.gains)


def test_version_is_the_commands(command):
    assert command("--version").split()[-1] == hetnet.__version__


@pytest.mark.parametrize("threads", [1, 3, None])
def test_batch_equals_single_calls(drops, threads, monkeypatch):
    monkeypatch.setattr(hetnet._solve, "_part_size", lambda *unused: 4)
    noise = np.linspace(-110, -90, 6)
    batch = hetnet.solve(drops.gains, tier=drops.tier, noise_dbm=noise[:, None], threads=threads)
    for i, gains in enumerate(drops.gains):
        one = hetnet.solve(gains, tier=drops.tier, noise_dbm=noise[i])
        for name in "station", "power_w", "sinr_db", "effective_rate", "load", "stop":
            assert_array_equal(getattr(batch, name)[i], getattr(one, name))
        assert {name: values[i] for name, values in batch.metrics.items()} == one.metrics


def test_user_without_a_link_is_unserved():
    result = hetnet.solve([[-100, -np.inf], [-np.inf, -np.inf]])
    assert (result.station.tolist(), result.unserved) == ([0, -1], 1)
    assert (result.sinr_db[1], result.effective_rate[1]) == (-np.inf, 0)
    assert np.isfinite(list(result.metrics.values())).all()


def test_carriers_do_not_interfere_and_bounds_hold():
    gains = [[-100, -101], [-101, -100]]
    apart = hetnet.solve(gains, carrier=["a", "b"], max_power_dbm=30, noise_dbm=-100)
    assert_allclose(apart.sinr_db, [30, 30], 1e-6)
    bound = hetnet.solve(gains[:1], fixed_power_dbm=[20, None], min_power_dbm=[np.nan, 10])
    assert_allclose(bound.power_w[0], 0.1)
    assert bound.power_w[1] >= 0.01


def test_evaluation_finds_the_gap_to_brute_force():
    gains = np.random.default_rng(1).uniform(-125, -95, (6, 3))
    power, mine = np.array([1, 0.5, 0.2]), np.array([0, 0, 0, 1, 1, 2])

    def utility(station):
        return np.log(rates_in_numpy(gains, np.array(station), power, -104)[1]).sum()

    best = max(itertools.product(range(3), repeat=6), key=utility)
    score = hetnet.evaluate(gains, mine, power)
    assert score.metrics["log_utility"] == pytest.approx(utility(mine), 1e-5)
    assert tuple(score.optimum.station) == best
    assert score.gap == pytest.approx(utility(best) - utility(mine), 1e-5)


def test_evaluation_of_a_solved_batch_repeats_it(drops):
    solved = hetnet.solve(drops.gains, scheme="auf", **drops.stations)
    score = hetnet.evaluate(drops.gains, solved.station, **drops.stations)
    assert_array_equal(score.effective_rate, solved.effective_rate)
    assert_allclose(score.gap, 0, atol=1e-4)


def test_time_limit_is_noticed_as_by_the_command(drops):
    with pytest.warns(hetnet.HetnetWarning, match="fair reached the time limit"):
        result = hetnet.solve(drops.gains[0], time_limit=1e-9, **drops.stations)
    assert result.stop == "time-limit"
    assert hetnet.solve(drops.gains[0], time_limit=np.inf, **drops.stations).stop == "converged"


def test_rows_without_a_keyword_of_their_own(drops, tmp_path, command, assert_is_written):
    files = write_network(tmp_path, drops.gains[1], drops)
    command("solve", *files, *"--scheme juapcmser --max-rounds 2 --plain-power".split())
    with pytest.warns(hetnet.HetnetWarning, match="stopped at a limit"):
        result = hetnet.solve(
            drops.gains[1], tier=drops.tier, scheme="juapcmser", max_rounds=2, plain_power=True
        )
    assert_is_written(result)

    offsets = np.arange(35.0)
    biased = hetnet.solve(drops.gains, scheme="bias", offset_db=offsets, **drops.stations)
    assert_array_equal(biased.station, (drops.gains + drops.max_power_dbm + offsets).argmax(-1))
    with pytest.warns(hetnet.HetnetWarning, match="not used: user_height_m"):
        hetnet.solve(drops.gains, scheme="mara", user_height_m=np.ones((6, 210)))
    with pytest.raises(TypeError, match="unexpected keyword argument 'max_round'"):
        hetnet.solve(drops.gains, max_round=2)
    with pytest.raises(TypeError, match="runs no scheme"):
        hetnet.evaluate(drops.gains, biased.station, effort=2)


def test_profiles_bias_goes_with_its_stations():
    drop = hetnet.generate("poisson")
    result = hetnet.solve(drop.gains, scheme="bias", **drop.stations)
    bias = 6 * (drop.tier == "pico") + 9 * (drop.tier == "femto")
    received = drop.gains + drop.max_power_dbm + bias
    assert_array_equal(result.station, received.argmax(-1))


def test_a_result_below_its_start_is_warned_of_once():
    # One cell of the paper's network alone, where about one drop in ten falls short.
    gains = hetnet.generate("paper", drops=60).gains[:, :30, [0, 7, 8, 9, 10]]
    tier = ["macro"] + 4 * ["pico"]
    with pytest.warns(hetnet.HetnetWarning, match="below mara.* first_step, such as 0.1") as heard:
        end = hetnet.solve(gains, scheme="juapcmser", tier=tier).metrics["mean_rate"]
    short = np.flatnonzero(
        end < 0.85 * hetnet.solve(gains, scheme="mara", tier=tier).metrics["mean_rate"]
    )
    assert len(heard) == 1
    assert f"network {short[0]} (the first of {len(short)} " in str(heard[0].message)
