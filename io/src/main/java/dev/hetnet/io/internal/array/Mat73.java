package dev.hetnet.io.internal.array;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Sources;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads MAT 7.3, which is HDF5 with each array's axes reversed. Links are not followed. */
final class Mat73 {
  private static final int MAX_DEPTH = 50;

  private final Path file;
  private final Variables variables;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Set<Long> visited = new HashSet<>();

  private Mat73(Path file) {
    this.file = file;
    variables = new Variables(file);
  }

  static ArrayFile read(Path file, @Nullable String variable) throws IOException {
    if (Sources.isGzipped(file)) {
      throw new BadInput(file, "a MAT 7.3 file cannot be read gzipped; unpack it");
    }
    try (HdfFile hdf = new HdfFile(file)) {
      Mat73 mat = new Mat73(file);
      mat.list(hdf, "", 0);
      String chosen = mat.variables.choose(variable);
      return mat.variables.found(
          "MAT 7.3 variable", chosen, mat.grid(Objects.requireNonNull(mat.nodes.get(chosen))));
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // The library fails in many ways on bad sizes and pointers. Sound data was checked to fit the
      // heap, so running out of memory means damage too.
      Interrupts.check();
      throw new BadInput(file, "the MAT file is truncated or damaged; copy or save it again");
    }
  }

  private void list(Group group, String prefix, int depth) {
    for (Node node : group) {
      String name = prefix + node.getName();
      if (node.isLink() || node.getName().startsWith("#") || !visited.add(node.getAddress())) {
        continue;
      }
      Attribute type = node.getAttribute("MATLAB_class");
      boolean numeric =
          type == null
              ? !node.isGroup()
              : String.valueOf(type.getData()).matches("double|single|u?int\\d+");
      if (numeric && node.getAttribute("MATLAB_empty") == null) {
        nodes.put(name, node);
        variables.add(name, shape(node));
      } else if (node instanceof Group inner && depth < MAX_DEPTH) {
        list(inner, name + ".", depth + 1);
      }
    }
  }

  private static int[] shape(Node node) {
    if (node instanceof Dataset data) {
      int[] stored = data.getDimensions();
      return IntStream.range(0, Math.max(2, stored.length))
          .map(i -> i < stored.length ? stored[stored.length - 1 - i] : 1)
          .toArray();
    }
    int rows = ((Number) node.getAttribute("MATLAB_sparse").getData()).intValue();
    return new int[] {rows, Math.toIntExact(part(node, "jc").getSize() - 1)};
  }

  private static Dataset part(Node sparse, String name) {
    return (Dataset) ((Group) sparse).getChild(name);
  }

  private Grid grid(Node node) throws IOException {
    int[] shape = shape(node);
    if (Arrays.stream(shape).anyMatch(length -> length < 0)) {
      throw new EOFException();
    }
    Dataset data = node instanceof Dataset full ? full : part(node, "data");
    Object values = load(data);
    Map<?, ?> parts = values instanceof Map<?, ?> compound ? compound : Map.of("real", values);
    LongToDoubleFunction real = numbers(Objects.requireNonNull(parts.get("real")), data);
    Object other = parts.get("imag");
    LongToDoubleFunction imaginary = other == null ? null : numbers(other, data);
    if (node instanceof Dataset) {
      return Grid.full(shape, true, real, imaginary);
    }
    Dataset starts = part(node, "jc");
    Dataset rows = part(node, "ir");
    return Grid.sparse(
        shape,
        numbers(load(starts), starts),
        numbers(load(rows), rows),
        Math.min(data.getSize(), rows.getSize()),
        real,
        imaginary);
  }

  private Object load(Dataset data) {
    double values =
        Grid.size(data.getDimensions())
            + (data instanceof ChunkedDataset chunked
                ? (double) Grid.size(chunked.getChunkDimensions())
                : 0);
    // The library holds up to three copies: the bytes, an array, and its real and imaginary parts.
    double bytes = values * data.getDataType().getSize();
    Heap.require((long) (3 * bytes), file + ": an array of " + Grid.describe(shape(data)), "");
    if (bytes > Integer.MAX_VALUE) {
      throw new BadInput(
          file, "the array is over the limit of 2 GiB for MAT 7.3; save it as .npy, or as single");
    }
    return data.isCompound() ? data.getData() : data.getDataFlat();
  }

  /** Looks up values in a flat or nested array of any numeric type, which must fill the dataset. */
  private static LongToDoubleFunction numbers(Object array, Dataset of) throws IOException {
    if (array instanceof double[] doubles && doubles.length == of.getSize()) {
      return at -> doubles[(int) at];
    }
    DoubleArrayList all = new DoubleArrayList((int) of.getSize());
    flatten(array, all);
    if (all.size() != of.getSize()) {
      throw new EOFException();
    }
    return at -> all.getDouble((int) at);
  }

  private static void flatten(Object array, DoubleArrayList all) {
    if (array instanceof Number number) {
      all.add(number.doubleValue());
    } else if (array instanceof Object[] parts) {
      Arrays.stream(parts).forEach(part -> flatten(part, all));
    } else {
      for (int i = 0; i < Array.getLength(array); i++) {
        all.add(Array.getDouble(array, i));
      }
    }
  }
}
