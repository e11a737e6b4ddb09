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
        figures = {
            name: self.metrics.get(name)
            for name in ("mean_rate", "p5_rate", "log_utility", "alpha_mean", "mean_throughput_mbps")
        }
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
        found: dict[str, Any] = {}
        for name in "station", "load":
            found[name] = self._rows(prefix + name).astype(np.intp)
        for name in "sinr_db", "rate", "effective_rate", "power_w":
            found[name] = self._rows(prefix + name)
        for name in "unserved", "stop", "iterations", "upper_bound", "vector_share":
            found[name] = self._each(prefix + name)
        found["alpha_mean_upper_bound"] = self._each(prefix + "alpha_bound")
        loaded = "utilisation" in self._first
        found["utilisation"] = self._rows(prefix + "utilisation") if loaded else None
        watts = self._rows(prefix + "subband_w")
        found["subband_power_w"] = watts.reshape(*watts.shape[:-1], -1, self._gains.stations)
        metrics = self._rows(prefix + "metrics")
        values = metrics.T.copy() if self._gains.batch else metrics.tolist()
        found["metrics"] = dict(zip(self._first["metric_names"], values))
        if "bandwidth_mhz" in self._first:
            found["throughput_mbps"] = found["effective_rate"] * self._rows("bandwidth_mhz")
        found["user_ids"] = self._gains.user_axis.labels
        found["station_ids"] = self._gains.station_axis.labels
        return found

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
