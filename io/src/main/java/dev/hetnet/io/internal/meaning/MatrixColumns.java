package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.meaning.LinkEvidence.Verdict;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a matrix's links from the columns that plainly hold something else. */
public final class MatrixColumns {
  private final Columns columns;
  private final @Nullable Ids known;
  final Unit unit;
  private final List<String> noLink;
  private final Map<Column, LinkEvidence> evidence = new HashMap<>();

  /** The measure of the links, where their names state one, as RSRP_A does. */
  final Role measure;

  /** Judges the columns of a table whose values are in this unit. */
  public MatrixColumns(Columns columns, @Nullable Ids known, GainsFormat format) {
    this.columns = columns;
    this.known = known;
    unit = format.unit();
    noLink = format.noLink();
    List<Column> named =
        columns.where(c -> namesLink(c) && (!c.is(Role.SINR) || unit == Unit.SNR_DB));
    measure = named.isEmpty() ? Role.NONE : Collections.min(named, unit.preference()).role;
  }

  LinkEvidence evidence(Column column) {
    return evidence.computeIfAbsent(
        column,
        unused ->
            isUnheard(column)
                ? new LinkEvidence(Verdict.EMPTY, new double[0])
                : LinkEvidence.of(column, unit));
  }

  private boolean isUnheard(Column column) {
    return !noLink.isEmpty()
        && all(
            column.texts().keySet(), cell -> any(noLink, Ids.withoutPoint(cell)::equalsIgnoreCase));
  }

  /** Whether a name is a measure and a station. "Level" alone may be part of a station's name. */
  public static boolean namesLink(Column column) {
    return column.role.isLink()
        && !column.tag.isEmpty()
        && (!column.isWeak() || column.saysAny("units"));
  }

  /** Whether a name is that of one station or user, as RSRP_A, bs1 and ue7 are. */
  static boolean namesOne(Column column) {
    return namesLink(column)
        || (column.isWeak() && !column.tag.isEmpty() && !column.saysAny("ids"));
  }

  /** Whether a column is no link by its name. A loose name gives way to values beyond doubt. */
  public boolean isAside(Column column) {
    if (column.flagged || column.like == Role.NONE) {
      return column.flagged;
    } else if (column.like.isLink() && column.tag.isEmpty()) {
      // It is of no one station, unless there is only one.
      return columns.all.size() > 2
          && (measure != Role.NONE || !column.isWeak() || column.heading.size() > 1);
    } else if (column.like.isLink()) {
      return column.is(Role.OTHER) || (namesLink(column) && column.role != measure);
    } else if (column.exact && !column.isWeak()) {
      boolean neverNegative =
          column.is(Role.TIME, Role.HEIGHT) && unit.sign() > 0 && unit.inDecibels();
      return !isLettered(column) && !(neverNegative && evidence(column).is(Verdict.LIKELY));
    }
    // Few other figures are far below 0 dB, or tiny, but many are like losses.
    boolean beyondDoubt = unit != Unit.LOSS_DB && evidence(column).is(Verdict.LIKELY);
    if (column.isWeak() && !column.says("serving")) {
      // "BS" or "Tower" alone may be a station, unlike "BS id".
      return column.exact
          && !(beyondDoubt && column.is(Role.NONE))
          && (column.saysAny("ids") || column.like.namesUser() || column.is(Role.TYPE, Role.OTHER));
    }
    boolean time =
        column.is(Role.TIME) && (!evidence(column).areLosses() || evidence(column).isClock());
    boolean place = column.is(Role.LAT, Role.LON) && !Coordinates.pair(columns, true).isEmpty();
    return !beyondDoubt
        && (time
            || place
            || column.like == Role.OTHER
            || column.is(Role.UNMODELLED)
            || column.isWeak());
  }

  /** Whether X, Y or Z is a station, since others go by letters too, or there is no other. */
  private boolean isLettered(Column column) {
    String stem = Pattern.quote(column.text.substring(0, column.text.length() - 1));
    return known == null
        && column.text.matches("(?i)(.*[\\W_])?[xyz]")
        && !evidence(column).is(Verdict.IMPOSSIBLE)
        && (all(columns.all, c -> c.text.matches("(?i)[xyz]|#1") || c.namesAnAxis())
            || (evidence(column).is(Verdict.LIKELY)
                && any(columns.all, c -> c.text.matches(stem + "[a-wA-W]"))));
  }

  /** Those of some columns that may hold links. */
  public List<Column> links(List<Column> candidates) {
    Predicate<Column> listed = c -> !c.flagged && Ids.lists(known, c.text);
    Predicate<Column> remarks = c -> evidence(c).is(Verdict.TEXT) && !namesLink(c);
    List<Column> kept = where(candidates, c -> listed.test(c) || !(isAside(c) || remarks.test(c)));
    // Where none suits the unit, the unit is at fault, and a later check says so.
    Verdict best = unit == Unit.SNR_DB ? Verdict.POSSIBLE : Verdict.LIKELY;
    if (any(kept, c -> listed.test(c) || evidence(c).is(best))) {
      kept.removeIf(
          c -> !listed.test(c) && isUnfit(evidence(c)) && !(known != null && namesOne(c)));
    }
    return kept;
  }

  /** Beside tiny linear gains, whole numbers are none. */
  private boolean isUnfit(LinkEvidence own) {
    return own.is(Verdict.IMPOSSIBLE)
        || (!unit.inDecibels() && own.is(Verdict.POSSIBLE) && own.isAmple() && own.isCounts());
  }

  /** Whether a first column of whole numbers is a link and no id, by its name or its values. */
  public boolean isLink(Column first) {
    LinkEvidence own = evidence(first);
    return namesOne(first) || (own.is(Verdict.LIKELY) && own.isAmple() && !own.isClock());
  }

  /** What the names of the links' columns say that the rows are; null if nothing. */
  public GainsFormat.@Nullable Rows rowsBy(List<Column> links) {
    boolean users =
        all(
            links,
            c ->
                c.saysAny("users")
                    && !c.saysAny("of_station")
                    && !(c.says("rx") && c.like.isReceived()));
    boolean stations = all(links, c -> c.saysAny("of_station") || namesLink(c));
    return users ? GainsFormat.Rows.STATIONS : stations ? GainsFormat.Rows.USERS : null;
  }

  /** A column's station id. RSRP_A means the listed station A, unless RSRP_A is listed itself. */
  public String stationId(Column column) {
    return known == null || !namesLink(column)
        ? column.text
        : known.within(column.text).orElse(column.text);
  }
}
