/* Algorithm 2 in float32: the fused rule (13), and eq. (25) under Anderson's acceleration from the last
   round's powers. Users lie across the lanes, in tiles. Compile it with -ffp-contract=off. */
#include "juapcmser.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "anderson.h"
#include "simd.h"

/* Four vectors to a row keep four independent chains of arithmetic in flight. */
enum { ROW_VECTORS = 4, TILE_USERS = ROW_VECTORS * LANES };
enum { MAX_ROUNDS = 30, MAX_ITERATIONS = 100, MAX_SWEEPS = 10000 };
enum { CACHE_BYTES = 1 << 20 };
static const double OBJECTIVE_TOLERANCE = 1e-6;
/* The power update ends with the move that it makes from a residual of under 1e-5 in ln p. */
static const float LOG2_POWER_TOLERANCE = 1e-5f / 0.693147181f;
/* How far a move in log2 p may stray from the plain iteration's. */
static const float MAX_LEAP = 4;

/* For a pass that is compiled twice, with and without prefetching, so that its loop holds no test. */
#define TWO_FORMS static inline __attribute__((always_inline))
#define ACROSS_ROW(v) _Pragma("GCC unroll 4") for (int v = 0; v < ROW_VECTORS; v++)

/* A number for each user of a tile. A matrix holds, tile after tile, a row for each station. */
typedef union {
  Floats vector[ROW_VECTORS];
  float user[TILE_USERS];
} Row;

/* A station's load and the sum of its users' rates, side by side so that one addition does both. */
typedef double Tally __attribute__((vector_size(2 * sizeof(double))));
enum { LOAD, RATE_SUM };

struct Network {
  int stations, users, tiles;
  float *noise;
  Row *snr;
};

/* The working memory of one solve. */
typedef struct {
  Network network;
  int station_vectors; /* the length of an array by station, in vectors */
  bool large;          /* whether a matrix is too large for a core's own cache */
  bool backward;
  Row *rates;
  float *power;
  /* Algorithm 1. */
  Tally *tally;
  float *scale, *discount;
  int32_t *iterates;
  /* The power update. */
  Row *share, *own_noise, *own_snr;
  float *harm;
  Floats *harm_by_lane, *residual, *move, *anderson_memory;
  /* The rounds so far. */
  int rounds;
  int32_t *round_stations;
  float *round_powers;
} Solver;

static size_t whole_lines(size_t bytes) { return (bytes + 63) / 64 * 64; }

static float *link_of(const Network *network, Row *matrix, unsigned station, unsigned user) {
  return &matrix[(size_t)(user / TILE_USERS) * network->stations + station].user[user % TILE_USERS];
}

static float *entry_of(Row *by_user, unsigned user) { return &by_user[user / TILE_USERS].user[user % TILE_USERS]; }

Network *network_create(int stations, int users, const float *snr, const float *noise) {
  int tiles = (users + TILE_USERS - 1) / TILE_USERS;
  size_t head = whole_lines(sizeof(Network) + stations * sizeof(float));
  size_t matrix = (size_t)tiles * stations * sizeof(Row);
  Network *network = aligned_alloc(64, head + matrix);
  if (!network) return NULL;
  *network = (Network){stations, users, tiles, (float *)(network + 1), (Row *)((char *)network + head)};
  memcpy(network->noise, noise, stations * sizeof(float));
  memset(network->snr, 0, matrix);
  for (int k = 0; k < users; k++)
    for (int n = 0; n < stations; n++) *link_of(network, network->snr, n, k) = *snr++;
  return network;
}

void network_free(Network *network) { free(network); }

/* The tile for a turn of the current pass. Passes alternate, so each starts on what is still in cache. */
static int tile_at(const Solver *solver, int turn) {
  return solver->backward ? solver->network.tiles - 1 - turn : turn;
}

static int tile_after(const Solver *solver, int turn) {
  return tile_at(solver, turn + 1 < solver->network.tiles ? turn + 1 : turn);
}

/* Asks for halves of a row of the next tile, so that the wait for memory overlaps the work on this one. */
static inline void prefetch(const Row *row, size_t from_half, size_t to_half) {
  for (size_t byte = from_half * sizeof *row / 2; byte < to_half * sizeof *row / 2; byte += 64)
    __builtin_prefetch((const char *)row + byte, 0, 2);
}

/* Eq. (1) on every link. The strongest signal is summed apart, or its interference would cancel away. */
static void fill_rates(Solver *solver) {
  int stations = solver->network.stations;
  const float *power = solver->power, *noise = solver->network.noise;
  solver->backward = !solver->backward;
  for (int turn = 0; turn < solver->network.tiles; turn++) {
    size_t first = (size_t)tile_at(solver, turn) * stations;
    const Row *restrict snr = solver->network.snr + first;
    const Row *coming = solver->network.snr + (size_t)tile_after(solver, turn) * stations;
    Row *restrict rates = solver->rates + first;
    Floats strongest[ROW_VECTORS] = {0}, others[ROW_VECTORS] = {0};
    for (int n = 0; n < stations; n++) ACROSS_ROW(v) {
      Floats signal = snr[n].vector[v] * power[n];
      others[v] += smaller(signal, strongest[v]);
      strongest[v] = larger(signal, strongest[v]);
    }
    for (int n = 0; n < stations; n++) {
      if (solver->large) prefetch(coming + n, 0, 2);
      Floats own_power = broadcast(power[n]), own_noise = broadcast(noise[n]);
      ACROSS_ROW(v) {
        Floats signal = snr[n].vector[v] * own_power;
        Floats interference = (strongest[v] - signal) + (others[v] + own_noise);
        rates[n].vector[v] = log2_ratio(signal + interference, interference, signal);
      }
    }
  }
}

static void tally_tile(Solver *solver, int tile, const int32_t *station) {
  const Row *rates = solver->rates + (size_t)tile * solver->network.stations;
  Tally *tally = solver->tally;
  int left = solver->network.users - tile * TILE_USERS;
  station += tile * TILE_USERS;
  for (int i = 0; i < (left < TILE_USERS ? left : TILE_USERS); i++)
    tally[station[i]] += (Tally){1, rates[station[i]].user[i]};
}

/* F, the sum of the effective rates, from the tallies. */
static double objective(const Solver *solver) {
  double sum = 0;
#pragma omp simd reduction(+ : sum)
  for (int n = 0; n < solver->network.stations; n++) {
    const double *tally = (const double *)&solver->tally[n];
    sum += tally[RATE_SUM] / (tally[LOAD] + (tally[LOAD] == 0));
  }
  return sum;
}

/* Rule (13): each user takes the first station with the highest scale * rate + discount. */
TWO_FORMS void choose_pass(Solver *solver, int32_t *station, bool large) {
  int stations = solver->network.stations;
  const float *scale = solver->scale, *discount = solver->discount;
  memset(solver->tally, 0, stations * sizeof(Tally));
  solver->backward = !solver->backward;
  for (int turn = 0; turn < solver->network.tiles; turn++) {
    int tile = tile_at(solver, turn);
    const Row *rates = solver->rates + (size_t)tile * stations;
    const Row *coming = solver->rates + (size_t)tile_after(solver, turn) * stations;
    Floats highest[ROW_VECTORS];
    Ints winner[ROW_VECTORS] = {0}, candidate = {0};
    ACROSS_ROW(v) highest[v] = broadcast(-INFINITY);
#pragma GCC unroll 4
    for (int n = 0; n < stations; n++) {
      ACROSS_ROW(v) {
        Floats score = multiply_add(rates[n].vector[v], broadcast(scale[n]), broadcast(discount[n]));
        winner[v] = where_greater(score, highest[v], candidate, winner[v]);
        highest[v] = larger(score, highest[v]);
      }
      if (large) prefetch(coming + n, 0, 2);
      candidate += 1;
    }
    ACROSS_ROW(v)((Ints *)station)[tile * ROW_VECTORS + v] = winner[v];
    tally_tile(solver, tile, station);
  }
}

static void choose(Solver *solver, int32_t *station) {
  if (solver->large) choose_pass(solver, station, true);
  else choose_pass(solver, station, false);
}

/* Steps 5 to 7 of Algorithm 1 at a full step. The paper does not normalise its starting multipliers. */
static void update_multipliers(Solver *solver, bool normalise) {
  int stations = solver->network.stations;
  const double *tally = (const double *)solver->tally;
  double total = 0;
#pragma omp simd reduction(+ : total)
  for (int n = 0; n < stations; n++) total += tally[2 * n + LOAD] / (1 + tally[2 * n + LOAD]);
  double factor = normalise ? -1 / total : -1;
#pragma omp simd
  for (int n = 0; n < stations; n++) {
    double scale = 1 / (1 + tally[2 * n + LOAD]);
    solver->scale[n] = (float)scale;
    solver->discount[n] = (float)(factor * scale * scale * tally[2 * n + RATE_SUM]);
  }
}

/* The first of the highest of values[from] to values[to - 1]. */
static int best_between(const double *values, int from, int to) {
  int best = from;
  for (int i = from + 1; i < to; i++)
    if (values[i] > values[best]) best = i;
  return best;
}

/* Algorithm 1. Once an association repeats, the best of its cycle is the answer. */
static const int32_t *associate(Solver *solver) {
  size_t stride = (size_t)solver->network.tiles * TILE_USERS, bytes = solver->network.users * sizeof(int32_t);
  int32_t *iterates = solver->iterates;
  double objectives[MAX_ITERATIONS + 1];
  for (int n = 0; n < solver->network.stations; n++) {
    solver->scale[n] = 1;
    solver->discount[n] = 0;
  }
  choose(solver, iterates);
  for (int t = 1; t <= MAX_ITERATIONS; t++) {
    int32_t *latest = iterates + t * stride;
    update_multipliers(solver, t > 1);
    choose(solver, latest);
    objectives[t] = objective(solver);
    if (t == 1 && memcmp(latest, iterates, bytes) == 0) return latest;
    /* The passes sum in two orders, so equal associations have objectives that are only close. */
    for (int earlier = 1; earlier < t; earlier++)
      if (fabs(objectives[earlier] - objectives[t]) <= 1e-12 * objectives[t] &&
          memcmp(latest, iterates + earlier * stride, bytes) == 0)
        return iterates + best_between(objectives, earlier, t) * stride;
  }
  return iterates + MAX_ITERATIONS * stride;
}

/* The sums of eq. (25), with the serving links at 0. Both passes go over a tile while it is in cache. */
TWO_FORMS void sweep_pass(Solver *solver, bool large) {
  int stations = solver->network.stations;
  const float *power = solver->power;
  Floats *restrict harm = memset(solver->harm_by_lane, 0, stations * sizeof(Floats));
  solver->backward = !solver->backward;
  for (int turn = 0; turn < solver->network.tiles; turn++) {
    int tile = tile_at(solver, turn);
    const Row *snr = solver->network.snr + (size_t)tile * stations;
    const Row *coming = solver->network.snr + (size_t)tile_after(solver, turn) * stations;
    Floats interference[ROW_VECTORS], weight[ROW_VECTORS];
    ACROSS_ROW(v) interference[v] = solver->own_noise[tile].vector[v];
#pragma GCC unroll 4
    for (int n = 0; n < stations; n++) {
      if (large) prefetch(coming + n, 0, 1);
      ACROSS_ROW(v) interference[v] = multiply_add(snr[n].vector[v], broadcast(power[n]), interference[v]);
    }
    ACROSS_ROW(v) weight[v] = solver->share[tile].vector[v] / interference[v];
#pragma GCC unroll 4
    for (int n = 0; n < stations; n++) {
      if (large) prefetch(coming + n, 1, 2);
      Floats sum = harm[n];
      ACROSS_ROW(v) sum = multiply_add(snr[n].vector[v], weight[v], sum);
      harm[n] = sum;
    }
  }
}

static void tally_all(Solver *solver, const int32_t *station) {
  memset(solver->tally, 0, solver->network.stations * sizeof(Tally));
  for (int tile = 0; tile < solver->network.tiles; tile++) tally_tile(solver, tile, station);
}

/* log2(a / b), and 0 where b is 0. */
static inline Floats log2_quotient(Floats a, Floats b) {
  return (Floats)where_greater(b, (Floats){0}, (Ints)log2_ratio(a, b, a - b), (Ints){0});
}

/* The fixed point of p = min(1, 1 / harm(p)), sought in log p. A station with no users is switched off. */
static void seek_fixed_point(Solver *solver) {
  int stations = solver->network.stations, vectors = solver->station_vectors;
  Floats *power = (Floats *)solver->power, *residual = solver->residual, *move = solver->move;
  Anderson mixer = anderson_start(vectors, solver->anderson_memory);
  for (int n = 0; n < vectors * LANES; n++) {
    if (n >= stations || solver->tally[n][LOAD] == 0) solver->power[n] = 0;
    else if (solver->power[n] == 0) solver->power[n] = 1;
    solver->harm[n] = 0;
  }
  for (int sweeps = 0; sweeps < MAX_SWEEPS; sweeps++) {
    if (solver->large) sweep_pass(solver, true);
    else sweep_pass(solver, false);
    for (int n = 0; n < stations; n++) solver->harm[n] = sum_of_lanes(solver->harm_by_lane[n]);
    Floats unsettled = {0};
    for (int i = 0; i < vectors; i++) {
      residual[i] = log2_quotient(broadcast(1), power[i] * larger(((Floats *)solver->harm)[i], broadcast(1)));
      unsettled += larger(larger(residual[i], -residual[i]) - LOG2_POWER_TOLERANCE, (Floats){0});
    }
    anderson_propose(&mixer, residual, move);
    for (int i = 0; i < vectors; i++) {
      Floats bounded = larger(smaller(move[i], residual[i] + MAX_LEAP), residual[i] - MAX_LEAP);
      Floats next = smaller(power[i] * power_of_two(bounded), broadcast(1));
      move[i] = log2_quotient(next, power[i]);
      power[i] = next;
    }
    if (sum_of_lanes(unsettled) == 0) return;
  }
}

/* The powers for an association. The serving links are taken out of the gains meanwhile. */
static void control_power(Solver *solver, const int32_t *station) {
  Network *network = &solver->network;
  tally_all(solver, station);
  for (int k = 0; k < network->users; k++) {
    float *link = link_of(network, network->snr, station[k], k);
    *entry_of(solver->share, k) = 1 / (float)solver->tally[station[k]][LOAD];
    *entry_of(solver->own_noise, k) = network->noise[station[k]];
    *entry_of(solver->own_snr, k) = *link;
    *link = 0;
  }
  for (int k = network->users; k < network->tiles * TILE_USERS; k++) {
    *entry_of(solver->share, k) = 0;
    *entry_of(solver->own_noise, k) = 1;
  }
  seek_fixed_point(solver);
  for (int k = 0; k < network->users; k++) *link_of(network, network->snr, station[k], k) = *entry_of(solver->own_snr, k);
}

/* Algorithm 2. It gives the round that is the answer: the last one, or the best of a cycle. */
static int alternate(Solver *solver) {
  size_t users = solver->network.users, stations = solver->network.stations;
  double objectives[MAX_ROUNDS];
  for (size_t n = 0; n < stations; n++) solver->power[n] = 1;
  fill_rates(solver);
  for (int round = 0; round < MAX_ROUNDS; round++) {
    const int32_t *station = associate(solver);
    solver->rounds++;
    for (int earlier = 0; earlier < round; earlier++)
      if (memcmp(station, solver->round_stations + earlier * users, users * sizeof(int32_t)) == 0)
        return best_between(objectives, earlier, round);
    control_power(solver, station);
    memcpy(solver->round_stations + round * users, station, users * sizeof(int32_t));
    memcpy(solver->round_powers + round * stations, solver->power, stations * sizeof(float));
    fill_rates(solver);
    tally_all(solver, station);
    double latest = objectives[round] = objective(solver);
    if (round > 0 && fabs(latest - objectives[round - 1]) <= OBJECTIVE_TOLERANCE * latest) return round;
  }
  return MAX_ROUNDS - 1;
}

/* Cuts the solver's arrays from one block, and gives its size. With no block, it only finds the size. */
static size_t cut_arrays(Solver *solver, char *block) {
  size_t used = 0, stations = solver->network.stations, tiles = solver->network.tiles;
  size_t vectors = solver->station_vectors;
#define CUT(array, count) \
  (solver->array = block ? (void *)(block + used) : NULL, used += whole_lines((count) * sizeof *solver->array))
  CUT(power, vectors * LANES);
  CUT(tally, stations);
  CUT(scale, stations);
  CUT(discount, stations);
  CUT(harm_by_lane, stations);
  CUT(move, vectors);
  CUT(harm, vectors * LANES);
  CUT(residual, vectors);
  CUT(anderson_memory, ANDERSON_ARRAYS * vectors);
  CUT(share, tiles);
  CUT(own_noise, tiles);
  CUT(own_snr, tiles);
  CUT(rates, tiles * stations);
  CUT(iterates, (MAX_ITERATIONS + 1) * tiles * TILE_USERS);
  CUT(round_stations, MAX_ROUNDS * (size_t)solver->network.users);
  CUT(round_powers, MAX_ROUNDS * stations);
#undef CUT
  return used;
}

int juapcmser(Network *network, int32_t *station, float *power) {
  size_t users = network->users, stations = network->stations;
  Solver solver = {.network = *network, .station_vectors = (network->stations + LANES - 1) / LANES};
  solver.large = users * stations * sizeof(float) > CACHE_BYTES;
  /* glibc reuses a block from malloc, whereas an aligned one of this size often comes as fresh pages. */
  char *block = malloc(cut_arrays(&solver, NULL) + 64);
  if (!block) return 0;
  cut_arrays(&solver, block + -(uintptr_t)block % 64);
  int round = alternate(&solver);
  memcpy(station, solver.round_stations + round * users, users * sizeof(int32_t));
  memcpy(power, solver.round_powers + round * stations, stations * sizeof(float));
  free(block);
  return solver.rounds;
}
