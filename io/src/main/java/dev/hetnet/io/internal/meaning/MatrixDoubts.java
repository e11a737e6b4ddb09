package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.meaning.LinkEvidence.Verdict;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Stops at a table that may be no matrix. The columns of one matrix are alike, in their names or in
 * their values, and each is the same station in every row.
 */
public final class MatrixDoubts {
  /** Comparing every pair of a wider table would be slow. */
  private static final int MOST_COMPARED = 200;

  /** The part of a name that differs within a family: its digits and its last character. */
  private static final Pattern VARYING = Pattern.compile("\\d|.$");

  private final Sheet sheet;
  private final Columns columns;
  private final MatrixColumns kinds;
  private final Unit unit;
  private final List<Column> links;
  private final List<Column> others;

  /** For the links among some candidates. */
  public MatrixDoubts(Sheet sheet, Columns columns, MatrixColumns kinds, List<Column> candidates) {
    this.sheet = sheet;
    this.columns = columns;
    this.kinds = kinds;
    unit = kinds.unit;
    // With no header, ids and times come first, so the first columns are enough.
    List<Column> some =
        sheet.headed
            ? candidates
            : candidates.subList(0, Math.min(candidates.size(), MOST_COMPARED));
    links = kinds.links(some);
    others = where(some, c -> !c.flagged);
    others.removeAll(new HashSet<>(links));
  }

  /** Stops at the first doubt. Unless the columns are {@code named}, all must be links. */
  public void check(boolean named) {
    stopAt(named ? List.of() : others, "cannot be links in this unit");
    checkAlike(where(others, c -> !c.like.isPlace() && !kinds.evidence(c).is(Verdict.TEXT)).size());
    if (named && links.size() <= MOST_COMPARED) {
      // One copy gives away all that are named like it.
      Map<String, List<Column>> families =
          links.stream().collect(Collectors.groupingBy(MatrixDoubts::stem));
      List<String> copies = map(where(links, c -> isCopy(c, families)), MatrixDoubts::stem);
      stopAt(where(links, c -> copies.contains(stem(c))), "nearly copy other columns");
      stopAt(where(links, this::isSummary), "are the strongest or the mean of the others");
      boolean timed = any(columns.all, c -> c.is(Role.TIME));
      stopAt(
          timed && all(links, MatrixDoubts::isPort) ? links : List.of(),
          "may be the antennas of one receiver");
      checkRanks();
    }
  }

  /** {@code asides} counts the columns of numbers that are known to be no links. */
  private void checkAlike(int asides) {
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
            ? links.size() > 2 * unnamed.size() || any(unnamed, c -> kinds.evidence(c).isAmple())
            : asides + (fractions ? 0 : 1) > links.size()
                && asides > 1
                && (!likely || unit == Unit.LOSS_DB);
    stopAt(
        outnumbered ? unnamed : List.of(),
        "are not named as links, and nothing else shows that they are");
    stopAt(links.size() == 1 && asides > 1 ? links : List.of(), "would be the only station");
  }

  /**
   * Cells on one mast may be equal, or alike under names that differ in a number or a last letter.
   */
  private boolean isCopy(Column column, Map<String, List<Column>> families) {
    Comparator<Column> plainer =
        Comparator.comparing((Column c) -> c.heading.size()).thenComparing(c -> c.index);
    Predicate<Column> copied =
        c -> plainer.compare(c, column) < 0 && kinds.evidence(column).copies(kinds.evidence(c));
    Predicate<Column> twin =
        c -> !column.text.contains(c.text) && Arrays.equals(column.numbers(), c.numbers());
    String own = stem(column);
    return any(
        families.entrySet(),
        family ->
            !family.getKey().equals(own) && any(family.getValue(), copied.and(twin.negate())));
  }

  private static boolean isPort(Column column) {
    return column.is(Role.RSRP) && column.says("rx") && !column.saysAny("of_station");
  }

  private static String stem(Column column) {
    return VARYING.matcher(column.text).replaceAll("");
  }

  private boolean isSummary(Column column) {
    Predicate<Row> sums =
        row -> {
          DoubleSummaryStatistics rest =
              links.stream()
                  .filter(c -> !c.equals(column))
                  .mapToDouble(c -> unit.sign() * row.value(c.index))
                  .filter(Double::isFinite)
                  .summaryStatistics();
          double own = unit.sign() * row.value(column.index);
          return own == rest.getMax() || Math.abs(own / rest.getAverage() - 1) < 1e-3;
        };
    return links.size() > 3
        && !MatrixColumns.namesOne(column)
        && column.roughTag().isEmpty()
        && kinds.evidence(column).hasFractions()
        && all(column.rows, sums);
  }

  private void stopAt(List<Column> doubtful, String why) {
    if (!doubtful.isEmpty()) {
      throw columns.error(
          "this is no plain matrix: the values of %s %s.%s Add %s if they are no links, or `trustValues` if they are"
              .formatted(Column.names(doubtful), why, asLog(), Column.as("ignore", doubtful)));
    }
  }

  /** The advice for a table that may be a log: two columns of ids that repeat, and then a value. */
  private String asLog() {
    List<Column> ids =
        columns.where(
            c -> c.holdsIds() && c.texts().size() > 1 && c.texts().size() < c.rows.size());
    List<Column> values =
        where(links, c -> !kinds.evidence(c).isClock() && !kinds.evidence(c).isCounts());
    values =
        preferring(values.isEmpty() ? links : values, c -> kinds.evidence(c).is(Verdict.LIKELY));
    ids.removeIf(values.subList(Math.max(0, values.size() - 1), values.size())::contains);
    if (ids.size() < 2 || values.isEmpty()) {
      return "";
    }
    // A time comes before the ids, and there are more users than stations.
    List<Column> two = new ArrayList<>(ids.subList(ids.size() - 2, ids.size()));
    two.sort(Comparator.comparing(c -> -c.texts().size()));
    return " If each row is one link, name its columns, as in %s %s %s."
        .formatted(
            two.get(0).as("user"),
            two.get(1).as("station"),
            values.get(values.size() - 1).as("value"));
  }

  /** Columns that go by rank, as "neighbour 2" does, are other stations in every row. */
  private void checkRanks() {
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
    boolean numbered =
        named.size() > 2 && all(named, c -> kinds.evidence(c).isAmple() && !c.roughTag().isEmpty());
    Predicate<Row> rises =
        row ->
            IntStream.range(1, named.size())
                .anyMatch(
                    i ->
                        unit.sign()
                                * (row.value(named.get(i).index)
                                    - row.value(named.get(i - 1).index))
                            > 0);
    boolean falling = numbered && !any(sheet.sample(), rises) && !sheet.anyRow(rises);
    if (falling || (serving && any(named, c -> c.says("neighbour")))) {
      throw columns.error(
          "these are the values of a serving cell and its neighbours, but no column says which cells they are; export their ids too, as in PCI1,RSRP1,PCI2,RSRP2. If each column is one station, add `trustValues`");
    }
  }
}
