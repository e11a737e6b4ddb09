package dev.hetnet.io.internal.output;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.Values;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The model that a run was solved under, as its results state it.
 *
 * @param weighted whether the users' weights differ
 */
public record ModelChoice(Options options, boolean weighted) {
  /** What to say wherever a gain from subbands is shown. */
  public static final String BUSY_NEIGHBOURS =
      "Gains from subbands assume that every neighbour is always busy, and they shrink where it is not.";

  /** That of a network under some options. */
  public static ModelChoice of(Options options, Network network) {
    return new ModelChoice(options, Schemes.isWeighted(network));
  }

  /** That of a study. */
  public static ModelChoice of(StudyResult result) {
    return of(result.study().options(), result.firstDrop().network());
  }

  /** Whether a study's users differ in weight. Only listed users can, so others need no drop. */
  public static boolean isWeighted(Study study) {
    return study.scenario().settings().containsKey("users_sha256")
        && Schemes.isWeighted(study.scenario().drop(study.seed(), 0).network());
  }

  /** Whatever is not as in the paper's model, by its key in a summary. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Option row : Option.values()) {
      String text = options.changed().get(row.key);
      if (row.effect == Option.Effect.MODEL && text != null) {
        fields.put(
            row.flags.get(0).replace('-', '_'),
            row.values.type() == Values.Type.WORD ? text : Double.valueOf(text));
      }
    }
    if (weighted) {
      fields.put("weighted", true);
    }
    return fields;
  }

  /** Whether it is the paper's model. A demand adds figures to that, and changes none. */
  public boolean isPlain() {
    return fields().keySet().stream().allMatch(Field.DEMAND.key::equals);
  }

  /** A paragraph for a report; none for the paper's model. */
  public Optional<String> description() {
    List<String> sentences = new ArrayList<>();
    if (options.subbands() > 1) {
      sentences.add(
          "Each carrier is cut into "
              + options.subbands()
              + " subbands, and a station has a power on each.");
    }
    if (weighted || options.alpha() != 1) {
      sentences.add(
          "The objective is alpha_mean: the equal rate that has the same utility, with alpha = "
              + Numbers.format(options.alpha())
              + (weighted ? " and the users' weights. No other figure is weighted." : "."));
    }
    if (options.changed().containsKey(Option.RATE.key)) {
      sentences.add(
          "Rates follow TR 36.942: 0.6 of Shannon's, and at most 4.4 bit/s/Hz. That report would give no rate to the users that below_minus_10_db counts.");
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }
}
