"""The `hetnet` command, which is the launcher of the Java program."""

import os
import signal
import subprocess
import sys
from pathlib import Path

from . import _java
from ._errors import JavaError


def _run_java(arguments: list[str]) -> int:
    """Starts Java itself, since cmd.exe would take R&D.csv for two commands in a .bat's line."""
    command = _java.command(arguments)
    # Java gets Ctrl-C too, and must have the time to tidy up.
    signal.signal(signal.SIGINT, lambda *_: None)
    status = subprocess.call(command)
    if status == 1:
        _java.require_version(command[0])
    return status


def main() -> int:
    try:
        _java.executable()
        _java.jar()
        if sys.platform == "win32":
            return _run_java(sys.argv[1:])
    except JavaError as error:
        print(f"hetnet: {error}", file=sys.stderr)
        return 1
    # The launcher would keep its cache in the package, where pip would leave it behind.
    caches = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    os.environ.setdefault("HETNET_CACHE", str(Path(caches, "hetnet")))
    os.execv("/bin/sh", ["sh", str(_java.HOME / "bin" / "hetnet"), *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
