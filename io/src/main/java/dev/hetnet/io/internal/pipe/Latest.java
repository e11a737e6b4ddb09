package dev.hetnet.io.internal.pipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An immutable value that the next call may use again, if it is made of equal inputs. */
final class Latest<T> {
  private final List<String> notices = new ArrayList<>();
  private @Nullable Object[] inputs = {};
  private @Nullable T value;

  /** The value of these inputs. Its notices are given each time. Arrays count by their contents. */
  synchronized T get(
      @Nullable Object[] wanted, Function<Consumer<String>, T> make, Consumer<String> audience) {
    T known = value;
    if (known == null || !Arrays.deepEquals(wanted, inputs)) {
      value = null;
      notices.clear();
      known = make.apply(notices::add);
      inputs = wanted;
      value = known;
    }
    notices.forEach(audience);
    return known;
  }
}
