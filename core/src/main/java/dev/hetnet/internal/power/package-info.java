/** Choosing each station's power for a fixed association. Internal. */
@NullMarked
package dev.hetnet.internal.power;

import org.jspecify.annotations.NullMarked;
