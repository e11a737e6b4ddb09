"""`study`: schemes on many drops, with the caller's own among them."""

import contextlib
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Optional, Union

from . import _child, _flags
from ._errors import JavaError, warn_again
from ._generate import File
from ._own_schemes import OwnScheme, Schemes
from ._progress import Listener, Progress
from ._study_result import Study, study_of
from ._wire import Field, Message

_Scheme = Union[str, OwnScheme]

# The ids of the studies that some thread still follows. Java ends any others at the next start.
_live: set[str] = set()


def study(
    profile: Optional[File] = None,
    *,
    schemes: Union[Mapping[str, _Scheme], Iterable[_Scheme], _Scheme, None] = None,
    drops: int = 100,
    seed: int = 1,
    out: Optional[File] = None,
    sweep: Union[Mapping[str, Iterable[float]], str, None] = None,
    new_users: bool = False,
    settings: Optional[Mapping[str, Any]] = None,
    threads: Optional[int] = None,
    progress: Listener = True,
    **more: Any,
) -> Study:
    """Compares schemes on the same random networks, as the command `hetnet study` does.

    A scheme of your own is a function of one drop, as `generate` gives it. It returns `station`,
    `(station, power_w)` or a `Result`; the powers are full by default, and may be subbands x
    stations. It runs in the calling thread, drop by drop in order, and may call hetnet. If it
    raises, you get that exception, and `out` keeps all earlier drops.

    Args:
        profile: A built-in profile or a TOML file; "paper" unless `stations` gives real sites.
        schemes: Built-in names and your functions, as a list or as a dict by name. The default is
            all built-in schemes that suit the model.
        drops: How many networks.
        seed: With its number, it decides each drop.
        out: A folder for the report, the figures, the tables and the journal, from which the same
            call resumes. Without it nothing is written.
        sweep: One setting and its values, such as {"picos-per-cell": [0, 2, 4]}.
        new_users: Also score each scheme's powers on other users.
        settings: Keys of the profile to change, as for `generate`.
        threads: All cores by default. The number never changes a result.
        progress: Whether a long study reports on standard error; or a function that is given the
            finished and the total number of drops.
        **more: Any other flag of `hetnet study`, with underscores for dashes, such as
            `stations="sites.csv"`, `subbands=3` or `demand_mbps=0.5`.

    Raises:
        ValueError: The input is bad, `out` holds another study, or a scheme of your own returned
            no valid solution.
        JavaError: Java is missing, or its process ended.
    """
    chosen = Schemes(schemes)
    given: dict[str, Any] = {"profile": profile, "schemes": chosen.names, "drops": drops}
    given |= {"seed": seed, "out": out, "sweep": sweep, "new_users": new_users, "threads": threads}
    request: dict[str, Field] = {
        "arguments": _flags.flags("study", "study", given | more),
        "settings": _flags.settings(settings),
        "own": list(chosen.own),
    }
    report = None if out is None else Path(os.path.abspath(out), "report.html")
    follower = _Follower(chosen, progress)
    try:
        last = follower.run(request)
    finally:
        follower.end()
    return study_of(last, report, follower.notices)


class _Follower:
    """Follows a study by short calls. Between them other calls can go to the Java process."""

    def __init__(self, schemes: Schemes, listener: Listener) -> None:
        self.notices: list[str] = []
        self._schemes = schemes
        self._listener = listener
        self._progress: Optional[Progress] = None
        self._finished = -1
        self._id = os.urandom(8).hex()

    def run(self, request: Mapping[str, Field]) -> Message:
        _live.add(self._id)
        reply = self._step("start", {**request, "live": list(_live)})
        while True:
            self._show(reply)
            if "table" in reply:
                return reply
            reply = self._step("next", self._answer(reply) if "where" in reply else {})

    def end(self) -> None:
        _live.discard(self._id)
        if _child.is_running():
            with contextlib.suppress(JavaError):
                self._step("end", {})
        if self._progress is not None:
            self._progress.close()

    def _step(self, step: str, fields: Mapping[str, Field]) -> Message:
        request: dict[str, Field] = {"call": ["study"], "id": [self._id], "step": [step], **fields}
        return _child.call(request, lambda unused: None)

    def _show(self, reply: Message) -> None:
        news = dict.fromkeys(reply["news"] + reply.get("notices", []))
        fresh = [notice for notice in news if notice not in self.notices]
        self.notices += fresh
        warn_again(fresh, stacklevel=4)
        if len(reply["progress"]) and reply["progress"][0] != self._finished:
            self._finished, total = reply["progress"].tolist()
            self._progress = self._progress or Progress(self._listener, total, "drops")
            self._progress.update(self._finished)

    def _answer(self, question: Message) -> dict[str, Field]:
        try:
            return {"answer": [], **self._schemes.decide(question)}
        except Exception:
            # Java may still be solving earlier drops. Once it has stored them, it refuses to go on.
            with contextlib.suppress(ValueError, JavaError, MemoryError):
                self._step("next", {"answer": [], "failed": []})
                while True:
                    self._step("next", {})
            raise
