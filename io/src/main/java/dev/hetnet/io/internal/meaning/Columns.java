package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;

import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of one table: which of them count for a role, and what became of the others. */
public final class Columns {
  /** The names as they stand in the file. */
  public final Header header;

  /** All of them, from the left. */
  public final List<Column> all = new ArrayList<>();

  private final Part part;
  private final ColumnFlags flags;
  private final Map<ColumnFlags.Flag, int[]> flagged;
  private final BitSet used = new BitSet();
  private final Map<String, List<String>> uses = new LinkedHashMap<>();
  private final Map<Column, String> reasons = new HashMap<>();

  /** A heading that is a {@code known} station's id has no other meaning. */
  Columns(Header header, List<Row> rows, Part part, ColumnFlags flags, @Nullable Ids known) {
    this.header = header;
    this.part = part;
    this.flags = flags;
    flagged = flags.in(header, part);
    Map<Integer, String> roles = new HashMap<>();
    flagged.forEach(
        (flag, columns) -> IntStream.of(columns).forEach(c -> roles.put(c, flag.role())));
    for (int c = 0; c < header.width(); c++) {
      String text = header.row().text(c);
      String name = roles.getOrDefault(c, Ids.lists(known, text) ? "" : text);
      all.add(new Column(c, text, name, roles.containsKey(c), part, rows));
    }
  }

  /** Those that pass a test, from the left. */
  public List<Column> where(Predicate<Column> test) {
    return Lists.where(all, test);
  }

  /** The columns of each flag that gives one of these roles. */
  List<List<Column>> flags(String... roles) {
    return map(
        Lists.where(flagged.entrySet(), flag -> List.of(roles).contains(flag.getKey().role())),
        flag -> IntStream.of(flag.getValue()).mapToObj(all::get).toList());
  }

  /** The columns that the caller gave any of these roles. */
  public List<Column> flagged(String... roles) {
    return flags(roles).stream().flatMap(List::stream).toList();
  }

  /**
   * The filled columns of a role, the best first. The caller's word leaves no other, and an exact
   * name leaves no loose one.
   */
  List<Column> of(Role role) {
    List<Column> found =
        where(c -> c.role == role && (c.flagged || part == Part.GAINS || !c.texts().isEmpty()));
    found = preferring(preferring(found, c -> c.flagged), c -> c.exact);
    found.sort(
        Comparator.comparing((Column c) -> c.rule.rank())
            .thenComparing(c -> c.heading.size() - (c.saysAny("units") ? 1.5 : 0)));
    if (!found.isEmpty()) {
      requireOnce(found.get(0));
    }
    return found;
  }

  /** The same, but it stops where loose names compete, or the only column is in doubt. */
  List<Column> ofOrAsk(Role role) {
    List<Column> found = of(role);
    List<Column> doubtful =
        found.isEmpty()
            ? where(c -> c.like == role && c.isInDoubt())
            : Lists.where(found, c -> !c.exact && found.size() > 1);
    if (!doubtful.isEmpty()) {
      Column column = doubtful.get(0);
      String other =
          role == Role.MAX_POWER
              ? ", unless it is that of one resource element and needs "
                  + column.as(Role.RS_POWER.key)
              : "";
      throw ask(column, "may be the " + role + other, role.key);
    }
    return found;
  }

  /** The best column of a role, or null. */
  public @Nullable Column best(Role role) {
    List<Column> found = of(role);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Refuses a column whose name stands twice, unless the caller chose it. */
  public void requireOnce(Column column) {
    if (!column.flagged) {
      header.find(Header.key(column.text));
    }
  }

  /** An error about the header. */
  public BadInput error(String message) {
    return header.row().error(message);
  }

  /** An error about a column, whose name opens the message. */
  public BadInput error(Column column, String message) {
    return header.row().error(column.index, column + " " + message);
  }

  /** The question whether a column has a role, with the argument for each answer. */
  BadInput ask(Column column, String doubt, String role) {
    return error(
        column,
        doubt
            + "; if so, add "
            + column.as(part + "." + role)
            + ", and if not, "
            + ignoring(column));
  }

  /** The argument that leaves a column out, as advice. */
  public String ignoring(Column column) {
    return column.as(part + ".ignore");
  }

  /** Notes what columns gave. With no role, they are too many to name. */
  public void use(String role, List<Column> columns) {
    for (Column column : columns) {
      used.set(column.index);
      List<String> names =
          role.isEmpty() ? null : uses.computeIfAbsent(role, unused -> new ArrayList<>());
      if (names != null && !names.contains(column.text)) {
        names.add(column.text);
      }
    }
  }

  /** Whether a column has given anything. */
  public boolean isUsed(Column column) {
    return used.get(column.index);
  }

  /** Gives the reason why a column is left out. */
  public void leaveOut(Column column, String reason) {
    reasons.put(column, reason);
  }

  /** Puts the columns in the report, and says why any that could matter are not used. */
  void report(boolean placed, ReadingReport.Section section, Consumer<String> notices) {
    flagged.forEach(
        (flag, columns) -> {
          Role role = all.get(columns[0]).role;
          boolean needsNoUse = flag.role().equals("ignore") || role == Role.TIME || role.isPlace();
          if (needsNoUse || used.get(columns[0]) || (part == Part.GAINS && role.hasOwner())) {
            flags.noteUse(flag);
          }
        });
    List<Column> ignored = where(column -> !isUsed(column));
    section.columns(uses, map(ignored, column -> column.text));
    Map<String, List<Column>> byReason = new LinkedHashMap<>();
    for (Column column : ignored) {
      if (reasons.containsKey(column) || !(column.like.key.isEmpty() || column.texts().isEmpty())) {
        byReason.computeIfAbsent(reason(column, placed), unused -> new ArrayList<>()).add(column);
      }
    }
    byReason.forEach((why, some) -> notices.accept("not used: " + Column.names(some) + "; " + why));
  }

  private String reason(Column column, boolean placed) {
    Role like = column.like;
    boolean ofCarrier = like.isCarrier() || (like == Role.OPERATOR && part == Part.GAINS);
    List<Column> instead =
        reasons.containsKey(column)
            ? List.of()
            : where(
                c -> isUsed(c) && (ofCarrier ? c.role.isCarrier() : c.role.key.equals(like.key)));
    if (like == Role.UNMODELLED && part == Part.GAINS && column.says("weight")) {
      return "weights count only in a file of `users`, with the columns id and weight";
    } else if (like == Role.UNMODELLED && part == Part.GAINS && column.says("demand")) {
      return "demands count only in a file of `users`, with the columns id and demand_mbps";
    } else if (like == Role.UNMODELLED || reasons.containsKey(column)) {
      return reasons.getOrDefault(
          column, "it could change the answer, but the model has no such figure");
    } else if (like.needsPositions() && !placed) {
      return "heights, antennas and walls count only where gains follow from positions";
    } else if (!instead.isEmpty()) {
      return instead.get(0) + " counts instead";
    } else if (part == Part.GAINS && !ofCarrier) {
      return "a station's own figures go in `stations`";
    }
    return (column.role == Role.OTHER
            ? "by its name it is not"
            : column.suits ? "nothing shows that it is" : "by its values it is not")
        + " the "
        + like
        + " that counts; if it is, add "
        + column.as(like.key);
  }
}
