package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.map;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The roles that the caller gave to columns. One instance serves one reading. */
public final class ColumnFlags {
  /** The roles, which are the names of the columns in the plainest files. */
  public static final List<String> ROLES =
      Stream.of(
              Stream.of(
                  "id", "name", "user", "station", "value", "time", "x_m", "y_m", "lat", "lon"),
              Stream.of(Field.values()).map(field -> field.key),
              Stream.of(Role.values()).map(role -> role.key).filter(key -> !key.isEmpty()))
          .flatMap(roles -> roles)
          .distinct()
          .toList();

  /**
   * A role and its column.
   *
   * @param part the one file that it holds for; null for any that has the column
   * @param name a column's name, or {@code #3} for the third; several with {@code +} between
   */
  public record Flag(@Nullable Part part, String role, String name) {
    /** From a role such as {@code lat} or {@code stations.lat}. */
    public static Flag of(String role, String name) {
      int dot = role.indexOf('.');
      String own = role.substring(dot + 1);
      Part part =
          dot < 0
              ? null
              : Words.choose("the file in a `column`", role.substring(0, dot), Part.values());
      for (String known : ROLES) {
        for (String spelling :
            Lists.join(List.of(known), map(Vocabulary.set("units"), unit -> inUnit(known, unit)))) {
          if (Header.key(spelling).equals(Header.key(own))) {
            return new Flag(part, spelling, name.strip());
          }
        }
      }
      throw new BadInputException(
          "a `column` has no role "
              + Words.quote(own)
              + "; the roles are "
              + String.join(", ", ROLES)
              + ", or those in another unit, as max_power_w");
    }

    /** A role in another unit of its quantity, as height_ft is. Any other role stays as it is. */
    static String inUnit(String role, String unit) {
      int suffix = role.lastIndexOf('_') + 1;
      String quantity =
          switch (role.substring(suffix)) {
            case "dbm" -> "power";
            case "m" -> "length";
            case "mhz" -> "hertz";
            case "deg" -> "angle";
            case "mbps" -> "bitrate";
            case "w" -> role.equals(Role.CIRCUIT.key) ? "" : "draw";
            default -> "";
          };
      return quantity.isEmpty() || Scale.of(quantity, unit) == null
          ? role
          : role.substring(0, suffix) + unit;
    }

    /** Its columns in a header, or none unless all are there. */
    private int[] in(Header header) {
      int whole = find(header, name);
      int[] columns =
          whole != Header.MISSING
              ? new int[] {whole}
              : Stream.of(name.split("\\+", -1)).mapToInt(one -> find(header, one)).toArray();
      return Arrays.stream(columns).anyMatch(column -> column == Header.MISSING)
          ? new int[0]
          : columns;
    }

    private static int find(Header header, String name) {
      for (int column = 0; column < header.width(); column++) {
        if (header.row().text(column).equals(name) || name.equals("#" + (column + 1))) {
          return column;
        }
      }
      return name.startsWith("#") || Header.key(name).isEmpty()
          ? Header.MISSING
          : header.find(Header.key(name));
    }
  }

  private final List<Flag> flags;
  private final Set<Flag> used = new HashSet<>();

  /** With these flags. */
  public ColumnFlags(List<Flag> flags) {
    this.flags = List.copyOf(flags);
  }

  /** The flags that hold for a header, each with its columns. */
  Map<Flag, int[]> in(Header header, Part part) {
    Map<Flag, int[]> found = new LinkedHashMap<>();
    for (Flag flag : flags) {
      // The gains name stations and users, and have no ids of their own.
      boolean applies =
          flag.part() == null
              ? part != Part.GAINS || !flag.role().equals("id")
              : flag.part() == part;
      if (applies && flag.in(header).length > 0) {
        found.put(flag, flag.in(header));
      }
    }
    return found;
  }

  void noteUse(Flag flag) {
    used.add(flag);
  }

  /** Refuses a flag that no file had a column or a use for. */
  public void requireAllUsed() {
    for (Flag flag : flags) {
      if (!used.contains(flag)) {
        throw new BadInputException(
            "%s column %s that can be the %s; check `column`"
                .formatted(
                    flag.part() == null ? "no file has a" : "the " + flag.part() + " have no",
                    Words.quote(flag.name()),
                    flag.role()));
      }
    }
  }
}
