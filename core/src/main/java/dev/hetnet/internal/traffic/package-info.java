/** Demand, and the interference of stations that send only while they are busy. */
@NullMarked
package dev.hetnet.internal.traffic;

import org.jspecify.annotations.NullMarked;
