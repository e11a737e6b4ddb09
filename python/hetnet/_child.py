"""The one Java process: its start, its turns, and its end."""

import atexit
import contextlib
import enum
import io
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Mapping
from typing import Callable, Optional, cast

from . import _java, _wire
from ._errors import JavaError, reword
from ._wire import Field, Message

_PIPE_BYTES = 1 << 20
_LAST_WORDS_BYTES = 2000
_SHORT_OF_MEMORY = 3  # An exit status.


class _State(enum.Enum):
    """Set before each step, since a KeyboardInterrupt can come between any two."""

    IDLE = enum.auto()
    AWAITING = enum.auto()  # Replies may be on their way, or half read.
    UNUSABLE = enum.auto()  # A request may be half written.


class _Child:
    def __init__(self) -> None:
        command = _java.server_command()
        self.java = command[0]
        self.state = _State.UNUSABLE
        self.started = False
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

    def usable(self) -> bool:
        return self.state is not _State.UNUSABLE and self.process.poll() is None

    def exchange(self, request: list[memoryview], listener: Callable[[Message], None]) -> Message:
        if not self.started:
            self._receive()
            self.started = True
        elif self.state is _State.AWAITING:
            echo = {"echo": [os.urandom(16).hex()]}
            self._send(_wire.encode({"call": ["cancel"], **echo}))
            self._piped(lambda: _wire.skip_through(self.replies, echo))
        self._send(request)
        try:
            while True:
                reply = self._receive()
                if reply.keys() & {"done", "refused", "fault"}:
                    self.state = _State.IDLE
                    return reply
                listener(reply)
        except BaseException:
            # The process stays warm. The next call skips whatever it still writes.
            if self.state is _State.AWAITING:
                with contextlib.suppress(JavaError, MemoryError):
                    self._send(_wire.encode({"call": ["cancel"]}))
            raise

    def _send(self, pieces: list[memoryview]) -> None:
        self.state = _State.UNUSABLE
        self._piped(lambda: _wire.write(self.requests, pieces))
        self.state = _State.AWAITING

    def _receive(self) -> Message:
        return cast(Message, self._piped(lambda: _wire.read(self.replies)))

    def _piped(self, step: Callable[[], object]) -> object:
        try:
            return step()
        except (EOFError, BrokenPipeError) as error:
            raise self._death(str(error) if isinstance(error, EOFError) else "") from None

    def _death(self, cause: str) -> Exception:
        self.state = _State.UNUSABLE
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
_in_call = False
_child: Optional[_Child] = None


def call(request: Mapping[str, Field], listener: Callable[[Message], None]) -> Message:
    """Sends a request, hands all replies but the last to a listener, and returns the last."""
    global _child, _in_call
    pieces = _wire.encode(request)
    with _turn:
        if _in_call:
            raise RuntimeError("hetnet cannot be called from within one of its own calls")
        try:
            _in_call = True
            if _child is None or not _child.usable():
                _end_child()
                _child = _Child()
            reply = _child.exchange(pieces, listener)
        finally:
            _in_call = False
            if _child is not None and _child.state is _State.UNUSABLE:
                _end_child()
    if "refused" in reply:
        raise ValueError(reword(reply["refused"][0]))
    if "fault" in reply:
        raise (MemoryError if "memory" in reply else JavaError)(reword(reply["fault"][0]))
    return reply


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
        if not _in_call:
            _child.let_go()


def _after_fork() -> None:
    """The Java process stays the parent's. So does the lock, which another thread may hold."""
    global _child, _in_call, _turn
    if _child is not None:
        _child.let_go()
        _child.process.returncode = 0
    _child, _in_call, _turn = None, False, threading.RLock()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_after_fork)
