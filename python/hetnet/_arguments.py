"""Turns arguments into fields. Java's tables say which exist, and Java checks their values."""

import numbers
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _flags
from ._gains import Gains, masks
from ._wire import Field

_STATION_WORDS = ("tier", "carrier", "operator")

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
            if value is None:
                continue
            if name in _STATION_WORDS or name in tables["stations"] or name in tables["users"]:
                of = "users" if name in tables["users"] else "stations"
                array = _each(name, value, gains, of)
                if array.ndim == 2:
                    self._by_network[name] = array
                else:
                    self._common[name] = _field(array)
                if name in _ALSO_FLAGS and np.ndim(value) == 0:
                    self._common["flag." + name] = array[:1]
            elif name == "power_w" and call == "evaluate":
                powers = _each(name, value, gains, "stations")
                self._by_network[name] = np.broadcast_to(powers, (gains.count, gains.stations))
            elif name == "subband_power_w" and call == "evaluate":
                self._by_network["power_w"] = _by_subband(value, gains, given.get("subbands"))
            elif name == "station" and call == "evaluate":
                self._by_network[name] = _association(value, gains)
            elif name in tables[call]:
                texts += argument(name, str(bool(value)) if name in tables["switches"] else value)
            elif name in tables["solve"]:
                raise TypeError(f"{call}() runs no scheme, and so takes no {name}")
            else:
                raise TypeError(f"{call}() got an unexpected keyword argument {name!r}")

    def fields(self, start: int, stop: int) -> dict[str, Field]:
        """Those for some of the networks."""
        parts = {name: _field(array[start:stop]) for name, array in self._by_network.items()}
        return {**self._common, **parts}


def argument(name: str, value: Any) -> list[str]:
    """An argument that holds for all networks, with each value as the command would be given it."""
    if isinstance(value, Mapping):
        items = [word("a key of " + name, k) + f"={number(name, x)}" for k, x in value.items()]
    elif name == "no_link":
        items = _floats(name, value, "iufU").ravel().tolist()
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


def _floats(name: str, value: Any, kinds: str = "iufO") -> NDArray[Any]:
    """None and a masked value become NaN, which only an optional field may be."""
    try:
        array = np.asarray(value)
        if array.dtype.kind not in kinds:
            raise TypeError(f"its type is {array.dtype}")
        array = array.astype("<f8")
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must be real numbers: {error}") from None
    if isinstance(value, np.ma.MaskedArray):
        array[masks.getmaskarray(value)] = np.nan
    return array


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
    array = _words(name, value) if name in _STATION_WORDS else _floats(name, value)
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
    array = _floats("subband_power_w", value)
    each = (whole("subbands", subbands or 1), gains.stations)
    if array.shape not in (each, (gains.count,) * gains.batch + each):
        raise ValueError(
            f"subband_power_w needs subbands x stations, {each}"
            + (f", or that for each of the {gains.count} networks" if gains.batch else "")
            + f", but has the shape {array.shape}"
        )
    return np.broadcast_to(array, (gains.count, *each))


def _association(value: Any, gains: Gains) -> NDArray[Any]:
    array = _floats("station", value)
    wanted = (gains.count,) * gains.batch + (gains.users,)
    if array.shape != wanted:
        raise ValueError(f"station needs an index for each user, {wanted}, but is {array.shape}")
    wrong = (array != np.rint(array)) | (array < -1) | (array >= gains.stations)
    if wrong.any():
        raise ValueError(
            f"station must hold indices from 0 to {gains.stations - 1}, or -1 for an unserved"
            f" user, but has {array[wrong][0]:g} at {np.argwhere(wrong)[0].tolist()}"
        )
    return array.astype("<i4").reshape(gains.count, gains.users)
