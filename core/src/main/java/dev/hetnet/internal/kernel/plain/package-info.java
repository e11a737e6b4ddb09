/**
 * The kernels in plain Java, shaped so that C2, the JVM's optimising compiler, vectorises them.
 *
 * <p>C2 does that only for a long loop in which every array has the same index, give or take a
 * constant: otherwise it cannot rule out that a store overlaps a load. So a kernel copies a strip
 * of its tile to the start of a buffer, repeats each station's value across that station's row, and
 * makes one flat pass. A running sum or maximum is read from the row above, 64 floats back.
 */
@NullMarked
package dev.hetnet.internal.kernel.plain;

import org.jspecify.annotations.NullMarked;
