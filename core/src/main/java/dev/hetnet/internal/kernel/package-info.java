/**
 * The kernels' interfaces, the choice between their implementations, and running them. Internal.
 */
@NullMarked
package dev.hetnet.internal.kernel;

import org.jspecify.annotations.NullMarked;
