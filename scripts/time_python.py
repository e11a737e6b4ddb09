#!/usr/bin/env python3
"""Times the installed Python package beside NumPy, Java and release 0.3.0, on one thread.

The sides of a race take turns, and are first checked to give the same answer. The release is
built from the git history, with Maven.
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import importlib.util  # noqa: E402
import itertools  # noqa: E402
import statistics  # noqa: E402
import subprocess  # noqa: E402
import sys  # noqa: E402
import tempfile  # noqa: E402
import time  # noqa: E402
from pathlib import Path  # noqa: E402
from typing import Any, Callable  # noqa: E402

import hetnet  # noqa: E402
import numpy as np  # noqa: E402
from hetnet import _java  # noqa: E402
from numpy.typing import NDArray  # noqa: E402
from numpy_command import solve_linear  # noqa: E402
from time_commands import ROOT, install, run  # noqa: E402

SAME_SOLVE = ROOT / "benchmarks/src/main/java/dev/hetnet/benchmarks/SameSolve.java"
RELEASE = "8668edc"
TURNS = 21
WARM_SECONDS = 8

# No constant was tuned on this seed.
SEED = 11

Array = NDArray[Any]

# It does its work once, and gives the seconds that count.
Side = Callable[[], float]


def timed(work: Callable[[], object]) -> Side:
    def side() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return side


def race(title: str, count: int, ours: Side, theirs: Side) -> None:
    """Prints each side's time for one of so many networks, and our speed over theirs."""
    for side in ours, theirs:
        end = time.perf_counter() + WARM_SECONDS
        while time.perf_counter() < end:
            side()
    turns = [(ours(), theirs()) for _ in range(TURNS)]
    low, ratio, high = statistics.quantiles([other / own for own, other in turns])
    own, other = (1000 * statistics.median(side) / count for side in zip(*turns))
    print(f"{title:60}{own:7.3f} ms against {other:6.3f}: {ratio:.2f} ({low:.2f}-{high:.2f})")


def require(agreed: object, what: str) -> None:
    if not agreed:
        sys.exit(f"the sides differ in {what}")


def paper_scheme(drops: hetnet.Drops, gains: Array, unit: str) -> hetnet.Result:
    flags: dict[str, Any] = {"scheme": "juapcmser", "threads": 1, "progress": False}
    return hetnet.solve(gains, unit=unit, **flags, **drops.stations)


def first_calls() -> None:
    drops = hetnet.generate("paper", seed=SEED, drops=200)
    firsts = []
    for _ in range(5):
        hetnet.close()
        firsts.append(timed(lambda: paper_scheme(drops, drops.gains[0], "db"))())
    print(f"the first call, with the start of Java: {statistics.median(firsts):.2f} s")
    batch = timed(lambda: paper_scheme(drops, drops.gains, "db"))
    print(f"then a first batch of 200: {batch():.2f} s")


def beside_numpy() -> None:
    drops = hetnet.generate("paper", seed=SEED, drops=220)
    power_dbm, noise_dbm = drops.max_power_dbm, drops.noise_dbm

    def agree(gains: Array) -> bool:
        """Rounding can settle a near-tie otherwise, and the paths then part."""
        ours = paper_scheme(drops, gains, "linear")
        station, watts, *_ = solve_linear(gains, power_dbm, noise_dbm)
        return bool((ours.station == station).all() and np.allclose(ours.power_w, watts, 1e-3, 0))

    agreed = list(filter(agree, 10 ** (drops.gains / 10)))
    print(f"NumPy gives our answer on {len(agreed)} of {len(drops.gains)} networks")
    require(len(agreed) >= 200, "too many networks")
    batch = np.array(agreed[:200])
    numpy = timed(lambda: [solve_linear(gains, power_dbm, noise_dbm) for gains in batch])
    whole = timed(lambda: paper_scheme(drops, batch, "linear"))
    race("a batch of 35 x 210, against NumPy", len(batch), whole, numpy)
    singly = timed(lambda: [paper_scheme(drops, gains, "linear") for gains in batch])
    race("single calls of 35 x 210, against NumPy", len(batch), singly, numpy)


def beside_java(work: Path) -> None:
    settings = {"layout.rings": 2, "users.per_cell": 102}
    drops = hetnet.generate("paper", seed=SEED, drops=8, settings=settings)
    networks = np.ascontiguousarray(drops.gains[:, :1920])
    networks.tofile(work / "gains")
    # The package's own command, with our class in place of its server.
    command = [*_java.server_command()[:-1], "--add-modules=jdk.incubator.vector", str(SAME_SOLVE)]
    command += [str(work / "gains"), str(networks.shape[1]), *drops.tier]
    with subprocess.Popen(command, stdin=-1, stdout=-1, text=True, bufsize=1) as java:

        def ask() -> list[float]:
            assert java.stdin and java.stdout
            java.stdin.write("\n")
            return [float(word) for word in java.stdout.readline().split()]

        def watts() -> float:
            return float(sum(paper_scheme(drops, one, "db").power_w.sum() for one in networks))

        require(np.isclose(watts(), ask()[2], 1e-9, 0), "their powers")
        for at, what in enumerate(["solve alone", "build and solve"]):
            title = f"single calls of 95 x 1920, against Java's {what}"
            race(title, len(networks), timed(watts), lambda: ask()[at])


def released(work: Path) -> Any:
    """The package of release 0.3.0, under another name."""
    source = work / "release"
    run(["git", "archive", "--prefix=release/", "-o", work / "release.tar", RELEASE])
    run(["tar", "-xf", "release.tar"], work)
    install(source, source / "python/hetnet/_jvm")
    spec = importlib.util.spec_from_file_location("release", source / "python/hetnet/__init__.py")
    assert spec and spec.loader
    sys.modules[spec.name] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def rewards(release: Any) -> None:
    drops = hetnet.generate("paper", seed=SEED, drops=200)
    stations = drops.gains.argmax(axis=-1)
    reward("new gains each time", release, drops, list(zip(drops.gains, stations)))
    reward("one network", release, drops, [(drops.gains[0], stations[0])] * len(stations))


def reward(case: str, release: Any, drops: hetnet.Drops, pairs: list[tuple[Array, Array]]) -> None:
    def utilities(package: Any, **more: Any) -> list[float]:
        more = {**drops.stations, **more, "threads": 1}
        return [package.evaluate(*pair, **more).metrics["log_utility"] for pair in pairs]

    require(np.allclose(utilities(hetnet, optimum=False), utilities(release), 1e-6), "a reward")
    ours = timed(lambda: utilities(hetnet, optimum=False))
    theirs = timed(lambda: utilities(release))
    race(f"evaluate(optimum=False), {case}, against 0.3.0", len(pairs), ours, theirs)


def moving_users(release: Any) -> None:
    """Every user walks, by 1.4 m a step in a direction of its own."""
    network = hetnet.generate("paper", seed=SEED)
    heading = np.random.default_rng(SEED).uniform(0, 2 * np.pi, len(network.gains))
    stride = 1.4 * np.stack([np.cos(heading), np.sin(heading)], axis=1)
    places = [network.user_xy_m + step * stride for step in range(1, 51)]
    first = hetnet.solve(network)
    moved = [network.moved(xy).gains for xy in places]

    def warm() -> list[hetnet.Result]:
        def step(last: hetnet.Result, xy: Array) -> hetnet.Result:
            return hetnet.solve(network.moved(xy), start=last, threads=1)

        return list(itertools.accumulate(places, step, initial=first))[1:]

    def cold() -> list[hetnet.Result]:
        return [release.solve(gains, threads=1, **network.stations) for gains in moved]

    for name, results in ("warm", warm()), ("cold", cold()):
        rate = np.exp(np.mean([np.log(result.effective_rate) for result in results]))
        handovers = np.count_nonzero(np.diff([result.station for result in results], axis=0))
        print(f"{name}: geometric-mean rate {rate:.4f}, {handovers} handovers")
    race("moved and a warm fair, against 0.3.0's cold fair", len(places), timed(warm), timed(cold))


def main() -> None:
    with tempfile.TemporaryDirectory() as work:
        release = released(Path(work))
        first_calls()
        beside_numpy()
        beside_java(Path(work))
        rewards(release)
        moving_users(release)


if __name__ == "__main__":
    main()
