/** From users' files to a network. */
@NullMarked
package dev.hetnet.cli.input;

import org.jspecify.annotations.NullMarked;
