"""Lets users walk for two minutes, and solves again each second: warm, and from scratch."""

import hetnet
import numpy as np

SECONDS = 120
METRES_A_SECOND = 1.4

random = np.random.default_rng(1)
network = hetnet.generate("paper", seed=1)
heading = random.uniform(0, 2 * np.pi, len(network.gains))
warm = [hetnet.solve(network)]
cold = warm.copy()
for second in range(SECONDS):
    heading += random.normal(0, 0.3, heading.shape)
    stride_m = METRES_A_SECOND * np.stack([np.cos(heading), np.sin(heading)], axis=1)
    network = network.moved(network.user_xy_m + stride_m)
    warm.append(hetnet.solve(network, start=warm[-1]))
    cold.append(hetnet.solve(network))

for name, results in {"warm": warm, "from scratch": cold}.items():
    handovers = np.count_nonzero(np.diff([result.station for result in results], axis=0))
    rate = np.exp(np.mean([np.log(result.effective_rate) for result in results]))
    print(f"{name:14}{handovers:5} handovers, geometric-mean rate {rate:.3f} bit/s/Hz")
