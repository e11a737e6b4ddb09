"""`plan`, against the command's own files."""

import csv
from dataclasses import replace
from pathlib import Path

import hetnet
import inputs
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

pytestmark = pytest.mark.filterwarnings("ignore::hetnet.HetnetWarning")

SMALL = {"layout.rings": 0, "users.per_cell": 200}


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def assert_same(one, other):
    for name in "on", "subband_power_dbm", "offset_db", "rank":
        assert_array_equal(getattr(one, name), getattr(other, name))
    assert one.summary["scores"] == other.summary["scores"]


def test_a_read_network_gives_the_commands_files(command):
    flags = {"stations": inputs.cells(), "users": inputs.people(), "channel": "uma"}
    words = "plan --stations cells.csv --users people.csv --channel uma --max-changes 4 --out out"
    printed = command(*words.split())
    network = hetnet.read(**flags)
    with pytest.warns(hetnet.HetnetWarning, match="noise figure of 7 dB"):
        plan = hetnet.plan(network, max_changes=4, out="mine")
    for name in "plan.csv", "summary.json", "report.html":
        assert Path("mine", name).read_bytes() == Path("out", name).read_bytes()
    assert plan.text == printed and plan.report == Path("mine/report.html").absolute()
    with open("out/plan.csv") as file:
        rows = [row for row in csv.DictReader(file) if row["station"] != "c8-1"]
    assert_array_equal(plan.station_ids, network.station_ids)
    for name in "power_dbm", "offset_db", "change_db", "rank", "utilisation", "drawn_w":
        assert_array_equal(getattr(plan, name), [float(row[name] or 0) for row in rows])
    assert 0 < plan.rank.max() <= 4 and repr(plan).startswith(f"Plan({plan.rank.max()} of 11 ")

    listed = hetnet.plan(max_changes=4, **flags)
    assert listed.report is None and listed.verdict == plan.verdict
    assert listed.station_ids[~listed.on].tolist() == ["c8-1"]
    assert_array_equal(listed.power_w[~listed.on], 0)
    assert_array_equal(listed.change_db[~listed.on], 0)
    assert "today" in hetnet.run("evaluate", plan="mine/plan.csv", out="score", **flags)


def test_stations_without_ids_stay_in_the_networks_order():
    places = [[0, 0, "on"], [400, 0, "off"], *([x, 500, "on"] for x in range(0, 4000, 400))]
    rows = [[*place, 30 + n] for n, place in enumerate(places)]
    network = hetnet.read(stations=inputs.write("s.csv", "x_m,y_m,status,max_power_dbm", rows))
    plan = hetnet.plan(network, max_changes=2)
    assert_allclose(plan.power_dbm - plan.change_db, network.max_power_dbm, atol=1e-4)


def test_one_operators_stations_stay_in_the_networks_order():
    network = hetnet.read(stations=inputs.cells(), operator="Red")
    plan = hetnet.plan(network, max_changes=0)
    assert_array_equal(plan.offset_db, np.nan_to_num(network.stations["offset_db"]))


def test_a_generated_network_is_planned_as_its_profile():
    network = hetnet.generate(seed=2, drop=1, settings=SMALL)
    plan = hetnet.plan(network, subbands=2)
    assert_same(plan, hetnet.plan("paper", seed=2, drop=1, settings=SMALL, subbands=2))
    assert_allclose((10 ** (plan.subband_power_dbm / 10 - 3)).mean(axis=0), plan.power_w, 1e-6)
    assert plan.summary["fitted_users"] >= 20_000


def test_a_plan_for_energy_switches_stations_off():
    plan = hetnet.plan("paper", settings={"layout.rings": 0}, goal="energy", demand_mbps=0.01)
    assert not plan.on.all() and "in watts" in repr(plan)
    assert np.isneginf(plan.change_db[~plan.on]).all() and (plan.rank[~plan.on] > 0).all()
    pytest.importorskip("pandas")
    frame = plan.to_frame()
    assert frame.index.tolist() == plan.station_ids.tolist()
    assert_array_equal(frame["drawn_w"], plan.drawn_w)


def test_gains_are_planned_as_their_files_are():
    network = hetnet.generate(settings=SMALL)
    np.save("gains.npy", network.gains)
    inputs.write("s.csv", "id,tier,offset_db", zip(range(5), network.tier, [0, 1, 2, "", 3]))
    weight = 1 + np.arange(200) % 3
    inputs.write("u.csv", "id,weight", enumerate(weight))
    files = hetnet.plan(gains="gains.npy", stations="s.csv", users="u.csv", user_count=30, seed=3)
    offsets = [0, 1, 2, None, 3]
    arrays = hetnet.plan(
        network.gains, tier=network.tier, offset_db=offsets, weight=weight, user_count=30, seed=3
    )
    assert_same(arrays, files)
    assert arrays.rank.any()


def test_sparse_gains_keep_the_places_that_hear_nobody():
    network = hetnet.generate(settings=SMALL)
    absent = (network.gains < -135) | (np.arange(200)[:, None] % 10 == 0)
    arguments = {"weight": np.ones(200), **network.stations}
    masked = hetnet.plan(np.ma.array(network.gains, mask=absent), **arguments)
    assert_same(masked, hetnet.plan(np.where(absent, -np.inf, network.gains), **arguments))
    assert masked.summary["scores"]["today"]["unserved_share"] > 0


def test_labels_name_and_align_the_stations():
    pandas = pytest.importorskip("pandas")
    network = hetnet.generate(settings=SMALL)
    labels = ["=a", "b,", "c", "d", "é"]
    tier = pandas.Series(network.tier, labels)[::-1]
    plan = hetnet.plan(pandas.DataFrame(network.gains, columns=labels), tier=tier)
    assert plan.station_ids.tolist() == labels
    assert_same(plan, hetnet.plan(network.gains, tier=network.tier))


def test_a_changed_network_is_planned_as_it_stands():
    network = hetnet.generate(settings=SMALL)
    in_place = hetnet.generate(settings=SMALL)
    in_place.stations["max_power_dbm"][0] = 43
    for changed, more in [
        (network.moved(network.user_xy_m * 0.8), {}),
        (replace(network, gains=network.gains - 3), {}),
        (replace(network, users={"weight": 1.0 + np.arange(200)}), {}),
        (in_place, {}),
        (network, {"noise_dbm": -95}),
    ]:
        with pytest.warns(hetnet.HetnetWarning, match="as they stand"):
            plan = hetnet.plan(changed, **more)
        assert_same(plan, hetnet.plan(changed.gains, **(changed.stations | changed.users | more)))


def test_a_network_whose_files_changed_is_planned_as_it_stands():
    network = hetnet.read(stations=inputs.cells(), users=inputs.people(), channel="uma")
    Path("cells.csv").write_text(Path("cells.csv").read_text().replace(",43,", ",46,"))
    with pytest.warns(hetnet.HetnetWarning, match="as they stand"):
        plan = hetnet.plan(network, max_changes=0)
    assert_array_equal(plan.station_ids, network.station_ids)
    assert_allclose(plan.power_dbm, np.fmin(43, network.stations["fixed_power_dbm"]), atol=1e-6)
    assert_array_equal(plan.offset_db, np.nan_to_num(network.stations["offset_db"]))


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: hetnet.plan(hetnet.generate(drops=2)), "one network"),
        (lambda: hetnet.plan(hetnet.generate(drops=2).gains), "one network"),
        (lambda: hetnet.plan(hetnet.generate(), seed=2), "another network"),
        (lambda: hetnet.plan("paper", profile="hotspot"), "once"),
        (lambda: hetnet.plan("paper", goal="energy"), "give demand_mbps"),
        (lambda: hetnet.plan("paper", max_changes=-1), "max_changes"),
        (lambda: hetnet.plan(np.full((3, 2), -100)), "at least 8"),
        (lambda: hetnet.plan(np.full((9, 2), np.nan)), "NaN"),
        (lambda: hetnet.plan(np.full((9, 2), -100), max_power_dbm=[np.nan, 30]), "station 0: "),
        (lambda: hetnet.plan(), "give one input"),
    ],
)
def test_bad_input_is_refused(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_arrays_with_weights_raise_no_doubt_of_their_order():
    network = hetnet.generate(settings=SMALL)
    with pytest.warns(hetnet.HetnetWarning) as warned:
        plan = hetnet.plan(network.gains, tier=network.tier, weight=np.linspace(1, 2, 200))
    assert plan.summary["weighted"]
    assert not [str(each.message) for each in warned if "order" in str(each.message)]


def test_a_frames_labels_come_back_as_they_were():
    pandas = pytest.importorskip("pandas")
    network = hetnet.generate(settings=SMALL)
    tier = pandas.Series(network.tier, [50, 40, 30, 20, 10])
    plan = hetnet.plan(pandas.DataFrame(network.gains, columns=tier.index), tier=tier[::-1])
    expected = hetnet.plan(network.gains, tier=network.tier)
    assert_array_equal(plan.to_frame().power_dbm.reindex(tier.index), expected.power_dbm)


def test_a_long_plan_says_what_it_is_at(monkeypatch, capsys):
    monkeypatch.setattr("hetnet._progress._QUIET_SECONDS", 0)
    hetnet.plan("paper", settings=SMALL, progress=False)
    assert capsys.readouterr().err == ""
    hetnet.plan("paper", settings=SMALL)
    assert capsys.readouterr().err.startswith("hetnet: plan: drawing users\n")
    hetnet.run("study", settings=SMALL, schemes="mara", drops=2, out="out")
    assert capsys.readouterr().err.startswith("hetnet: 0 of 2 drops\n")
