package dev.hetnet.internal.scheme;

import dev.hetnet.internal.model.RateCurve;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways in which a problem can depart from the paper's. Each scheme is defined for some. */
public enum Variation {
  SUBBANDS("`subbands`"),
  WEIGHTS("users' weights"),
  ALPHA("an `alpha` other than 1"),
  RATE("a `rate` other than shannon"),
  KEPT("an `association` to keep");

  /** Those of a scheme that picks stations at fixed powers. */
  static final Set<Variation> SCORED = Set.of(WEIGHTS, ALPHA, RATE);

  static final Set<Variation> UNDIVIDED = Set.of(WEIGHTS, ALPHA, RATE, KEPT);
  static final Set<Variation> ALL = Set.of(values());

  /** The parameter of a scheme that keeps an association. It tells one such from another. */
  public static final String KEPT_PARAMETER = "hash of the kept association";

  private final String words;

  Variation(String words) {
    this.words = words;
  }

  /** Those of a model, in a new set. */
  public static Set<Variation> of(int subbands, boolean weighted, double alpha, RateCurve curve) {
    Set<Variation> all = EnumSet.noneOf(Variation.class);
    Map.of(
            SUBBANDS,
            subbands > 1,
            WEIGHTS,
            weighted,
            ALPHA,
            alpha != 1,
            RATE,
            curve != RateCurve.SHANNON)
        .forEach(
            (variation, present) -> {
              if (present) {
                all.add(variation);
              }
            });
    return all;
  }

  /** The variations in words, for a message. */
  public static String inWords(Set<Variation> some) {
    return some.stream().sorted().map(one -> one.words).collect(Collectors.joining(" and "));
  }

  /** Why a scheme cannot solve a problem, and which schemes can; empty if it can. */
  public static Optional<String> refusal(
      BuiltIn scheme, Map<String, Double> parameters, Set<Variation> model) {
    Set<Variation> problem = EnumSet.noneOf(Variation.class);
    problem.addAll(model);
    if (parameters.containsKey(KEPT_PARAMETER)) {
      problem.add(KEPT);
    }
    Set<Variation> lacking = EnumSet.copyOf(problem);
    lacking.removeAll(scheme.variations);
    if (scheme == BuiltIn.AUF && !parameters.isEmpty()) {
      // Its parameters are powers, which may differ between subbands.
      lacking.remove(SUBBANDS);
    }
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    List<String> able =
        Stream.of(BuiltIn.values())
            .filter(row -> row.variations.containsAll(problem))
            .filter(row -> problem.contains(SUBBANDS) || !row.has(BuiltIn.Trait.SUBBAND_BASELINE))
            .filter(row -> !row.has(BuiltIn.Trait.NEEDS_DEMAND))
            .map(row -> row.key)
            .toList();
    return Optional.of(
        "%s is not defined for %s; the schemes for this problem are %s"
            .formatted(scheme.key, inWords(lacking), String.join(", ", able)));
  }
}
