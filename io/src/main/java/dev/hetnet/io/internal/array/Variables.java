package dev.hetnet.io.internal.array;

import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Lists;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numeric variables of a file, and the choice of the gains among them. */
final class Variables {
  /** Members of structs and cells are listed only up to this count, as there may be millions. */
  private static final int MOST = 10_000;

  private static final Pattern GAINS =
      Pattern.compile("(?i).*(gain|loss|atten|rsrp|rss|chan).*|(.*\\.)?(g|h|pl)(_.*|db)?");

  private static final Pattern PLACES = Pattern.compile("(?i).*(pos|xy|loc|coord|dist).*");

  private final Path file;
  private final Map<String, int[]> shapes = new LinkedHashMap<>();

  Variables(Path file) {
    this.file = file;
  }

  /** Lists a variable. A field's name is its path, as in {@code net.gains}. */
  void add(String name, int[] shape) {
    if (shapes.size() < MOST || !isNested(name)) {
      shapes.put(name, shape);
    }
  }

  /** The variable asked for, or else the only one that can hold gains, which is never a scalar. */
  String choose(@Nullable String variable) {
    if (variable != null && shapes.containsKey(variable)) {
      return variable;
    }
    List<String> arrays = names(name -> Grid.size(shape(name)) > 1);
    List<String> matrices =
        names(name -> Arrays.stream(shape(name)).filter(length -> length > 1).count() > 1);
    List<String> fitting =
        variable != null
            ? names(name -> name.endsWith("." + variable))
            : matrices.isEmpty() ? arrays : withoutSettings(matrices);
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (arrays.isEmpty()) {
      throw new BadInput(
          file,
          "this holds no numeric array"
              + (shapes.isEmpty() ? "" : ", only single numbers")
              + "; save the gains as one matrix");
    }
    throw new BadInput(
        file,
        (variable == null || !fitting.isEmpty()
                ? ""
                : "there is no array " + Words.quote(variable) + "; ")
            + "name the gains with `variable`: "
            + Lists.shortened(
                Stream.concat(matrices.stream(), arrays.stream()).distinct().toList(),
                name -> Words.quote(name) + " (" + Grid.describe(shape(name)) + ")"));
  }

  /**
   * If just one matrix is outside any struct or cell, it is the gains and the others are settings.
   * That fails if its name suggests positions, or only another's suggests gains.
   */
  private static List<String> withoutSettings(List<String> matrices) {
    List<String> plain = matrices.stream().filter(name -> !isNested(name)).toList();
    boolean settled =
        plain.size() == 1
            && (GAINS.matcher(plain.get(0)).matches()
                || !(PLACES.matcher(plain.get(0)).matches()
                    || matrices.stream().anyMatch(name -> GAINS.matcher(name).matches())));
    return settled ? plain : matrices;
  }

  private static boolean isNested(String name) {
    return name.indexOf('.') >= 0 || name.indexOf('{') >= 0;
  }

  private int[] shape(String name) {
    return Objects.requireNonNull(shapes.get(name));
  }

  private List<String> names(Predicate<String> test) {
    return shapes.keySet().stream().filter(test).toList();
  }

  ArrayFile found(String format, String chosen, Grid grid) {
    return new ArrayFile(
        grid, format + " " + Words.quote(chosen), names(name -> !name.equals(chosen)));
  }
}
