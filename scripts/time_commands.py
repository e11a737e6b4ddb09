#!/usr/bin/env python3
"""Times whole commands from the unpacked archive, beside an earlier commit and a NumPy script.

Both archives are built here. After one first run, the sides take turns. Their answers must agree.
"""

import argparse
import csv
import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RACE = ROOT / "benchmarks/src/main/java/dev/hetnet/benchmarks/BuildRace.java"
NUMPY = ROOT / "scripts/numpy_command.py"
SIZES = {"35 x 210": (1, 30), "185 x 18,500": (3, 500), "455 x 45,500": (5, 500)}
SCHEMES = {"fair": list(SIZES), "juapcmser": list(SIZES)[:2]}

# A short command is noisy, so it gets further turns until this time has passed.
LEAST_SECONDS = 15
SPARE_DROPS = 3

Command = list[str | Path]


def run(command: Command, folder: Path = ROOT) -> float:
    """The seconds that a command takes."""
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def install(source: Path, home: Path) -> Path:
    """Builds and unpacks the archive of a source tree, and gives its launcher."""
    run(["mvn", "-B", "-pl", "cli", "package", "-DskipTests", "-Dmaven.javadoc.skip"], source)
    archive = max(source.glob("cli/target/hetnet-*.tar.gz"), key=lambda path: path.stat().st_mtime)
    home.mkdir()
    run(["tar", "-xzf", archive, "-C", home, "--strip-components", "1"])
    return home / "bin" / "hetnet"


def column(file: Path, name: str) -> list[str]:
    with file.open(newline="") as text:
        return [row[name] for row in csv.DictReader(text)]


def agree(ours: Path, theirs: Path) -> bool:
    """Whether every user has the same station, and every power is within 0.1%."""
    watts = [map(float, column(out / "power.csv", "power_w")) for out in (ours, theirs)]
    return same_share(ours, theirs) == 1 and all(
        math.isclose(a, b, rel_tol=1e-3) for a, b in zip(*watts, strict=True)
    )


def same_share(ours: Path, theirs: Path) -> float:
    """The share of the users who have the same station."""
    stations = [column(out / "association.csv", "station") for out in (ours, theirs)]
    return statistics.fmean(a == b for a, b in zip(*stations, strict=True))


def check(ours: Path, theirs: Path) -> None:
    """The answers must agree.

    Two builds of fair may find different optima. Ours must then be as good, within 0.1%.
    """
    summary = json.loads((ours / "summary.json").read_text())
    if summary["scheme"] == "fair":
        other = json.loads((theirs / "summary.json").read_text())
        change = math.expm1((summary["log_utility"] - other["log_utility"]) / summary["users"])
        if change < -1e-3:
            sys.exit(f"our geometric-mean rate is {-change:.2%} below that of {theirs.name}")
        if theirs != ours:
            print(f"our geometric-mean rate differs from that of {theirs.name} by {change:+.2%}")
    elif not agree(ours, theirs):
        sys.exit(f"the answers of {ours.name} and {theirs.name} differ")


def compare(title: str, sides: dict[str, Command], runs: int, work: Path) -> None:
    """Prints each side's median time. A side's command lacks only the folder for its results."""
    first = next(iter(sides))
    seconds: dict[str, list[float]] = {side: [] for side in sides}
    for side, command in sides.items():
        run([*command, work / side])
        check(work / first, work / side)
    end = time.perf_counter() + LEAST_SECONDS
    while len(seconds[first]) < runs or time.perf_counter() < end:
        for side, command in sides.items():
            seconds[side].append(run([*command, work / side]))
    share = json.loads((work / first / "summary.json").read_text())["vector_share"]
    print(f"{title}: {len(seconds[first])} turns, and a vector share of {share:.2f}")
    for side, times in seconds.items():
        line = f"  {side:8} {statistics.median(times):6.3f} s"
        if side != first:
            ratios = [theirs / ours for ours, theirs in zip(seconds[first], times)]
            low, middle, high = statistics.quantiles(ratios)
            line += f"   ours is {middle:.2f} times as fast (quartiles {low:.2f} to {high:.2f})"
        print(line, flush=True)


def install_sides(work: Path, commit: str) -> dict[str, Path]:
    if commit == "none":
        return {"ours": install(ROOT, work / "a")}
    run(["git", "archive", "--prefix=source/", "-o", work / "source.tar", commit])
    run(["tar", "-xf", "source.tar"], work)
    return {"ours": install(ROOT, work / "a"), "earlier": install(work / "source", work / "b")}


def warm_solves(launchers: dict[str, Path]) -> None:
    print("warm solves on one thread, and the change in geometric-mean rate", flush=True)
    libraries = [launcher.parent.parent / "lib" for launcher in launchers.values()]
    subprocess.run(["java", "--add-modules=jdk.incubator.vector", RACE, *libraries], check=True)


def city(work: Path, launchers: dict[str, Path]) -> None:
    flags = "solve --profile city --threads 2 --out".split()
    sides: dict[str, Command] = {
        side: ["env", "JAVA_OPTS=-Xmx2g", launcher, *flags] for side, launcher in launchers.items()
    }
    compare("solve --profile city, on two threads in 2 GiB", sides, 3, work)


def measure(
    work: Path, launchers: dict[str, Path], schemes: list[str], runs: int, sites: Path | None
) -> None:
    def solving(*flags: str | Path) -> dict[str, Command]:
        return {side: [launcher, "solve", *flags, "--out"] for side, launcher in launchers.items()}

    def generate(drop: int) -> None:
        flags: Command = ["--profile", profile, f"--drop={drop}", "--format=csv", "--out", work]
        run([launchers["ours"], "generate", *flags])

    def pass_near_ties(sides: dict[str, Command]) -> None:
        """NumPy may settle a near-tie otherwise, and its later rounds are then other work."""
        for drop in range(SPARE_DROPS):
            for side in ("ours", "numpy"):
                run([*sides[side], work / side])
            if agree(work / "ours", work / "numpy"):
                return
            share = same_share(work / "ours", work / "numpy")
            if share < 0.99:
                sys.exit(f"NumPy gives only {share:.1%} of the users our station in drop {drop}")
            print(f"NumPy moves {1 - share:.2%} of the users in drop {drop}, so the next is taken")
            generate(drop + 1)

    stations, gains, profile = work / "stations.csv", work / "gains.csv", work / "size.toml"
    for size, (rings, users) in SIZES.items():
        wanted = [scheme for scheme in schemes if size in SCHEMES[scheme]]
        if not wanted:
            continue
        profile.write_text(f"[layout]\nrings = {rings}\n[users]\nper_cell = {users}\n")
        generate(0)
        for scheme in wanted:
            sides = solving("--scheme", scheme, "--stations", stations, "--gains", gains)
            if scheme == "juapcmser":
                sides["numpy"] = [sys.executable, NUMPY, stations, gains]
                pass_near_ties(sides)
            compare(f"solve --scheme {scheme}, {size} from CSV", sides, runs, work)
    if sites:
        sides = solving("--stations", sites.resolve(), "--user-count", "300000")
        compare(f"solve on {sites.name} with 300,000 users", sides, runs, work)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--against", default="8668edc", metavar="COMMIT", help="or none (default: 0.3.0)"
    )
    parser.add_argument("--scheme", choices=SCHEMES, help="time only this one from CSV")
    parser.add_argument("--runs", type=int, default=11, help="of each side, at least (default 11)")
    parser.add_argument("--sites", type=Path, metavar="STATIONS", help="also solve this site list")
    parser.add_argument("--warm", action="store_true", help="also time warm solves (4 minutes)")
    parser.add_argument("--city", action="store_true", help="also time the city (5 minutes)")
    arguments = parser.parse_args()
    if arguments.runs < 2:
        parser.error("--runs must be at least 2")
    if arguments.warm and arguments.against == "none":
        parser.error("--warm needs a commit to race against")
    schemes = [arguments.scheme] if arguments.scheme else list(SCHEMES)
    with tempfile.TemporaryDirectory() as work:
        launchers = install_sides(Path(work), arguments.against)
        measure(Path(work), launchers, schemes, arguments.runs, arguments.sites)
        if arguments.warm:
            warm_solves(launchers)
        if arguments.city:
            city(Path(work), launchers)


if __name__ == "__main__":
    main()
