/** Converts positions between degrees and metres. */
@NullMarked
package dev.hetnet.io.internal.geo;

import org.jspecify.annotations.NullMarked;
