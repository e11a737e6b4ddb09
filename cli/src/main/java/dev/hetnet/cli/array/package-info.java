/** NumPy and MATLAB files. */
@NullMarked
package dev.hetnet.cli.array;

import org.jspecify.annotations.NullMarked;
