"""`solve` with a kept association, a warm start, or `Drops`; schemes' names; missing links."""

import dataclasses
import subprocess
import sys

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from test_solve import write_network

pytestmark = pytest.mark.filterwarnings("error::hetnet.HetnetWarning")


def write_association(folder, station):
    rows = [f"{k},{n if n >= 0 else ''}\n" for k, n in enumerate(station)]
    (folder / "mine.csv").write_text("user,station\n" + "".join(rows))
    return "--association", "mine.csv"


def notices(folder, *words):
    line = [sys.executable, "-m", "hetnet", *words]
    return subprocess.run(line, cwd=folder, capture_output=True, text=True, check=True).stderr


@pytest.mark.parametrize("scheme", ["fair", "wmmse"])
def test_kept_association_is_the_commands(drops, tmp_path, command, assert_is_written, scheme):
    fixed = drops.gains[0].argmax(1)
    files = write_network(tmp_path, drops.gains[0], drops)
    command("solve", *files, *write_association(tmp_path, fixed), "--scheme", scheme)
    result = hetnet.solve(drops.gains[0], tier=drops.tier, station=fixed, scheme=scheme)
    assert_array_equal(result.station, fixed)
    assert_is_written(result)


def test_a_batch_keeps_one_association_or_one_for_each(drops):
    each = drops.gains.argmax(-1)
    assert_array_equal(hetnet.solve(drops, station=each, subbands=2).station, each)
    assert_array_equal(hetnet.solve(drops, station=each[0], scheme="backoff").station[5], each[0])


@pytest.mark.parametrize("subbands", [1, 2])
def test_warm_start_is_the_commands(drops, tmp_path, command, assert_is_written, subbands):
    model = {"tier": drops.tier, "subbands": subbands}
    earlier = hetnet.solve(drops.gains[0], **model)
    names = ["power_w"] if subbands == 1 else ["power_w_1", "power_w_2"]
    rows = [["station", *names], *zip(range(35), *earlier.subband_power_w.tolist())]
    (tmp_path / "start.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    gains = np.vstack([drops.gains[0, 20:], drops.gains[1, :5]])
    files = write_network(tmp_path, gains, drops)
    command("solve", *files, "--warm-start", "start.csv", "--subbands", subbands)
    assert_is_written(hetnet.solve(gains, start=earlier, **model))
    assert_is_written(hetnet.solve(gains, start=earlier.subband_power_w, **model))


@pytest.mark.parametrize("subbands", [1, 2])
def test_warm_batch_equals_single_calls(drops, monkeypatch, subbands):
    monkeypatch.setattr(hetnet._solve, "_part_size", lambda *unused: 2)
    model = {"subbands": subbands, **drops.stations}
    earlier = hetnet.solve(drops.gains[:3], **model)
    batch = hetnet.solve(drops.gains[3:], start=earlier, **model)
    for i in range(3):
        one = hetnet.solve(drops.gains[3 + i], start=earlier.subband_power_w[i], **model)
        assert_array_equal(batch.subband_power_w[i], one.subband_power_w)
    shared = hetnet.solve(drops.gains[3:], start=one, **model)
    assert_array_equal(shared.power_w[0], hetnet.solve(drops.gains[3], start=one, **model).power_w)


def test_start_on_other_subbands_is_noticed(drops):
    earlier = hetnet.solve(drops.gains[0], subbands=2, **drops.stations)
    with pytest.warns(hetnet.HetnetWarning, match="start has powers on 2 subbands"):
        result = hetnet.solve(drops.gains[0], start=earlier, **drops.stations)
    means = hetnet.solve(drops.gains[0], start=earlier.power_w, **drops.stations)
    assert_allclose(result.power_w, means.power_w, 1e-6)


def test_refusals(drops):
    earlier = hetnet.solve(drops, scheme="mara")
    for gains, arguments, cause in [
        (drops, {"start": earlier, "scheme": "auf"}, 'start goes only with scheme="fair"'),
        (drops.gains[:2], {"start": earlier}, "start is for 6 networks"),
        (drops.gains[0], {"start": earlier}, "start is for 6 networks"),
        (drops.gains[..., :5], {"start": earlier}, r"for the 5 stations.*\(6, 35\)"),
        (drops, {"start": -earlier.power_w}, "the power in watts of station"),
        (drops, {"start": "out/power.csv"}, "not a path"),
        (drops, {"start": 3}, "start needs"),
        (drops, {"station": earlier.station, "scheme": "mara"}, "mara is not defined.*wmmse"),
        (drops, {"station": [0, 1]}, "an index for each user"),
    ]:
        with pytest.raises(ValueError, match=cause):
            hetnet.solve(gains, **arguments)
    with pytest.raises(TypeError, match="start"):
        hetnet.evaluate(drops, start=earlier)


def test_drops_bring_their_arguments_which_others_override(drops):
    weight = np.linspace(1, 3, 210)
    stations = {**drops.stations, "carrier": drops.tier}
    weighted = dataclasses.replace(drops, users={"weight": weight}, stations=stations)
    for own, changed in [
        ({}, {}),
        ({"noise_dbm": -90, "weight": 1}, {"noise_dbm": -90, "weight": 1}),
        ({"carrier_mhz": 800}, {"carrier": None}),
    ]:
        arguments = {**stations, "weight": weight, **changed}
        expected = hetnet.solve(drops.gains, scheme="auf", **arguments)
        assert_array_equal(hetnet.solve(weighted, scheme="auf", **own).rate, expected.rate)
        assert_array_equal(hetnet.evaluate(weighted, **own).effective_rate, expected.effective_rate)


@pytest.mark.parametrize(
    "name, scheme",
    [("max-sinr", "mara"), ("Max SINR", "mara"), ("CRE", "bias"), ("min_loss", "min-loss")],
)
def test_synonyms_run_their_scheme(drops, name, scheme):
    expected = hetnet.solve(drops, scheme=scheme).rate
    assert_array_equal(hetnet.solve(drops, scheme=name).rate, expected)


@pytest.mark.parametrize(
    "name, scheme",
    [("max-rsrp", "mara"), ("max-sinnr", "mara"), ("PF", "fair"), ("sumrate", "wmmse")],
)
def test_kindred_names_suggest_their_scheme(name, scheme):
    with pytest.raises(ValueError, match=f"the nearest is {scheme},"):
        hetnet.solve([[-100]], scheme=name)


def test_max_sinr_says_where_it_is_not_the_highest_rate():
    with pytest.warns(hetnet.HetnetWarning, match="not always the highest SINR"):
        hetnet.solve([[-100, -101]], scheme="max-sinr", carrier=["a", "b"], bandwidth_mhz=[5, 20])


@pytest.mark.parametrize("call", [hetnet.solve, hetnet.evaluate])
def test_a_network_without_links_is_warned_of(call):
    with pytest.warns(hetnet.HetnetWarning, match="network 1: no user has a usable link"):
        call([[[1e-10, 0]], [[0, 1e-60]]], unit="linear", trust_values=True)


def test_the_command_gives_the_same_warnings(drops, tmp_path):
    station = np.where(np.arange(210) < 7, -1, drops.gains[0].argmax(1))
    files = *write_network(tmp_path, drops.gains[0], drops), *write_association(tmp_path, station)
    for job in "evaluate", "solve":
        assert "leaves out users who have links (7 of 210)" in notices(tmp_path, job, *files)
    with pytest.warns(hetnet.HetnetWarning, match=r"\(7 of 210\)"):
        hetnet.solve(drops.gains[0], station=station)
    files = write_network(tmp_path, np.full((210, 35), -np.inf), drops)
    assert notices(tmp_path, "solve", *files).count("no user has a usable link") == 1


def test_a_new_bandwidth_or_tier_says_what_it_leaves_as_it_was():
    network = hetnet.generate(seed=2)
    with pytest.warns(hetnet.HetnetWarning, match="does not change the noise_dbm"):
        hetnet.solve(network, scheme="mara", bandwidth_mhz=100)
    with pytest.warns(hetnet.HetnetWarning, match="does not change the max_power_dbm"):
        hetnet.solve(network, scheme="mara", tier="pico")
    hetnet.solve(network, scheme="mara", bandwidth_mhz=100, noise_dbm=-94)
