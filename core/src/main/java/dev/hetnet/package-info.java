/**
 * User association and power control for heterogeneous cellular networks. Build a {@link
 * dev.hetnet.Network} and solve it with a {@link dev.hetnet.Scheme}. This package is the whole
 * public API; its types, builders aside, are immutable and thread-safe.
 */
@NullMarked
package dev.hetnet;

import org.jspecify.annotations.NullMarked;
