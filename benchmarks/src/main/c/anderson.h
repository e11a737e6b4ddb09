/* Anderson's acceleration of a fixed-point iteration, on vectors of floats. */
#pragma once
#include "simd.h"

enum { ANDERSON_DEPTH = 7, ANDERSON_ARRAYS = 2 * ANDERSON_DEPTH + 1 };

typedef struct {
  int length; /* of each array, in vectors */
  int seen;   /* points since the last restart */
  float last_norm;
  Floats *last_residual;
  Floats *image_steps, *residual_steps;            /* rings of ANDERSON_DEPTH arrays */
  double products[ANDERSON_DEPTH][ANDERSON_DEPTH]; /* of the residual steps with each other */
} Anderson;

/* The memory must hold ANDERSON_ARRAYS arrays of this length. */
static Anderson anderson_start(int length, Floats *memory) {
  return (Anderson){.length = length,
                    .last_residual = memory,
                    .image_steps = memory + length,
                    .residual_steps = memory + (1 + ANDERSON_DEPTH) * length};
}

static inline float inner_product(int length, const Floats *a, const Floats *b) {
  Floats sum = {0};
  for (int i = 0; i < length; i++) sum = multiply_add(a[i], b[i], sum);
  return sum_of_lanes(sum);
}

/* Turns the right side of the normal equations into their solution, by an LDL' factorisation. A step
   that depends on the earlier ones gets the weight 0. */
static void anderson_weights(const Anderson *mixer, int held, double *weight) {
  double lower[ANDERSON_DEPTH][ANDERSON_DEPTH], inverse_pivot[ANDERSON_DEPTH];
  for (int row = 0; row < held; row++) {
    double pivot = mixer->products[row][row], reduced[ANDERSON_DEPTH];
    for (int column = 0; column < row; column++) {
      double entry = mixer->products[row][column];
      for (int i = 0; i < column; i++) entry -= reduced[i] * lower[column][i];
      reduced[column] = entry;
      lower[row][column] = entry * inverse_pivot[column];
      pivot -= entry * lower[row][column];
      weight[row] -= lower[row][column] * weight[column];
    }
    inverse_pivot[row] = pivot > 1e-6 * mixer->products[row][row] ? 1 / pivot : 0;
  }
  for (int row = held - 1; row >= 0; row--) {
    weight[row] *= inverse_pivot[row];
    for (int later = row + 1; later < held; later++) weight[row] -= lower[later][row] * weight[later];
  }
}

/* Given the residual, which is the plain iteration's move from the present point, replaces the move that
   led to this point with the next one. It never sees the points, whose rounding would swamp small moves. */
static void anderson_propose(Anderson *mixer, const Floats *residual, Floats *move) {
  int length = mixer->length;
  float norm = inner_product(length, residual, residual);
  /* A residual that has doubled shows that the old steps mislead. */
  if (norm > 4 * mixer->last_norm) mixer->seen = 0;
  int held = mixer->seen < ANDERSON_DEPTH ? mixer->seen : ANDERSON_DEPTH;
  int newest = (mixer->seen + ANDERSON_DEPTH - 1) % ANDERSON_DEPTH;
  Floats *image_step = mixer->image_steps + newest * length;
  Floats *residual_step = mixer->residual_steps + newest * length;
  for (int i = 0; i < length; i++) {
    if (held > 0) {
      residual_step[i] = residual[i] - mixer->last_residual[i];
      image_step[i] = move[i] + residual_step[i];
    }
    move[i] = mixer->last_residual[i] = residual[i];
  }
  mixer->last_norm = norm;
  mixer->seen++;

  double weight[ANDERSON_DEPTH];
  for (int step = 0; step < held; step++) {
    const Floats *older = mixer->residual_steps + step * length;
    mixer->products[step][newest] = mixer->products[newest][step] = inner_product(length, older, residual_step);
    weight[step] = inner_product(length, older, residual);
  }
  anderson_weights(mixer, held, weight);
  for (int step = 0; step < held; step++) {
    const Floats *older = mixer->image_steps + step * length;
    for (int i = 0; i < length; i++) move[i] = multiply_add(older[i], broadcast((float)-weight[step]), move[i]);
  }
}
