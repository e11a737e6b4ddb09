/** The kernels on the Vector API, users across the lanes. Internal. */
@NullMarked
package dev.hetnet.internal.kernel.vector;

import org.jspecify.annotations.NullMarked;
