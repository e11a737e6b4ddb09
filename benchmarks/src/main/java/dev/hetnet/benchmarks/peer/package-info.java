/** What hetnet is measured against. */
@NullMarked
package dev.hetnet.benchmarks.peer;

import org.jspecify.annotations.NullMarked;
