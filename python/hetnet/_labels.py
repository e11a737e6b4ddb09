"""Brings pandas' objects into the order of the gains, by their labels. It never imports pandas."""

import numbers
import sys
from collections.abc import Sequence
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from . import _tensors

_SCALARS = {float, int, str}
_BY_POSITION = "to go by position, pass it with .to_numpy()"


def is_pandas(value: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, (pandas.Series, pandas.DataFrame))


class Axis:
    """The users, the stations or another axis of one call.

    `labels` are those of the gains. Where these have none, they are those of the first argument
    that has some, which then counts by position, and which all others must match.
    """

    def __init__(self, of: str, labels: Any = None) -> None:
        self.of = of
        self.labels = labels
        self.notices: list[str] = []
        self._lender: Optional[str] = None

    def order(self, name: str, labels: Any) -> Any:
        """The index that brings values with these labels into this axis' order."""
        given = labels.tolist()
        if self.labels is None or self._lender is not None:
            self._take_by_position(name, labels, given)
            return slice(None)
        own = self.labels.tolist()
        if given == own:
            return slice(None)
        self._require_unique("the gains", own)
        self._require_unique(name, given)
        found = _places(own, given)
        if None in found:
            raise ValueError(
                f"{name} has no value for {own[found.index(None)]!r}, one of the gains' {self.of};"
                f" its labels are {_some(given)}. Give it the same labels, or {_BY_POSITION}"
            )
        if len(given) > len(own):
            extra = given[min(set(range(len(given))) - set(found))]
            raise ValueError(
                f"{name} has a value for {extra!r}, which is none of the gains' {self.of};"
                " select theirs with .loc"
            )
        return found

    def _take_by_position(self, name: str, labels: Any, given: list[Any]) -> None:
        cure = f"give the gains as a DataFrame, or {_BY_POSITION}"
        places = list(range(len(given)))
        if self._lender is not None:
            if given != self.labels.tolist():
                raise ValueError(
                    f"{name} and {self._lender} label the {self.of} differently, and the gains"
                    f" have no labels to say which order is theirs; {cure}"
                )
            return
        if given != places and set(given) == set(places):
            raise ValueError(
                f"{name} numbers the {self.of} out of order, as {_some(given)}, and the gains have"
                f" no labels to say which order is theirs; call .sort_index(), or {_BY_POSITION}"
            )
        if given != places and self.of in ("users", "stations"):
            self.notices.append(
                f"the gains have no labels, so {name} is taken in its own order; {cure}"
            )
        self.labels, self._lender = labels, name

    def _require_unique(self, name: str, labels: list[Any]) -> None:
        seen = set()
        for label in labels:
            if label in seen:
                raise ValueError(
                    f"the label {label!r} is repeated among the {self.of} of {name}, so they cannot"
                    " be matched by label; make the labels unique"
                )
            seen.add(label)

    def indices(self, values: NDArray[Any], given: Any) -> NDArray[Any]:
        """An association as indices, if it holds this axis' labels; a missing value is -1.

        Numbers in a plain array are indices. In pandas' objects they may be either.
        """
        if self.labels is None or not (values.dtype.kind in "OU" or _holds_pandas(given)):
            return values
        own, flat = self.labels.tolist(), values.ravel().tolist()
        try:
            chosen = list(dict.fromkeys(item for item in flat if item is not None))
        except TypeError as error:
            raise ValueError(f"station needs one index or label for each user: {error}") from None
        found = _places(chosen, own)
        labelled = str(getattr(given, "dtype", "")) == "category"
        if not labelled and all(isinstance(item, numbers.Real) for item in chosen):
            if not _holds_pandas(given):
                return values
            if set(chosen) <= set(range(-1, len(own))):
                if any(place not in (None, item) for item, place in zip(chosen, found)):
                    raise ValueError(
                        "station holds numbers that could be the stations' labels or their indices;"
                        ' pass it with .astype("category") for labels, or .to_numpy() for indices'
                    )
                found = chosen
        if found is not chosen:
            self._require_unique("the gains", own)
        place_of = dict(zip(chosen, found))
        if place_of.get(-1) is None:
            place_of[-1] = -1
        for item, place in place_of.items():
            if place is None:
                raise ValueError(
                    f"station holds {item!r}, which is none of the stations' labels, {_some(own)}"
                )
        return np.reshape([place_of.get(item, -1) for item in flat], values.shape)


def _places(wanted: Sequence[Any], labels: Sequence[Any]) -> list[Optional[int]]:
    """Where each is among some labels. A file's ids are texts, so 7 also matches "7"."""
    place = {_text(label): at for at, label in enumerate(labels)}
    place.update((label, at) for at, label in enumerate(labels))
    return [place.get(label, place.get(_text(label))) for label in wanted]


def _text(label: Any) -> Any:
    whole = isinstance(label, numbers.Real) and label % 1 == 0
    return str(int(label)) if whole else label


def _some(labels: list[Any]) -> str:
    return ", ".join(map(repr, labels[:4])) + ", ..." * (len(labels) > 4)


def _holds_pandas(value: Any) -> bool:
    return first_labelled(value) is not None


def first_labelled(value: Any) -> Any:
    """The first Series or DataFrame that a value is or holds in lists, or else None."""
    if not _may_hold_others(value):
        return value if is_pandas(value) else None
    return next((found for found in map(first_labelled, value) if found is not None), None)


def _may_hold_others(value: Any) -> bool:
    return (
        isinstance(value, (list, tuple))
        and ("pandas" in sys.modules or "torch" in sys.modules)
        and not set(map(type, value)) <= _SCALARS
    )


def plain(name: str, value: Any, last: Optional[Axis], rows: Optional[Axis] = None) -> Any:
    """A value with NumPy's arrays in place of torch's tensors and pandas' objects, even in lists.

    A Series runs along the last axis, as a DataFrame's columns do. A missing value becomes None.
    """
    if isinstance(value, np.ndarray) or type(value) in _SCALARS:
        return value
    if _may_hold_others(value):
        return [plain(name, part, last, rows) for part in value]
    if _tensors.is_tensor(value):
        array = _tensors.array(name, value)
        return array if array.ndim else array.item()
    if not is_pandas(value):
        return value
    array, missing = value.to_numpy(), value.isna().to_numpy()
    if missing.any():
        array = array.astype(object)
        array[missing] = None
    if value.ndim == 2:
        array = array[(rows or Axis("rows")).order(name, value.index)]
    return array if last is None else array[..., last.order(name, value.axes[-1])]
