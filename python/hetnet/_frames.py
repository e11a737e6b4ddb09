"""Results as pandas' tables, with the columns of the command's files."""

import importlib
from typing import Any

import numpy as np

_COLUMNS = {
    "users": ("station", "sinr_db", "rate", "effective_rate", "throughput_mbps"),
    "stations": ("power_w", "load", "utilisation", "price"),
    "networks": ("unserved", "stop", "iterations", "gap"),
}


def import_pandas() -> Any:
    """pandas is optional, so only a call of `to_frame` imports it."""
    try:
        return importlib.import_module("pandas")
    except ImportError:
        raise ImportError("to_frame needs pandas; install it") from None


def frame(result: Any, of: str) -> Any:
    """See `Result.to_frame`."""
    if of not in _COLUMNS:
        raise ValueError(f'to_frame takes "users", "stations" or "networks", but got {of!r}')
    pandas = import_pandas()
    columns = dict(result.metrics) if of == "networks" else {}
    columns.update((name, getattr(result, name, None)) for name in _COLUMNS[of])
    if of == "stations":
        columns.update(_by_subband(result))
    columns = {name: np.ravel(values) for name, values in columns.items() if values is not None}
    batch = result.station.ndim == 2
    index = networks = pandas.RangeIndex(len(result.station) if batch else 1, name="network")
    if of != "networks":
        ids = result.user_ids if of == "users" else result.station_ids
        count = (result.station if of == "users" else result.power_w).shape[-1]
        index = pandas.RangeIndex(count) if ids is None else _index(pandas, ids)
        if batch:
            levels = [networks, index.to_flat_index()]
            index = pandas.MultiIndex.from_product(levels, names=["network", index.name or of[:-1]])
        elif index.names == [None]:
            index = index.rename(of[:-1])
    if of == "users" and result.station_ids is not None:
        columns["station"] = _labelled(pandas, columns["station"], result.station_ids)
    return pandas.DataFrame(columns, index)


def _index(pandas: Any, ids: Any) -> Any:
    return ids if isinstance(ids, pandas.Index) else pandas.Index(ids)


def _labelled(pandas: Any, station: Any, ids: Any) -> Any:
    """Categories, which `evaluate` knows for labels even if they are numbers."""
    codes, labels = _index(pandas, ids).to_flat_index().factorize()
    return pandas.Categorical.from_codes(np.where(station < 0, -1, codes[station]), labels)


def _by_subband(result: Any) -> dict[str, Any]:
    arrays = {"power_w": result.subband_power_w, "gradient": getattr(result, "gradient", None)}
    subbands = result.subband_power_w.shape[-2]
    if subbands == 1:
        return {"gradient": arrays["gradient"]}
    return {
        f"{name}_{m + 1}": values[..., m, :]
        for name, values in arrays.items()
        if values is not None
        for m in range(subbands)
    }
