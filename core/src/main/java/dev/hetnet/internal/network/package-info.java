/** The memory layout of a network. Internal. */
@NullMarked
package dev.hetnet.internal.network;

import org.jspecify.annotations.NullMarked;
