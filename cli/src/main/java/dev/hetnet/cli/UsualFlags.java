package dev.hetnet.cli;

import dev.hetnet.io.internal.job.Argument;
import dev.hetnet.io.internal.job.Argument.Shape;
import dev.hetnet.io.internal.job.Job;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a valid command in its usual forms straight from the table of jobs, because starting
 * picocli takes longer than a small solve. It reports no errors. Whatever it is unsure of goes to
 * {@link Commands}, which would read the usual forms in the same way.
 */
final class UsualFlags {
  private final String[] words;
  private final Map<String, Argument> rows = new HashMap<>();
  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private int next = 1;

  private UsualFlags(Job job, String[] words) {
    this.words = words;
    for (Argument row : job.arguments) {
      for (String name : row.names()) {
        rows.put("--" + name, row);
      }
    }
  }

  /** What the words ask for; null for help, a mistake or a rare form. */
  static @Nullable Call parse(String... words) {
    for (Job job : Job.values()) {
      if (words.length > 0 && job.key.equals(words[0])) {
        UsualFlags flags = new UsualFlags(job, words);
        return flags.takeAll() ? new Call(job, flags.values) : null;
      }
    }
    return null;
  }

  private boolean takeAll() {
    while (next < words.length) {
      if (!takeFlag()) {
        return false;
      }
    }
    for (Argument row : rows.values()) {
      if (row.shape() == Shape.REQUIRED && !values.containsKey(row.name())) {
        return false;
      }
    }
    return true;
  }

  private boolean takeFlag() {
    String[] sides = words[next++].split("=", 2);
    Argument row = rows.get(sides[0]);
    if (row == null) {
      return false;
    }
    Shape shape = row.shape();
    List<String> texts = new ArrayList<>(List.of(sides).subList(1, sides.length));
    int most = shape == Shape.SWITCH ? 0 : shape == Shape.SEVERAL ? words.length : 1;
    while (texts.size() < most && next < words.length && isPlain(words[next])) {
      texts.add(words[next++]);
    }
    boolean repeats = shape == Shape.REPEATED || shape == Shape.LIST || shape == Shape.SEVERAL;
    if (texts.size() > most || (values.containsKey(row.name()) && !repeats)) {
      return false;
    }
    if (texts.isEmpty() && (shape == Shape.SWITCH || shape == Shape.OPTIONAL)) {
      texts.add(shape == Shape.SWITCH ? "true" : row.choices().get(0));
    }
    List<String> all = new ArrayList<>(values.getOrDefault(row.name(), List.of()));
    values.put(row.name(), all);
    for (String text : texts) {
      for (String part : shape == Shape.LIST ? text.split(",", -1) : new String[] {text}) {
        if (!isPlain(part)) {
          return false;
        }
        try {
          all.add(row.takesPaths() ? Path.of(part).toString() : part);
        } catch (InvalidPathException e) {
          return false;
        }
      }
    }
    return !texts.isEmpty();
  }

  /** Whether a word can only be a value. To picocli, quotes and a leading dash may mean more. */
  private static boolean isPlain(String word) {
    return !word.isEmpty()
        && word.indexOf('"') < 0
        && (word.charAt(0) != '-' || (word.length() > 1 && Character.isDigit(word.charAt(1))));
  }
}
