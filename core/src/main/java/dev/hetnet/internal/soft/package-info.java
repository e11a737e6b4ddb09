/** The soft association that hardens, which chooses powers for many users at once. Internal. */
@NullMarked
package dev.hetnet.internal.soft;

import org.jspecify.annotations.NullMarked;
