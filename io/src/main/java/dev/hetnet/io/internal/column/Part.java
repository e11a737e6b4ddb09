package dev.hetnet.io.internal.column;

import java.util.Locale;

/** The three files that a network is read from. */
public enum Part {
  STATIONS("station cell site sector tx node"),
  USERS("user rx point sample"),
  GAINS("gain loss rsrp level");

  private final String words;

  Part(String words) {
    this.words = words;
  }

  /** Whether a name, such as a sheet's, suggests this part. */
  public boolean isNamedBy(String name) {
    ColumnName found = ColumnName.of(name);
    return found.has(words) && (this == GAINS || !found.has(GAINS.words));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
