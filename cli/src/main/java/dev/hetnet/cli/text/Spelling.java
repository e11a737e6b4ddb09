package dev.hetnet.cli.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The valid name that the fewest edits reach; one that starts with the word comes first. */
  public static String nearest(String word, Collection<String> valid) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Collections.min(
        valid,
        Comparator.comparing((String name) -> !name.startsWith(lower))
            .thenComparing(name -> LevenshteinDistance.getDefaultInstance().apply(lower, name))
            .thenComparing(name -> !name.regionMatches(0, lower, 0, 1)));
  }
}
