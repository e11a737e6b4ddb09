"""The caller's gains, whatever holds them, as the fields of requests."""

import sys
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _labels, _tensors
from ._labels import Axis
from ._wire import Field

_MOST_VALUES = 2**31 - 256
_SHAPES = "gains must be users x stations, or networks x users x stations"

# NumPy has no types for these functions.
masks: Any = np.ma

# The users, stations and values of the links of one network, by rising user.
_Links = tuple[NDArray[Any], NDArray[Any], NDArray[Any]]


class _Entries(NamedTuple):
    """One network of a sparse tensor, with the attributes of a SciPy matrix that count here."""

    links: _Links
    shape: tuple[int, ...]
    dtype: "np.dtype[Any]"
    nnz: int


class Gains:
    """Networks of one size. `batch` tells whether the caller gave an axis of networks.

    A DataFrame labels the users and the stations. Otherwise any ids do.
    """

    def __init__(self, gains: Any, user_ids: Any = None, station_ids: Any = None) -> None:
        labelled = _labels.first_labelled(gains)
        if labelled is not None:
            station_ids = labelled.axes[-1]
            user_ids = labelled.index if labelled.ndim == 2 else user_ids
        self.user_axis = Axis("users", None if user_ids is None else _ids(user_ids))
        self.station_axis = Axis("stations", None if station_ids is None else _ids(station_ids))
        self._sparse: list[Any] = []
        gains = _tensor_entries(gains)
        listed = isinstance(gains, list) and len(gains) > 0
        if _is_sparse(gains) or (listed and _is_sparse(gains[0])):
            self._sparse = gains if listed else [gains]
            if any(not _is_sparse(m) or m.shape != self._sparse[0].shape for m in self._sparse):
                raise ValueError("a list of sparse gains needs sparse matrices of one shape")
            if len(self._sparse[0].shape) != 2:
                raise ValueError("sparse gains must be users x stations, or a list of such")
            shape = (len(self._sparse),) * listed + self._sparse[0].shape
            kinds = {matrix.dtype.kind for matrix in self._sparse}
        else:
            self._dense = _array(_labels.plain("gains", gains, self.station_axis, self.user_axis))
            shape, kinds = self._dense.shape, {self._dense.dtype.kind}
        if not kinds <= set("iufc") or ("c" in kinds and len(kinds) > 1):
            raise ValueError("gains must be numbers, and all real or all complex")
        if len(shape) not in (2, 3) or 0 in shape:
            raise ValueError(f"{_SHAPES}, with at least one of each, but have the shape {shape}")
        self.complex = "c" in kinds
        self.batch = len(shape) == 3
        self.count: int = shape[0] if self.batch else 1
        self.users: int = shape[-2]
        self.stations: int = shape[-1]
        stored = max((m.nnz for m in self._sparse), default=self.users * self.stations)
        self.values_each: int = max(stored, self.users, self.stations)
        if self.values_each > _MOST_VALUES:
            raise ValueError("a network holds at most 2.1 billion links; give a sparse matrix")

    def in_places(self, values: NDArray[Any]) -> Any:
        """A value for each link that was sent, as SciPy's matrices if the gains are, or dense."""
        shape = self.users, self.stations
        if not self._sparse:
            whole = self._dense.shape
            if not isinstance(self._dense, np.ma.MaskedArray):
                return values.reshape(whole)
            dense = np.zeros(whole)
            dense[~masks.getmaskarray(self._dense)] = values
            return dense
        links = [_stored_links(matrix)[:2] for matrix in self._sparse]
        parts = np.split(values, np.cumsum([len(users) for users, _ in links])[:-1])
        if any(isinstance(matrix, _Entries) for matrix in self._sparse):
            matrices: Any = np.zeros((self.count, *shape))
            for matrix, part, places in zip(matrices, parts, links):
                matrix[places] = part
        else:
            matrices = [sys.modules["scipy.sparse"].csr_matrix(m, shape) for m in zip(parts, links)]
        return matrices if self.batch else matrices[0]

    def fields(self, start: int, stop: int) -> dict[str, Field]:
        """Those of some of the networks."""
        shape = np.array([stop - start, self.users, self.stations], "<i4")
        if self._sparse:
            links = [_stored_links(matrix) for matrix in self._sparse[start:stop]]
        else:
            part = self._dense[start:stop] if self.batch else self._dense[None]
            if not isinstance(part, np.ma.MaskedArray):
                return {"shape": shape, "gains": _powers(part)}
            links = [_unmasked_links(matrix) for matrix in part]
        counts = [np.bincount(users, minlength=self.users) for users, _, _ in links]
        return {
            "shape": shape,
            "starts": np.concatenate([[0], *counts]).cumsum().astype("<i4"),
            "columns": np.concatenate([stations for _, stations, _ in links]).astype("<i4"),
            "gains": _powers(np.concatenate([values for _, _, values in links])),
        }


def _is_sparse(value: Any) -> bool:
    """Whoever holds a SciPy matrix has imported SciPy, so this never has to."""
    if isinstance(value, (np.ndarray, _Entries)):
        return isinstance(value, _Entries)
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(value))


def _ids(labels: Any) -> Any:
    return labels if hasattr(labels, "tolist") else np.asarray(labels)


def _tensor_entries(gains: Any) -> Any:
    """The gains with each network's entries in place of sparse tensors, and a tuple as a list."""
    if isinstance(gains, (list, tuple)):
        return [_tensor_entries(part) if _tensors.is_sparse(part) else part for part in gains]
    if not _tensors.is_sparse(gains):
        return gains
    if gains.ndim not in (2, 3):
        raise ValueError(f"{_SHAPES}, but have the shape {tuple(gains.shape)}")
    places, values = _tensors.entries("gains", gains)
    cuts: Any = np.searchsorted(places[0], range(1, len(gains))) if gains.ndim == 3 else []
    networks = [
        _Entries((at[-2], at[-1], part), tuple(gains.shape[-2:]), part.dtype, len(part))
        for at, part in zip(np.split(places, cuts, axis=1), np.split(values, cuts))
    ]
    return networks if gains.ndim == 3 else networks[0]


def _has_mask(value: Any) -> bool:
    if isinstance(value, (list, tuple)) and value and not np.isscalar(value[0]):
        return any(map(_has_mask, value))
    return isinstance(value, np.ma.MaskedArray)


def _stacked(value: Any) -> Any:
    """NumPy would drop the masks that lie deep in lists."""
    if isinstance(value, (list, tuple)) and _has_mask(value):
        return masks.stack([_stacked(part) for part in value])
    return masks.array(np.asarray(value), mask=masks.getmask(value))


def _array(gains: Any) -> NDArray[Any]:
    masked = _has_mask(gains)
    try:
        array: NDArray[Any] = _stacked(gains) if masked else np.asarray(gains)
        array = array.astype(float) if array.dtype == object else array
    except (TypeError, ValueError) as error:
        raise ValueError(f"{_SHAPES}, as numbers in one array: {error}") from None
    return array


def _stored_links(matrix: Any) -> _Links:
    if isinstance(matrix, _Entries):
        return matrix.links
    entries = matrix.tocoo()
    rows = entries.tocsr()
    if rows.nnz != entries.nnz:
        raise ValueError(
            "the sparse gains store a link twice; keep one value, or call sum_duplicates()"
            " if they are linear and add up"
        )
    return np.repeat(np.arange(rows.shape[0]), np.diff(rows.indptr)), rows.indices, rows.data


def _unmasked_links(matrix: Any) -> _Links:
    users, stations = np.nonzero(~masks.getmaskarray(matrix))
    return users, stations, matrix.data[users, stations]


def _powers(values: NDArray[Any]) -> NDArray[Any]:
    """Float32 stays so, which halves the transfer. A complex value counts as its |h|^2."""
    if values.dtype.kind == "c":
        values = np.square(values.real, dtype=float) + np.square(values.imag, dtype=float)
    return np.ascontiguousarray(values, "<f4" if values.dtype == np.float32 else "<f8")
