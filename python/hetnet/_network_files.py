"""Writes a network that is held in arrays as the command's files, so that any job can read it."""

import csv
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from . import _child, _flags
from ._arguments import STATION_WORDS, Arguments
from ._solve import _opened
from ._wire import Field


def is_column(name: str, value: Any) -> bool:
    """Whether an argument describes stations or users, and cannot go as a flag of one value."""
    tables = _flags.tables()
    if name in STATION_WORDS:
        return True
    flag = name in tables["job.plan"] and np.ndim(value) == 0
    return not flag and (name in tables["stations"] or name in tables["users"])


def write_network(
    network: Any, given: dict[str, Any], folder: Path, notices: list[str]
) -> list[str]:
    """Writes gains and the arguments that are columns. Gives their flags, and all the others."""
    gains, given = _opened(network, given)
    columns = {name: value for name, value in given.items() if is_column(name, value)}
    flags = {name: value for name, value in given.items() if name not in columns}
    for name in flags.keys() & {"rows", "layout", "axes", "variable", "column", "sheet"}:
        raise ValueError(f"{name} goes only with files, and these gains are an array")
    if gains.batch:
        raise ValueError("a plan is for one network, users x stations, but these are a batch")
    if gains.complex:
        flags.setdefault("unit", "linear")
    fields = Arguments("solve", gains, columns | {"scheme": "auf"}).fields(0, 1)
    _check(fields, gains.users, gains.stations)
    notices += gains.station_axis.notices + gains.user_axis.notices
    labels = gains.station_axis.labels
    stations = [str(one) for one in (range(gains.stations) if labels is None else labels)]
    if len(stations) != gains.stations or len(set(stations)) != gains.stations:
        raise ValueError(f"a plan needs a label of its own for each of {gains.stations} stations")
    users = [str(user) for user in range(gains.users)]
    of_users = _flags.tables()["users"]
    files = {"stations": folder / "stations.csv"}
    lists: dict[str, dict[str, Any]] = {"stations": {"id": stations}, "users": {"id": users}}
    for name in columns:
        column = name.removeprefix("user_")
        lists["users" if name in of_users else "stations"][column] = fields[name]
    if len(lists["users"]) > 1:
        files["users"] = folder / "users.csv"
    for kind, file in files.items():
        _write(file, list(lists[kind]), zip(*map(_cells, lists[kind].values())))
    flags |= files | _write_gains(gains.fields(0, 1), stations, users, folder)
    return _flags.flags("plan", "plan", flags)


def _check(fields: Mapping[str, Field], users: int, stations: int) -> None:
    """Refuses what `solve` would, by solving a network with no links. A file may have gaps."""
    empty: dict[str, Field] = {
        "shape": np.array([1, users, stations], "<i4"),
        "starts": np.zeros(users + 1, "<i4"),
        "columns": np.zeros(0, "<i4"),
        "gains": np.zeros(0),
    }
    _child.call({**fields, **empty}, lambda unused: None)


def _cells(values: Any) -> list[Any]:
    """NaN, and the -inf dBm of no minimum, are gaps."""
    return ["" if x != x or x == -np.inf else x for x in np.asarray(values, object).tolist()]


def _write_gains(
    links: Mapping[str, Any], stations: list[str], users: list[str], folder: Path
) -> dict[str, Any]:
    if "starts" not in links:
        np.save(folder / "gains.npy", links["gains"].reshape(len(users), len(stations)))
        return {"gains": folder / "gains.npy", "axes": "users,stations"}
    starts, columns, values = (links[name].tolist() for name in ("starts", "columns", "gains"))
    rows = (
        row
        for user, start, stop in zip(users, starts, starts[1:])
        # A user who hears nobody is still a place to cover.
        for row in [(user, stations[columns[at]], values[at]) for at in range(start, stop)]
        or [(user, stations[0], "")]
    )
    _write(folder / "gains.csv", ["user", "station", "value"], rows)
    return {"gains": folder / "gains.csv", "layout": "long"}


def _write(file: Path, header: list[str], rows: Iterable[Iterable[Any]]) -> None:
    with open(file, "w", newline="", encoding="utf-8") as text:
        table = csv.writer(text)
        table.writerow(header)
        table.writerows(rows)
