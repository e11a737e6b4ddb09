/** Writes results as files, which appear together or not at all. */
@NullMarked
package dev.hetnet.io.internal.output;

import org.jspecify.annotations.NullMarked;
