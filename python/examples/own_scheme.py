"""Runs a scheme of your own beside hetnet's on the same networks, and plots the comparison.

Usage: python own_scheme.py [FOLDER]. It needs Matplotlib.
"""

import sys
from pathlib import Path
from typing import Any

import hetnet
import numpy as np
from matplotlib.figure import Figure


def quiet_macros(drop: hetnet.Drops) -> tuple[Any, Any]:
    """Your rule goes here. This one turns macros down by 12 dB, and favours picos by 3 dB."""
    power_dbm = drop.max_power_dbm - 12 * (drop.tier == "macro")
    station = np.argmax(drop.gains + power_dbm + 3 * (drop.tier == "pico"), axis=1)
    return station, 10 ** (power_dbm / 10 - 3)


out = Path(sys.argv[1] if len(sys.argv) > 1 else "out/own-scheme")
picos = [1, 2, 4, 8]
study = hetnet.study(
    "paper",
    schemes={"mine": quiet_macros, "auf": "auf", "backoff": "backoff", "fair": "fair"},
    sweep={"picos-per-cell": picos},
    drops=50,
    out=out,
)

figure = Figure(figsize=(7, 4.5), layout="constrained")
axes = figure.subplots()
for scheme in "fair", "mine", "auf":
    lead, ci95 = study.lead(scheme, "backoff")
    axes.errorbar(picos, lead, ci95, marker="o", capsize=3, label=scheme)
axes.axhline(0, color="grey", label="backoff, the best plain rule")
axes.set(xlabel="Picos in each cell", ylabel="Lead in geometric-mean rate (%)", xticks=picos)
axes.legend()
figure.savefig(out / "lead.png")
print(f"Wrote {out / 'lead.png'}. The full report is {study.report}.")
