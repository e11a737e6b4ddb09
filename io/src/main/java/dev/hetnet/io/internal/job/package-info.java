/** The jobs that the command and the Python package both run, with their arguments. Internal. */
@NullMarked
package dev.hetnet.io.internal.job;

import org.jspecify.annotations.NullMarked;
