"""Where Java and the jars are, and how the child process is started."""

import contextlib
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

from ._errors import JavaError

HOME = Path(__file__).resolve().parent / "_jvm"
INSTALL = (
    "hetnet needs Java 17 or later: install it (apt install openjdk-17-jre-headless or"
    " openjdk-21-jre-headless, conda install -c conda-forge \"openjdk>=17\", or"
    " https://adoptium.net), or set JAVA_HOME"
)


def executable() -> str:
    home = os.environ.get("JAVA_HOME")
    # A java.bat would pass the arguments through cmd.exe, which acts on characters such as &.
    name = "java.exe" if sys.platform == "win32" else "java"
    found = shutil.which(name, path=os.path.join(home, "bin") if home else None)
    if found is None:
        where = f"under JAVA_HOME ({home})" if home else "on the PATH"
        raise JavaError(f"there is no java {where}; {INSTALL}")
    return found


def _output(command: list[str], env: Mapping[str, str]) -> str:
    """All that a short command prints; nothing if it does not run."""
    try:
        return subprocess.run(
            command,
            env=env,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        ).stdout.decode(errors="replace")
    except OSError:
        return ""


def require_version(java: str) -> None:
    """Raises if this Java is too old. It is asked only after a failure, which keeps starts fast."""
    found = re.search(r'version "((\d+)[^"]*)', _output([java, "-fullversion"], os.environ))
    if found and int(found[2]) < 17:
        raise JavaError(f"{java} is Java {found[1]}; {INSTALL}") from None


def environment() -> dict[str, str]:
    """This process's, but with a UTF-8 locale where Java would take file names for ASCII."""
    env = dict(os.environ)
    if sys.platform not in ("win32", "darwin"):
        for other in "C.UTF-8", "en_US.UTF-8":
            # The command complains of a locale that is not installed. A bare image may lack it.
            charset = _output(["locale", "charmap"], env)
            if not charset or re.search("ANSI|ASCII|locale", charset):
                env["LC_ALL"] = other
            if not charset or env.get("LC_ALL") != other:
                break
    return env


def path(name: str) -> str:
    """A file's absolute path as Java must be given it."""
    whole = os.path.abspath(name)
    # Python keeps the bytes that its own locale cannot decode, and they may be UTF-8.
    raw = whole.encode(errors="surrogateescape")
    try:
        return raw.decode()
    except UnicodeDecodeError:
        if os.path.exists(whole):
            raise ValueError(
                f"{whole!a} is not in the encoding of the locale; rename it, or set LC_ALL"
            ) from None
        return raw.decode(errors="replace")


def jar() -> Path:
    for found in (HOME / "lib").glob("hetnet-cli-*.jar"):
        return found
    raise JavaError(f"{HOME} has no jars; install the package with pip, which builds them")


def _class_archive(java: list[str]) -> list[str]:
    """The flags that start from a class-data archive, which the first command makes."""
    caches = os.environ.get("LOCALAPPDATA") or Path.home()
    cache = Path(os.environ.get("HETNET_CACHE") or Path(caches, "hetnet"))
    key = "-".join(f"{s.st_size}-{s.st_mtime_ns}" for s in (os.stat(java[0]), jar().stat()))
    archive = cache / f"classes-{key}.jsa"
    # The stamp stays where no archive can be made, so that only one command tries.
    with contextlib.suppress(OSError):
        cache.mkdir(parents=True, exist_ok=True)
        Path(f"{archive}.stamp").touch(exist_ok=False)
        _output([*java, "-cp", str(jar()), "dev.hetnet.cli.ClassArchive", str(archive)], os.environ)
    flags = [f"-XX:SharedArchiveFile={archive}", "-XX:+VerifySharedSpaces", "-Xlog:cds*=off"]
    return flags if os.path.exists(archive) else []


def command(arguments: list[str]) -> list[str]:
    """The command line that hetnet.bat would run."""
    java = [executable(), f"@{HOME / 'bin' / 'jvm.options'}"]
    options = os.environ.get("JAVA_OPTS", "").split()
    return [*java, *_class_archive(java), *options, "-jar", str(jar()), *arguments]


def server_command() -> list[str]:
    return [
        executable(),
        f"@{HOME / 'bin' / 'jvm.options'}",
        # Standard output carries the replies, so the JVM must speak elsewhere.
        "-Xlog:disable",
        "-Xlog:all=warning:stderr",
        "-XX:+DisplayVMOutputToStderr",
        # A process that is killed would leave this file behind.
        "-XX:-UsePerfData",
        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
        *os.environ.get("JAVA_OPTS", "").split(),
        "-cp",
        str(jar()),
        "dev.hetnet.io.internal.pipe.PipeServer",
    ]
