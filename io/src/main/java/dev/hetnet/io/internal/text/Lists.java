package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lists of a user's words, short enough for a message. */
public final class Lists {
  private static final int MOST = 12;

  private Lists() {}

  /** Lists one after another, in a new one that may be added to. */
  @SafeVarargs
  public static <T> List<T> join(Collection<T>... parts) {
    List<T> all = new ArrayList<>();
    for (Collection<T> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  /** The first few, each in quotes. */
  public static String quoted(List<String> texts) {
    return shortened(texts, Words::quote);
  }

  /** The first few items, each as {@code show} words it. */
  public static <T> String shortened(List<T> items, Function<T, String> show) {
    return shortened(items, MOST, show);
  }

  /** At most {@code most} items, and then how many more there are. */
  public static <T> String shortened(List<T> items, int most, Function<T, String> show) {
    return items.stream().limit(most).map(show).collect(Collectors.joining(", "))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }
}
