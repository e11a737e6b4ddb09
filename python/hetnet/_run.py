"""`run`: any job of the command, from its files to its folder, in the warm Java process."""

from collections.abc import Mapping, Sequence
from typing import Any, Optional

from . import _child, _flags
from ._errors import warn
from ._progress import Stages
from ._wire import Message


def run(
    job: str,
    /,
    *,
    settings: Optional[Mapping[str, Any]] = None,
    progress: bool = True,
    **flags: Any,
) -> str:
    """Does what the command `hetnet JOB` does, and returns the tables that it prints.

    >>> hetnet.run("compare", stations="cells.csv", channel="uma", out="out/a")  # doctest: +SKIP

    Args:
        job: Such as "compare", "evaluate" or "solve".
        settings: Beside `profile`, as for `generate`.
        progress: Whether a long job reports on standard error.
        **flags: The job's flags, with underscores for dashes. A switch is True or False. A flag
            that may be repeated takes a list, or a dict for values like ROLE=NAME.

    Raises:
        ValueError: The input is bad. The message names the cause.
    """
    jobs = _flags.tables()["jobs"]
    if not isinstance(job, str) or job not in jobs:
        raise ValueError(f"job must be one of {', '.join(jobs)}, but is {job!r:.80}")
    reply = call(job, _flags.flags("run", job, flags), _flags.settings(settings), progress)
    warn(reply["notices"], stacklevel=2)
    return str(reply["text"][0])


def call(job: str, flags: Sequence[str], settings: Sequence[str], progress: bool) -> Message:
    """A job's `text` and its `notices`."""
    request = {"call": ["run"], "job": [job], "arguments": [*flags], "settings": [*settings]}
    stages = Stages(progress)
    return _child.call(request, lambda news: stages.update(news["stage"][0]))
