"""The one Java process: its start, its turns, and its end."""

import atexit
import contextlib
import io
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Mapping
from types import FrameType
from typing import Any, Callable, Optional, cast

from . import _java, _wire
from ._errors import JavaError, reword
from ._wire import Field, Message

_PIPE_BYTES = 1 << 20
_LAST_WORDS_BYTES = 2000
_SHORT_OF_MEMORY = 3  # An exit status.


class _Child:
    """A KeyboardInterrupt can come between any two steps, so each leaves a state to go on from."""

    def __init__(self) -> None:
        command = _java.server_command()
        self.java = command[0]
        self.started = self.dead = False
        self.settled = False  # Whether every request is written, and every reply read.
        self._sending: tuple[list[memoryview], list[int]] = [], []
        self.log = tempfile.TemporaryFile()
        try:
            # In a group of its own, it does not get the terminal's Ctrl-C.
            self.process = subprocess.Popen(
                command,
                bufsize=0,
                env=_java.environment(),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.log,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            self.log.close()
            raise JavaError(f"{command[0]} does not run ({error}); {_java.INSTALL}") from None
        self.requests = cast(io.RawIOBase, self.process.stdin)
        self.replies = cast(io.RawIOBase, self.process.stdout)
        if sys.platform == "linux":
            import fcntl

            with contextlib.suppress(OSError, AttributeError):
                for pipe in self.requests, self.replies:
                    fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)

    def exchange(
        self, request: list[memoryview], listener: Callable[[Message], None]
    ) -> Optional[Message]:
        """The last reply; None if the process had ended before it got any of the request."""
        # On Unix a write says as much. There, an interrupt within poll() makes wait() hang.
        if sys.platform == "win32" and self.started and self.process.poll() is not None:
            return None
        written: list[int] = []
        try:
            if not self.settled:
                self._settle()
            self.settled = False
            self._send(request, written)
            while True:
                reply = self._receive()
                if "done" in reply or "refused" in reply or "fault" in reply:
                    self.settled = True
                    return reply
                listener(reply)
        except BaseException as error:
            if not self.dead:
                # The process stays warm. The next call skips whatever it still writes.
                with contextlib.suppress(JavaError, MemoryError):
                    self._cancel({})
            elif self.started and not written and isinstance(error, (JavaError, MemoryError)):
                return None
            raise

    def _settle(self) -> None:
        """Waits until the process has started, and has said all that earlier calls make it say."""
        echo = {"echo": [os.urandom(16).hex()]}
        self._cancel(echo)
        self._piped(lambda: _wire.skip_through(self.replies, echo))
        self.started = True

    def _cancel(self, more: Mapping[str, Field]) -> None:
        self.settled = False
        self._piped(self._flush)
        self._send(_wire.encode({"call": ["cancel"], **more}), [])

    def _send(self, pieces: list[memoryview], written: list[int]) -> None:
        self._sending = pieces, written
        self._piped(self._flush)

    def _flush(self) -> None:
        """Writes the rest of the latest message, which Java must get whole to find the next."""
        pieces, written = self._sending
        write: Callable[[memoryview], Any] = self.requests.write
        at = sum(written)
        for piece in pieces:
            while at < len(piece):
                # No bytecode runs between the write and its record, and so no interrupt comes.
                written.extend(map(write, [piece[at:]]))
                at += written[-1]
            at -= len(piece)
        self._sending = [], []

    def _receive(self) -> Message:
        return cast(Message, self._piped(lambda: _wire.read(self.replies)))

    def _piped(self, step: Callable[[], object]) -> object:
        try:
            return step()
        except (EOFError, BrokenPipeError) as error:
            raise self._death(str(error) if isinstance(error, EOFError) else "") from None

    def _death(self, cause: str) -> Exception:
        self.dead = True
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(0 if cause else 2)
        status = self.process.returncode
        self.process.kill()
        if not self.started:
            _java.require_version(self.java)
        self.log.seek(max(0, self.log.seek(0, os.SEEK_END) - _LAST_WORDS_BYTES))
        said = reword(self.log.read().decode(errors="replace").strip())
        if status == _SHORT_OF_MEMORY and self.started:
            return MemoryError(said.rpartition("\n")[2])
        how = cause or (f"signal {-status}" if status and status < 0 else f"status {status}")
        if status == -9:
            how += ", which often means that the machine ran out of memory"
        text = (
            f"the Java process ended ({how}); the next call starts another"
            if self.started
            else f"the Java process did not start ({how}); {_java.INSTALL}"
        )
        return JavaError(text + (f". It said:\n{said}" if said else ""))

    def end(self) -> None:
        self.process.kill()
        self.process.wait()
        self.let_go()

    def let_go(self) -> None:
        self.requests.close()
        self.replies.close()
        self.log.close()


# Re-entrant only so that a call from within a progress callback is refused, and does not hang.
_turn = threading.RLock()
_child: Optional[_Child] = None


def call(request: Mapping[str, Field], listener: Callable[[Message], None]) -> Message:
    """Sends a request, hands all replies but the last to a listener, and returns the last."""
    global _child
    pieces = _wire.encode(request)
    reply = None
    with _turn:
        if _child is not None and not _child.settled and _within_exchange():
            raise RuntimeError("hetnet cannot be called from within one of its own calls")
        try:
            while reply is None:
                if _child is None or _child.dead:
                    _end_child()
                    _child = _Child()
                child = _child
                reply = child.exchange(pieces, listener)
                child.dead |= reply is None
        finally:
            if _child is not None and _child.dead:
                _end_child()
    if "refused" in reply:
        raise ValueError(reword(reply["refused"][0]))
    if "fault" in reply:
        raise (MemoryError if "memory" in reply else JavaError)(reword(reply["fault"][0]))
    return reply


def _within_exchange() -> bool:
    """The stack tells, because an interrupt could leave a flag set."""
    frame: Optional[FrameType] = sys._getframe()
    while frame is not None and frame.f_code is not _Child.exchange.__code__:
        frame = frame.f_back
    return frame is not None


def is_running() -> bool:
    """Whether a call would find a Java process."""
    return _child is not None


def close() -> None:
    """Ends the Java process, which frees its memory. The next call starts another."""
    with _turn:
        _end_child()


def _end_child() -> None:
    global _child
    child, _child = _child, None
    if child is not None:
        child.end()


@atexit.register
def _at_exit() -> None:
    # Without the lock, which a daemon thread may hold for ever.
    if _child is not None:
        _child.process.kill()
        _child.process.wait()
        if _turn.acquire(blocking=False):
            _child.let_go()
            _turn.release()


def _after_fork() -> None:
    """The Java process stays the parent's. So does the lock, which another thread may hold."""
    global _child, _turn
    if _child is not None:
        _child.let_go()
        _child.process.returncode = 0
    _child, _turn = None, threading.RLock()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_after_fork)
