package dev.hetnet.internal.study;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.scheme.Variation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The rules for a list of schemes. They let stored studies, and programs that take every built-in
 * scheme, go on when a later release builds in more.
 */
public final class Schemes {
  private Schemes() {}

  /**
   * A scheme's row. A program's own scheme has none, though it may share a row's name. Only
   * built-in schemes have parameters or reserved names.
   */
  public static Optional<BuiltIn> rowOf(Scheme scheme) {
    return BuiltIn.named(scheme.name())
        .filter(
            row ->
                row.has(BuiltIn.Trait.RESERVED)
                    || Scheme.of(row.key).equals(scheme)
                    || !scheme.parameters().isEmpty());
  }

  /** Whether a scheme is built in, and has a trait. */
  public static boolean has(Scheme scheme, BuiltIn.Trait trait) {
    return rowOf(scheme).filter(row -> row.has(trait)).isPresent();
  }

  /** Whether a network's users differ in weight. */
  public static boolean isWeighted(Network network) {
    return Goal.differ(network.userFigures(Field.WEIGHT.key));
  }

  /** Whether a network's users have traffic under some options. */
  public static boolean hasDemand(Network network, Options options) {
    return options.demandMbps().isPresent() || network.userFigures(Field.DEMAND.key).length > 0;
  }

  /** The schemes that join {@link Scheme#all} where there is traffic. */
  public static List<Scheme> ofTraffic() {
    return Stream.of(BuiltIn.values())
        .filter(row -> row.has(BuiltIn.Trait.NEEDS_DEMAND))
        .map(row -> Scheme.of(row.key))
        .toList();
  }

  private static Set<Variation> model(Options options, boolean weighted) {
    return Variation.of(
        options.subbands(), weighted, options.alpha(), RateCurve.named(options.rate()));
  }

  /** Why a scheme would refuse a model; empty if it would not. */
  public static Optional<String> refusal(Scheme scheme, Options options, boolean weighted) {
    return rowOf(scheme)
        .flatMap(row -> Variation.refusal(row, scheme.parameters(), model(options, weighted)));
  }

  /**
   * The schemes that are defined for a model, with a notice of the others. With subbands, their
   * baseline joins them.
   */
  public static List<Scheme> suited(
      List<Scheme> schemes, Options options, boolean weighted, Consumer<String> notices) {
    List<Scheme> kept = new ArrayList<>(schemes);
    List<Scheme> others =
        kept.stream().filter(s -> refusal(s, options, weighted).isPresent()).toList();
    kept.removeAll(others);
    if (kept.isEmpty()) {
      throw new BadInputException(refusal(others.get(0), options, weighted).orElseThrow());
    }
    if (!others.isEmpty()) {
      notices.accept(
          "left out, as not defined for %s: %s"
              .formatted(
                  Variation.inWords(model(options, weighted)), String.join(", ", names(others))));
    }
    for (BuiltIn row : BuiltIn.values()) {
      if (options.subbands() > 1
          && row.has(BuiltIn.Trait.SUBBAND_BASELINE)
          && names(kept).stream().noneMatch(row.key::equalsIgnoreCase)) {
        kept.add(Scheme.of(row.key));
      }
    }
    return List.copyOf(kept);
  }

  /** Those that are a program's own. */
  public static List<Scheme> own(List<Scheme> schemes) {
    return schemes.stream().filter(scheme -> rowOf(scheme).isEmpty()).toList();
  }

  /** Their names. */
  public static List<String> names(List<Scheme> schemes) {
    return schemes.stream().map(Scheme::name).toList();
  }

  /** The chosen schemes, less the built-in ones whose name a program's own scheme has. */
  public static List<Scheme> withoutShadowed(List<Scheme> chosen) {
    return chosen.stream()
        .filter(s -> !Scheme.all().contains(s) || !isShadowed(s, chosen))
        .toList();
  }

  private static boolean isShadowed(Scheme builtIn, List<Scheme> chosen) {
    return chosen.stream()
        .anyMatch(s -> rowOf(s).isEmpty() && s.name().equalsIgnoreCase(builtIn.name()));
  }

  /** Where every built-in scheme was chosen, only those that a journal lists; else the chosen. */
  public static List<Scheme> resumed(List<Scheme> chosen, List<String> listed) {
    List<Scheme> kept =
        chosen.stream()
            .filter(
                scheme ->
                    listed.contains(scheme.name())
                        || !(Scheme.all().contains(scheme) || ofTraffic().contains(scheme)))
            .sorted(Comparator.comparing(scheme -> listed.indexOf(scheme.name())))
            .toList();
    boolean every =
        Scheme.all().stream().allMatch(s -> chosen.contains(s) || isShadowed(s, chosen));
    return every && !listed.isEmpty() && names(kept).equals(listed) ? kept : chosen;
  }

  /** Refuses a bias for a tier that the scheme {@code bias} would look for in vain. */
  public static void checkBias(
      List<Scheme> schemes, Options options, Supplier<List<String>> tiers) {
    for (String option : options.changed().keySet()) {
      String[] words = option.split(" ", 2);
      if (words.length == 2
          && words[0].equals(Option.BIAS_DB.key)
          && schemes.contains(Scheme.of(BuiltIn.BIAS.key))
          && !tiers.get().contains(words[1])) {
        throw new BadInputException(
            "`biasDb` names the tier %s, which no station has; the tiers are %s"
                .formatted(Words.quote(words[1]), tiers.get()));
      }
    }
  }
}
