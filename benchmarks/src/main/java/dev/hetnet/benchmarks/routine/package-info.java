/** The JMH benchmarks, a class for each routine. */
@NullMarked
package dev.hetnet.benchmarks.routine;

import org.jspecify.annotations.NullMarked;
