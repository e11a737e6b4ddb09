package dev.hetnet.io.internal.pipe;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Named arrays: a request or a reply. A value is an {@code int[]}, {@code float[]}, {@code
 * double[]} or {@code String[]}. Some are for each station or network, and some have one element.
 */
final class Message {
  final Map<String, Object> fields = new LinkedHashMap<>();

  Message put(String name, int... values) {
    fields.put(name, values);
    return this;
  }

  Message put(String name, double... values) {
    fields.put(name, values);
    return this;
  }

  Message put(String name, String... values) {
    fields.put(name, values);
    return this;
  }

  /** Each field of some messages, end to end. All have the same fields. */
  static Message concat(List<Message> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Message whole = new Message();
    for (String name : parts.get(0).fields.keySet()) {
      List<Object> arrays =
          parts.stream().map(part -> Objects.requireNonNull(part.fields.get(name))).toList();
      int length = arrays.stream().mapToInt(Array::getLength).sum();
      Object all = Array.newInstance(arrays.get(0).getClass().componentType(), length);
      int at = 0;
      for (Object array : arrays) {
        System.arraycopy(array, 0, all, at, Array.getLength(array));
        at += Array.getLength(array);
      }
      whole.fields.put(name, all);
    }
    return whole;
  }

  /** Some objects, and then the arrays of some fields, with null for each that it lacks. */
  @Nullable Object[] values(List<String> names, Object... more) {
    @Nullable Object[] values = Arrays.copyOf(more, more.length + names.size());
    for (int i = 0; i < names.size(); i++) {
      values[more.length + i] = fields.get(names.get(i));
    }
    return values;
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  /** Empty if there is no such field, as are the other kinds. */
  int[] ints(String name) {
    return (int[]) fields.getOrDefault(name, new int[0]);
  }

  double[] doubles(String name) {
    return (double[]) fields.getOrDefault(name, new double[0]);
  }

  String[] texts(String name) {
    return (String[]) fields.getOrDefault(name, new String[0]);
  }

  /** An array of either precision. */
  IntToDoubleFunction reals(String name) {
    if (fields.get(name) instanceof float[] floats) {
      return at -> floats[at];
    }
    double[] doubles = doubles(name);
    return at -> doubles[at];
  }

  Optional<String> text(String name) {
    return has(name) ? Optional.of(texts(name)[0]) : Optional.empty();
  }

  Optional<Integer> whole(String name) {
    return has(name) ? Optional.of(ints(name)[0]) : Optional.empty();
  }

  Optional<Double> number(String name) {
    return has(name) ? Optional.of(doubles(name)[0]) : Optional.empty();
  }
}
