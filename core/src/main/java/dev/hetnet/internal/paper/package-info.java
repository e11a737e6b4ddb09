/** The paper's own solvers, Algorithm 1 and the power update. They hold for its model alone. */
@NullMarked
package dev.hetnet.internal.paper;

import org.jspecify.annotations.NullMarked;
