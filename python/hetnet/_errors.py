"""What the package raises and warns of, in Python's words."""

import re
import sys
import warnings
from collections.abc import Iterable

_ARGUMENT = re.compile(r'`(-Xmx\w+|[a-zA-Z]+)(?:\(("[^`"]*")\))?`')


class JavaError(RuntimeError):
    """Java is missing, or its process failed. The next call starts a new one."""


class HetnetWarning(UserWarning):
    """Input was taken in a way that you may not have meant."""


def reword(message: str) -> str:
    """Turns the Java library's `noLink("0")` into no_link="0", and so on."""

    def argument(found: "re.Match[str]") -> str:
        name, value = found.groups()
        if name.startswith("-"):
            return f"set JAVA_OPTS={name} in os.environ, and call hetnet.close()"
        if name == "trustValues":
            value = "True"
        elif name == "folder":
            name = "out"
        elif name == "noiseDbm" and value:
            value = value.strip('"')
        name = re.sub("[A-Z]", lambda letter: "_" + letter[0].lower(), name)
        return f"{name}={value}" if value else name

    return _ARGUMENT.sub(argument, message)


def warn(notices: Iterable[str], stacklevel: int) -> None:
    """Warns once of each, at the line that is so many calls above the caller."""
    for notice in dict.fromkeys(notices):
        warnings.warn(reword(notice.replace("warning: ", "")), HetnetWarning, stacklevel + 1)


def warn_again(notices: Iterable[str], stacklevel: int) -> None:
    """The same, even if that line has warned so before, as when a notebook's cell is run again."""
    for notice in notices:
        frame = sys._getframe(stacklevel)
        where = frame.f_code.co_filename, frame.f_lineno, frame.f_globals.get("__name__", "")
        warnings.warn_explicit(reword(notice.replace("warning: ", "")), HetnetWarning, *where)
