/** What a network is made of, and the tables of its fields and of the options. Internal. */
@NullMarked
package dev.hetnet.internal.model;

import org.jspecify.annotations.NullMarked;
