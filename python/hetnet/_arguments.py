"""Turns arguments into fields. Java's tables say which exist, and Java checks their values."""

import numbers
import os
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _flags
from ._gains import Gains, masks
from ._labels import is_pandas, plain
from ._results import Result
from ._wire import Field

STATION_WORDS = ("tier", "carrier", "operator")
_FLOAT = np.dtype("<f8")

# One value is the command's flag, and several are its column. They differ for an RSRP.
_ALSO_FLAGS = ("noise_dbm", "bandwidth_mhz")


class Arguments:
    """The fields of a call's requests. An argument of None is left to the command's default."""

    def __init__(self, call: str, gains: Gains, given: Mapping[str, Any]) -> None:
        tables = _flags.tables()
        texts: list[str] = []
        self._common: dict[str, Field] = {"call": [call], "arguments": texts}
        self._by_network: dict[str, NDArray[Any]] = {}
        if gains.complex:
            self._common["complex"] = []
        if given.get("carrier") is not None and given.get("carrier_mhz") is not None:
            raise ValueError("give carrier or carrier_mhz, not both")
        for name, value in given.items():
            if value is None or name == "station" or (name, call) == ("start", "solve"):
                continue
            if name in tables["stations"] and _are_floats(value, gains.stations):
                self._common[name] = value
            elif name in STATION_WORDS or name in tables["stations"] or name in tables["users"]:
                of = gains.user_axis if name in tables["users"] else gains.station_axis
                value = plain(name, value, of)
                if name in STATION_WORDS:
                    texts_of = value.tolist() if isinstance(value, np.ndarray) else value
                    if _are_texts(texts_of, gains.stations):
                        self._common[name] = texts_of
                        continue
                array = _each(name, value, gains, of.of)
                if array.ndim == 2:
                    self._by_network[name] = array
                else:
                    self._common[name] = _field(array)
                if name in _ALSO_FLAGS and np.ndim(value) == 0:
                    self._common["flag." + name] = array[:1]
            elif name == "power_w" and call == "evaluate":
                powers = _each(name, plain(name, value, gains.station_axis), gains, "stations")
                self._by_network[name] = _for_all(powers, gains.count, 1)
            elif name == "subband_power_w" and call == "evaluate":
                watts = _by_subband(value, gains, given.get("subbands"))
                self._by_network["power_w"] = watts
                if given.get("subbands") is None:
                    texts += argument("subbands", watts.shape[1])
            elif name == "unserved_rate" and call == "evaluate":
                self._common[name] = np.array([number(name, plain(name, value, None))])
            elif name in tables[call]:
                value = value.to_dict() if name == "bias_db" and is_pandas(value) else value
                texts += argument(name, str(bool(value)) if name in tables["switches"] else value)
            elif name in tables["solve"]:
                raise TypeError(f"{call}() runs no scheme, and so takes no {name}")
            else:
                raise TypeError(f"{call}() got an unexpected keyword argument {name!r}")
        # These come last, since the stations' labels may have come from another argument.
        if given.get("station") is not None:
            self._by_network["station"] = _association(given["station"], gains)
        if given.get("start") is not None:
            self._by_network["start"] = _start(given["start"], gains)

    def fields(self, start: int, stop: int) -> dict[str, Field]:
        """Those for some of the networks."""
        parts = {name: _field(array[start:stop]) for name, array in self._by_network.items()}
        return {**self._common, **parts}


def argument(name: str, value: Any) -> list[str]:
    """An argument that holds for all networks, with each value as the command would be given it."""
    value = plain(name, value, None)
    if type(value) is int:
        items = [str(value)]
    elif isinstance(value, Mapping):
        items = [
            word("a key of " + name, key) + f"={number(name, plain(name, item, None))}"
            for key, item in value.items()
        ]
    elif name == "no_link":
        items = floats(name, value, "iufU").ravel().tolist()
    elif isinstance(value, str):
        return [name + "=" + word(name, value)]
    elif isinstance(value, numbers.Integral):
        items = [str(int(value))]
    else:
        items = [repr(number(name, value))]
    return [f"{name}={item}" for item in items]


def word(name: str, value: Any) -> str:
    if not isinstance(value, str) or "\0" in value:
        raise ValueError(f"{name} must be a word, but is {value!r}")
    return value


def whole(name: str, value: Any, bits: int = 32) -> int:
    limit = 2 ** (bits - 1)
    if not isinstance(value, numbers.Integral) or not -limit <= int(value) < limit:
        raise ValueError(f"{name} must be a whole number of {bits} bits, but is {value!r}")
    return int(value)


def number(name: str, value: Any) -> float:
    if not isinstance(value, numbers.Real):
        raise ValueError(f"{name} must be a number, but is {value!r}")
    return float(value)


def _field(array: NDArray[Any]) -> Field:
    return array.ravel().tolist() if array.dtype == object else array


def floats(name: str, value: Any, kinds: str = "iufO", cure: str = "") -> NDArray[Any]:
    """None and a masked value become NaN, which only an optional field may be."""
    try:
        array = np.asarray(value)
        if array.dtype.kind not in kinds:
            raise TypeError(f"its type is {array.dtype}")
        array = array.astype("<f8")
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must be real numbers: {error}{cure}") from None
    if isinstance(value, np.ma.MaskedArray):
        array[masks.getmaskarray(value)] = np.nan
    return array


def _are_floats(value: Any, count: int) -> bool:
    """Whether it can be sent as it is. That is usual, and a small call has no time to spare."""
    return type(value) is np.ndarray and value.shape == (count,) and value.dtype == _FLOAT


def _are_texts(texts: Any, count: int) -> bool:
    """The same for words."""
    return (
        isinstance(texts, list)
        and len(texts) == count
        and set(map(type, texts)) == {str}
        and "\0" not in "".join(texts)
    )


def _for_all(array: NDArray[Any], count: int, axes: int) -> NDArray[Any]:
    """An array behind an axis of networks, if it has only so many axes and so lacks that."""
    if array.ndim > axes:
        return array
    return array[None] if count == 1 else np.broadcast_to(array, (count, *array.shape))


def _words(name: str, value: Any) -> NDArray[Any]:
    array = np.array(value, object)
    flat = array.reshape(-1)
    for at, item in enumerate(flat.tolist()):
        if name != "tier" and isinstance(item, numbers.Real) and item % 1 == 0:
            flat[at] = f"{float(item):.0f}"
        elif isinstance(item, bytes):
            flat[at] = word(name, item.decode())
        elif not isinstance(item, str) or "\0" in item:
            like = '"macro" or "pico"' if name == "tier" else "a label or a whole number"
            raise ValueError(f"each {name} must be like {like}, but one is {item!r}")
    return flat.reshape(array.shape)


def _each(name: str, value: Any, gains: Gains, of: str) -> NDArray[Any]:
    """One value for each of the stations or users; or, in a batch, a row for each network."""
    size, other = (gains.users, gains.stations) if of == "users" else (gains.stations, gains.users)
    array = _words(name, value) if name in STATION_WORDS else floats(name, value)
    if array.ndim == 0:
        return np.full(size, array.item(), array.dtype)
    if array.shape == (size,):
        return array
    if gains.batch and array.shape in ((gains.count, size), (gains.count, 1)):
        return np.broadcast_to(array, (gains.count, size))
    turned = "; the gains must be users x stations" if array.shape == (other,) else ""
    raise ValueError(
        f"{name} needs one value, or one for each of the {size} {of}"
        + (f", or a row for each of the {gains.count} networks" if gains.batch else "")
        + f", but has the shape {array.shape}{turned}"
    )


def _by_subband(value: Any, gains: Gains, subbands: Any) -> NDArray[Any]:
    array = floats("subband_power_w", plain("subband_power_w", value, gains.station_axis))
    if subbands is None:
        subbands = array.shape[-2] if array.ndim > 1 else 1
    each = (whole("subbands", plain("subbands", subbands, None)), gains.stations)
    if array.shape not in (each, (gains.count,) * gains.batch + each):
        raise ValueError(
            f"subband_power_w needs subbands x stations, {each}"
            + (f", or that for each of the {gains.count} networks" if gains.batch else "")
            + f", but has the shape {array.shape}"
        )
    return _for_all(array, gains.count, 2)


def _start(value: Any, gains: Gains) -> NDArray[Any]:
    """Networks x subbands x stations, from a result or from powers."""
    if isinstance(value, Result):
        watts = value.subband_power_w
        if value.station_ids is not None and gains.station_axis.labels is not None:
            watts = watts[..., gains.station_axis.order("start", value.station_ids)]
    elif isinstance(value, (str, os.PathLike)):
        raise ValueError("start must be an earlier result, or its powers in watts, and not a path")
    else:
        watts = floats("start", plain("start", value, gains.station_axis))
        # In a batch, rows of powers are those of the networks, as for every other argument.
        watts = watts[..., None, :] if 1 <= watts.ndim <= 1 + gains.batch else watts
    if watts.ndim not in (2, 3) or watts.shape[-1] != gains.stations or watts.size == 0:
        raise ValueError(
            f"start needs an earlier result, or powers, for the {gains.stations} stations,"
            f" but its powers have the shape {np.shape(getattr(value, 'power_w', watts))}"
        )
    if watts.ndim == 3 and len(watts) != gains.count:
        raise ValueError(f"start is for {len(watts)} networks, but the gains have {gains.count}")
    return _for_all(watts, gains.count, 2)


def _association(value: Any, gains: Gains) -> NDArray[Any]:
    array = plain("station", value, gains.user_axis)
    if gains.station_axis.labels is not None and not isinstance(array, np.ma.MaskedArray):
        held = array if isinstance(array, np.ndarray) else np.array(array, object)
        array = gains.station_axis.indices(held, value)
    if type(array) is not np.ndarray or array.dtype.kind != "i":
        array = floats("station", array, cure="; labels need gains that have them, as a DataFrame")
    if array.shape not in ((gains.users,), (gains.count,) * gains.batch + (gains.users,)):
        wanted = (gains.count,) * gains.batch + (gains.users,)
        raise ValueError(f"station needs an index for each user, {wanted}, but is {array.shape}")
    whole_numbers = array.dtype.kind == "i" or (array == np.rint(array)).all()
    if not (whole_numbers and array.min() >= -1 and array.max() < gains.stations):
        wrong = (array != np.rint(array)) | (array < -1) | (array >= gains.stations)
        raise ValueError(
            f"station must hold indices from 0 to {gains.stations - 1}, or -1 for an unserved"
            f" user, but has {array[wrong][0]:g} at {np.argwhere(wrong)[0].tolist()}"
        )
    return _for_all(array.astype("<i4"), gains.count, 1)
