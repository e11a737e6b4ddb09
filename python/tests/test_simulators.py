"""The recipes in docs/simulators.md, on stand-ins that hold one known network."""

import re
import sys
from pathlib import Path
from types import SimpleNamespace

import hetnet
import numpy as np
import pytest

PAGE = Path(__file__).parents[2] / "docs" / "simulators.md"
RADIO_MAP, PATHS, PHY, DEEPMIMO = re.findall("```python\n(.*?)```", PAGE.read_text("utf-8"), re.S)

# Users x stations. One user hears nobody, and another misses one station.
GAINS = 10 ** np.random.default_rng(1).uniform(-13, -10, (12, 3))
GAINS[4] = GAINS[7, 1] = 0


def run(recipe, expected_gains, **names):
    exec(recipe, names)
    gains, result = names["gains"], names["result"]
    np.testing.assert_allclose(gains.tolist(), expected_gains, 1e-5)
    expected = hetnet.solve(expected_gains, unit="linear", max_power_dbm=44)
    np.testing.assert_array_equal(result.station, expected.station)
    np.testing.assert_array_equal(result.station == -1, ~expected_gains.any(axis=-1))
    np.testing.assert_allclose(result.rate, expected.rate, 1e-4)
    return names


def faded(gains):
    """A channel in Sionna's axes. Only the mean over all four fading axes gives the gains."""
    random = np.random.default_rng(2)
    h = random.normal(size=(len(gains), 2, gains.shape[1], 4, 5, 6, 2)) @ [1, 1j]
    h /= np.sqrt(np.mean(abs(h) ** 2, axis=(1, 3, 4, 5), keepdims=True))
    return (h * np.sqrt(gains)[:, None, :, None, None, None]).astype(np.complex64)


@pytest.mark.parametrize("cells", [(2, 6), (12,)], ids=["plane", "mesh"])
def test_radio_map(cells):
    values = GAINS.T.reshape(3, *cells).astype(np.float32)
    radio_map = SimpleNamespace(path_gain=SimpleNamespace(numpy=lambda: values))
    names = run(RADIO_MAP, GAINS, radio_map=radio_map)
    assert names["station_map"].shape == cells
    assert np.flatnonzero(names["station_map"] == -1).tolist() == [4]


def test_traced_paths():
    def cfr(frequencies, *, out_type="drjit"):
        h = faded(GAINS)
        return h if out_type == "numpy" else (h.real, h.imag)

    run(PATHS, GAINS, paths=SimpleNamespace(cfr=cfr), frequencies=np.arange(6) * 1e6)


BATCH = np.stack([GAINS, GAINS[::-1] / 2])
H_FREQ = np.stack([faded(gains) for gains in BATCH])


def test_channel_as_an_array():
    run(PHY, BATCH, h_freq=H_FREQ)


@pytest.mark.parametrize("gradients", [False, True])
@pytest.mark.parametrize("device", ["cpu", "cuda"])
def test_channel_as_a_torch_tensor(device, gradients):
    torch = pytest.importorskip("torch")
    if device == "cuda" and not torch.cuda.is_available():
        pytest.skip("there is no GPU")
    run(PHY, BATCH, h_freq=torch.tensor(H_FREQ, device=device, requires_grad=gradients))


class PathArray(np.ndarray):
    """DeepMIMO hands out its arrays as a subclass, which arithmetic keeps."""


class Dataset(dict):
    """It iterates over its keys, and a missing attribute is a KeyError, even in `hasattr`."""

    def __getattr__(self, name):
        return self[name]


class MacroDataset:
    """It is indexed like a list, and answers any other attribute with those of its members."""

    def __init__(self, datasets):
        self.datasets = datasets

    def __getitem__(self, index):
        return self.datasets[index]

    def __getattr__(self, name):
        return [getattr(dataset, name) for dataset in self.datasets]


class DynamicDataset(MacroDataset):
    """Its members are snapshots, each of which is a Dataset or a MacroDataset."""


def path_powers(gains, paths):
    """Each gain in unequal parts, in dBW, with a last column that no user fills."""
    parts = np.arange(1, paths + 1) / sum(range(1, paths + 1))
    watts = np.outer(np.where(gains > 0, gains, np.nan), [*parts, np.nan])
    return (10 * np.log10(watts)).astype(np.float32).view(PathArray)


def load(scenario, rx_sets="rx_only"):
    """The transmitters' sets come first and receive too, as set 0 of a Sionna scenario can."""
    tx_sets = dict(enumerate(scenario.station_sets))
    user_sets = dict(enumerate(scenario.user_sets, len(tx_sets)))
    if isinstance(rx_sets, str):
        rx_sets = {"rx_only": [*user_sets], "all": [*tx_sets, *user_sets]}[rx_sets]

    def pair(gains, tx_set, rx_set, index):
        if rx_set in user_sets:
            heard = gains[user_sets[rx_set], tx_sets[tx_set][index]]
        else:
            heard = np.full(len(tx_sets[rx_set]), 1e-9)
        txrx = {"tx_set_id": tx_set, "rx_set_id": rx_set, "tx_idx": index}
        return Dataset(power=path_powers(heard, 1 + rx_set + index), txrx=txrx)

    def snapshot(gains):
        pairs = [
            pair(gains, tx_set, rx_set, index)
            for tx_set, stations in tx_sets.items()
            for rx_set in rx_sets
            for index in range(len(stations))
        ]
        return MacroDataset(pairs) if len(pairs) > 1 else pairs[0]

    if scenario.dynamic:
        return DynamicDataset([snapshot(GAINS), snapshot(GAINS[::-1])])
    return snapshot(GAINS)


@pytest.mark.parametrize("dynamic", [False, True], ids=["static", "dynamic"])
@pytest.mark.parametrize(
    "user_sets",
    [[slice(12)], [slice(6), slice(6, 12)], [slice(5), slice(5, 12)]],
    ids=["one grid", "equal grids", "unequal grids"],
)
@pytest.mark.parametrize(
    "station_sets",
    [[[0]], [[0, 1, 2]], [[0, 1], [2]]],
    ids=["one transmitter", "one set", "two sets"],
)
def test_deepmimo(station_sets, user_sets, dynamic, monkeypatch):
    deepmimo = SimpleNamespace(load=load, Dataset=Dataset, DynamicDataset=DynamicDataset)
    monkeypatch.setitem(sys.modules, "deepmimo", deepmimo)
    scenario = SimpleNamespace(station_sets=station_sets, user_sets=user_sets, dynamic=dynamic)
    names = run(DEEPMIMO, GAINS[:, np.concatenate(station_sets)], scenario=scenario)
    labels = [(i, j) for i, stations in enumerate(station_sets) for j in range(len(stations))]
    assert list(names["columns"]) == labels
