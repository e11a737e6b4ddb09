"""What `study` returns."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Optional

import numpy as np
from numpy.typing import NDArray

from ._errors import reword, warn
from ._frames import import_pandas
from ._wire import Message


class Estimate(NamedTuple):
    """A mean over the drops. In a sweep both parts are arrays, with a value for each point.

    Attributes:
        mean: The mean.
        ci95: Half the width of Student's 95% interval; None for one drop, which gives none.
    """

    mean: Any
    ci95: Any


@dataclass(frozen=True, eq=False, repr=False)
class Study:
    """What a study found. It prints as the command's table of means.

    Attributes:
        metrics: By scheme and then by name, an array over the drops, or in a sweep points x drops.
            It has the numbers of drops.csv, `geometric_mean_rate`, and where the stations have a
            bandwidth the throughputs in Mbit/s.
        stop: By scheme, why it stopped on each drop.
        sweep: The swept key with its values; empty without a sweep.
        report: The path of report.html; None without `out`.
        notices: What the study warned of.
    """

    metrics: dict[str, dict[str, NDArray[np.float64]]]
    stop: dict[str, NDArray[np.str_]]
    sweep: dict[str, NDArray[np.float64]]
    report: Optional[Path]
    notices: list[str]
    _table: str
    _student: float

    @property
    def schemes(self) -> list[str]:
        """The schemes that ran."""
        return list(self.metrics)

    def mean(self, scheme: str, metric: Optional[str] = None) -> Estimate:
        """A metric's mean. The default metric is the objective, in which the report gives leads.

        That is `geometric_mean_rate`, or with weights or `alpha`, `alpha_mean`.
        """
        return self._estimate(self._values(scheme, metric))

    def difference(self, scheme: str, other: str, metric: Optional[str] = None) -> Estimate:
        """How far a scheme's metric is above another's, paired by drop."""
        ours, theirs = self._pair(scheme, other, metric)
        return self._estimate(ours - theirs)

    def lead(self, scheme: str, other: str, metric: Optional[str] = None) -> Estimate:
        """The same in percent of the other's, as the report has it."""
        ours, theirs = self._pair(scheme, other, metric)
        if (theirs <= 0).any():
            raise ValueError(
                f"a lead in percent needs {metric or 'an objective'} above 0 on every drop, which"
                f" {other} does not have; use difference()"
            )
        return self._estimate(100 * (ours / theirs - 1))

    def to_frame(self, summary: bool = False) -> Any:
        """A pandas frame like drops.csv, or with `summary` like summary.csv."""
        pandas = import_pandas()
        return pandas.DataFrame(self._summary_columns() if summary else self._drop_columns())

    def __repr__(self) -> str:
        return self._table.rstrip("\n")

    def _drop_columns(self) -> dict[str, Any]:
        def column(by_scheme: list[NDArray[Any]]) -> NDArray[Any]:
            return np.ravel(np.stack([np.atleast_2d(array) for array in by_scheme]).T)

        scores = list(self.metrics.values())
        shape = np.atleast_2d(scores[0]["unserved"]).T.shape + (len(scores),)
        drop, point, scheme = np.indices(shape).reshape(3, -1)
        return {
            "drop": drop,
            "scheme": np.array(self.schemes)[scheme],
            "stop": column(list(self.stop.values())),
            **{name: column([score[name] for score in scores]) for name in scores[0]},
            **{key: values[point] for key, values in self.sweep.items()},
        }

    def _summary_columns(self) -> dict[str, Any]:
        pairs = [(scheme, name) for scheme, score in self.metrics.items() for name in score]
        means = [self.mean(*pair) for pair in pairs]
        points = np.size(means[0].mean)
        return {
            "scheme": [scheme for scheme, _ in pairs] * points,
            "metric": [name for _, name in pairs] * points,
            "mean": np.array([each.mean for each in means]).T.ravel(),
            "ci95": np.array([each.ci95 for each in means]).T.ravel() if self._student else None,
            **{key: values.repeat(len(pairs)) for key, values in self.sweep.items()},
        }

    def _values(self, scheme: str, metric: Optional[str]) -> NDArray[np.float64]:
        if scheme not in self.metrics:
            raise ValueError(f"the study has no scheme {scheme!r}; its schemes are {self.schemes}")
        score = self.metrics[scheme]
        if metric is None:
            metric = "alpha_mean" if "alpha_mean" in score else "geometric_mean_rate"
        if metric not in score:
            raise ValueError(f"the study has no metric {metric!r}; its metrics are {list(score)}")
        return score[metric]

    def _pair(self, scheme: str, other: str, metric: Optional[str]) -> list[NDArray[np.float64]]:
        pair = [self._values(name, metric) for name in (scheme, other)]
        left_out = "new_unserved" if metric and metric.startswith("new_") else "unserved"
        more = self._values(scheme, left_out) - self._values(other, left_out)
        if metric != left_out and more.any():
            doubt = f"{scheme} and {other} serve different numbers of users; a metric counts only"
            warn([doubt + " the served ones, which flatters the scheme that serves fewer"], 3)
        return pair

    def _estimate(self, values: NDArray[np.float64]) -> Estimate:
        mean, drops = values.mean(axis=-1), values.shape[-1]
        if drops < 2:
            return Estimate(mean if self.sweep else float(mean), None)
        ci95 = self._student * values.std(axis=-1, ddof=1) / math.sqrt(drops)
        return Estimate(mean, ci95) if self.sweep else Estimate(float(mean), float(ci95))


def study_of(reply: Message, report: Optional[Path], notices: list[str]) -> Study:
    """The result that the last reply of a study describes."""
    schemes, names, mhz = reply["schemes"], reply["names"], reply["bandwidth_mhz"]
    # Java sends them by drop, point, scheme and name.
    values = reply["values"].reshape(-1, len(mhz), len(schemes), len(names)).T.copy()
    stops = np.array(reply["stops"]).reshape(-1, len(mhz), len(schemes)).T
    by_name = dict(zip(names, values))
    if mhz.all():
        for rate, throughput in zip(reply["throughputs"][::2], reply["throughputs"][1::2]):
            by_name[throughput] = by_name[rate] * mhz[:, None]
    key = reply["sweep_key"][0]
    points: Any = slice(None) if key else 0
    return Study(
        {s: {name: x[at, points] for name, x in by_name.items()} for at, s in enumerate(schemes)},
        {scheme: stops[at, points] for at, scheme in enumerate(schemes)},
        {key: reply["sweep_values"].copy()} if key else {},
        report,
        [reword(notice) for notice in notices],
        reply["table"][0],
        float(reply["student"][0]),
    )
