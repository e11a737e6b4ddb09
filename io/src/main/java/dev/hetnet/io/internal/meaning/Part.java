package dev.hetnet.io.internal.meaning;

import java.util.Locale;

/** The three files that a network is read from. */
public enum Part {
  STATIONS,
  USERS,
  GAINS;

  /** Whether a name, such as a sheet's, suggests this part. */
  boolean isNamedBy(String name) {
    Heading words = new Heading(name);
    return words.hasAny(toString()) && (this == GAINS || !words.hasAny(GAINS.toString()));
  }

  /** Whether its initial is among these. */
  boolean isIn(String initials) {
    return initials.indexOf(Character.toLowerCase(name().charAt(0))) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
