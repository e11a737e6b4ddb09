package dev.hetnet.io.internal.meaning;

import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Row;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows and cells of one file that were missing or unusable. A few get a notice that says where
 * they are. Many of one kind show that the file is misunderstood, and the first is then an error.
 */
public final class Omissions {
  /** One fault is borne for so many rows of a list. */
  public static final int IN_A_LIST = 4;

  /** The same among gains, where nothing can stand in for what is lost. */
  public static final int AMONG_GAINS = 8;

  private static final int MOST_PLACES = 4;

  private static final class Kind {
    /** By line, since a plan reads the rows in the order of their ids. */
    final Map<Long, String> places = new TreeMap<>();

    long count;
    long rowsNeeded;
    @Nullable BadInput first;
  }

  private final Map<String, Kind> kinds = new LinkedHashMap<>();

  /** Notes a row, under a sentence that says what became of such rows. */
  public void note(String outcome, Row row) {
    Kind kind = kinds.computeIfAbsent(outcome, unused -> new Kind());
    if (kind.count++ < MOST_PLACES) {
      kind.places.put(row.line(), row.where());
    }
  }

  /** The same for a fault, of which one in {@code rowsEach} rows is borne. */
  public void fault(String outcome, Row row, int rowsEach, Supplier<BadInput> error) {
    note(outcome, row);
    Kind kind = kinds.computeIfAbsent(outcome, unused -> new Kind());
    kind.rowsNeeded += rowsEach;
    kind.first = kind.first == null ? error.get() : kind.first;
  }

  /** Refuses a file of so many rows if it has too many faults. */
  public void requireFew(long rows) {
    for (Kind kind : kinds.values()) {
      if (kind.first != null && kind.rowsNeeded > rows) {
        throw kind.first;
      }
    }
  }

  /** Gives a notice for each kind. */
  public void report(Path file, Consumer<String> notices) {
    kinds.forEach(
        (outcome, kind) ->
            notices.accept(
                "%s: %s (%s): %s%s"
                    .formatted(
                        file,
                        outcome,
                        kind.count,
                        String.join(", ", kind.places.values()),
                        kind.count > MOST_PLACES ? " and more" : "")));
  }
}
