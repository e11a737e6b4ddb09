"""The schemes of a study, and what the caller's own ones return."""

from collections.abc import Iterable, Mapping
from typing import Any, Callable, Optional

import numpy as np

from ._arguments import Arguments
from ._drops import Drops
from ._gains import Gains
from ._generate import drop_of
from ._labels import plain
from ._results import Result
from ._wire import Field, Message

OwnScheme = Callable[[Drops], Any]

_IDS = "user_ids", "station_ids"


class Schemes:
    """`names` has all in the caller's order, or None for the default. `own` has the functions."""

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
            # Where a drop has no ids, pandas' labels are the numbers of its users and stations.
            labels = (question.get(of, range(size)) for of, size in zip(_IDS, question["shape"]))
            gains = Gains(drop.gains, *labels)
            try:
                returned = function(drop)
            except Exception as error:
                if hasattr(error, "add_note"):
                    error.add_note(f"hetnet: in the scheme {name}, on {where}")
                raise
            try:
                solution = _solution(returned, gains, int(question["subbands"][0]))
                answer |= {f"{field}.{at}": values for field, values in solution.items()}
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


def _solution(returned: Any, gains: Gains, subbands: int) -> dict[str, Field]:
    """The fields `station` and any `power_w`, read as `evaluate` reads its arguments."""
    station, power_w = returned, None
    if isinstance(returned, Result):
        _require_order(returned, gains)
        station, power_w = returned.station, returned.subband_power_w
    elif isinstance(returned, (tuple, list)) and len(returned) == 2 and _is_array(returned[0]):
        station, power_w = returned
    elif isinstance(returned, (tuple, list)) and len(returned) == 2 and _is_array(returned[1]):
        raise ValueError(
            f"its station is {returned[0]!r:.80}; for the best association at your powers, return"
            " hetnet.evaluate(drop, None, power_w)"
        )
    if not _is_array(station):
        raise ValueError(
            f"it must return station, (station, power_w) or a Result, but gave {returned!r:.80}"
        )
    given = {"station": station, "power_w": power_w}
    rows = np.shape(plain("power_w", power_w, None))[:-1]
    if rows:
        count = 1 if rows == (1,) else subbands
        given = {"station": station, "subband_power_w": power_w, "subbands": count}
    fields = Arguments("evaluate", gains, given).fields(0, 1)
    return {name: fields[name] for name in ("station", "power_w") if name in fields}


def _is_array(value: Any) -> bool:
    return isinstance(value, (tuple, list, range)) or getattr(value, "ndim", 0) > 0


def _require_order(result: Result, gains: Gains) -> None:
    for axis, ids in (gains.user_axis, result.user_ids), (gains.station_axis, result.station_ids):
        own = axis.labels.tolist()
        if ids is not None and ids.tolist() != own and set(ids.tolist()) == set(own):
            raise ValueError(f"its Result has the {axis.of} in another order than the drop")
