/** Charts and self-contained pages. */
@NullMarked
package dev.hetnet.cli.report;

import org.jspecify.annotations.NullMarked;
