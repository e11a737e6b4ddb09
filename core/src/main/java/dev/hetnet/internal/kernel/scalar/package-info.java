/** The kernels as plain loops, one user at a time. Internal. */
@NullMarked
package dev.hetnet.internal.kernel.scalar;

import org.jspecify.annotations.NullMarked;
