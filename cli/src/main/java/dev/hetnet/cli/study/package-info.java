/** Running many drops, and summing them up. */
@NullMarked
package dev.hetnet.cli.study;

import org.jspecify.annotations.NullMarked;
