"""`Drops.moved`, against the laws of path loss and against reading users in their new places."""

import os
import pickle
from dataclasses import replace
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


def steps(network, metres):
    return np.random.default_rng(1).normal(0, metres, network.user_xy_m.shape)


def test_gains_change_by_the_papers_law_alone():
    before = hetnet.generate(seed=5, drop=3)
    after = before.moved(before.user_xy_m + steps(before, 300))

    def loss(network):
        metres = np.linalg.norm(network.user_xy_m[:, None] - network.station_xy_m, axis=-1)
        return np.where(network.tier == "macro", 37.6, 36.7) * np.log10(np.maximum(10, metres))

    assert_allclose(after.gains - before.gains, loss(before) - loss(after), atol=1e-5)


@pytest.mark.parametrize(
    "flags",
    [
        *({"profile": name} for name in ("hotspot", "poisson", "3gpp-hetnet", "3gpp-inh")),
        {"profile": "paper", "channel": "rma", "indoor_share": 0.5, "drop": 2, "seed": 9},
        {"stations": "cells.csv", "channel": "uma", "indoor_share": 0.8},
        {"stations": "cells.csv", "users": "people.csv", "channel": "36814"},
    ],
)
def test_users_who_stay_or_return_keep_their_gains(flags):
    inputs.cells(), inputs.people()
    network = hetnet.read(**flags)
    step = steps(network, 40)
    step[::2] = 0
    after = network.moved(network.user_xy_m + step)
    assert_array_equal(after.gains[::2], network.gains[::2])
    assert (after.gains[1::2] != network.gains[1::2]).any(axis=1).all()
    assert_array_equal(after.moved(network.user_xy_m).gains, network.gains)
    # Were any draw made anew, a hair would change many gains by decibels.
    near = network.moved(network.user_xy_m + 1e-5)
    assert np.quantile(abs(near.gains - network.gains), 0.99) < 0.02


@pytest.mark.parametrize("channel", ["paper", "uma", "umi", "rma"])
def test_moving_equals_listing_the_users_in_their_new_places(channel):
    flags = {"stations": inputs.cells(), "users": inputs.people(), "channel": channel}
    before = hetnet.read(**flags)
    # The last ones go so far that the Earth's curve counts.
    spread = np.geomspace(0.01, 2, 40)[:, None] * np.random.default_rng(7).uniform(-1, 1, (40, 2))
    inputs.people(spread + (51.1, -0.2))
    listed = hetnet.read(**flags, trust_values=True)
    assert_array_equal(listed.station_xy_m, before.station_xy_m)
    after = before.moved(listed.user_xy_m)
    assert_allclose(after.gains, listed.gains, atol=1e-5)
    assert_array_equal(after.users["weight"], before.users["weight"])
    assert_array_equal(after.user_ids, before.user_ids)


def test_a_user_who_walks_round_a_torus_is_back():
    network = hetnet.generate(settings={"layout.placement": "poisson", "layout.wrap_around": True})
    side = np.sqrt(7 * np.sqrt(3) / 2) * 1000
    around = network.moved(network.user_xy_m + [3 * side, -side])
    assert_allclose(around.gains, network.gains, atol=1e-5)
    with pytest.raises(ValueError, match="far out"):
        network.moved(network.user_xy_m + 1e9)


def test_kept_neighbours_are_chosen_anew(sparse):
    few, full = hetnet.generate("hotspot", neighbours=8), hetnet.generate("hotspot")
    places = full.user_xy_m + steps(full, 3000)
    after = few.moved(places)
    assert sparse.issparse(after.gains)
    kept, wanted = np.asarray(after), full.moved(places).gains
    assert_allclose(kept[np.isfinite(kept)], wanted[np.isfinite(kept)], atol=1e-5)
    assert_array_equal(kept.argmax(axis=1), wanted.argmax(axis=1))
    assert_array_equal(np.asarray(after.moved(few.user_xy_m)), np.asarray(few))


def test_a_batch_moves_each_network():
    batch = hetnet.generate(seed=2, drop=4, drops=3)
    places = batch.user_xy_m + steps(batch, 50)
    alone = hetnet.generate(seed=2, drop=6).moved(places[2])
    assert_array_equal(batch.moved(places).gains[2], alone.gains)
    with pytest.raises(ValueError, match="each user of each network"):
        batch.moved(places[0])


def test_a_frame_of_positions_is_matched_by_id():
    pandas = pytest.importorskip("pandas")
    network = hetnet.read(stations=inputs.cells(), users=inputs.people())
    places = pandas.DataFrame(network.user_xy_m + 30, network.user_ids)
    assert_array_equal(network.moved(places[::-1]).gains, network.moved(places.to_numpy()).gains)


@pytest.mark.parametrize("names", [["x", "y"], ["x_m", "y_m"], ["Easting", "Northing"]])
def test_columns_of_positions_go_by_their_names(names):
    pandas = pytest.importorskip("pandas")
    one, batch = hetnet.generate(), hetnet.generate(drops=2)
    places = pandas.DataFrame(one.user_xy_m, columns=names)
    for order in names, names[::-1]:
        assert_array_equal(one.moved(places[order]).gains, one.gains)
        assert_array_equal(batch.moved([places[order], places]).user_xy_m, [one.user_xy_m] * 2)
    with pytest.raises(ValueError, match="are degrees, but user_xy_m takes metres"):
        one.moved(places.set_axis(["Latitude", "Longitude"], axis=1))


def test_positions_that_look_like_degrees_are_warned_of():
    network = hetnet.generate()
    with pytest.warns(hetnet.HetnetWarning, match="as if in degrees"):
        network.moved(network.user_xy_m / 111_000 + [144.96, -37.81])


def test_the_result_shares_no_array_that_could_be_changed():
    network = hetnet.generate()
    places = network.user_xy_m + 1
    after = network.moved(places)
    places += 1
    after.stations["noise_dbm"][:] = -90
    assert_array_equal(after.user_xy_m, network.user_xy_m + 1)
    assert (network.noise_dbm == -104).all()


def test_another_java_process_gives_the_same_or_refuses():
    Path("mine.toml").write_text("users.per_cell = 5")
    listed = hetnet.read(stations=inputs.cells(), users=inputs.people(), channel="uma")
    networks = [listed, hetnet.generate("mine.toml", settings={"layout.sectors": 3})]
    first = [network.moved(network.user_xy_m + 25).gains for network in networks]
    hetnet.close()
    for network, gains in zip(pickle.loads(pickle.dumps(networks)), first):
        assert_array_equal(network.moved(network.user_xy_m + 25).gains, gains)


def test_changed_files_never_change_a_move():
    Path("mine.toml").write_text("users.per_cell = 5")
    listed = hetnet.read(stations=inputs.cells(), users=inputs.people(), channel="uma")
    generated = hetnet.generate("mine.toml")
    Path("cells.csv").write_text(Path("cells.csv").read_text().replace(",25,", ",30,"))
    Path("mine.toml").write_text("users.per_cell = 5\nradio.min_distance_m = 11")
    assert_array_equal(listed.moved(listed.user_xy_m).gains, listed.gains)
    hetnet.close()
    for network in listed, generated:
        with pytest.raises(ValueError, match="have changed"):
            network.moved(network.user_xy_m)
    os.remove("people.csv")
    with pytest.raises(ValueError, match="files as they were"):
        listed.moved(listed.user_xy_m)


def test_bad_positions_and_gains_without_a_channel_are_refused():
    network = hetnet.generate()
    places = network.user_xy_m
    gap = np.where(np.arange(210)[:, None] == 7, np.nan, places)
    for bad, cause in [
        (places.T, r"\(210, 2\), but is \(2, 210\)"),
        (gap, r"nan at \[7, 0\]"),
        (np.ma.masked_invalid(gap), r"nan at \[7, 0\]"),
        (places + 1j, "real numbers"),
        (places + 1e12, "not on Earth"),
    ]:
        with pytest.raises(ValueError, match=cause):
            network.moved(bad)
    with pytest.raises(ValueError, match="edited"):
        replace(network, gains=network.gains - 3).moved(places)
    with pytest.raises(ValueError, match="do not follow from positions"):
        hetnet.read(gains=inputs.drive(), unit="rsrp-dbm").moved(places)
    with pytest.raises(ValueError, match="do not follow from positions"):
        hetnet.Drops(network.gains, network.stations, network.station_xy_m, places).moved(places)
