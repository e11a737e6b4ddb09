/** From an association and controls to rates and metrics. Internal. */
@NullMarked
package dev.hetnet.internal.score;

import org.jspecify.annotations.NullMarked;
