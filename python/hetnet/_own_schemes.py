"""The schemes of a study, and what the caller's own ones return."""

from collections.abc import Iterable, Mapping
from typing import Any, Callable, Optional

import numpy as np
from numpy.typing import NDArray

from ._generate import Drops, drop_of
from ._results import Result
from ._wire import Field, Message

OwnScheme = Callable[[Drops], Any]


class Schemes:
    """`names` has all in the caller's order, or is None for the default. `own` has the functions."""

    def __init__(self, given: Any) -> None:
        self.names: Optional[list[str]] = None
        self.own: dict[str, OwnScheme] = {}
        if given is None:
            return
        self.names = []
        for name, scheme in _named(given):
            if not isinstance(name, str) or "\0" in name:
                raise ValueError(f"a scheme's name must be a word, but is {name!r:.80}")
            if name.lower() in map(str.lower, self.names):
                raise ValueError(f"two schemes are named {name!r}; name them in a dict")
            if callable(scheme):
                self.own[name] = scheme
            elif not isinstance(scheme, str):
                raise ValueError(f"a scheme is a name or a function, but one is {scheme!r:.80}")
            elif scheme.lower() != name.lower():
                raise ValueError(
                    f"a built-in scheme keeps its name, by which the report knows it; write"
                    f" {scheme!r}: {scheme!r}, or for a variant give a function, such as"
                    f" {name!r}: lambda drop: hetnet.solve(drop, scheme={scheme!r})"
                )
            self.names.append(name)

    def decide(self, question: Message) -> dict[str, Field]:
        """Each function's answer. Each gets a drop of its own, which it may change."""
        answer: dict[str, Field] = {}
        where = question["where"][0]
        for at, (name, function) in enumerate(self.own.items()):
            drop = drop_of(question)
            try:
                returned = function(drop)
            except Exception as error:
                if hasattr(error, "add_note"):
                    error.add_note(f"hetnet: in the scheme {name}, on {where}")
                raise
            try:
                station, power_w = _parts(returned)
                answer[f"station.{at}"] = _station(station, drop, question)
                if power_w is not None:
                    answer[f"power_w.{at}"] = _powers(power_w, drop, question)
            except ValueError as error:
                fault = f"on {where}, the scheme {name} gave no valid solution: {error}"
                raise ValueError(fault) from None
        return answer


def _named(given: Any) -> list[tuple[Any, Any]]:
    if isinstance(given, Mapping):
        return list(given.items())
    if isinstance(given, str):
        given = given.split(",")
    elif isinstance(given, (set, frozenset)):
        raise ValueError("schemes need an order, which a set lacks; give a list or a dict")
    listed = given if isinstance(given, Iterable) and not callable(given) else [given]
    return [(_name(scheme), scheme) for scheme in listed]


def _name(scheme: Any) -> str:
    if not callable(scheme):
        return str(scheme)
    name: str = getattr(scheme, "__name__", "").strip("_")
    if not name.isidentifier():
        raise ValueError(f'{scheme!r:.80} has no name; give it one, as in schemes={{"mine": ...}}')
    return name


def _parts(returned: Any) -> tuple[Any, Any]:
    if isinstance(returned, Result):
        return returned.station, returned.subband_power_w
    if isinstance(returned, (tuple, list)) and len(returned) == 2:
        first = returned[0]
        if isinstance(first, (tuple, list, range)) or getattr(first, "ndim", 0) > 0:
            return first, returned[1]
    if not isinstance(returned, (tuple, list, range)) and not hasattr(returned, "ndim"):
        raise ValueError(
            f"it must return station, (station, power_w) or a Result, but gave {returned!r:.80}"
        )
    return returned, None


def _station(value: Any, drop: Drops, question: Message) -> NDArray[Any]:
    users, stations = question["shape"].tolist()
    array = _numbers("station", value, drop.user_ids, users)
    if array.shape != (users,):
        raise ValueError(f"station needs an index for each of {users} users, but is {array.shape}")
    wrong = (array != np.rint(array)) | (array < -1) | (array >= stations)
    if wrong.any():
        raise ValueError(
            f"station must hold indices from 0 to {stations - 1}, or -1 for an unserved user, but"
            f" has {array[wrong][0]:g} for user {wrong.argmax()}"
        )
    return array.astype("<i4")


def _powers(value: Any, drop: Drops, question: Message) -> NDArray[Any]:
    stations, subbands = int(question["shape"][1]), int(question["subbands"][0])
    array = _numbers("power_w", value, drop.station_ids, stations)
    if array.shape not in ((), (stations,), (1, stations), (subbands, stations)):
        raise ValueError(
            f"power_w needs watts for each of {stations} stations, or subbands x stations,"
            f" {subbands, stations}, but is {array.shape}"
        )
    return np.full(stations, array) if array.ndim == 0 else array


def _numbers(name: str, value: Any, ids: Any, size: int) -> NDArray[Any]:
    return np.asarray(value, float)
