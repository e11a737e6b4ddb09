/** Powers and offsets that last: fitted on some users, and scored on others. Internal. */
@NullMarked
package dev.hetnet.internal.plan;

import org.jspecify.annotations.NullMarked;
