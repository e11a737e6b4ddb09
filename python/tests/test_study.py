"""`study`, against the command's files and against loops over `generate` and `evaluate`."""

import csv
import pickle
import threading
import traceback
import warnings
from concurrent.futures import ThreadPoolExecutor

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

SMALL = {"layout.rings": 0}
STUDENT_OF_4 = 3.18244631  # From a table.
SITES = "id,tier,x_m,y_m,bandwidth_mhz\nc,macro,0,0,20\nb,pico,300,0,20\na,pico,0,250,20\n"


def strongest(drop):
    return (drop.gains + drop.max_power_dbm).argmax(axis=1)


def watts(drop):
    return 10 ** (drop.max_power_dbm / 10 - 3)


def small(function, drops=3, **more):
    schemes = {"mine": function, "auf": "auf"}
    return hetnet.study(schemes=schemes, drops=drops, settings=SMALL, **more)


def rows(file):
    with open(file) as lines:
        return list(csv.DictReader(lines))


def files(folder):
    """All but summary.json, which has the share of the vector kernels."""
    found = [file for file in folder.rglob("[a-z]*.*") if file.name != "summary.json"]
    return {str(file.relative_to(folder)): file.read_bytes() for file in found}


@pytest.fixture(scope="module")
def swept(tmp_path_factory):
    return hetnet.study(
        "paper",
        schemes=["backoff", "mara"],
        drops=3,
        seed=5,
        sweep={"picos-per-cell": [2, 0]},
        new_users=True,
        alpha=2,
        out=tmp_path_factory.mktemp("swept"),
    )


def test_files_and_table_are_those_of_the_command(swept, command, tmp_path):
    flags = "--drops 3 --seed 5 --sweep picos-per-cell=2,0 --new-users --alpha 2 --out out"
    printed = command("study", "--schemes", "backoff,mara", *flags.split())
    assert files(swept.report.parent) == files(tmp_path / "out")
    assert "report.html" in files(tmp_path / "out")
    assert repr(swept) + "\n" == printed


def test_numbers_are_those_of_the_files(swept):
    key, folder = "tiers.pico.per_cell", swept.report.parent
    assert swept.sweep[key].tolist() == [2, 0] and swept.schemes == ["backoff", "mara"]
    for row in rows(folder / "drops.csv"):
        scheme, at = row.pop("scheme"), (["2", "0"].index(row.pop(key)), int(row.pop("drop")))
        assert swept.stop[scheme][at] == row.pop("stop")
        for name, value in row.items():
            assert swept.metrics[scheme][name][at] == pytest.approx(float(value), 1e-8)
    for row in rows(folder / "summary.csv"):
        mean, ci95 = swept.mean(row["scheme"], row["metric"])
        point = ["2", "0"].index(row[key])
        assert mean[point] == pytest.approx(float(row["mean"]), 1e-8)
        assert ci95[point] == pytest.approx(float(row["ci95"]), 1e-3)
    lead = rows(folder / "figures" / "new-users.csv")[1]
    mean, ci95 = swept.lead("mara", "backoff")
    assert mean[0] == pytest.approx(float(lead["lead_over_backoff_percent"]), 1e-8)
    assert ci95[0] == pytest.approx(float(lead["lead_ci95"]), 1e-3)
    assert repr(pickle.loads(pickle.dumps(swept))) == repr(swept)


def test_frames_are_like_the_files(swept):
    pandas = pytest.importorskip("pandas")
    same = {"check_dtype": False, "rtol": 1e-3}
    written = pandas.read_csv(swept.report.parent / "drops.csv")
    pandas.testing.assert_frame_equal(swept.to_frame()[written.columns], written, **same)
    written = pandas.read_csv(swept.report.parent / "summary.csv")
    keys = ["scheme", "metric", "tiers.pico.per_cell"]
    ours = written[keys].merge(swept.to_frame(summary=True).astype({keys[2]: int}), "left")
    pandas.testing.assert_frame_equal(ours[written.columns], written, **same)


@pytest.mark.parametrize("profile", ["paper", "poisson"])
def test_own_scheme_gets_each_drop_in_order_and_in_this_thread(profile):
    seen = []

    def mine(drop):
        assert threading.current_thread() is threading.main_thread()
        seen.append(drop)
        return strongest(drop), watts(drop) / 2

    result = hetnet.study(profile, schemes=[mine, "auf"], drops=4, seed=7, threads=4)
    assert len(seen) == 4 and result.report is None
    gaps = []
    for i, drop in enumerate(seen):
        made = hetnet.generate(profile, seed=7, drop=i)
        assert_array_equal(drop.gains, made.gains)
        assert_array_equal(drop.user_xy_m, made.user_xy_m)
        ours = hetnet.evaluate(made.gains, strongest(made), watts(made) / 2, **made.stations)
        best = hetnet.solve(made.gains, scheme="auf", **made.stations)
        gaps.append(ours.metrics["log_utility"] - best.metrics["log_utility"])
        assert result.metrics["mine"]["p5_rate"][i] == pytest.approx(ours.metrics["p5_rate"])
    expected = np.mean(gaps), STUDENT_OF_4 * np.std(gaps, ddof=1) / 2
    assert result.difference("mine", "auf", "log_utility") == pytest.approx(expected)


def test_sweep_hands_over_each_point_and_each_scheme_its_own_copy():
    seen = []

    def spoiler(drop):
        station = strongest(drop)
        drop.gains[:], drop.stations["max_power_dbm"][:] = 0, 0
        return station

    def mine(drop):
        seen.append(drop.gains)
        return strongest(drop)

    sweep = {"picos-per-cell": np.array([1, 3])}
    result = hetnet.study(schemes=[spoiler, mine], drops=2, sweep=sweep, settings=SMALL)
    for gains, (i, picos) in zip(seen, [(0, 1), (0, 3), (1, 1), (1, 3)]):
        made = hetnet.generate(drop=i, settings={**SMALL, "tiers.pico.per_cell": picos})
        assert_array_equal(gains, made.gains)
    assert len(seen) == 4
    assert result.difference("mine", "spoiler").mean.tolist() == [0, 0]


def test_own_scheme_can_call_hetnet_from_any_thread():
    def mine(drop):
        with pytest.raises(ValueError):
            hetnet.solve(drop.gains, scheme="none")
        assert small(strongest, drops=1).mean("mine").ci95 is None
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(hetnet.solve, drop.gains, subbands=2, **drop.stations).result()

    schemes = {"mine": mine, "fair": "fair"}
    result = hetnet.study(schemes=schemes, drops=3, settings=SMALL, subbands=2, new_users=True)
    assert result.schemes == ["mine", "fair", "soft-reuse"]
    for name in "log_utility", "total_power_w", "new_geometric_mean_rate":
        assert_allclose(result.metrics["mine"][name], result.metrics["fair"][name], 1e-5)


def test_exception_comes_back_and_the_same_call_resumes(tmp_path):
    seen, error = [], ValueError("mine")

    def mine(drop):
        seen.append(drop.gains[0, 0])
        if len(seen) == 4:
            raise error
        return strongest(drop), watts(drop) / 3

    with pytest.raises(ValueError) as raised:
        small(mine, drops=6, out=tmp_path / "a", threads=4)
    assert raised.value is error and error.__context__ is None
    assert traceback.extract_tb(error.__traceback__)[-1].name == "mine"
    heard = []
    with pytest.warns(hetnet.HetnetWarning, match="mine on 3 of the 6 .*another out") as warned:
        small(mine, drops=6, out=tmp_path / "a", progress=lambda *counts: heard.append(counts))
    assert [warning.filename for warning in warned] == [__file__]
    assert heard[0] == (3, 6) and heard[-1] == (6, 6)
    first = hetnet.generate(drops=6, settings=SMALL).gains[:, 0, 0]
    assert_array_equal(seen, first[[0, 1, 2, 3, 3, 4, 5]])
    small(mine, drops=6, out=tmp_path / "b", threads=1)
    assert files(tmp_path / "a") == files(tmp_path / "b")


def test_every_rerun_warns_that_the_function_was_not_asked(tmp_path):
    before = small(strongest, out=tmp_path)
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("default", hetnet.HetnetWarning)
        for _ in range(2):
            assert repr(small(lambda drop: 1 / 0, out=tmp_path)) == repr(before)
    assert ["mine on 3 of the 3 networks" in str(w.message) for w in warned] == [True, True]
    with pytest.raises(ValueError, match="another seed; choose another out"):
        small(strongest, out=tmp_path, seed=2)


@pytest.mark.parametrize(
    "wrong, cause",
    [
        (lambda drop: None, "must return station.*gave None"),
        (lambda drop: {"station": strongest(drop)}, "must return station"),
        (lambda drop: strongest(drop)[1:], r"each user, \(30,\), but is \(29,\)"),
        (lambda drop: (None, np.ones(5)), r"station is None.*evaluate\(drop, None, power_w\)"),
        (lambda drop: (strongest(drop), np.ones(5), 0), "one index or label for each user"),
        (lambda drop: drop.gains, "an index for each user"),
        (lambda drop: np.full(30, 5), "from 0 to 4.*has 5"),
        (lambda drop: np.full(30, np.nan), "has nan"),
        (lambda drop: ["a"] * 30, "station holds 'a'"),
        (lambda drop: strongest(drop) > 0, "station must be"),
        (lambda drop: (strongest(drop), [1, 1]), "each of the 5 stations"),
        (lambda drop: (strongest(drop), np.ones((2, 5))), r"\(1, 5\), but has the shape \(2, 5\)"),
        (lambda drop: (strongest(drop), drop.max_power_dbm), "power in watts.*but is 46"),
        (lambda drop: (strongest(drop), np.nan), "but is NaN"),
        (lambda drop: (strongest(drop), 0), "which has no power"),
    ],
)
def test_bad_solution_names_the_scheme_and_the_drop(wrong, cause):
    functions = iter([strongest, strongest, wrong])
    with pytest.raises(ValueError, match="on drop 2, the scheme mine gave no valid .*" + cause):
        small(lambda drop: next(functions)(drop), drops=9)


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ({"schemes": {"ours": "fair"}}, "keeps its name"),
        ({"schemes": {"fair": strongest}}, "cannot be named"),
        ({"schemes": {"a,b": strongest}}, "cannot be named"),
        ({"schemes": {"a/b": strongest}}, "cannot be named"),
        ({"schemes": {"fair-plan": strongest}, "plan_draws": 2}, "names that differ"),
        ({"schemes": [lambda drop: 0]}, "has no name"),
        ({"schemes": [strongest, strongest]}, "two schemes are named"),
        ({"schemes": [3]}, "a name or a function"),
        ({"schemes": []}, "at least one"),
        ({"schemes": "fiar"}, "fair"),
        ({"drops": 0}, "drops"),
        ({"drops": 1.5}, "drops"),
        ({"sweep": {"bias": [0], "picos-per-cell": [1]}}, "sweep takes one"),
        ({"sweep": {"layout.rings": [0]}, "settings": SMALL, "alpha": 99}, "alpha"),
    ],
)
def test_bad_arguments(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        hetnet.study(**arguments)


def test_unknown_names():
    with pytest.raises(TypeError, match="scheme"):
        hetnet.study(scheme="fair")
    result = small(strongest)
    with pytest.raises(ValueError, match="its schemes are"):
        result.lead("mine", "fair")
    with pytest.raises(ValueError, match="its metrics are"):
        result.mean("mine", "rate")
    with pytest.raises(ValueError, match="use difference"):
        result.lead("mine", "auf", "log_utility")


@pytest.mark.parametrize("left_out", [10, 30])
def test_leaving_users_out_is_warned_of(tmp_path, left_out):
    def mine(drop):
        return np.where(np.arange(30) < left_out, -1, strongest(drop))

    with pytest.warns(hetnet.HetnetWarning, match=f"mine left {left_out} more users.*flatters"):
        result = small(mine, out=tmp_path)
    assert "flatters" in result.report.read_text("utf-8")
    with pytest.warns(hetnet.HetnetWarning, match="flatters"):
        result.lead("mine", "auf")
    with pytest.warns(hetnet.HetnetWarning, match=f"mine left {left_out} users.*flatters"):
        hetnet.study(schemes=mine, drops=2, settings=SMALL)


@pytest.mark.filterwarnings("error")
def test_study_of_built_in_schemes_resumes_in_silence(tmp_path):
    hetnet.study(schemes="mara,auf", drops=2, out=tmp_path, settings=SMALL)
    longer = hetnet.study(schemes="mara,auf", drops=3, out=tmp_path, settings=SMALL)
    assert repr(longer) == repr(hetnet.study(schemes="mara,auf", drops=3, settings=SMALL))


@pytest.mark.filterwarnings("ignore::hetnet.HetnetWarning")
@pytest.mark.parametrize("sweep", [None, {"shadowing-db": [0, 6]}, {"user-count": [5, 9]}])
def test_drops_of_real_sites_are_those_of_read(tmp_path, sweep):
    (tmp_path / "sites.csv").write_text(SITES)
    given, seen = {"stations": tmp_path / "sites.csv", "seed": 4}, []

    def mine(drop):
        seen.append((drop, drop.moved(drop.user_xy_m + 20)))
        return hetnet.solve(drop, scheme="auf")

    hetnet.study(schemes=mine, drops=2, sweep=sweep, **given)
    last = {key.replace("-", "_"): values[-1] for key, values in (sweep or {}).items()}
    read, (drop, moved) = hetnet.read(drop=1, **given, **last), seen[-1]
    assert drop.station_ids.tolist() == ["c", "b", "a"] and drop.user_ids is None
    assert_array_equal(drop.gains, read.gains)
    assert_array_equal(moved.gains, read.moved(read.user_xy_m + 20).gains)


@pytest.mark.filterwarnings("ignore:the model uma needs a frequency")
@pytest.mark.parametrize("sweep", [None, {"picos-per-cell": [1, 3]}])
def test_own_scheme_can_move_the_users_of_a_profile(sweep):
    seen = []

    def mine(drop):
        seen.append(drop.moved(drop.user_xy_m + 20))
        return strongest(seen[-1])

    small(mine, drops=2, seed=4, sweep=sweep, channel="uma")
    settings = {**SMALL, "tiers.pico.per_cell": 3} if sweep else SMALL
    made = hetnet.generate(seed=4, drop=1, settings=settings, channel="uma")
    assert_array_equal(seen[-1].gains, made.moved(made.user_xy_m + 20).gains)


def test_solution_in_pandas_goes_by_its_labels():
    pandas = pytest.importorskip("pandas")

    def shuffled(drop):
        return pandas.Series(strongest(drop))[::-1], pandas.Series(watts(drop))[::-1]

    assert repr(small(shuffled)) == repr(small(strongest))
    with pytest.raises(ValueError, match="users in another order"):
        small(lambda drop: hetnet.solve(pandas.DataFrame(drop.gains)[::-1], **drop.stations))


def test_solution_in_torch():
    torch = pytest.importorskip("torch")

    def tensors(drop):
        power_w = torch.tensor(watts(drop), dtype=torch.float32, requires_grad=True)
        return torch.tensor(strongest(drop)), power_w[None]

    assert small(tensors).mean("mine") == pytest.approx(small(strongest).mean("mine"), 1e-5)


@pytest.mark.filterwarnings("ignore::hetnet.HetnetWarning")
def test_throughputs_where_there_is_a_bandwidth(tmp_path):
    (tmp_path / "sites.csv").write_text(SITES)
    schemes = {"mine": lambda drop: strongest(drop).tolist(), "mara": "mara"}
    result = hetnet.study(stations=tmp_path / "sites.csv", user_count=12, schemes=schemes, drops=3)
    mine = result.metrics["mine"]
    assert_array_equal(mine["log_utility"], result.metrics["mara"]["log_utility"])
    assert_allclose(mine["mean_throughput_mbps"], 20 * mine["mean_rate"])


def test_end_of_the_java_process_within_a_study():
    def mine(drop):
        hetnet.close()
        return strongest(drop)

    with pytest.raises(hetnet.JavaError, match="process that ran this study has ended"):
        small(mine)


def test_the_report_names_changed_options_as_flags(tmp_path):
    options = {"bias_db": {"pico": 3}, "plain_power": True, "max_rounds": 4}
    hetnet.study(schemes=[strongest, "bias", "juapcmser"], drops=2, out=tmp_path, **options)
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "defaults: --plain-power, --bias-db pico=3, --max-rounds 4." in page


def test_a_series_by_tier_counts_by_its_labels_and_a_bare_array_as_its_number():
    pandas = pytest.importorskip("pandas")

    def rates(bias_db):
        return hetnet.study(schemes="bias", drops=2, bias_db=bias_db).metrics["bias"]["p5_rate"]

    assert (rates(pandas.Series({"macro": 9})) == rates({"macro": 9})).all()
    assert (rates(np.array(9.0)) == rates(9)).all() and (rates(9) != rates({"macro": 9})).all()
