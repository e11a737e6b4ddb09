package dev.hetnet.io.internal.report;

import dev.hetnet.internal.scheme.BuiltIn;
import java.awt.Color;
import java.util.List;
import java.util.Optional;

/** The colour of each scheme, the same in every chart. */
public final class ChartStyle {

  /** Black comes last, since a black bar hides the inner half of its error bar. */
  private static final int[] OWN = {0xe31a8c, 0x999999, 0xb2182b, 0x7fbc41, 0x44aa99, 0x222222};

  private ChartStyle() {}

  /** The colour of a built-in scheme, or of a user's own by its place among the others shown. */
  public static Color of(String scheme, List<String> shown) {
    int own = shown.stream().filter(name -> row(name).isEmpty()).toList().indexOf(scheme);
    return new Color(row(scheme).map(row -> row.colour).orElseGet(() -> OWN[own % OWN.length]));
  }

  private static Optional<BuiltIn> row(String scheme) {
    return BuiltIn.named(scheme).filter(row -> row.key.equals(scheme));
  }
}
