/**
 * What the columns of a table mean. A reading needs evidence from names and values, and without it
 * these classes stop and ask. The names are data, in {@code words.txt}.
 */
@NullMarked
package dev.hetnet.io.internal.meaning;

import org.jspecify.annotations.NullMarked;
