/** Elementary functions that give the same bits on every JVM and CPU. Internal. */
@NullMarked
package dev.hetnet.internal.math;

import org.jspecify.annotations.NullMarked;
