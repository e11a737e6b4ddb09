package dev.hetnet.io.internal.array;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Sources;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the text that Octave's {@code save} writes: for each variable, comments, then numbers. */
final class OctaveText {
  private static final Pattern COMMENT = Pattern.compile("[#%] (\\w+): (.*)");
  private static final Pattern NUMERIC =
      Pattern.compile("(global )?(sparse |float |u?int\\d+ )?(complex )?(matrix|scalar)");

  /** One variable. Its members, if it has any, follow it in the file. */
  private static final class Variable {
    final String name;
    final Map<String, String> comments = new HashMap<>();
    final DoubleArrayList numbers = new DoubleArrayList();
    int[] shape = {1, 1};
    long members;

    Variable(String name) {
      this.name = name;
    }

    String type() {
      return comments.getOrDefault("type", "");
    }

    boolean isNumeric() {
      return NUMERIC.matcher(type()).matches();
    }

    int count(String key) {
      return Integer.parseUnsignedInt(comments.getOrDefault(key, "1"));
    }

    /** Whether all the members of a struct or cell array have been read. Other types have none. */
    boolean hasAllMembers() {
      boolean struct = type().endsWith("struct");
      return members >= (struct ? count("length") : type().endsWith("cell") ? Grid.size(shape) : 0);
    }
  }

  private final Path file;
  private final Map<String, Variable> all = new LinkedHashMap<>();
  private final Deque<Variable> open = new ArrayDeque<>();
  private long held;

  private OctaveText(Path file) {
    this.file = file;
  }

  static ArrayFile read(Path file, @Nullable String variable) throws IOException {
    OctaveText text = new OctaveText(file);
    long number = 0;
    try (BufferedReader lines = Sources.text(file, StandardCharsets.UTF_8)) {
      for (String line; (line = lines.readLine()) != null; ) {
        number++;
        text.take(line.strip());
      }
      Variables variables = new Variables(file);
      for (Variable found : text.all.values()) {
        if (found.isNumeric()) {
          variables.add(found.name, found.shape);
        }
      }
      String chosen = variables.choose(variable);
      return variables.found(
          "Octave variable", chosen, grid(Objects.requireNonNull(text.all.get(chosen))));
    } catch (NumberFormatException e) {
      throw new BadInput(file + ", line " + number + ": a number is damaged; save the file again");
    }
  }

  private void take(String line) {
    Matcher comment = COMMENT.matcher(line);
    Variable last = open.peek();
    if (comment.matches() && comment.group(1).equals("name")) {
      start(comment.group(2));
    } else if (last != null && comment.matches()) {
      last.comments.put(comment.group(1), comment.group(2));
      if (comment.group(1).equals("columns")) {
        last.shape = new int[] {last.count("rows"), last.count("columns")};
      }
      if (comment.group(1).equals("ndims")) {
        last.shape = new int[0];
      }
    } else if (last != null && last.shape.length == 0 && !line.isEmpty()) {
      last.shape = Stream.of(line.split(" +")).mapToInt(Integer::parseUnsignedInt).toArray();
    } else if (last != null && last.isNumeric()) {
      for (StringTokenizer words = new StringTokenizer(line, " \t(),");
          words.hasMoreTokens();
          held++) {
        String word = words.nextToken();
        last.numbers.add(
            word.equals("NA")
                ? Double.NaN
                : Numbers.parse(word).orElseThrow(NumberFormatException::new));
      }
      Heap.require(3 * Double.BYTES * held, file + ": its numbers", "");
    }
  }

  private void start(String name) {
    while (!open.isEmpty() && open.element().hasAllMembers()) {
      open.pop();
    }
    Variable parent = open.peek();
    String path = name;
    if (parent != null) {
      parent.members++;
      path =
          parent.name + (parent.type().endsWith("cell") ? "{" + parent.members + "}" : "." + name);
    }
    held += 50 + path.length();
    Heap.require(3 * Double.BYTES * held, file + ": its numbers", "");
    open.push(new Variable(path));
    all.put(path, open.element());
  }

  private static Grid grid(Variable found) throws IOException {
    int[] shape = found.shape;
    DoubleArrayList data = found.numbers;
    boolean complex = found.type().contains("complex");
    boolean sparse = found.type().contains("sparse");
    int step = (complex ? 2 : 1) + (sparse ? 2 : 0);
    if (shape.length < 2
        || Arrays.stream(shape).anyMatch(length -> length < 0)
        || data.size() != (double) step * (sparse ? found.count("nnz") : Grid.size(shape))) {
      throw new EOFException();
    }
    Grid values =
        Grid.full(
            shape,
            found.comments.containsKey("ndims"),
            at -> data.getDouble((int) at * step + (sparse ? 2 : 0)),
            complex ? at -> data.getDouble((int) at * step + step - 1) : null);
    return sparse ? sparse(values, data, step) : values;
  }

  /** Each entry is its row and column, counted from 1, and its value. */
  private static Grid sparse(Grid values, DoubleArrayList data, int step) throws IOException {
    int[] shape = values.shape();
    for (int at = 0; at < data.size(); at += step) {
      for (int axis = 0; axis < 2; axis++) {
        if (!(data.getDouble(at + axis) >= 1 && data.getDouble(at + axis) <= shape[axis])) {
          throw new EOFException();
        }
      }
    }
    Consumer<Grid.Entry> stored =
        entry -> {
          for (int at = 0; at < data.size(); at += step) {
            entry.accept(
                (int) data.getDouble(at) - 1,
                (int) data.getDouble(at + 1) - 1,
                values.values().applyAsDouble(at / step));
          }
        };
    return new Grid(shape, true, values.complex(), at -> Double.NaN, stored);
  }
}
