/**
 * What each kernel computes, and in which order of operations. Internal.
 *
 * <p>A kernel works on one tile: the links of 64 users, with a row for each station and a lane (a
 * column) for each user. A parameter {@code offset} is the tile's first index in its matrix, and
 * {@code user} is its first user. Equations and steps have the numbers of the paper that {@code
 * docs/algorithms.md} follows. Its rule (13) gives each user the station with the highest scale
 * times rate less price. Its eq. (25) is a station's harm, ħ: how much a unit of its power costs
 * the users of other stations.
 */
@NullMarked
package dev.hetnet.internal.kernel;

import org.jspecify.annotations.NullMarked;
