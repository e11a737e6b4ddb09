"""`Plan`: a plan's files as arrays."""

import csv
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from ._frames import import_pandas

# The files put a quote in front of any text that a spreadsheet would take for a formula.
_PROTECTED = re.compile(r"'(?='* *[=+\-@\t\r])")


@dataclass(frozen=True, eq=False, repr=False)
class Plan:
    """Settings to deploy. Each array has a value for each station, in the network's order.

    Where flags name the input, the stations are all that it lists, those that are off included.

    Attributes:
        station_ids: The network's or a DataFrame's, or else as in plan.csv.
        on: Whether a station sends.
        power_dbm: Its power, or -inf if it is off. With subbands, it is their mean.
        subband_power_dbm: Subbands x stations.
        offset_db: Its cell offset; 0 if it is off.
        change_db: Its power over today's; -inf if the plan switches it off.
        rank: 1 for the most worthwhile change, and so on; 0 where nothing changes.
        utilisation: With a demand, the share of the time for which it is busy.
        drawn_w: With a demand, the watts that it draws.
        verdict: What the plan gains, in a few sentences.
        summary: All of summary.json. Its "scores" has the figures of today, uniform and plan.
        text: The tables that the command prints.
        report: The path of report.html, if there was an `out`.
    """

    station_ids: NDArray[np.str_]
    on: NDArray[np.bool_]
    power_dbm: NDArray[np.float64]
    subband_power_dbm: NDArray[np.float64]
    offset_db: NDArray[np.float64]
    change_db: NDArray[np.float64]
    rank: NDArray[np.int64]
    utilisation: Optional[NDArray[np.float64]]
    drawn_w: Optional[NDArray[np.float64]]
    verdict: str
    summary: dict[str, Any]
    text: str
    report: Optional[Path]

    @property
    def power_w(self) -> NDArray[np.float64]:
        """Each station's power in watts; 0 if it is off."""
        return np.asarray(10 ** ((self.power_dbm - 30) / 10))

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each station, by its id."""
        pandas = import_pandas()
        names = "on", "power_dbm", "offset_db", "change_db", "rank", "utilisation", "drawn_w"
        columns = {name: getattr(self, name) for name in names if getattr(self, name) is not None}
        if len(self.subband_power_dbm) > 1:
            columns |= {f"power_dbm_{m}": row for m, row in enumerate(self.subband_power_dbm, 1)}
        return pandas.DataFrame(columns, pandas.Index(self.station_ids, name="station"))

    def __repr__(self) -> str:
        gain = self.summary["gain_by_changes"][str(len(self.summary["changes"]))]
        energy = self.summary["goal"] == "energy"
        what = f"{-gain:+.1%} in watts" if energy else f"{gain:+.1%} in rate"
        return f"Plan({np.count_nonzero(self.rank)} of {len(self.rank)} stations change, {what})"


def plan_of(folder: Path, text: str, kept: bool, ids: Optional[NDArray[np.str_]]) -> Plan:
    """The plan in a folder. A network's `ids` name the stations that are on today."""
    with open(folder / "plan.csv", newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    if ids is None:
        ids = np.array([_plain(row["station"]) for row in rows])
    else:
        # They go by their order, since a plan numbers a list with no ids in another way.
        rows = [row for row in rows if row["state"] == "on" or row["rank"]]
        if len(rows) != len(ids):
            raise ValueError(f"a plan reads {len(rows)} stations, not {len(ids)}; plan by flags")
    summary = json.loads((folder / "summary.json").read_text("utf-8"))

    def column(name: str, lacking: float) -> NDArray[np.float64]:
        cells = [row[name] for row in rows]
        return np.array([lacking if cell in ("", "off") else float(cell) for cell in cells], float)

    on = np.array([row["state"] == "on" for row in rows])
    rank = column("rank", 0).astype(np.int64)
    subbands = [name for name in rows[0] if name.startswith("power_dbm_")] or ["power_dbm"]
    return Plan(
        station_ids=ids.copy(),
        on=on,
        power_dbm=column("power_dbm", -np.inf),
        subband_power_dbm=np.array([column(name, -np.inf) for name in subbands]),
        offset_db=column("offset_db", 0),
        change_db=np.where(~on & (rank > 0), -np.inf, column("change_db", 0)),
        rank=rank,
        utilisation=column("utilisation", 0) if "utilisation" in rows[0] else None,
        drawn_w=column("drawn_w", 0) if "drawn_w" in rows[0] else None,
        verdict=summary["verdict"],
        summary=summary,
        text=text,
        report=folder / "report.html" if kept else None,
    )


def _plain(cell: str) -> str:
    return cell[1:] if _PROTECTED.match(cell) else cell
