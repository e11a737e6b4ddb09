"""`Drops`: networks as arrays, which know where they came from and so can move their users."""

import importlib
import re
import zlib
from dataclasses import dataclass, field, replace
from typing import Any, Optional

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _child
from ._arguments import floats
from ._errors import warn
from ._labels import Axis, is_pandas, plain
from ._wire import Field, Message

_EAST = {"x", "east", "easting"}
_NORTH = {"y", "north", "northing"}
_DEGREES = {"lat", "latitude", "lon", "long", "lng", "longitude"}
_IN_METRES = "user_xy_m takes metres east and north, from the same point as the attribute user_xy_m"


@dataclass(frozen=True)
class Origin:
    """All that Java needs to read a network again. It is plain data, and so survives pickling.

    Attributes:
        flags: Those of the job `inspect`, as `_flags.flags` gives them, without `drop`.
        settings: Changes to the profile, as `_flags.settings` gives them.
        drop: The number of the first network; None for gains, which have no channel.
        fingerprint: Java's, of the scenario; empty for gains.
        checksum: Of the arrays that a move replaces or relies on, to tell whether they were edited.
    """

    flags: tuple[str, ...]
    settings: tuple[str, ...] = ()
    drop: Optional[int] = None
    fingerprint: str = ""
    checksum: int = 0

    def arguments(self, network: int = 0) -> list[str]:
        """The flags that name one network of the batch."""
        return [*self.flags, *([] if self.drop is None else [f"drop={self.drop + network}"])]

    def request(self, call: str, network: int = 0) -> dict[str, Field]:
        return {"call": [call], "arguments": self.arguments(network), "settings": [*self.settings]}


@dataclass(frozen=True, eq=False, repr=False)
class Drops:
    """One network, or a batch of them. Solve it with `hetnet.solve(drops)`.

    Attributes:
        gains: In dB, users x stations, behind an axis of networks in a batch. An absent link is
            -inf. Where only neighbours are kept, or over 33 million links are mostly absent, it is
            a SciPy sparse matrix, or a list of them. `numpy.asarray(drops)` is always dense.
        stations: The arguments of `solve` that describe the stations, by name.
        station_xy_m: Each station's position, east and north, with the same axis of networks; None
            where the input has none. Degrees become metres from a point among the stations.
        user_xy_m: Each user's position, likewise.
        users: The arguments of `solve` that describe the users, such as `weight`; often empty.
        station_ids: Each station's id in its file; None for generated ones.
        user_ids: The same for the users.
        description: How `read` understood its input, in the lines of `hetnet inspect`.
    """

    gains: Any
    stations: dict[str, Any]
    # Not Optional, since typed programs of release 0.3.0 use these with no check for None.
    station_xy_m: Any
    user_xy_m: Any
    users: dict[str, Any] = field(default_factory=dict)
    station_ids: Optional[NDArray[np.str_]] = None
    user_ids: Optional[NDArray[np.str_]] = None
    description: str = ""
    _origin: Optional[Origin] = None

    @property
    def tier(self) -> NDArray[np.str_]:
        """Each station's tier."""
        return np.asarray(self.stations["tier"])

    @property
    def max_power_dbm(self) -> NDArray[np.float64]:
        """Each station's maximum power."""
        return np.asarray(self.stations["max_power_dbm"])

    @property
    def noise_dbm(self) -> NDArray[np.float64]:
        """The noise at each station's users."""
        return np.asarray(self.stations["noise_dbm"])

    def moved(self, user_xy_m: ArrayLike) -> "Drops":
        """The same network with its users in other places. This one stays as it is.

        Every link keeps its draws: its shadowing, and the number that decides its line of sight
        at any distance. Every user keeps its height and walls. So a user who stays, or comes
        back, has exactly its first gains.

        Args:
            user_xy_m: Users x 2, like the attribute; in a batch, that for each network. A
                DataFrame is matched to `user_ids` by its index, and columns that are named like
                x and y may come in either order.

        Raises:
            ValueError: A position is bad; the gains were given or edited, and so follow no
                channel; or the network's files had to be read again, and have changed.
        """
        origin = self._origin
        if origin is None or origin.drop is None or self.user_xy_m is None:
            raise ValueError(
                "these gains do not follow from positions, so their users cannot move; use"
                " generate, or read with stations that have positions and no gains"
            )
        users = Axis("users", self.user_ids)
        given = plain("user_xy_m", _east_first(user_xy_m), None, users)
        places = _places(given, shape_of(self.gains)[:-1])
        if _look_like_degrees(places, self.user_xy_m):
            users.notices.append(f"all users are now within 2 m, as if in degrees; {_IN_METRES}")
        warn(users.notices, stacklevel=2)
        if _checksum(self) != origin.checksum:
            raise ValueError(
                "the gains or the stations' positions were edited, and a move would undo that;"
                " move the network as it came, and edit a copy of the result's gains"
            )
        more: dict[str, Field] = {"fingerprint": [origin.fingerprint]}
        if _is_sparse(_matrices(self.gains)[0]):
            more["sparse"] = []
        parts = [
            gains_of(_child.call({**origin.request("move", at), **more, "user_xy_m": xy}, _ignore))
            for at, xy in enumerate(places.reshape(-1, *places.shape[-2:]))
        ]
        gains = parts[0] if places.ndim == 2 else parts if "sparse" in more else np.stack(parts)
        # Changing an argument of the new network must leave this one as it is.
        stations, people = _copied(self.stations), _copied(self.users)
        after = replace(self, gains=gains, user_xy_m=places, stations=stations, users=people)
        return made(after, origin)

    def __array__(self, dtype: Any = None, copy: Optional[bool] = None) -> NDArray[Any]:
        if not any(map(_is_sparse, _matrices(self.gains))):
            dense = np.asarray(self.gains, dtype)
        else:
            dense = np.full(shape_of(self.gains), -np.inf, dtype)
            for target, matrix in zip(dense.reshape(-1, *dense.shape[-2:]), _matrices(self.gains)):
                links = matrix.tocoo()
                target[links.row, links.col] = links.data
        if copy is False and dense is not self.gains:
            raise ValueError("these gains cannot be such an array without a copy")
        return dense.copy() if copy and dense is self.gains else dense

    def __repr__(self) -> str:
        *batch, users, stations = shape_of(self.gains)
        parts = [f"{count} networks" for count in batch]
        parts += [f"{users} users", f"{stations} stations"]
        parts += ["sparse"] * any(map(_is_sparse, _matrices(self.gains)))
        parts += ["no users' positions"] * (self.user_xy_m is None)
        return f"Drops({', '.join([*parts, *self.users])})"


def made(drops: Drops, origin: Origin) -> Drops:
    """The networks, marked as what an origin gives."""
    checksum = 0 if origin.drop is None else _checksum(drops)
    return replace(drops, _origin=replace(origin, checksum=checksum))


def gains_of(reply: Message) -> Any:
    """The gains of the one network in a reply."""
    shape = tuple(reply["shape"].tolist())
    if "starts" not in reply:
        return reply["gains"].reshape(shape)
    try:
        sparse = importlib.import_module("scipy.sparse")
    except ImportError:
        raise ImportError("sparse gains, as with neighbours, need SciPy; install it") from None
    return sparse.csr_matrix((reply["gains"], reply["columns"], reply["starts"]), shape)


def shape_of(gains: Any) -> tuple[int, ...]:
    """That of dense gains, of a sparse matrix, or of a list of those."""
    listed = isinstance(gains, (list, tuple)) and len(gains) > 0
    return (len(gains), *shape_of(gains[0])) if listed else tuple(np.shape(gains))


def _matrices(gains: Any) -> list[Any]:
    return list(gains) if isinstance(gains, (list, tuple)) else [gains]


def _is_sparse(matrix: Any) -> bool:
    return hasattr(matrix, "tocsr")


def _copied(arguments: dict[str, Any]) -> dict[str, Any]:
    return {
        name: value.copy() if isinstance(value, (np.ndarray, dict, list)) else value
        for name, value in arguments.items()
    }


def _ignore(unused: Message) -> None:
    pass


def _checksum(drops: Drops) -> int:
    total = 0
    for matrix in [*_matrices(drops.gains), drops.station_xy_m]:
        rows = matrix.tocsr() if _is_sparse(matrix) else None
        for part in [matrix] if rows is None else [rows.data, rows.indices, rows.indptr]:
            total = zlib.crc32(np.ascontiguousarray(part, float).data, total)
        if isinstance(matrix, np.ma.MaskedArray):
            return -1
    return total


def _east_first(given: Any) -> Any:
    """Positions with the columns of any DataFrame in the order that their names call for."""
    if isinstance(given, (list, tuple)) and any(map(is_pandas, given)):
        return [_east_first(part) for part in given]
    if not is_pandas(given) or len(given.axes[-1]) != 2:
        return given
    first, second = (set(re.findall("[a-z]+", str(name).lower())) for name in given.axes[-1])
    if (first | second) & _DEGREES:
        raise ValueError(f"the columns {given.axes[-1].tolist()} are degrees, but {_IN_METRES}")
    turned = (first - second) & _NORTH and (second - first) & _EAST
    return given.take([1, 0], axis=given.ndim - 1) if turned else given


def _look_like_degrees(places: NDArray[np.float64], before: NDArray[np.float64]) -> bool:
    """Whether users who were spread out have gathered at one spot that a degree could name."""
    if np.abs(places).max() > 180:
        return False
    return bool(0 < np.ptp(places, axis=-2).max() < 2 and np.ptp(before, axis=-2).max() > 50)


def _places(given: ArrayLike, users: tuple[int, ...]) -> NDArray[np.float64]:
    places = floats("user_xy_m", given)
    if places.shape != (*users, 2):
        each = "each user" + " of each network" * (len(users) > 1)
        raise ValueError(
            f"user_xy_m needs an x and a y for {each}, {(*users, 2)}, but is {places.shape}"
        )
    if not np.isfinite(places).all():
        at = np.argwhere(~np.isfinite(places))[0].tolist()
        raise ValueError(f"user_xy_m must be finite, but has {places[tuple(at)]} at {at}")
    return places
