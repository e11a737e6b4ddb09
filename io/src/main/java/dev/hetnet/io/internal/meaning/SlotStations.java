package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.where;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses among the columns that could name a slot's station, such as a PCI and a cell's name. */
final class SlotStations {
  private final Sheet sheet;
  private final @Nullable Ids known;
  private final Map<Column, List<Column>> pairs;

  /** For each id, in how many slots it stands. */
  private final Map<String, Integer> slotsOf = new HashMap<>();

  private Role lastRole = Role.PCI;

  /** {@code pairs} has the candidates for each column of values. */
  SlotStations(Sheet sheet, @Nullable Ids known, Map<Column, List<Column>> pairs) {
    this.sheet = sheet;
    this.known = known;
    this.pairs = pairs;
    for (List<Column> slot : pairs.values()) {
      slot.stream()
          .flatMap(c -> ids(c).stream())
          .distinct()
          .forEach(id -> slotsOf.merge(id, 1, Integer::sum));
    }
  }

  /** For the only slot: two columns if a cell's number is unique only within its site. */
  List<Column> alone(List<Column> candidates, List<Column> value) {
    if (candidates.isEmpty()) {
      return candidates;
    }
    Predicate<Column> listed = c -> any(ids(c), id -> Ids.lists(known, id));
    Comparator<Column> better =
        Comparator.comparing((Column c) -> !listed.test(c) || !Ids.listsAll(known, ids(c).stream()))
            .thenComparing(c -> c.says("serving") && !any(value, own -> own.says("serving")))
            .thenComparing(c -> gaps(c, value));
    Column best =
        Collections.min(
            candidates, better.thenComparing(IdColumns.preference(Vocabulary.set("station_ids"))));
    for (Column other : candidates) {
      List<Column> both = best.is(Role.SITE) ? List.of(best, other) : List.of(other, best);
      if (IdColumns.arePair(both.get(0), both.get(1))
          && !listed.test(best)
          && (known != null || hasSeveralPartners(best, other))) {
        return both;
      }
    }
    return List.of(best);
  }

  /** Whether one id in a column goes with several in another, anywhere in the file. */
  private boolean hasSeveralPartners(Column column, Column other) {
    Map<String, String> partner = new HashMap<>();
    return sheet.anyRow(
        row -> {
          String id = column.text(row);
          String beside = other.text(row);
          return !Ids.isUnknown(id)
              && !Ids.isUnknown(beside)
              && !partner.computeIfAbsent(id, unused -> beside).equals(beside);
        });
  }

  /** For one of several slots: the column whose ids the other slots have too. */
  List<Column> amongSeveral(Column value, Consumer<String> notices) {
    Predicate<String> shared =
        id -> known == null ? slotsOf.getOrDefault(id, 0) > 1 : Ids.lists(known, id);
    Comparator<Column> better =
        Comparator.comparing((Column c) -> -where(ids(c), shared).size())
            .thenComparing(c -> gaps(c, List.of(value)))
            // If the first rows cannot decide, take the same kind of id as the last slot.
            .thenComparing(c -> c.role != lastRole)
            .thenComparing(c -> c.role);
    Column best = Collections.min(pairs.getOrDefault(value, List.of()), better);
    lastRole = best.role;
    if (value.tag.isEmpty()
        && known == null
        && !any(ids(best), shared)
        && slotsOf.size() > ids(best).size()) {
      notices.accept(
          "no id in "
              + best
              + " is among the neighbours' in the first rows; if they are of another kind, a cell counts as two stations");
    }
    return List.of(best);
  }

  private static List<String> ids(Column column) {
    return where(map(column.texts().keySet(), Ids::withoutPoint), id -> !Ids.isUnknown(id));
  }

  /** How many rows have a value and no id. */
  private static int gaps(Column ids, List<Column> value) {
    return where(
            ids.rows, row -> Ids.isUnknown(ids.text(row)) && !Ids.isUnknown(Ids.joined(row, value)))
        .size();
  }
}
