"""`read`, `run`, and the settings of `generate`, against the command and against profile files."""

import csv
import json
import pickle
import warnings
from pathlib import Path

import hetnet
import inputs
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

pytestmark = pytest.mark.filterwarnings("ignore::hetnet.HetnetWarning")


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rows(name):
    with open(name) as file:
        return list(csv.DictReader(file))


def assert_is_in_out(network, result):
    users, stations = rows("out/association.csv"), rows("out/power.csv")
    assert [row["station"] for row in stations] == network.station_ids.tolist()
    assert [row["station"] for row in users] == network.station_ids[result.station].tolist()
    if network.user_ids is not None:
        assert [row["user"] for row in users] == network.user_ids.tolist()
    assert_allclose(result.power_w, [float(row["power_w"]) for row in stations], 1e-8)
    assert_allclose(result.rate, [float(row["rate"]) for row in users], 1e-8)
    summary = json.loads(Path("out/summary.json").read_text())
    assert result.metrics == pytest.approx({name: summary[name] for name in result.metrics}, 1e-8)


def test_a_list_with_every_kind_of_column_solves_as_the_command_does(command):
    network = hetnet.read(stations=inputs.cells(), users=inputs.people(), channel="uma", seed=4)
    assert network.users.keys() == {"weight", "demand_mbps"}
    assert "c8-1" not in network.station_ids
    words = "solve --stations cells.csv --users people.csv --channel uma --seed 4 --out out"
    command(*words.split())
    assert_is_in_out(network, hetnet.solve(network.gains, **network.stations, **network.users))


@pytest.mark.parametrize("scheme", ["fair", "bias"])
@pytest.mark.parametrize(
    "flags",
    [
        {"stations": "cells.csv", "user_count": 50, "drop": 2, "noise_figure_db": 5},
        {"stations": "cells.csv", "operator": "Red", "channel": "rma", "indoor_share": 0.5},
        {"stations": "cells.csv", "users": "people.csv", "column": {"ignore": ["weight", "#4"]}},
        {"gains": "drive.csv", "unit": "rsrp-dbm", "bandwidth_mhz": 20},
        {"gains": "drive.csv", "unit": "rsrp-dbm", "noise_dbm": -125},
        {"gains": "loud.npy", "rows": "users", "trust_values": True},
    ],
)
def test_any_input_solves_as_its_job_does(flags, scheme):
    inputs.cells(), inputs.people(), inputs.drive()
    np.save("loud.npy", np.random.default_rng(1).uniform(5, 30, (20, 3)))
    network = hetnet.read(**flags)
    hetnet.run("solve", out="out", scheme=scheme, **flags)
    result = hetnet.solve(network.gains, scheme=scheme, **network.stations, **network.users)
    assert_is_in_out(network, result)


def test_assumptions_are_warnings_and_the_reading_is_a_description(command):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        network = hetnet.read(gains=inputs.drive(), unit="rsrp-dbm", bandwidth_mhz=10)
    assert any("every station is a macro" in str(one.message) for one in caught)
    assert not any("best SNRs" in str(one.message) for one in caught)
    assert {one.filename for one in caught} == {__file__}
    printed = command(*"inspect --gains drive.csv --unit rsrp-dbm --bandwidth-mhz 10".split())
    assert network.description == printed.strip()
    assert network.station_xy_m is None and network.user_xy_m is None
    assert repr(network) == "Drops(60 users, 6 stations, no users' positions)"
    # An RSRP is that of one of 600 subcarriers, sent at 46 dBm in all.
    first = rows("drive.csv")[0]
    gain = network.gains[0, network.station_ids.tolist().index(first["station"])]
    assert gain == pytest.approx(float(first["rsrp_dbm"]) + 10 * np.log10(600) - 46, abs=1e-5)
    assert np.isneginf(network.gains).sum() == 180


def test_an_axis_of_samples_is_a_batch():
    gains = np.random.default_rng(1).uniform(-130, -90, (3, 4, 12))
    np.save("g.npy", gains)
    batch = hetnet.read(gains=Path("g.npy"), axes=["samples", "stations", "users"])
    assert_allclose(batch, gains.transpose(0, 2, 1), atol=1e-5)
    assert repr(batch).startswith("Drops(3 networks, 12 users, 4 stations")
    one = hetnet.read(gains="g.npy", axes="samples,stations,users", sample=2)
    assert_array_equal(one.gains, batch.gains[2])


def test_a_lost_far_field_is_warned_of(sparse):
    with pytest.warns(hetnet.HetnetWarning, match="far field"):
        few = hetnet.generate(neighbours=6, drops=2)
    dense, full = np.asarray(few), hetnet.generate(drops=2).gains
    kept = np.isfinite(dense)
    assert sparse.issparse(few.gains[1]) and (kept.sum(axis=-1) == 6).all()
    assert_allclose(dense[kept], full[kept], atol=1e-5)


def test_drops_keep_their_first_four_fields_and_pickle():
    network = pickle.loads(pickle.dumps(hetnet.generate()))
    again = hetnet.Drops(network.gains, network.stations, network.station_xy_m, network.user_xy_m)
    assert again.users == {} and again.station_ids is None and network.station_ids is None
    assert np.asarray(again) is again.gains and np.array(again) is not again.gains
    assert_array_equal(hetnet.read(profile="paper").gains, network.gains)


@pytest.mark.parametrize(
    "arguments, profile",
    [
        (
            {"settings": {"layout.wrap_around": True, "layout.placement": "poisson"}},
            'layout = {wrap_around = true, placement = "poisson"}',
        ),
        (
            {"settings": {"layout": {"rings": None, "placement": "office", "site_distance_m": 90}}},
            'layout = {placement = "office", site_distance_m = 90}',
        ),
        (
            {"settings": {"tiers.macro.shadowing_db": 3, "tiers.macro.channel": "uma"}},
            'tiers.macro = {channel = "uma", shadowing_db = 3}',
        ),
        (
            {"channel": {"macro": "rma"}, "settings": {"tiers.macro.building_height_m": 20}},
            'tiers.macro = {channel = "rma", building_height_m = 20}',
        ),
        (
            {"channel": "umi", "indoor_share": 0.5, "settings": {"tiers.femto": {"per_cell": 1}}},
            'users.indoor_share = 0.5\n[tiers]\nmacro.channel = "umi"\npico.channel = "umi"\n'
            'femto = {channel = "umi", per_cell = 1}',
        ),
    ],
)
def test_settings_of_any_type_equal_a_profile_that_has_them(arguments, profile):
    Path("mine.toml").write_text(profile)
    assert_array_equal(hetnet.generate(**arguments).gains, hetnet.generate("mine.toml").gains)


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: hetnet.generate(settings={"layout.wrap_around": 1}), "true or false"),
        (lambda: hetnet.generate(settings={"users.per_cell": True}), "must be a number"),
        (lambda: hetnet.generate(settings={"users.per_cell": [3]}), "a word or a number"),
        (lambda: hetnet.generate(settings={"users.per_sell": None}), "no key"),
        (lambda: hetnet.generate(settings={"tiers.picos.per_cell": 2}), "no tier 'picos'"),
        (lambda: hetnet.generate(settings={"tiers.pico.channel": "umb"}), "no channel"),
        (lambda: hetnet.generate(settings={"radio.neighbours": 4}, neighbours=8), "settings too"),
        (lambda: hetnet.generate("poisson", drops=3), r"drop=i\) for i in range\(3\)"),
        (lambda: hetnet.read(), "give one input"),
        (lambda: hetnet.read(stations="absent.csv"), "absent.csv"),
        (lambda: hetnet.read(gains=inputs.drive(), drop=1), "drop goes only with"),
        (lambda: hetnet.read(gains=inputs.drive(), settings={"a": 1}), "only with a profile"),
        (lambda: hetnet.read(gains=np.zeros((2, 2))), "must be a path"),
        (lambda: hetnet.run("solve", profile="paper"), "solve needs out"),
        (lambda: hetnet.run("plot"), "must be one of solve"),
    ],
)
def test_bad_input_is_refused(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
