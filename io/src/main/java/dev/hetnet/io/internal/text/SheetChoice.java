package dev.hetnet.io.internal.text;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which sheet of a workbook to read, where it has several.
 *
 * @param name the sheet that the caller named, if any
 * @param suits tells the right sheet by its name, where the caller named none
 * @param of stations, users or gains, for advice on the argument {@code sheet}; empty if that does
 *     not apply
 */
public record SheetChoice(@Nullable String name, Predicate<String> suits, String of) {
  /** For a file that must have only one sheet, because no argument can choose among them. */
  static final SheetChoice ONLY = new SheetChoice(null, sheet -> false, "");
}
