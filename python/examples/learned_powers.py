"""Learns powers from hetnet's labels, and scores the model on networks that it never saw.

The model is linear, so that NumPy is enough. Put your own in its place.
"""

from typing import Any

import hetnet
import numpy as np
from numpy.typing import NDArray


def features(drops: hetnet.Drops) -> NDArray[Any]:
    """For each station: its tier, how many users are nearest to it, and their mean gain."""
    nearest = drops.gains == drops.gains.max(axis=-1, keepdims=True)
    users = nearest.sum(axis=-2)
    gain_db = (nearest * (drops.gains + 110)).sum(axis=-2) / np.maximum(users, 1)
    own = np.stack([np.ones_like(users), np.log1p(users), gain_db], axis=-1)
    macro = (drops.tier == "macro")[:, None]
    return np.concatenate([own * macro, own * ~macro], axis=-1)


train = hetnet.generate("paper", seed=1, drops=300)
labels_w = hetnet.solve(train, scheme="fair").power_w
on = labels_w > 0
weights = np.linalg.lstsq(features(train)[on], np.log(labels_w[on]), rcond=None)[0]

test = hetnet.generate("paper", seed=2, drops=100)
full_w = 10 ** (test.max_power_dbm / 10 - 3)
learned_w = np.minimum(np.exp(features(test) @ weights), full_w)
results = {
    "full power": hetnet.solve(test, scheme="auf"),
    "backoff, the best plain rule": hetnet.solve(test, scheme="backoff"),
    "learned": hetnet.evaluate(test, power_w=learned_w),  # users take their best stations
    "fair, the teacher": hetnet.solve(test, scheme="fair"),
}
print("Geometric-mean rate on new networks, in bit/s/Hz")
for name, result in results.items():
    print(f"  {name:30}{np.exp(np.log(result.effective_rate).mean(axis=-1)).mean():.3f}")
