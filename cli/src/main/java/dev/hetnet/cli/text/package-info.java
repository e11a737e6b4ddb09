/** Reading and writing text: tables as people save them, numbers, and errors that name a place. */
@NullMarked
package dev.hetnet.cli.text;

import org.jspecify.annotations.NullMarked;
