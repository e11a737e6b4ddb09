"""What `solve` and `evaluate` return."""

from dataclasses import dataclass
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from . import _frames
from ._gains import Gains
from ._wire import Message


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """Which station serves whom, at what power, and how well.

    Rates are in bit/s for each Hz of the widest carrier. In a batch every attribute, and every
    value of `metrics`, is an array with the networks as its first axis.

    Attributes:
        station: Each user's station, as an index; -1 if it is unserved.
        sinr_db: Each user's SINR, on its best subband; -inf if it is unserved.
        rate: Each user's rate if it had its station to itself.
        effective_rate: What it gets from its share of the station's time.
        power_w: Each station's transmit power; with subbands, its mean over them.
        load: Each station's number of users.
        metrics: sum_effective_rate, mean_rate, p5_rate, log_utility, jain_load, macro_share,
            mean_energy_efficiency and total_power_w, over the served users. `weight` or `alpha`
            adds alpha_mean, and rate="36942" adds below_minus_10_db. `demand_mbps` adds capacity
            (inf if it has no limit), capacity_low, capacity_high, max_utilisation, overloaded,
            drawn_w and set_aside. A bandwidth adds sum_throughput_mbps, mean_throughput_mbps and
            p5_throughput_mbps.
        unserved: The number of unserved users.
        stop: Why the scheme stopped, such as "converged", "cycle" or "time-limit".
        iterations: How often its outermost loop ran.
        upper_bound: A log utility that no association exceeds at these powers; inf where the
            scheme proves none.
        vector_share: The share of the kernels' work that the Vector API did.
        subband_power_w: The powers as subbands x stations; one row without `subbands`.
        alpha_mean_upper_bound: With weights or `alpha`, what `upper_bound` is otherwise: an
            alpha_mean that no association exceeds at these powers, or inf.
        utilisation: With `demand_mbps`, the share of the time that each station needs; above 1
            it is overloaded. Otherwise None.
        throughput_mbps: With `bandwidth_mhz`, each user's `effective_rate` in Mbit/s. Otherwise
            None.
        user_ids: The users' labels, from a DataFrame, a Series or `Drops`; None without any. A
            batch shares them.
        station_ids: The stations' labels, likewise.
    """

    station: NDArray[np.intp]
    sinr_db: NDArray[np.float64]
    rate: NDArray[np.float64]
    effective_rate: NDArray[np.float64]
    power_w: NDArray[np.float64]
    load: NDArray[np.intp]
    metrics: dict[str, Any]
    unserved: Any
    stop: Any
    iterations: Any
    upper_bound: Any
    vector_share: Any
    subband_power_w: NDArray[np.float64]
    alpha_mean_upper_bound: Any
    utilisation: Optional[NDArray[np.float64]]
    throughput_mbps: Optional[NDArray[np.float64]] = None
    user_ids: Any = None
    station_ids: Any = None

    def to_frame(self, of: str = "users") -> Any:
        """A pandas DataFrame with a row for each of the "users", "stations" or "networks".

        Users and stations go by their labels, behind the number of the network in a batch. The
        users' column `station` holds labels too where there are any, and is then missing for an
        unserved user. The networks' columns are the metrics.
        """
        return _frames.frame(self, of)

    def __repr__(self) -> str:
        *networks, users = self.station.shape
        size = f"{users} users x {self.power_w.shape[-1]} stations"
        names = "mean_rate", "p5_rate", "log_utility", "alpha_mean", "mean_throughput_mbps"
        figures = {name: self.metrics.get(name) for name in names}
        figures["unserved"] = self.unserved if np.any(self.unserved) else None
        figures["gap"] = getattr(self, "gap", None)
        shown = ", ".join(f"{k}={np.mean(v):.4g}" for k, v in figures.items() if v is not None)
        if networks:
            return f"<{type(self).__name__} of {networks[0]} networks x {size}, on average {shown}>"
        return f"<{type(self).__name__} of {size}, {self.stop}: {shown}>"


@dataclass(frozen=True, eq=False, repr=False)
class Evaluation(Result):
    """The `Result` of your own association and powers.

    Attributes:
        optimum: The `auf` association of the same served users, at the same powers. With
            subbands, weights or `alpha` it is the best found, and otherwise exact. With
            `unserved_rate` it serves everyone it can. With `optimum=False` it is None.
        gap: The log utility that it gains over yours; 0 if yours is the best. With weights or
            `alpha` it is the served users times the log of the ratio of the two alpha_means.
            With `unserved_rate` all users count. With `optimum=False` it is None.
        link_rate: On request, users x stations: the `rate` that each user would have on each
            station at these powers, or 0 with no link. SciPy's sparse gains give sparse rates.
        price: On request, each station's price in the optimum, where every user has a station
            with the highest log(link_rate) - price. It is about 1 + log(load).
        gradient: On request, the slope of your utility by the natural log of each station's
            power, with the association fixed. The utility is that of the `gap`. With subbands it
            is subbands x stations.
    """

    # These two are Any, so that code which always asks for them need not rule out None.
    optimum: Any = None
    gap: Any = None
    link_rate: Any = None
    price: Optional[NDArray[np.float64]] = None
    gradient: Optional[NDArray[np.float64]] = None


class Replies:
    """The replies for all parts of a batch, as the attributes of results."""

    def __init__(self, replies: list[Message], gains: Gains) -> None:
        self._gains = gains
        self._first = replies[0]
        self._replies = replies

    def result(self) -> Result:
        return Result(**self._attributes(""))

    def evaluation(self) -> Evaluation:
        found = self._attributes("")
        if "gap" in self._first:
            found.update(optimum=Result(**self._attributes("optimum.")), gap=self._each("gap"))
        if "link_rate" in self._first:
            found["link_rate"] = self._gains.in_places(self._joined("link_rate"))
        if "price" in self._first:
            found["price"] = self._rows("price")
        if "gradient" in self._first:
            subbands = found["subband_power_w"].shape[-2]
            like = found["subband_power_w" if subbands > 1 else "power_w"]
            found["gradient"] = self._joined("gradient").reshape(like.shape)
        return Evaluation(**found)

    def _attributes(self, prefix: str) -> dict[str, Any]:
        gains, batch = self._gains, self._gains.batch
        lead = (gains.count,) * batch
        of_users = self._joined(prefix + "of_users").reshape(*lead, 3, gains.users)
        watts = self._joined(prefix + "watts").reshape(*lead, -1, gains.stations)
        unserved, iterations, bound, alpha_bound, share, mhz = self._columns(prefix + "figures")
        # In a batch, copies put each attribute in one piece.
        sinr_db, rate, effective = of_users.swapaxes(0, 1).copy() if batch else of_users
        known = mhz[0] if batch else mhz
        return {
            "station": self._rows(prefix + "station").astype(np.intp),
            "sinr_db": sinr_db,
            "rate": rate,
            "effective_rate": effective,
            "power_w": watts[:, 0].copy() if batch else watts[0],
            "load": self._rows(prefix + "load").astype(np.intp),
            "metrics": dict(zip(self._first["metric_names"], self._columns(prefix + "metrics"))),
            "unserved": unserved.astype(np.int32) if batch else int(unserved),
            "stop": self._each(prefix + "stop"),
            "iterations": iterations.astype(np.int32) if batch else int(iterations),
            "upper_bound": bound,
            "vector_share": share,
            "subband_power_w": watts[:, 1:].copy() if batch else watts[1:],
            "alpha_mean_upper_bound": alpha_bound,
            "utilisation": (
                self._rows(prefix + "utilisation") if "utilisation" in self._first else None
            ),
            "throughput_mbps": effective * (mhz[:, None] if batch else mhz) if known else None,
            "user_ids": gains.user_axis.labels,
            "station_ids": gains.station_axis.labels,
        }

    def _columns(self, name: str) -> Any:
        """A field's figures one by one: numbers, or in a batch arrays over the networks."""
        return self._rows(name).T.copy() if self._gains.batch else self._first[name].tolist()

    def _joined(self, name: str) -> NDArray[Any]:
        if self._gains.batch:
            return np.concatenate([reply[name] for reply in self._replies])
        joined: NDArray[Any] = self._first[name]
        return joined

    def _rows(self, name: str) -> NDArray[Any]:
        joined = self._joined(name)
        return joined.reshape(self._gains.count, -1) if self._gains.batch else joined

    def _each(self, name: str) -> Any:
        if self._gains.batch:
            return self._joined(name)
        value = self._first[name]
        return value[0] if isinstance(value, list) else value.item(0)
