#!/usr/bin/env python3
"""The fused juapcmser in float32 NumPy, with Anderson acceleration of the power update.

The benchmarks run it as `numpy_baseline.py FILE STATIONS`. FILE holds little-endian float32: each
station's noise, then a row for each user of its signal-to-noise ratios at full power. Every link
must exist. Each line on standard input asks for one solve; the line `answer` also prints it.
"""

import sys

import numpy as np
from numpy_anderson import fixed_point

F32 = np.float32

# So many links, and the buffers for them, stay in the cache from one array operation to the next.
LINKS_PER_BLOCK = 1 << 15


class Solver:
    """Holds a network, users by stations, and the buffers that every step reuses."""

    def __init__(self, snr, noise):
        self.snr = snr
        self.noise = noise
        self.users = np.arange(snr.shape[0])
        self.stations = snr.shape[1]
        self.ones = np.ones(self.stations, F32)
        self.rates = np.empty_like(snr)
        self.cross = np.empty_like(snr)
        self.row_starts = self.users * self.stations
        rows = min(len(snr), max(1, LINKS_PER_BLOCK // self.stations))
        self.blocks = [slice(first, first + rows) for first in range(0, len(snr), rows)]
        self.work, self.slopes, self.prices = np.empty((3, rows, self.stations), F32)

    def fill_rates(self, power):
        """Eq. (1) for every link, in nats, since rule (13) takes any unit.

        The strongest signal is kept apart, so nothing cancels. Without AVX-512, NumPy has SIMD
        code for log but none for log1p or log2.
        """
        for block in self.blocks:
            signal = np.multiply(self.snr[block], power, out=self.rates[block])
            rows = len(signal)
            top = self.row_starts[:rows] + signal.argmax(axis=1)
            strongest = signal.take(top)
            signal.put(top, 0)
            others = signal @ self.ones
            interference = np.subtract((strongest + others)[:, None], signal, out=self.work[:rows])
            interference.put(top, others)
            interference += self.noise
            signal.put(top, strongest)
            signal /= interference
            signal += 1
            np.log(signal, out=signal)

    def choose(self, chi, price):
        """Rule (13). With operands of a whole block, NumPy runs one loop and not one a row."""
        self.slopes[:], self.prices[:] = chi.astype(F32), price.astype(F32)
        x = np.empty_like(self.users)
        for block in self.blocks:
            rates = self.rates[block]
            rows = len(rates)
            score = np.multiply(rates, self.slopes[:rows], out=self.work[:rows])
            score -= self.prices[:rows]
            score.argmax(axis=1, out=x[block])
        return x

    def totals(self, x):
        load = np.bincount(x, minlength=self.stations)
        return load, np.bincount(x, self.rates.take(self.row_starts + x), self.stations)

    def uamser(self, power):
        self.fill_rates(power)
        start = self.rates.argmax(axis=1)
        load, rate_sum = self.totals(start)
        seen, history = {}, []
        for t in range(100):
            chi = 1 / (1 + load)
            price = chi * chi * rate_sum / (load @ chi if t else 1)
            x = self.choose(chi, price)
            if t == 0 and np.array_equal(x, start):
                break
            first = seen.setdefault(x.tobytes(), t)
            if first < t:
                return max(history[first:], key=lambda entry: entry[0])[1]
            load, rate_sum = self.totals(x)
            history.append(((rate_sum / np.maximum(load, 1)).sum(), x))
        return x

    def puf(self, x, power):
        """The fixed point of eq. (24), from the last round's powers, and F at it."""
        load = np.bincount(x, minlength=self.stations)
        cross = self.cross
        np.copyto(cross, self.snr)
        cross[self.users, x] = 0
        noise, share = self.noise[x], (1 / load[x]).astype(F32)

        def harm(at):
            return (share / (cross @ at + noise)) @ cross

        power = fixed_point(harm, load > 0, power)
        sinr = power[x] * self.snr[self.users, x] / (cross @ power + noise)
        return power, np.log2(1 + sinr.astype(float)) @ share

    def juapcmser(self):
        power, seen, history = self.ones, {}, []
        for t in range(30):
            x = self.uamser(power)
            first = seen.setdefault(x.tobytes(), t)
            if first < t:
                return max(history[first:], key=lambda entry: entry[0])[1:]
            power, objective = self.puf(x, power)
            if history and abs(objective - history[-1][0]) <= 1e-6 * objective:
                break
            history.append((objective, x, power))
        return x, power


def main(path, stations):
    rows = np.fromfile(path, "<f4").reshape(-1, int(stations))
    solver = Solver(rows[1:].copy(), rows[0])
    for request in sys.stdin:
        x, power = solver.juapcmser()
        reply = [*x.tolist(), *power.tolist()] if request.strip() == "answer" else ["done"]
        print(*reply, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
