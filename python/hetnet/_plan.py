"""`plan`: the command's job, on a network that is named by flags or held in arrays."""

import os
import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Optional

import numpy as np

from . import _flags, _run
from ._drops import Drops, Origin, shape_of
from ._errors import warn
from ._generate import File, read_again
from ._labels import first_labelled
from ._network_files import is_column, write_network
from ._plan_result import Plan, plan_of

_INPUTS = ("profile", "stations", "users", "gains", "drop", "sample", "settings")
_AS_IT_STANDS = (
    "the network was moved or edited, or its files have changed, so it is planned from its gains"
    " as they stand: its users count as places, and no others are drawn"
)


def plan(
    network: Any = None,
    *,
    out: Optional[File] = None,
    goal: Optional[str] = None,
    max_cut_db: Optional[float] = None,
    max_offset_db: Optional[float] = None,
    max_changes: Optional[int] = None,
    coverage_dbm: Optional[float] = None,
    coverage_loss: Optional[float] = None,
    subbands: Optional[int] = None,
    demand_mbps: Any = None,
    progress: bool = True,
    **more: Any,
) -> Plan:
    """Chooses powers and cell offsets to deploy, within limits, as `hetnet plan` does.

    Args:
        network: One network of `read` or `generate`, a profile, or gains as `solve` takes them.
            Without it, flags such as `stations="cells.csv"` name the input. A network that is as
            it came is read again as the command reads for a plan, with that job's draws and its
            noise figure of 7 dB. One that was moved or edited is planned from its gains, with a
            warning. Rows of gains are places, of which a quarter is held out.
        out: A folder for plan.csv, summary.json and report.html.
        goal: "rate" (the default), or "energy", which needs a demand and switches cells off.
        max_cut_db: No power goes further below today's; 6 by default.
        max_offset_db: No offset goes further from 0; 6 by default.
        max_changes: The most stations that may change; all by default.
        coverage_dbm: A user with a lower RSRP is uncovered; -110 by default.
        coverage_loss: How far the percentage of uncovered users may rise; 1 by default.
        subbands: Cut each carrier into so many parts, with a power on each.
        demand_mbps: The traffic of every user; beside a network or gains, also that of each.
        progress: Whether a long plan reports on standard error.
        **more: Any other flag of `hetnet plan`, and `settings` as for `generate`. Beside a network
            or gains, also the arguments of `solve` about stations and users.

    Raises:
        ValueError: The input is bad, or the limits cannot be met.
    """
    given = {**locals(), **more}
    del given["network"], given["more"], given["out"], given["progress"]
    given = {name: value for name, value in given.items() if value is not None}
    if isinstance(network, (str, os.PathLike)):
        if given.setdefault("profile", network) is not network:
            raise ValueError("give the profile once, as the first argument or by name")
        network = None
    notices: list[str] = []
    scratch = Path(tempfile.mkdtemp(prefix="hetnet-"))
    try:
        if network is None:
            settings = _flags.settings(given.pop("settings", None))
            flags = _flags.flags("plan", "plan", given)
        else:
            flags, settings = _input(network, given, scratch, notices)
        folder = scratch / "out" if out is None else out
        flags += _flags.flags("plan", "plan", {"out": folder})
        try:
            reply = _run.call("plan", flags, settings, progress)
        except ValueError as error:
            raise ValueError(_unplaced(str(error), scratch)) from None
        ids = network.station_ids if isinstance(network, Drops) else _columns(network)
        result = plan_of(Path(os.path.abspath(folder)), reply["text"][0], out is not None, ids)
    finally:
        # After Ctrl-C, Java may still be leaving the folder.
        shutil.rmtree(scratch, ignore_errors=True)
    # The users that were written from arrays are in the order of the gains, beyond doubt.
    needless = f"{scratch / 'users.csv'}: its users are matched to the gains by their order"
    notices += [notice for notice in reply["notices"] if not notice.startswith(needless)]
    warn([_unplaced(notice, scratch) for notice in notices], stacklevel=2)
    return result


def _columns(gains: Any) -> Any:
    """A DataFrame's own labels, which plan.csv would turn into texts."""
    labelled = first_labelled(gains)
    return None if labelled is None else labelled.axes[-1]


def _unplaced(message: str, scratch: Path) -> str:
    return message.replace(f"{scratch}{os.sep}", "")


def _input(
    network: Any, given: dict[str, Any], scratch: Path, notices: list[str]
) -> tuple[list[str], list[str]]:
    """The flags and the settings for a network in memory."""
    drops = network if isinstance(network, Drops) else None
    origin = None if drops is None else drops._origin
    drawn = origin is not None and origin.drop is not None
    for name in given.keys() & {*_INPUTS, *["seed"] * drawn}:
        raise ValueError(f"{name} would name another network; give it, or the network, not both")
    if drops is None:
        return write_network(network, given, scratch, notices), []
    if len(shape_of(drops.gains)) != 2:
        raise ValueError("a plan is for one network; choose it with drop= or sample=")
    if origin is not None:
        if not _edits(given, origin) and _is_as_it_came(drops, origin):
            kept = [flag for flag in origin.arguments() if flag.partition("=")[0] not in given]
            return kept + _flags.flags("plan", "plan", given), [*origin.settings]
        notices.append(_AS_IT_STANDS)
    # A profile's bias is a setting of one scheme, and no offset of today's.
    own = {name: value for name, value in drops.stations.items() if name != "bias_db"}
    return write_network(replace(drops, stations=own), given, scratch, notices), []


def _edits(given: Mapping[str, Any], origin: Origin) -> bool:
    """Whether the arguments change stations or users in a way that no flag can."""
    generated = any(flag.startswith("profile=") for flag in origin.flags)
    return any(
        is_column(name, value) or (generated and name in _flags.tables()["stations"])
        for name, value in given.items()
    )


def _is_as_it_came(drops: Drops, origin: Origin) -> bool:
    try:
        again, _ = read_again(origin)
    except ValueError:
        return False
    assert again._origin is not None
    names = "gains", "stations", "users", "station_xy_m", "user_xy_m", "station_ids", "user_ids"
    return origin.fingerprint == again._origin.fingerprint and all(
        _same(getattr(drops, name), getattr(again, name)) for name in names
    )


def _same(mine: Any, read: Any) -> bool:
    if type(mine) is not type(read):
        return False
    if isinstance(read, dict):
        return mine.keys() == read.keys() and all(_same(mine[key], read[key]) for key in read)
    if hasattr(read, "indptr"):
        parts = "shape", "indptr", "indices", "data"
        return all(_same(getattr(mine, part), getattr(read, part)) for part in parts)
    if isinstance(read, np.ndarray):
        numbers = mine.dtype.kind == read.dtype.kind == "f"
        return bool(np.array_equal(mine, read, equal_nan=numbers))
    return bool(mine == read)
