/** How a station's time on each subband is shared among its users. Internal. */
@NullMarked
package dev.hetnet.internal.airtime;

import org.jspecify.annotations.NullMarked;
