package dev.hetnet.io.internal.column;

import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of one table: which has which role, and which were used. */
public final class Columns {
  private static final String MAY_MATTER =
      "power eirp dbm dbw w mw kw active noise tier azimuth tilt height altitude z carrier bandwidth";
  private static final List<Role> RADIO =
      List.of(Role.AZIMUTH, Role.TILT, Role.BANDWIDTH, Role.CARRIER, Role.HEIGHT);

  private final Header header;
  private final Part part;
  private final ColumnFlags flags;
  private final Map<ColumnFlags.Flag, int[]> flagged;
  private final ColumnName[] names;
  private final BitSet renamed = new BitSet();
  private final BitSet used = new BitSet();
  private final Map<String, List<String>> uses = new LinkedHashMap<>();

  /** A column that the caller gave a role is taken to have that role's name. */
  public Columns(Header header, Part part, ColumnFlags flags) {
    this.header = header;
    this.part = part;
    this.flags = flags;
    flagged = flags.in(header, part);
    ColumnName none = new ColumnName(List.of());
    names = new ColumnName[header.width()];
    Arrays.setAll(
        names, c -> Double.isNaN(header.row().decimal(c)) ? ColumnName.of(text(c)) : none);
    flagged.forEach(
        (flag, columns) -> {
          for (int column : columns) {
            names[column] = flag.role().equals("ignore") ? none : ColumnName.of(flag.role());
            renamed.set(column);
          }
        });
  }

  /** The names as they stand in the file. */
  public Header header() {
    return header;
  }

  /** An error about the header. */
  public BadInput error(String message) {
    return header.row().error(message);
  }

  /** An error about a column's name. */
  public BadInput error(int column, String message) {
    return header.row().error(column, message);
  }

  /** The argument that gives a column a role, for advice. */
  public static String advice(String role, int column) {
    return "`column(\"" + role + "=#" + (column + 1) + "\")`";
  }

  /** A column's name as it stands in the file. */
  public String text(int column) {
    return header.row().text(column);
  }

  /** A column's words. */
  public ColumnName name(int column) {
    return names[column];
  }

  /** Whether the caller gave a column a role, be it that of being ignored. */
  public boolean isFlagged(int column) {
    return renamed.get(column);
  }

  /** The columns that the caller gave any of these roles. */
  public int[] flagged(String... roles) {
    return flagged.entrySet().stream()
        .filter(entry -> List.of(roles).contains(entry.getKey().role()))
        .flatMapToInt(entry -> IntStream.of(entry.getValue()))
        .toArray();
  }

  /** The columns whose names pass a test, from the left. */
  public List<Integer> where(Predicate<ColumnName> test) {
    List<Integer> found = new ArrayList<>();
    for (int column = 0; column < names.length; column++) {
      if (test.test(names[column])) {
        found.add(column);
      }
    }
    return found;
  }

  /** The columns that fit a role, the likeliest first. The caller's word leaves no other. */
  public List<Integer> all(Role role) {
    List<Integer> found = where(name -> role.fits(name) && isOwn(name));
    if (found.stream().anyMatch(renamed::get)) {
      found.removeIf(column -> !renamed.get(column));
    }
    found.sort(
        Comparator.comparing((Integer c) -> !names[c].has("max"))
            .thenComparing(c -> names[c].without(ColumnName.UNITS).words().size())
            .thenComparing(c -> !names[c].has(ColumnName.UNITS)));
    if (!found.isEmpty() && !renamed.get(found.get(0))) {
      // This refuses a name that stands twice.
      header.find(Header.key(text(found.get(0))));
    }
    return found;
  }

  /** A table of users or links may hold the station's position too, and the other way round. */
  private boolean isOwn(ColumnName name) {
    return !name.has(part == Part.STATIONS ? "user rx" : ColumnName.STATION + " antenna");
  }

  /** The column of a role, or {@link Header#MISSING}. */
  public int find(Role role) {
    List<Integer> found = all(role);
    return found.isEmpty() ? Header.MISSING : found.get(0);
  }

  /** Finds the column that has the words of a field's name, and notes it as used. */
  public int use(Field field) {
    List<Integer> found = where(ColumnName.of(field.key)::equals);
    int column =
        found.stream()
            .filter(renamed::get)
            .findFirst()
            .orElseGet(
                () ->
                    found.isEmpty() ? Header.MISSING : header.find(Header.key(text(found.get(0)))));
    use(field.key, column);
    return column;
  }

  /** The column of a role, or else the only column that has the role's word. */
  public int findLoosely(Role role) {
    List<Integer> like = where(name -> role.resembles(name) && isOwn(name));
    return find(role) == Header.MISSING && like.size() == 1 ? like.get(0) : find(role);
  }

  /** Notes what columns gave. Those that are {@link Header#MISSING} are passed over. */
  public void use(String role, int... columns) {
    int[] real = Arrays.stream(columns).filter(column -> column != Header.MISSING).toArray();
    if (real.length > 0) {
      useSilently(real);
      Arrays.stream(real)
          .mapToObj(this::plain)
          .forEach(uses.computeIfAbsent(role, unused -> new ArrayList<>())::add);
    }
  }

  /** Notes columns that were used, and are too many to name. */
  public void useSilently(int... columns) {
    Arrays.stream(columns).forEach(used::set);
  }

  /** A column for a message: its name in quotes, or its number. */
  public String label(int column) {
    return ReadingReport.label(plain(column));
  }

  private String plain(int column) {
    return text(column).isEmpty() ? "#" + (column + 1) : text(column);
  }

  /**
   * Puts the columns in the report, and gives notice of those left out that could change the
   * answer.
   */
  public void report(
      Path file, List<Row> rows, ReadingReport.Section section, Consumer<String> notices) {
    flagged.forEach(
        (flag, columns) -> {
          boolean needsNoUse =
              flag.role().matches("ignore|time|x_m|y_m|lat|lon")
                  || (part == Part.GAINS && radioRole(columns[0]) != null);
          if (needsNoUse || used.get(columns[0])) {
            flags.noteUse(flag);
          }
        });
    List<Integer> ignored =
        IntStream.range(0, names.length).filter(c -> !used.get(c)).boxed().toList();
    section.columns(uses, ignored.stream().map(this::plain).toList());
    List<Integer> weighty =
        ignored.stream()
            .filter(
                c ->
                    part == Part.STATIONS
                        ? names[c].has(MAY_MATTER + " gain loss")
                        : names[c].has(MAY_MATTER)
                            && Measure.of(names[c]) == null
                            && !names[c].has("quality"))
            .filter(c -> rows.stream().anyMatch(row -> !row.isEmpty(c)))
            .toList();
    List<Integer> radio = weighty.stream().filter(c -> radioRole(c) != null).toList();
    if (!radio.isEmpty()) {
      notices.accept(
          file
              + ": not used: "
              + Lists.shortened(
                  radio,
                  c ->
                      label(c)
                          + " ("
                          + radioRole(c)
                          + (part == Part.GAINS ? "" : range(rows, c))
                          + ")")
              + "; heights and antennas count only for gains from positions, and carriers and bandwidths with a unit only in `stations`");
    }
    List<Integer> unsure = weighty.stream().filter(c -> radioRole(c) == null).toList();
    if (!unsure.isEmpty()) {
      notices.accept(
          file
              + ": not used, though it could change the answer: "
              + Lists.shortened(unsure, this::label)
              + (part == Part.STATIONS
                  ? "; to use one, give it a role, as in `column(\"max_power_dbm=NAME\")`"
                  : "; powers and tiers go in `stations`"));
    }
  }

  private @Nullable Role radioRole(int column) {
    return names[column].has("power eirp")
        ? null
        : RADIO.stream().filter(role -> role.resembles(names[column])).findFirst().orElse(null);
  }

  private static String range(List<Row> rows, int column) {
    DoubleSummaryStatistics values =
        rows.stream()
            .flatMapToDouble(row -> Numbers.parse(row.text(column)).stream())
            .filter(Double::isFinite)
            .summaryStatistics();
    return values.getCount() == 0
        ? ""
        : " "
            + Numbers.format(values.getMin(), 7)
            + (values.getMin() < values.getMax()
                ? " to " + Numbers.format(values.getMax(), 7)
                : "");
  }
}
