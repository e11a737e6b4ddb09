#!/usr/bin/env python3
"""`hetnet solve --scheme juapcmser` as a NumPy script, to time beside the cold command.

Usage: numpy_command.py STATIONS GAINS OUT, with the CSV files that `hetnet generate` writes.
"""

import os
import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray
from numpy_baseline import Solver

Array = NDArray[Any]


def solve_db(gains_db: Array, power_dbm: Array, noise_dbm: Array) -> tuple[Array, ...]:
    """Each user's station; each station's watts and load; each user's SINR in dB and rates."""
    snr = np.add(gains_db, power_dbm - noise_dbm.min(), dtype=np.float32)
    snr *= np.float32(np.log(10) / 10)
    return solve_snr(np.exp(snr, out=snr), power_dbm, noise_dbm)


def solve_linear(gains: Array, power_dbm: Array, noise_dbm: Array) -> tuple[Array, ...]:
    """The same from linear gains."""
    snr = np.multiply(gains, 10 ** ((power_dbm - noise_dbm.min()) / 10), dtype=np.float32)
    return solve_snr(snr, power_dbm, noise_dbm)


def solve_snr(snr: Array, power_dbm: Array, noise_dbm: Array) -> tuple[Array, ...]:
    """The same from each link's signal over the lowest noise, which it overwrites."""
    noise = (10 ** ((noise_dbm - noise_dbm.min()) / 10)).astype(np.float32)

    station, power = Solver(snr, noise).juapcmser()

    users = np.arange(len(station))
    signal = snr[users, station] * power[station]
    snr[users, station] = 0
    sinr = (signal / (snr @ power + noise[station])).astype(float)
    rate = np.log2(1 + sinr)
    load = np.bincount(station, minlength=len(noise))
    watts = power * 10 ** (power_dbm / 10 - 3)
    return station, watts, load, 10 * np.log10(sinr), rate, rate / load[station]


def main(stations_file: str, gains_file: str, out: str) -> None:
    listed = np.loadtxt(stations_file, str, delimiter=",", skiprows=1, usecols=(0, 2, 3), ndmin=2)
    ids = listed[:, 0]
    power_dbm, noise_dbm = listed[:, 1:].astype(float).T
    row = np.dtype([("user", "U16"), ("gain_db", np.float32, len(ids))])
    table = np.loadtxt(gains_file, row, delimiter=",", skiprows=1, ndmin=1)
    station, watts, load, *figures = solve_db(table["gain_db"], power_dbm, noise_dbm)
    columns = (table["user"], ids[station], *figures)
    os.makedirs(out, exist_ok=True)
    with open(os.path.join(out, "association.csv"), "w") as file:
        file.write("user,station,sinr_db,rate,effective_rate\n")
        file.writelines("%s,%s,%.9g,%.9g,%.9g\n" % r for r in zip(*(c.tolist() for c in columns)))
    with open(os.path.join(out, "power.csv"), "w") as file:
        file.write("station,load,power_w\n")
        file.writelines("%s,%d,%.9g\n" % r for r in zip(ids, load, watts))


if __name__ == "__main__":
    main(*sys.argv[1:])
