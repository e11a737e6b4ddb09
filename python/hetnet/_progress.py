"""Shows how far a long batch or job has come."""

import sys
import time
from collections import deque
from typing import Callable, Union

Listener = Union[bool, Callable[[int, int], object]]

_QUIET_SECONDS = 2.0
_LOG_SECONDS = 5.0
_MEASURED_SECONDS = 2.0


class Stages:
    """Writes what a long job is at to standard error, every few seconds."""

    def __init__(self, shown: bool) -> None:
        if not isinstance(shown, bool):
            raise ValueError(f"progress must be True or False, but is {shown!r:.80}")
        self._shown = shown
        self._next = time.monotonic() + _QUIET_SECONDS

    def update(self, stage: str) -> None:
        now = time.monotonic()
        if self._shown and sys.stderr and now >= self._next:
            print(f"hetnet: {stage}", file=sys.stderr, flush=True)
            self._next = now + _LOG_SECONDS


class Progress:
    """Calls the caller's function, or else writes to standard error once the wait gets long."""

    def __init__(self, listener: Listener, total: int, noun: str = "networks") -> None:
        self._listener = listener
        self._total = total
        self._noun = noun
        self._start = time.monotonic()
        self._next = self._start + _QUIET_SECONDS
        self._shown = self._open_line = False
        self._first_report = self._start
        self._reports: deque[tuple[float, int]] = deque()

    def update(self, finished: int) -> None:
        if callable(self._listener):
            self._listener(finished, self._total)
            return
        now, last = time.monotonic(), finished == self._total
        if not last:
            self._note(now, finished)
        if self._listener and sys.stderr and (self._shown if last else now >= self._next):
            # A terminal and a notebook redraw one line. A log gets a few lines.
            live = sys.stderr.isatty() or "ipykernel" in sys.modules
            line = f"hetnet: {finished} of {self._total} {self._noun}"
            line += f", {now - self._start:.0f} s" if last else self._estimate()
            print(f"\r{line:60}" if live else line + "\n", end="", file=sys.stderr, flush=True)
            self._shown, self._open_line = True, live
            self._next = now + (0.2 if live else _LOG_SECONDS)

    def _note(self, now: float, finished: int) -> None:
        """Keeps the reports that span the later half of the time since the first."""
        if not self._reports:
            self._first_report = now
        elif finished == self._reports[-1][1]:
            return
        self._reports.append((now, finished))
        while len(self._reports) > 2 and self._reports[1][0] <= (self._first_report + now) / 2:
            self._reports.popleft()

    def _estimate(self) -> str:
        """From the recent pace alone: at first the JVM starts, and runs uncompiled code."""
        (then, before), (now, finished) = self._reports[0], self._reports[-1]
        if then == self._first_report or now - self._first_report < _MEASURED_SECONDS:
            return ""
        return f", about {(now - then) * (self._total - finished) / (finished - before):.0f} s left"

    def close(self) -> None:
        if self._open_line:
            print(file=sys.stderr)
