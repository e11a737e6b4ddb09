"""`generate`: a profile's random networks as arrays."""

import importlib
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Optional, Union

import numpy as np
from numpy.typing import NDArray

from . import _child, _java
from ._arguments import argument, number, whole, word
from ._errors import warn
from ._progress import Listener, Progress
from ._wire import Field, Message

_USUAL_BIAS_DB = 6


@dataclass(frozen=True, eq=False)
class Drops:
    """Random networks. Solve them with `hetnet.solve(drops.gains, **drops.stations)`.

    Attributes:
        gains: In dB, users x stations, behind an axis of networks if `drops` was given. A profile
            that keeps only neighbours gives a SciPy sparse matrix, or a list of them.
        stations: The arguments of `solve` that describe the stations, by name. To change one, pass
            `**(drops.stations | {"noise_dbm": -100})`.
        station_xy_m: Each station's position, east and north, with the same axis of networks.
        user_xy_m: Each user's position, likewise.
        users: The arguments of `solve` that describe the users, such as `weight`; often empty.
        station_ids: Each station's id in its file; None for generated ones.
        user_ids: The same for the users.
    """

    gains: Any
    stations: dict[str, Any]
    station_xy_m: NDArray[np.float64]
    user_xy_m: NDArray[np.float64]
    users: dict[str, Any] = field(default_factory=dict)
    station_ids: Optional[NDArray[np.str_]] = None
    user_ids: Optional[NDArray[np.str_]] = None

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


def generate(
    profile: Union[str, "os.PathLike[str]"] = "paper",
    *,
    seed: int = 1,
    drops: Optional[int] = None,
    drop: int = 0,
    settings: Optional[Mapping[str, float]] = None,
    threads: Optional[int] = None,
    progress: Listener = True,
) -> Drops:
    """Draws the networks that `hetnet study` and `hetnet generate` draw for a profile and a seed.

    Args:
        profile: A built-in profile, such as "paper", "hotspot" or "3gpp-uma", or a TOML file.
        seed: With its number, it decides each drop.
        drops: How many, as a batch. Without it there is one network, and no axis of networks.
        drop: The number of the first.
        settings: Numbers of the profile to change, such as {"users.per_cell": 60}.
        threads: All cores by default.
        progress: As for `solve`.

    Raises:
        ValueError: The input is bad, or the drops differ in size, as Poisson ones do.
    """
    count = 1 if drops is None else whole("drops", drops)
    if count < 1 or whole("drop", drop) < 0:
        raise ValueError(f"drops starts at 1 and drop at 0, but they are {drops} and {drop}")
    name = word("profile", os.fspath(profile) if isinstance(profile, os.PathLike) else profile)
    request: dict[str, Field] = {
        "call": ["generate"],
        "profile": [name.encode(errors="replace").decode()],
        "path": [_java.path(name)],
        "seed": [str(whole("seed", seed, 64))],
        "drops": np.array([drop, whole("drop + drops", drop + count)], "<i4"),
        "keys": [word("a key of settings", key) for key in settings or {}],
        "values": np.array([number(*item) for item in (settings or {}).items()], float),
        "arguments": [] if threads is None else argument("threads", threads),
    }
    collector = _Collector(count, Progress(progress, count))
    try:
        notices = _child.call(request, collector.add)["notices"]
    finally:
        collector.progress.close()
    warn(notices + collector.first["notices"], stacklevel=2)
    parts = collector.gains, collector.station_xy, collector.user_xy
    gains, station_xy, user_xy = (part[0] if drops is None else part for part in parts)
    return Drops(gains, _stations(collector.first), station_xy, user_xy)


def drop_of(reply: Message) -> Drops:
    """The one network that a reply describes."""
    collector = _Collector(1, Progress(False, 1))
    collector.add(reply)
    return Drops(collector.gains[0], _stations(reply), collector.station_xy[0], collector.user_xy[0])


class _Collector:
    """Copies each drop into its place as it arrives, so that none is held twice."""

    def __init__(self, count: int, progress: Progress) -> None:
        self.progress = progress
        self._count = count
        self._finished = 0

    def add(self, drop: Message) -> None:
        users, stations = drop["shape"].tolist()
        if self._finished == 0:
            self.first = drop
            sparse = "starts" in drop
            shape = (self._count, users, stations)
            self.gains: Any = [None] * self._count if sparse else np.empty(shape)
            self.station_xy = np.empty((self._count, stations, 2))
            self.user_xy = np.empty((self._count, users, 2))
        if users != self.first["shape"][0] or drop["tier"] != self.first["tier"]:
            raise ValueError(
                "the drops of this profile differ in size, and make no one array; leave drops out,"
                " and ask for each with drop=0, drop=1 and so on"
            )
        at = self._finished
        self.gains[at] = _sparse(drop) if "starts" in drop else drop["gains"].reshape(users, -1)
        self.station_xy[at] = drop["station_xy_m"].reshape(-1, 2)
        self.user_xy[at] = drop["user_xy_m"].reshape(-1, 2)
        self._finished += 1
        self.progress.update(self._finished)


def _sparse(drop: Message) -> Any:
    try:
        sparse = importlib.import_module("scipy.sparse")
    except ImportError:
        raise ImportError("a profile that keeps only neighbours needs SciPy; install it") from None
    shape = tuple(drop["shape"].tolist())
    return sparse.csr_matrix((drop["gains"], drop["columns"], drop["starts"]), shape)


def _stations(drop: Message) -> dict[str, Any]:
    stations: dict[str, Any] = {n: np.array(drop[n]) for n in drop["stations"]}
    if "offset_db" in stations:
        # A profile's offsets go by tier, and NaN is the usual one.
        usual = np.where(stations["tier"] == "macro", 0, _USUAL_BIAS_DB)
        own = stations.pop("offset_db")
        stations["bias_db"] = dict(zip(drop["tier"], np.where(np.isnan(own), usual, own).tolist()))
    return stations
