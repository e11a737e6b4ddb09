/** From solutions to files. */
@NullMarked
package dev.hetnet.cli.output;

import org.jspecify.annotations.NullMarked;
