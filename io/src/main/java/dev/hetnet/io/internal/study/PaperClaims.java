package dev.hetnet.io.internal.study;

import dev.hetnet.internal.study.Figures;
import dev.hetnet.study.StudyResult;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The claims of the paper's Section IV, in our words, each with a test. */
final class PaperClaims {
  private static final String MARA = "mara";
  private static final String AUF = "auf";
  private static final String UAMSER = "uamser";
  private static final String JOINT = "juapcmser";

  /** Our reading of "converges very fast". */
  private static final int FEW_STEPS = 10;

  /** The report's explanation of how the claims are tested. */
  static final String READING =
      "The claims compare the paper's four schemes only, and always at the default options. Each difference is taken drop by drop, and given with its 95% interval. A claim holds if all its"
          + " intervals lie above zero, and fails if one lies below. Fewer low-rate users is read as a"
          + " higher 5th-percentile rate, similar tier loads as a macro share within 0.1 of a half,"
          + " and fast as under 10 steps. A claim of convergence fails if one drop ends in a cycle; a drop that reaches one of our limits first cannot say.";

  private PaperClaims() {}

  /** Every claim, judged on the study's drops; in a sweep, on those of the first value. */
  static List<Claim> judge(StudyResult result) {
    List<Claim> claims = all();
    boolean tuned = Figures.tuned(result.study().options());
    result.forEachDrop(
        (drop, point, scores) -> {
          if (point == 0) {
            claims.forEach(claim -> claim.add(new Evidence(scores, tuned)));
          }
        });
    return claims;
  }

  private static List<Claim> all() {
    String share = "macro_share";
    String jain = "jain_load";
    String p5 = "p5_rate";
    String rate = "mean_rate";
    String efficiency = "mean_energy_efficiency";
    return List.of(
        new Claim("2", "mara puts the most users on the macro tier", highest(share, MARA)),
        new Claim(
            "2", "auf puts fewer users on the macro tier than uamser", above(share, UAMSER, AUF)),
        single(
            "2",
            "juapcmser loads the two tiers about equally",
            "0.1 − |macro share − 0.5|",
            d -> 0.1 - Math.abs(d.of(JOINT, share) - 0.5)),
        new Claim("3", "mara balances the load worst", lowest(jain, MARA)),
        new Claim("3", "auf balances the load better than uamser", above(jain, AUF, UAMSER)),
        new Claim("3", "juapcmser balances the load best", highest(jain, JOINT)),
        new Claim("4", "mara has the most low-rate users", lowest(p5, MARA)),
        new Claim("4", "auf has fewer low-rate users than uamser", above(p5, AUF, UAMSER)),
        new Claim("4", "juapcmser has the fewest low-rate users", highest(p5, JOINT)),
        new Claim(
            "5",
            "On the macro tier, mara has the most low-rate users",
            lowest(Figures.MACRO_P5, MARA)),
        new Claim(
            "5",
            "On the macro tier, auf has fewer low-rate users than uamser",
            above(Figures.MACRO_P5, AUF, UAMSER)),
        new Claim(
            "5",
            "On the macro tier, juapcmser has the fewest low-rate users",
            highest(Figures.MACRO_P5, JOINT)),
        new Claim(
            "5",
            "The gains over mara are wider on the macro tier",
            others(MARA).map(PaperClaims::widerOnMacro).toList()),
        new Claim(
            "6", "uamser has a higher mean rate than mara and auf", above(rate, UAMSER, MARA, AUF)),
        new Claim("6", "juapcmser has the highest mean rate", highest(rate, JOINT)),
        new Claim("6", "mara has a higher mean rate than auf", above(rate, MARA, AUF)),
        new Claim("7", "juapcmser is the most energy-efficient", highest(efficiency, JOINT)),
        new Claim("7", "uamser is more energy-efficient than auf", above(efficiency, UAMSER, AUF)),
        new Claim(
            "7", "mara is more energy-efficient than uamser", above(efficiency, MARA, UAMSER)),
        always("8a", "The outer loop of Algorithm 2 converges", d -> d.of(JOINT, Figures.SETTLED)),
        always("8b", "The association (Algorithm 1) converges", d -> d.of(UAMSER, Figures.SETTLED)),
        always(
            "8c",
            "The power update converges",
            d -> d.of(JOINT, Figures.PLAIN_CONVERGED) == 1 ? 1 : Double.NaN),
        single(
            "8a",
            "The outer loop ends fast",
            "10 − rounds",
            d -> FEW_STEPS - d.of(JOINT, Figures.ITERATIONS)),
        single(
            "8b",
            "The association ends fast",
            "10 − iterations",
            d -> FEW_STEPS - d.of(UAMSER, Figures.ITERATIONS)),
        single(
            "8c",
            "The power update ends fast",
            "10 − plain sweeps",
            d -> FEW_STEPS - d.of(JOINT, Figures.PLAIN_SWEEPS)));
  }

  private static List<Claim.Test> above(String figure, String scheme, String... others) {
    return Stream.of(others).map(other -> difference(figure, scheme, other)).toList();
  }

  private static List<Claim.Test> highest(String figure, String scheme) {
    return others(scheme).map(other -> difference(figure, scheme, other)).toList();
  }

  private static List<Claim.Test> lowest(String figure, String scheme) {
    return others(scheme).map(other -> difference(figure, other, scheme)).toList();
  }

  private static Stream<String> others(String scheme) {
    return Stream.of(MARA, AUF, UAMSER, JOINT).filter(other -> !other.equals(scheme));
  }

  private static Claim.Test difference(String figure, String higher, String lower) {
    return new Claim.Test(
        higher + " − " + lower, false, d -> d.of(higher, figure) - d.of(lower, figure));
  }

  private static Claim.Test widerOnMacro(String scheme) {
    ToDoubleFunction<Evidence> macro = difference(Figures.MACRO_P5, scheme, MARA).value();
    ToDoubleFunction<Evidence> all = difference("p5_rate", scheme, MARA).value();
    return new Claim.Test(
        scheme + ", macro − all", false, d -> macro.applyAsDouble(d) - all.applyAsDouble(d));
  }

  private static Claim single(
      String figure, String text, String label, ToDoubleFunction<Evidence> value) {
    return new Claim(figure, text, List.of(new Claim.Test(label, false, value)));
  }

  private static Claim always(String figure, String text, ToDoubleFunction<Evidence> value) {
    return new Claim(figure, text, List.of(new Claim.Test("converged", true, value)));
  }
}
