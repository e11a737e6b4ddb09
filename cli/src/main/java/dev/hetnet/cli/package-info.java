/** The commands. */
@NullMarked
package dev.hetnet.cli;

import org.jspecify.annotations.NullMarked;
