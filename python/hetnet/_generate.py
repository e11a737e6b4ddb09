"""`generate` and `read`: a profile's random networks, or any input of the command, as arrays."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Optional, Union

import numpy as np

from . import _child, _flags
from ._arguments import whole
from ._drops import Drops, Origin, gains_of, made
from ._errors import warn
from ._progress import Listener, Progress
from ._wire import Field, Message

__all__ = ["Channel", "Drops", "File", "drop_of", "generate", "read", "read_again"]

File = Union[str, "os.PathLike[str]"]
Channel = Union[str, Mapping[str, str], None]

_USUAL_BIAS_DB = 6


def generate(
    profile: File = "paper",
    *,
    seed: int = 1,
    drops: Optional[int] = None,
    drop: int = 0,
    settings: Optional[Mapping[str, Any]] = None,
    channel: Channel = None,
    indoor_share: Optional[float] = None,
    neighbours: Optional[int] = None,
    threads: Optional[int] = None,
    progress: Listener = True,
) -> Drops:
    """Draws the networks that `hetnet study` and `hetnet generate` draw for a profile and a seed.

    Args:
        profile: A built-in profile, such as "paper", "hotspot" or "3gpp-uma", or a TOML file.
        seed: With its number, it decides each drop.
        drops: How many, as a batch. Without it there is one network, and no axis of networks.
        drop: The number of the first.
        settings: Keys of the profile to change, such as {"users.per_cell": 60} or
            {"layout.wrap_around": True}. None leaves a key out. A dict is a table of keys, and
            may add a tier, as {"tiers.femto": {"per_cell": 8}} does.
        channel: A model for all tiers, such as "uma", or a dict of them by tier.
        indoor_share: Under uma, umi and rma, the chance that a user is indoors.
        neighbours: Keep so many links of each user. The others' interference is lost.
        threads: All cores by default.
        progress: As for `solve`.

    Raises:
        ValueError: The input is bad, or the drops differ in size, as Poisson ones do.
    """
    count = 1 if drops is None else whole("drops", drops)
    if count < 1 or whole("drop", drop) < 0:
        raise ValueError(f"drops starts at 1 and drop at 0, but they are {drops} and {drop}")
    if not isinstance(profile, (str, os.PathLike)):
        raise ValueError(f"profile must be a word or a path, but is {profile!r:.80}")
    given: dict[str, Any] = {"profile": profile, "seed": whole("seed", seed, 64)}
    given |= {"channel": channel, "indoor_share": indoor_share, "neighbours": neighbours}
    flags = _flags.flags("generate", "inspect", given)
    origin = Origin(tuple(flags), tuple(_flags.settings(settings)), int(drop))
    request: dict[str, Field] = {
        **origin.request("generate"),
        "seed": [str(given["seed"])],
        "drops": np.array([drop, whole("drop + drops", int(drop) + count)], "<i4"),
        "threads": _flags.flags("generate", "solve", {"threads": threads}),
    }
    collector = _Collector(count, Progress(progress, count))
    try:
        last = _child.call(request, collector.add)
    finally:
        collector.progress.close()
    warn(last["notices"] + collector.notices, stacklevel=2)
    return _described(collector.drops(batch=drops is not None), last, origin)


def read(
    *,
    stations: Optional[File] = None,
    users: Optional[File] = None,
    gains: Union[File, Sequence[File], None] = None,
    channel: Channel = None,
    settings: Optional[Mapping[str, Any]] = None,
    **flags: Any,
) -> Drops:
    """Reads a network as the command does. `solve` then gives what `hetnet solve` gives.

    What had to be assumed is a `HetnetWarning`, and the result's `description` says how each file
    was understood. Gains in any unit become dB. An axis of samples gives a batch.

    Args:
        stations: A list of stations. With positions and no `gains`, gains follow by `channel`.
        users: A list of users, with their positions, weights or demands.
        gains: A file of gains, or a file for each station.
        channel: A model for all tiers, such as "uma", or a dict of them by tier.
        settings: Beside `profile`, as for `generate`.
        **flags: Any other flag of `hetnet inspect`, with underscores for dashes, such as
            `unit="rsrp-dbm"`, `user_count=3000` or `column={"max_power_dbm": "EIRP"}`.

    Raises:
        ValueError: The input is bad. The message names the file, the line and the cause.
    """
    given = {"stations": stations, "users": users, "gains": gains, "channel": channel, **flags}
    drop = given.pop("drop", None)
    first = (0 if gains is None else None) if drop is None else whole("drop", drop)
    texts = _flags.flags("read", "inspect", given)
    network, notices = read_again(Origin(tuple(texts), tuple(_flags.settings(settings)), first))
    warn(notices, stacklevel=2)
    return network


def read_again(origin: Origin) -> tuple[Drops, list[str]]:
    """What an origin gives now, and the notices of reading it."""
    collector = _Collector(1, Progress(False, 1))
    last = _child.call(origin.request("read"), collector.add)
    networks = _described(collector.drops(batch=collector.count > 1), last, origin)
    return networks, last["notices"] + collector.notices


def drop_of(reply: Message) -> Drops:
    """The drop of a study that a reply describes, along with where it came from."""
    collector = _Collector(1, Progress(False, 1))
    collector.add(reply)
    origin = Origin(tuple(reply["arguments"]), tuple(reply["settings"]), int(reply["drop"][0]))
    return _described(collector.drops(batch=False), reply, origin)


def _described(networks: Drops, reply: Message, origin: Origin) -> Drops:
    """With the ids, the description and the fingerprint that a reply has."""
    networks = replace(
        networks if "station_ids" in reply else _with_bias_by_tier(networks),
        station_ids=np.array(reply["station_ids"]) if "station_ids" in reply else None,
        user_ids=np.array(reply["user_ids"]) if "user_ids" in reply else None,
        description="\n".join(reply.get("description", [])),
    )
    # The reader was told not to doubt these gains, so solve must not refuse them either.
    if "trust_values=True" in origin.flags:
        networks.stations["trust_values"] = True
    return made(networks, replace(origin, fingerprint=reply.get("fingerprint", [""])[0]))


class _Collector:
    """Copies each network into its place as it arrives, so that none is held twice."""

    def __init__(self, count: int, progress: Progress) -> None:
        self.progress = progress
        self.count = count
        self.notices: list[str] = []
        self._finished = 0

    def add(self, drop: Message) -> None:
        users, stations = drop["shape"].tolist()
        if self._finished == 0:
            self._first = drop
            self.count = int(drop["count"][0]) if "count" in drop else self.count
            shape = (self.count, users, stations)
            self._gains: Any = [None] * self.count if "starts" in drop else np.empty(shape)
            self._places = {
                name: np.empty((self.count, drop[name].size // 2, 2))
                for name in ("station_xy_m", "user_xy_m")
            }
        if users != self._first["shape"][0] or drop["tier"] != self._first["tier"]:
            raise ValueError(
                "the drops of this profile differ in size, and make no one array; ask for each,"
                f" as in [hetnet.generate(..., drop=i) for i in range({self.count})]"
            )
        self._gains[self._finished] = gains_of(drop)
        for name, places in self._places.items():
            places[self._finished] = drop[name].reshape(-1, 2)
        self.notices = self.notices or drop["notices"]
        self._finished += 1
        self.progress.update(self._finished)

    def drops(self, batch: bool) -> Drops:
        first = self._first
        station_xy, user_xy = (
            None if places.size == 0 else places if batch else places[0]
            for places in self._places.values()
        )
        stations = {name: np.array(first[name]) for name in first["stations"]}
        users = {name: np.array(first[name]) for name in first["users"]}
        return Drops(self._gains if batch else self._gains[0], stations, station_xy, user_xy, users)


def _with_bias_by_tier(drops: Drops) -> Drops:
    """A profile's offsets go by tier, as a setting of the scheme bias. NaN is the usual one."""
    stations = dict(drops.stations)
    if "offset_db" not in stations:
        return drops
    tiers, own = stations["tier"].tolist(), stations.pop("offset_db")
    offsets = np.where(np.isnan(own), np.where(drops.tier == "macro", 0, _USUAL_BIAS_DB), own)
    by_tier = dict(zip(tiers, offsets.tolist()))
    return replace(drops, stations=stations | {"bias_db": by_tier})
