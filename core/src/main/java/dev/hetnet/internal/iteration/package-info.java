/** What the loops of a solve share: history, deadline, cancellation and endings. Internal. */
@NullMarked
package dev.hetnet.internal.iteration;

import org.jspecify.annotations.NullMarked;
