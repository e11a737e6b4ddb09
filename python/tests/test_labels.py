"""pandas' labels on the way in, and tables on the way out."""

import dataclasses
import pickle
import subprocess
import sys

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from test_solve import write_network

pd = pytest.importorskip("pandas")
pytestmark = pytest.mark.filterwarnings("error::hetnet.HetnetWarning")

VALUES = -np.array([[105.0, 135, 125], [118, 104, 130], [121, 119, 100], [100, 120, 130]])
GAINS = pd.DataFrame(VALUES, list("wxyz"), ["hill", "shop", "park"])
TIER = pd.Series(["macro", "pico", "pico"], GAINS.columns)
WATTS = pd.Series([20, 0.5, 0.9], GAINS.columns)
WEIGHT = pd.Series([1, 2, 3, 4], GAINS.index)
CHOICE = pd.Series(["hill", "shop", "park", "hill"], GAINS.index)
INDICES = [0, 1, 2, 0]


def backwards(series):
    return series.iloc[::-1]


def test_every_series_is_matched_by_label():
    noise = pd.Series([-100, -104, -95], GAINS.columns)
    given = dict(station=CHOICE, power_w=WATTS, tier=TIER, weight=WEIGHT, noise_dbm=noise)
    score = hetnet.evaluate(GAINS, **{name: backwards(value) for name, value in given.items()})
    plain = {name: value.to_numpy() for name, value in given.items()}
    assert score.metrics == hetnet.evaluate(VALUES, **{**plain, "station": INDICES}).metrics
    full = hetnet.solve(GAINS, tier=backwards(TIER).astype("category"), scheme="mara")
    assert_allclose(full.power_w, [10**1.6, 1, 1])


def test_batches_match_their_frames_and_rows_by_label():
    watts = pd.DataFrame([WATTS, WATTS / 2]).iloc[:, ::-1]
    frames = [GAINS, GAINS.iloc[::-1, ::-1]]
    score = hetnet.evaluate(frames, [CHOICE, backwards(CHOICE)], watts, tier=TIER)
    expected = hetnet.evaluate([VALUES] * 2, INDICES, np.outer([1, 0.5], WATTS), tier=list(TIER))
    assert_array_equal(score.rate, expected.rate)
    assert score.to_frame().loc[(1, "x"), "rate"] == expected.rate[1, 1]
    assert score.to_frame("stations").loc[(1, "shop"), "power_w"] == 0.25
    assert_array_equal(score.to_frame("networks")["gap"], expected.gap)
    subbands = hetnet.evaluate(GAINS, CHOICE, subband_power_w=watts, tier=TIER, gradient=True)
    row = subbands.to_frame("stations").loc["shop"]
    assert (row["power_w_2"], row["gradient_2"]) == (0.25, subbands.gradient[1, 1])


def test_start_is_matched_by_label():
    earlier = hetnet.solve(GAINS, tier=TIER)
    turned = GAINS.iloc[:, ::-1]
    expected = hetnet.solve(turned, tier=TIER, start=earlier.power_w[::-1]).power_w
    for start in earlier, earlier.to_frame("stations")["power_w"]:
        assert_array_equal(hetnet.solve(turned, tier=TIER, start=start).power_w, expected)
    with pytest.raises(ValueError, match="start has no value for 'mall'"):
        hetnet.solve(GAINS.rename(columns={"shop": "mall"}), start=earlier)


@pytest.mark.parametrize(
    "gains, arguments, cause",
    [
        (GAINS, {"tier": TIER.reset_index(drop=True)}, "no value for 'hill'.*to_numpy"),
        (GAINS.iloc[:, :2], {"tier": TIER}, "a value for 'park', which is none"),
        (GAINS.T, {"tier": TIER}, "no value for 'w'"),
        (GAINS, {"tier": TIER.iloc[[0, 1, 2, 1]]}, "'shop' is repeated among the stations of tier"),
        (GAINS.rename(index={"x": "w"}), {"weight": WEIGHT}, "'w' is repeated.*the gains"),
        ([GAINS, GAINS.rename(index={"x": "v"})], {}, "gains has no value for 'x'"),
        (VALUES, {"tier": TIER, "power_w": backwards(WATTS)}, "label the stations differently"),
        (VALUES, {"tier": backwards(TIER.reset_index(drop=True))}, "out of order"),
        (VALUES, {"station": list(CHOICE)}, "labels need gains that have them"),
        (GAINS, {"station": CHOICE.replace("park", "pier")}, "'pier', which is none"),
        (GAINS.astype("Float64").mask(GAINS < -131), {}, "user 0, station 1: NaN"),
    ],
)
def test_labels_that_disagree_are_refused(gains, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        hetnet.evaluate(gains, **arguments)


def test_gains_without_labels_take_a_series_in_its_order_and_say_so():
    expected = hetnet.solve(VALUES, tier=list(TIER)).power_w
    assert_array_equal(hetnet.solve(VALUES, tier=TIER.reset_index(drop=True)).power_w, expected)
    with pytest.warns(hetnet.HetnetWarning, match="tier is taken in its own order"):
        result = hetnet.solve(VALUES, tier=TIER)
    assert result.to_frame("stations")["power_w"].to_dict() == dict(zip(TIER.index, expected))


def test_repeated_labels_in_the_same_order_are_no_fault():
    gains, weight = GAINS.rename(index={"x": "w"}), WEIGHT.rename(index={"x": "w"})
    assert hetnet.solve(gains, weight=weight).metrics == hetnet.solve(GAINS, weight=WEIGHT).metrics


@pytest.mark.parametrize(
    "station", [list(CHOICE), CHOICE.to_numpy(str), INDICES, pd.Series(INDICES, GAINS.index)]
)
def test_station_holds_labels_or_indices(station):
    assert hetnet.evaluate(GAINS, station).station.tolist() == INDICES


def test_stations_that_are_labelled_by_numbers():
    gains = GAINS.set_axis([2, 0, 1], axis=1)
    with pytest.raises(ValueError, match="labels or their indices"):
        hetnet.evaluate(gains, gains.idxmax(axis=1))
    far = GAINS.set_axis([101, 102, 103], axis=1)
    for gains, station in [
        (gains, gains.idxmax(axis=1).astype("category")),
        (gains, INDICES),
        (far, far.idxmax(axis=1)),
    ]:
        assert hetnet.evaluate(gains, station).station.tolist() == INDICES


@pytest.mark.parametrize("labels", [list(GAINS), [2, 0, 1], [0, 1, 2]])
def test_a_frame_of_results_is_read_back(labels):
    gains = GAINS.set_axis(labels, axis=1)
    first = hetnet.evaluate(gains, [0, -1, 2, 1], unserved_rate=1e-3)
    station = first.to_frame()["station"]
    assert station.dropna().to_dict() == {"w": labels[0], "y": labels[2], "z": labels[1]}
    assert hetnet.evaluate(gains, backwards(station), unserved_rate=1e-3).metrics == first.metrics


def test_ids_of_drops_are_labels(drops):
    named = dataclasses.replace(drops, station_ids=(np.arange(35) + 100).astype(str))
    dbm = pd.Series(np.linspace(20, 40, 35), np.arange(35) + 100)
    result = hetnet.solve(named, max_power_dbm=backwards(dbm), scheme="mara")
    result = pickle.loads(pickle.dumps(result))
    assert_allclose(result.to_frame("stations").loc[(5, "134"), "power_w"], 10)
    assert result.to_frame().loc[(2, 7), "station"] == str(100 + result.station[2, 7])


def test_frames_are_the_commands_files(drops, tmp_path, command, assert_is_written):
    files = write_network(tmp_path, drops.gains[0], drops)
    command("solve", *files, "--bandwidth-mhz", 20, "--subbands", 2)
    result = hetnet.solve(drops.gains[0], tier=drops.tier, bandwidth_mhz=20, subbands=2)
    assert "p5_throughput_mbps" in result.metrics
    assert_is_written(result)
    for of, file in ("users", "association.csv"), ("stations", "power.csv"):
        frame = result.to_frame(of)
        written = pd.read_csv(tmp_path / "out" / file, index_col=frame.index.name)
        assert_allclose(frame, written[frame.columns], 1e-8)
    assert "throughput_mbps" in result.to_frame()
    assert "throughput_mbps" not in hetnet.solve(VALUES).to_frame()


def test_repr_is_one_short_line(drops):
    assert repr(hetnet.solve([[-100]], max_power_dbm=30, noise_dbm=-100, scheme="auf")) == (
        "<Result of 1 users x 1 stations, optimal: mean_rate=9.967, p5_rate=9.967,"
        " log_utility=2.299>"
    )
    text = repr(hetnet.evaluate(drops))
    assert text.startswith("<Evaluation of 6 networks x 210 users") and text.endswith("gap=0>")


def test_neither_pandas_nor_torch_is_imported():
    code = "import hetnet, sys; hetnet.solve([[-100]]); print({'pandas', 'torch'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
