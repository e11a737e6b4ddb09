"""`solve` and `evaluate`."""

import os
from collections.abc import Mapping
from typing import Any, Optional, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _child
from ._arguments import Arguments, whole
from ._errors import warn
from ._gains import Gains
from ._generate import Drops
from ._labels import plain
from ._progress import Listener, Progress
from ._results import Evaluation, Replies, Result
from ._wire import Message

# A batch goes over in parts, so that Java never holds all of it. A part has about so many values,
# or else several networks for each core, up to the larger bound.
_PART_VALUES = 1 << 19
_MOST_PART_VALUES = 1 << 26

# Either names the stations' carriers, so one takes the place of the other.
_CARRIERS = "carrier", "carrier_mhz"

# With plain gains, each of the first sets the default of the second.
_FOLLOWERS = {"tier": "max_power_dbm", "bandwidth_mhz": "noise_dbm"}


def solve(
    gains: Any,
    *,
    unit: Optional[str] = None,
    tier: Optional[ArrayLike] = None,
    max_power_dbm: Optional[ArrayLike] = None,
    noise_dbm: Optional[ArrayLike] = None,
    scheme: str = "fair",
    threads: Optional[int] = None,
    min_power_dbm: Optional[ArrayLike] = None,
    fixed_power_dbm: Optional[ArrayLike] = None,
    amplifier: Optional[ArrayLike] = None,
    circuit_w: Optional[ArrayLike] = None,
    carrier: Optional[ArrayLike] = None,
    carrier_mhz: Optional[ArrayLike] = None,
    bandwidth_mhz: Optional[ArrayLike] = None,
    subcarriers: Optional[int] = None,
    no_link: Optional[ArrayLike] = None,
    trust_values: Optional[bool] = None,
    neighbours: Optional[int] = None,
    bias_db: Union[float, Mapping[str, float], None] = None,
    effort: Optional[int] = None,
    time_limit: Optional[float] = None,
    engine: Optional[str] = None,
    backend: Optional[str] = None,
    weight: Optional[ArrayLike] = None,
    alpha: Optional[float] = None,
    subbands: Optional[int] = None,
    rate: Optional[str] = None,
    demand_mbps: Optional[ArrayLike] = None,
    station: Any = None,
    start: Union[Result, ArrayLike, None] = None,
    progress: Listener = True,
    **more: Any,
) -> Result:
    """Chooses each user's station and each station's power, in one network or a batch.

    An argument about stations takes one value for all, or one for each. In a batch it also takes
    a row for each network. None is the default of the command `hetnet solve`, whose results
    these equal. Any array may be a torch tensor. A pandas Series is matched to the gains by its
    labels.

    Args:
        gains: Users x stations, or networks x users x stations: anything that `numpy.asarray`
            takes, a DataFrame, a tensor, a sparse matrix, or a list of those. A link is absent
            where it is -inf in dB, 0 in a linear unit, masked, or not stored. A complex h counts
            as |h|^2. `Drops` bring their own stations and users, which other arguments override.
        unit: "db" (the default for real gains), "loss-db", "linear", "rsrp-dbm", "rsrp-watts",
            "rx-dbm", "rx-dbw", "rx-watts", "rx-mw", "over-noise" or "snr-db".
        tier: "macro" (the default), "pico", or another kind of small cell.
        max_power_dbm: 46 for a macro, and else 30.
        noise_dbm: At the station's users; -174 dBm/Hz over its bandwidth, which is -104 at 10 MHz.
        scheme: "fair", "auf", "backoff", "wmmse", "juapcmser", "uamser", "mara", "bias",
            "min-loss", "soft-reuse" or "capacity". "max-sinr" is "mara".
        threads: All cores by default. The number never changes a result.
        min_power_dbm: What a station sends even with no users; NaN for no bound.
        fixed_power_dbm: A power that no scheme changes; NaN for a free one.
        amplifier: Watts drawn for each watt sent; 4 for a macro, and else 2.
        circuit_w: Watts drawn in any case; 10 for a macro, and else 0.1.
        carrier: A label. Only stations on one carrier interfere.
        carrier_mhz: The same, as a frequency.
        bandwidth_mhz: Scales a station's rates and its default noise.
        subcarriers: For an RSRP, where they are not as in LTE.
        no_link: Further values that mean no link, such as `numpy.nan`.
        trust_values: Take the gains as they are, however unlikely, and guess no placeholders.
        neighbours: Keep so many links of each user, and a far field for the others.
        bias_db: For "bias": of all tiers but macro (6), or by tier.
        effort: How long "fair" searches, from 0; 1 by default.
        time_limit: Seconds for each network, which then gets its latest solution.
        engine: "fused" (the default) or "literal".
        backend: "auto" (the default), "scalar" or "vector". All give the same bits.
        weight: How much each user counts, above 0; in a batch, also a row for each network.
        alpha: The fairness, from 0.5 to 8; 1 (the default) is proportional.
        subbands: Cut each carrier into so many parts, up to 16, with a power on each.
        rate: "shannon" (the default), or "36942" for the capped rate of TR 36.942.
        demand_mbps: The traffic of every user, or of each, as for `weight` but from 0. It adds
            `utilisation`, the capacity and the watts drawn.
        station: An association to keep, as for `evaluate`, so that only the powers are chosen.
        start: An earlier result for the same stations, or powers in watts, from which "fair"
            climbs. That is much faster where few users have moved, come or gone. A batch takes
            one for all networks, or the result of an equal batch.
        progress: Whether a long batch reports on standard error; or a function that is given the
            finished and the total number of networks.
        **more: Any other option of `hetnet solve` or column of a stations file, with underscores
            for dashes, such as `max_rounds=10`, `offset_db=[0, 9]` or `operator=["a", "b"]`.

    Raises:
        ValueError: The input is bad. The message names the cause.
        JavaError: Java is missing, or its process ended.
        MemoryError: Java's heap is too small.
    """
    given = {**locals(), **more}
    del given["gains"], given["progress"], given["more"]
    return _run("solve", gains, given, progress, []).result()


def evaluate(
    gains: Any,
    station: Any = None,
    power_w: Optional[ArrayLike] = None,
    *,
    subband_power_w: Optional[ArrayLike] = None,
    optimum: bool = True,
    unserved_rate: Optional[float] = None,
    link_rate: bool = False,
    price: bool = False,
    gradient: bool = False,
    progress: Listener = True,
    **network: Any,
) -> Evaluation:
    """Scores your own association and powers, beside the best association at those powers.

    Args:
        gains: As for `solve`.
        station: Each user's station as an index, or -1; in a batch, also a row for each network.
            Where the stations have labels it may hold those, and None for an unserved user. The
            default is the best association at the powers.
        power_w: Each station's transmit power. The default is full power. With `subbands` it is
            sent on each of them, so a result's own `power_w`, which is a mean, scores otherwise.
        subband_power_w: In place of `power_w`, subbands x stations, as a result has it. It gives
            the number of `subbands`.
        optimum: False saves solving for the `optimum` and the `gap`, which are then None.
        unserved_rate: Count every unserved user at this rate, above 0, in the metrics of rates
            and in the gap. A user on a station that is silent, or that it cannot hear, is then
            unserved and no error. The optimum serves everyone it can, unless this rate is so
            high that yours would beat that, which is warned of.
        link_rate: Whether to give the `Evaluation`'s attribute of this name.
        price: Likewise. It solves for the optimum, and refuses subbands, weights and `alpha`.
        gradient: Likewise. It refuses subbands together with `alpha`.
        progress: As for `solve`.
        **network: Any arguments of `solve` about the gains, the stations and the model,
            `threads` and `backend`. A `bias_db` is allowed, so that `Drops.stations` fits, and
            has no effect.

    Raises:
        ValueError: As for `solve`. A power is out of its bounds, or a user is on a station that
            it cannot hear.
    """
    if subband_power_w is not None and power_w is not None:
        raise ValueError("give power_w or subband_power_w, not both")
    switches = {"optimum": optimum, "link_rate": link_rate, "price": price, "gradient": gradient}
    for name, value in switches.items():
        if value is not True and value is not False and not isinstance(value, np.bool_):
            raise ValueError(f"{name} must be True or False, but is {value!r:.80}")
    given = {
        **network,
        "station": station,
        "power_w": power_w,
        "subband_power_w": subband_power_w,
        "unserved_rate": unserved_rate,
    }
    wanted = [name for name, value in switches.items() if value]
    return _run("evaluate", gains, given, progress, wanted).evaluation()


def _opened(values: Any, given: dict[str, Any]) -> tuple[Gains, dict[str, Any]]:
    """The gains and the arguments, with those of `Drops` where the caller gave none."""
    if not isinstance(values, Drops):
        return Gains(values), given
    own = {**values.stations, **values.users}
    given = {name: value for name, value in given.items() if value is not None or name not in own}
    if any(given.get(name) is not None for name in _CARRIERS):
        own = {name: value for name, value in own.items() if name not in _CARRIERS}
    gains = Gains(values.gains, values.user_ids, values.station_ids)
    for name, follower in _FOLLOWERS.items():
        if given.get(name) is not None and follower in own and follower not in given:
            gains.station_axis.notices.append(
                f"{name} does not change the {follower} that the network brings; give that too"
            )
    return gains, {**own, **given}


def _run(
    call: str, values: Any, given: dict[str, Any], listener: Listener, wanted: list[str]
) -> Replies:
    gains, given = _opened(values, given)
    if call == "evaluate":
        given.pop("bias_db", None)
    arguments = Arguments(call, gains, given)
    step = _part_size(gains, given.get("threads"))
    progress = Progress(listener, gains.count)
    replies = []
    try:
        for start in range(0, gains.count, step):
            stop = min(gains.count, start + step)
            request = {**gains.fields(start, stop), **arguments.fields(start, stop)}
            request["wanted"] = wanted
            if gains.batch:
                request["first"] = np.array([start], "<i4")
            replies.append(
                _child.call(request, lambda news: progress.update(start + int(news["finished"][0])))
            )
            progress.update(stop)
    finally:
        progress.close()
    warn(_notices(replies, gains), stacklevel=3)
    return Replies(replies, gains)


def _part_size(gains: Gains, threads: Optional[int]) -> int:
    if not gains.batch:
        return 1
    cores = whole("threads", plain("threads", threads, None) or os.cpu_count() or 1)
    busy = min(16 * cores, _MOST_PART_VALUES // gains.values_each)
    return max(1, busy, _PART_VALUES // gains.values_each)


def _notices(replies: list[Message], gains: Gains) -> list[str]:
    """Those of the call, and those of the first network that has any."""
    notices = gains.station_axis.notices + gains.user_axis.notices
    notices += [notice for reply in replies for notice in reply["notices"]]
    noticed = [reply for reply in replies if "noticed" in reply]
    if noticed:
        count = sum(reply["noticed"][1] for reply in noticed)
        where = f"network {noticed[0]['noticed'][0]}"
        where += f" (the first of {count} with warnings): " if count > 1 else ": "
        notices += [where * gains.batch + notice for notice in noticed[0]["network_notices"]]
    return notices
