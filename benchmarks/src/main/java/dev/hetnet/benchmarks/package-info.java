/** Runs a benchmark profile: comparisons, scaling fits, the gate and the report. */
@NullMarked
package dev.hetnet.benchmarks;

import org.jspecify.annotations.NullMarked;
