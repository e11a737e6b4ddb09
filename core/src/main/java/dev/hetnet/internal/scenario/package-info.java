/** Networks from positions and from random deployments. Internal. */
@NullMarked
package dev.hetnet.internal.scenario;

import org.jspecify.annotations.NullMarked;
