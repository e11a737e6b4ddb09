/* The paper's Algorithm 2 with hetnet's default options, as a peer for the benchmarks. */
#pragma once
#include <stdint.h>

typedef struct Network Network;

/* Lays a network out for the solver, or gives NULL for want of memory. snr has a row for each user, of
   its signal-to-noise ratios at full power, which must be positive. noise has each station's noise in
   the same unit. */
Network *network_create(int stations, int users, const float *snr, const float *noise);

void network_free(Network *network);

/* Writes each user's station, and each station's power as a fraction of its full power. It gives the number
   of rounds, or 0 for want of memory. It changes the network while it runs, so a network takes one solve
   at a time. */
int juapcmser(Network *network, int32_t *station, float *power);
