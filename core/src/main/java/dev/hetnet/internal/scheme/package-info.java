/** The schemes, put together from association and power control. Internal. */
@NullMarked
package dev.hetnet.internal.scheme;

import org.jspecify.annotations.NullMarked;
