package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small lists: choosing from them, and wording them for a message. */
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

  /** Those that pass a test, in a new list that may be changed. */
  public static <T> List<T> where(Collection<T> items, Predicate<? super T> test) {
    List<T> passing = new ArrayList<>();
    for (T item : items) {
      if (test.test(item)) {
        passing.add(item);
      }
    }
    return passing;
  }

  /** The same, or all of them if none passes. */
  public static <T> List<T> preferring(Collection<T> items, Predicate<? super T> test) {
    List<T> passing = where(items, test);
    return passing.isEmpty() ? new ArrayList<>(items) : passing;
  }

  /** Whether any passes a test. */
  public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
    for (T item : items) {
      if (test.test(item)) {
        return true;
      }
    }
    return false;
  }

  /** Whether none fails a test. */
  public static <T> boolean all(Collection<T> items, Predicate<? super T> test) {
    return !any(items, test.negate());
  }

  /** What a function makes of each, in a new list that may be changed. */
  public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> function) {
    List<R> results = new ArrayList<>();
    items.forEach(item -> results.add(function.apply(item)));
    return results;
  }

  /** The first item alone, or none. */
  public static <T> List<T> first(List<T> items) {
    return items.isEmpty() ? List.of() : List.of(items.get(0));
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

  /** The indices of some keys, from the lowest key to the highest. */
  public static <T extends Comparable<T>> int[] order(List<T> keys) {
    return IntStream.range(0, keys.size())
        .boxed()
        .sorted(Comparator.comparing(keys::get))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The items at these indices. */
  public static <T> List<T> at(List<T> items, int[] indices) {
    return IntStream.of(indices).mapToObj(items::get).toList();
  }
}
