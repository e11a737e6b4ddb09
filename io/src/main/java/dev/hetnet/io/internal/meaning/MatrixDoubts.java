package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.meaning.LinkEvidence.Verdict;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Stops at a table that may be no matrix. The columns of one matrix are alike, in their names or in
 * their values, and each is the same station in every row.
 */
public final class MatrixDoubts {
  /** Comparing every pair of a wider table would be slow. */
  private static final int MOST_COMPARED = 200;

  private final Columns columns;
  private final MatrixColumns kinds;
  private final Unit unit;
  private final List<Column> links;

  private MatrixDoubts(Columns columns, MatrixColumns kinds, Unit unit, List<Column> links) {
    this.columns = columns;
    this.kinds = kinds;
    this.unit = unit;
    this.links = links;
  }

  /** Checks the links that were found among some candidates. With no header, all must be links. */
  public static void check(
      Columns columns, MatrixColumns kinds, Unit unit, List<Column> candidates, boolean headed) {
    MatrixDoubts doubts = new MatrixDoubts(columns, kinds, unit, kinds.links(candidates));
    Set<Column> links = new HashSet<>(doubts.links);
    List<Column> others = where(candidates, c -> !c.flagged && !links.contains(c));
    doubts.stopAt(headed ? List.of() : others, "cannot be links in this unit");
    doubts.checkAlike(
        where(others, c -> !c.like.isPlace() && !kinds.evidence(c).is(Verdict.TEXT)).size());
    if (headed && links.size() <= MOST_COMPARED) {
      doubts.stopAt(where(doubts.links, doubts::isCopy), "nearly copy other columns");
      doubts.stopAt(
          where(doubts.links, doubts::isSummary), "are the strongest or the mean of the others");
      doubts.checkRanks(others);
    }
  }

  /** {@code others} counts the columns of numbers that are known to be no links. */
  private void checkAlike(int others) {
    List<Column> unnamed =
        where(links, c -> !MatrixColumns.namesOne(c) && !kinds.evidence(c).is(Verdict.EMPTY));
    boolean likely = any(links, c -> kinds.evidence(c).is(Verdict.LIKELY));
    boolean fractions = any(links, c -> kinds.evidence(c).hasFractions());
    // A made-up network may have losses that are whole, or that rise in steps.
    Predicate<LinkEvidence> counts =
        own ->
            own.areLosses()
                ? own.isCounts()
                    && own.isClock()
                    && (fractions || own.values()[0] == own.values()[1])
                : own.isClock() || (fractions && own.isAmple() && own.isCounts());
    stopAt(where(unnamed, c -> counts.test(kinds.evidence(c))), "look like ids, times or counts");
    // In a small made-up network, stations such as a and b may differ by any number of decibels.
    Predicate<LinkEvidence> odd =
        own -> likely && own.is(Verdict.POSSIBLE) && (own.isAmple() || !unit.inDecibels());
    stopAt(
        where(unnamed, c -> c.text.length() > 3 && odd.test(kinds.evidence(c))),
        "are unlike the links beside them");
    boolean outnumbered =
        kinds.measure != Role.NONE
            ? links.size() > 2 * unnamed.size()
            : others + (fractions ? 0 : 1) > links.size()
                && others > 1
                && (!likely || unit == Unit.LOSS_DB);
    stopAt(
        outnumbered ? unnamed : List.of(),
        "are not named as links, and nothing else shows that they are");
    stopAt(links.size() == 1 && others > 1 ? links : List.of(), "would be the only station");
  }

  /**
   * Cells on one mast may be equal, or alike under names that differ in a number or a last letter.
   */
  private boolean isCopy(Column column) {
    Function<Column, String> stem = c -> c.text.replaceAll("\\d|.$", "");
    Comparator<Column> plainer =
        Comparator.comparing((Column c) -> c.heading.size()).thenComparing(c -> c.index);
    return any(
        links,
        c ->
            plainer.compare(c, column) < 0
                && kinds.evidence(column).copies(kinds.evidence(c))
                && !stem.apply(c).equals(stem.apply(column))
                && (column.text.contains(c.text) || !Arrays.equals(column.numbers(), c.numbers())));
  }

  private boolean isSummary(Column column) {
    List<Column> others = where(links, c -> !c.equals(column));
    Predicate<Row> sums =
        row -> {
          DoubleSummaryStatistics rest =
              others.stream()
                  .mapToDouble(c -> unit.sign() * row.value(c.index))
                  .filter(Double::isFinite)
                  .summaryStatistics();
          double own = unit.sign() * row.value(column.index);
          return own == rest.getMax() || Math.abs(own / rest.getAverage() - 1) < 1e-3;
        };
    return others.size() > 2
        && !MatrixColumns.namesOne(column)
        && kinds.evidence(column).hasFractions()
        && all(column.rows, sums);
  }

  private void stopAt(List<Column> doubtful, String why) {
    if (!doubtful.isEmpty()) {
      throw columns.error(
          "this is no plain matrix: the values of %s %s. If each row is one link, name its columns, as in `column(\"user=#2\")` `column(\"station=#3\")` `column(\"value=#4\")`. Otherwise add %s if they are no links, or `trustValues` if they are"
              .formatted(Column.names(doubtful), why, Column.as("ignore", doubtful)));
    }
  }

  /** Columns that go by rank, as "neighbour 2" does, are other stations in every row. */
  private void checkRanks(List<Column> others) {
    List<Column> named = where(links, MatrixColumns::namesLink);
    List<Column> ids = new ArrayList<>();
    StringJoiner slots = new StringJoiner(" ");
    for (Column link : where(named, c -> !c.roughTag().isEmpty())) {
      for (Column id :
          first(
              where(
                  others,
                  c -> c.is(Role.NONE) && c.holdsIds() && c.roughTag().equals(link.roughTag())))) {
        ids.add(id);
        slots.add(id.as("station")).add(link.as("value"));
      }
    }
    if (ids.size() > 1) {
      throw columns.error(
          Column.names(ids)
              + " may say whose each value is; if so, add "
              + slots
              + ", and if not, "
              + Column.as("ignore", ids));
    }
    boolean serving =
        any(others, c -> c.role == kinds.measure && c.role.isLink() && c.tag.isEmpty());
    boolean falling =
        named.size() > 2
            && IntStream.range(1, named.size())
                .allMatch(i -> isBelow(named.get(i), named.get(i - 1)));
    if (falling || (serving && any(named, c -> c.says("neighbour")))) {
      throw columns.error(
          "these are the values of a serving cell and its neighbours, but no column says which cells they are; export their ids too, as in PCI1,RSRP1,PCI2,RSRP2. If each column is one station, add `trustValues`");
    }
  }

  private boolean isBelow(Column column, Column left) {
    return kinds.evidence(left).isAmple()
        && !column.roughTag().isEmpty()
        && !any(
            column.rows,
            row -> unit.sign() * (row.value(column.index) - row.value(left.index)) > 0);
  }
}
