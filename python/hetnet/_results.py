"""What `solve` and `evaluate` return."""

from dataclasses import dataclass
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from ._gains import Gains
from ._wire import Message


@dataclass(frozen=True, eq=False)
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
            drawn_w and set_aside.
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


@dataclass(frozen=True, eq=False)
class Evaluation(Result):
    """The `Result` of your own association and powers.

    Attributes:
        optimum: The `auf` association of the same served users, at the same powers. With
            subbands, weights or `alpha` it is the best found, and otherwise exact.
        gap: The log utility that it gains over yours; 0 if yours is the best. With weights or
            `alpha` it is the served users times the log of the ratio of the two alpha_means.
    """

    optimum: Result
    gap: Any


class Replies:
    """The replies for all parts of a batch, as the attributes of results."""

    def __init__(self, replies: list[Message], gains: Gains) -> None:
        self._replies = replies
        self._gains = gains

    def result(self) -> Result:
        return Result(**self._attributes(""))

    def evaluation(self) -> Evaluation:
        optimum = Result(**self._attributes("optimum."))
        return Evaluation(**self._attributes(""), optimum=optimum, gap=self._each("gap"))

    def _attributes(self, prefix: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for name in "station", "load":
            found[name] = self._rows(prefix + name).astype(np.intp)
        for name in "sinr_db", "rate", "effective_rate", "power_w":
            found[name] = self._rows(prefix + name)
        for name in "unserved", "stop", "iterations", "upper_bound", "vector_share":
            found[name] = self._each(prefix + name)
        found["alpha_mean_upper_bound"] = self._each(prefix + "alpha_bound")
        loaded = "utilisation" in self._replies[0]
        found["utilisation"] = self._rows(prefix + "utilisation") if loaded else None
        watts = self._rows(prefix + "subband_w")
        found["subband_power_w"] = watts.reshape(*watts.shape[:-1], -1, self._gains.stations)
        metrics = self._rows(prefix + "metrics")
        values = metrics.T.copy() if self._gains.batch else metrics.tolist()
        found["metrics"] = dict(zip(self._replies[0]["metric_names"], values))
        return found

    def _rows(self, name: str) -> NDArray[Any]:
        joined: NDArray[Any] = self._replies[0][name]
        if self._gains.batch:
            joined = np.concatenate([reply[name] for reply in self._replies])
            return joined.reshape(self._gains.count, -1)
        return joined

    def _each(self, name: str) -> Any:
        if self._gains.batch:
            return self._rows(name)[:, 0]
        value = self._replies[0][name][0]
        return value if isinstance(value, str) else value.item()
