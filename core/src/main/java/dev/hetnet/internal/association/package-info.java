/** Choosing each user's station at fixed powers. Internal. */
@NullMarked
package dev.hetnet.internal.association;

import org.jspecify.annotations.NullMarked;
