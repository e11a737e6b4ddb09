"""Turns keyword arguments into the flags of a command. Java's tables say which exist."""

import functools
import math
import numbers
import os
from collections.abc import Iterable, Mapping
from typing import Any, Optional

import numpy as np

from . import _child, _java
from ._labels import is_pandas, plain
from ._wire import Message

_BY_TIER = ("bias_db", "channel")


@functools.cache
def tables() -> Message:
    """The names that each call takes, by their kinds, and the fields of stations and users."""
    return _child.call({"call": ["tables"]}, lambda unused: None)


def flags(function: str, job: str, given: Mapping[str, Any]) -> list[str]:
    """Texts like `time_limit=2` for a job of the command. None leaves a flag out."""
    texts: list[str] = []
    for name, value in given.items():
        if name not in tables()["job." + job]:
            raise TypeError(f"{function}() got an unexpected keyword argument {name!r}")
        if value is not None:
            texts += [f"{name}={text}" for text in _texts(name, value)]
    return texts


def settings(given: Optional[Mapping[str, Any]], within: str = "") -> list[str]:
    """The field `settings` of a request: the key, type and value of each change to a profile."""
    if given is not None and not isinstance(given, Mapping):
        raise ValueError(f'settings must be like {{"users.per_cell": 60}}, but is {given!r:.80}')
    texts: list[str] = []
    for name, value in (given or {}).items():
        if not isinstance(name, str) or "\0" in name:
            raise ValueError(f"a key of settings must be a word, but is {name!r:.80}")
        key = within + name
        if isinstance(value, Mapping):
            texts += [key, "table", "", *settings(value, key + ".")]
        elif value is None:
            texts += [key, "none", ""]
        elif isinstance(value, (bool, np.bool_)):
            texts += [key, "truth", str(bool(value))]
        elif isinstance(value, numbers.Real) and not math.isfinite(value):
            raise ValueError(f"{key} must be a finite number, but is {value}")
        else:
            texts += [key, "word" if isinstance(value, str) else "number", text(key, value)]
    return texts


def _texts(name: str, value: Any) -> list[str]:
    if name in _BY_TIER and is_pandas(value):
        value = value.to_dict()
    if name in tables()["switches"]:
        if not isinstance(value, (bool, np.bool_)):
            raise ValueError(f"{name} must be True or False, but is {value!r}")
        return [str(bool(value))]
    if name == "profile":
        built_in = isinstance(value, str) and value in tables()["profiles"]
        return [value if built_in else _path(name, value)]
    if name in tables()["paths"]:
        return [_path(name, item) for item in _items(name, value)]
    if isinstance(value, Mapping) and name in tables()["repeated"]:
        pairs = [(key, item) for key, items in value.items() for item in _items(name, items)]
        return [f"{text(name, key)}={text(name, item)}" for key, item in pairs]
    if isinstance(value, Mapping):
        return [f"{text(name, key)}={_joined(name, item)}" for key, item in value.items()]
    if name in tables()["lists"] and isinstance(value, str):
        return text(name, value).split(",")
    if name in tables()["repeated"]:
        return [text(name, item) for item in _items(name, value)]
    return [_joined(name, value)]


def _items(name: str, value: Any) -> list[Any]:
    value = plain(name, value, None)
    value = value.item() if isinstance(value, np.ndarray) and value.ndim == 0 else value
    several = isinstance(value, Iterable) and not isinstance(value, (str, bytes))
    items = list(value) if several else [value]
    if not items:
        raise ValueError(f"{name} needs at least one value; None leaves it out")
    return items


def _joined(name: str, value: Any) -> str:
    return ",".join(text(name, item) for item in _items(name, value))


def _path(name: str, value: Any) -> str:
    path = os.fsdecode(value) if isinstance(value, os.PathLike) else value
    if not isinstance(path, str) or not path or "\0" in path:
        raise ValueError(f"{name} must be a path, but is {value!r:.80}")
    return _java.path(path)


def text(name: str, value: Any) -> str:
    """A word or a number, as the command would be given it."""
    if isinstance(value, str) and "\0" not in value:
        return value
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise ValueError(f"{name} must be a word or a number, but is {value!r:.80}")
    return str(int(value)) if isinstance(value, numbers.Integral) else repr(float(value))
