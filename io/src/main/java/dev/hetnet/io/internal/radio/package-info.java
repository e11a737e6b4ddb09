/** What the radio standards fix: the frequencies of channel numbers, and counts of subcarriers. */
@NullMarked
package dev.hetnet.io.internal.radio;

import org.jspecify.annotations.NullMarked;
