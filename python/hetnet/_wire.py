"""Named arrays as bytes. The Java class Wire is the other end, and describes the format."""

import io
import select
import struct
import sys
import time
from collections.abc import Mapping
from typing import Any, Union

import numpy as np
from numpy.typing import NDArray

Field = Union[NDArray[Any], list[str]]
Message = dict[str, Any]

_MARK = b"HNE\xff"
_HEAD = struct.Struct("<4sIQ")
_FIELD = struct.Struct("<c23sQ")
_TYPES: dict[bytes, "np.dtype[Any]"] = {
    b"i": np.dtype("<i4"),
    b"f": np.dtype("<f4"),
    b"d": np.dtype("<f8"),
}
_CODES = {dtype: code for code, dtype in _TYPES.items()}
_SMALL_BYTES = 1 << 17
_PADDING = [bytes(size) for size in range(8)]

# Waking a process takes as long as a small call does, so a reader waits a little awake. After a
# wait in vain it sleeps through the next ones, since Java may need this very core.
_AWAKE_SECONDS = 200e-6
_SLEEPING_WAITS = 64
_sleeps_left = 0


def encode(fields: Mapping[str, Field]) -> list[memoryview]:
    """The pieces of a message. Large arrays are not copied, unless they are strided."""
    pieces: list[Any] = [b""]
    length = 0
    data: Any
    for name, value in fields.items():
        if isinstance(value, list):
            data = "\0".join([*value, ""]).encode()
            code, size = b"s", len(data)
        else:
            data = value.ravel()
            code, size = _CODES[data.dtype], data.nbytes
        pieces += _FIELD.pack(code, name.encode(), size), data, _PADDING[-size % 8]
        length += _FIELD.size + size + -size % 8
    pieces[0] = _HEAD.pack(_MARK, len(fields), length)
    pieces.append(_MARK)
    if length < _SMALL_BYTES:
        return [memoryview(b"".join(pieces))]
    return [memoryview(piece).cast("B") for piece in pieces if len(piece)]


def read(pipe: io.RawIOBase) -> Message:
    """The next message, whose arrays are flat. EOFError means that there will be no more."""
    _stay_awake(pipe)
    head = _take(pipe, _HEAD.size)
    # JAVA_OPTS can make the JVM print here. Between two messages that does no harm.
    while not head.startswith(_MARK):
        head = head[1:] + _take(pipe, 1)
    _, count, length = _HEAD.unpack(head)
    body, at = _take(pipe, length + len(_MARK)), 0
    if not body.endswith(_MARK):
        raise EOFError("it printed into a reply; in JAVA_OPTS, send the JVM's log to a file")
    message: Message = {}
    for _ in range(count):
        code, name, size = _FIELD.unpack_from(body, at)
        at += _FIELD.size
        if code == b"s":
            value: Field = body[at:at + size].decode().split("\0")[:-1]
        else:
            kind = _TYPES[code]
            value = np.frombuffer(body, kind, size // kind.itemsize, at)
        message[name.rstrip(b"\0").decode()] = value
        at += size + -size % 8
    return message


def skip_through(pipe: io.RawIOBase, last: Mapping[str, Field]) -> None:
    """Reads on, from anywhere within a message, to the end of this one."""
    ending, tail = b"".join(encode(last)), b""
    while ending not in tail:
        more = pipe.read(1 << 16)
        if not more:
            raise EOFError
        tail = tail[-len(ending):] + more


def _stay_awake(pipe: io.RawIOBase) -> None:
    global _sleeps_left
    if _sleeps_left > 0:
        _sleeps_left -= 1
    elif sys.platform == "linux" and isinstance(pipe, io.FileIO):
        waiting = select.poll()
        waiting.register(pipe, select.POLLIN)
        end = time.perf_counter() + _AWAKE_SECONDS
        while not waiting.poll(0) and time.perf_counter() < end:
            pass
        _sleeps_left = 0 if time.perf_counter() < end else _SLEEPING_WAITS


def _take(pipe: io.RawIOBase, size: int) -> bytearray:
    taken = bytearray(size)
    rest = memoryview(taken)
    while rest:
        count = pipe.readinto(rest)
        if not count:
            raise EOFError
        rest = rest[count:]
    return taken
