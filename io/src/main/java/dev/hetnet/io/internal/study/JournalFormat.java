package dev.hetnet.io.internal.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hetnet.Decision;
import dev.hetnet.Metrics;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Stop;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.study.Score;
import dev.hetnet.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a journal, each a JSON value. The first identifies the study. In format 2 each other
 * is an object with its number, the program's version and the scores; in format 1 it is the scores
 * alone. A journal of format 1 grows by lines of format 2.
 */
final class JournalFormat {
  /** An entry, and the version that computed it. */
  record Line(String version, List<Score> scores) {}

  /** A score as it is stored. */
  record Stored(
      String scheme,
      String stop,
      Map<String, Double> figures,
      List<Integer> below,
      List<Integer> macroBelow) {
    static Stored of(Score s) {
      return new Stored(s.scheme(), s.stop().label(), s.figures(), s.below(), s.macroBelow());
    }

    Score score() {
      Stop why = Words.choose("stop", stop.replace('-', '_'), Stop.values());
      return new Score(scheme, why, figures, below, macroBelow);
    }
  }

  /** How every journal starts. */
  static final String OPENING = "{\"format\":";

  private static final int FORMAT = 2;
  private static final String FIRST = "first_decisions";
  private static final String FORMAT_1_VERSION = "0.1.0";
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final Study study;
  private final Map<String, List<String>> metricsByVersion = new HashMap<>();

  JournalFormat(Study study) {
    this.study = study;
  }

  /** What must be the same for a journal's drops to belong to this study. */
  private ObjectNode identity() {
    ObjectNode identity =
        JSON.createObjectNode().put("format", FORMAT).put("seed", Long.toString(study.seed()));
    identity.set("schemes", JSON.valueToTree(StudyTables.names(study)));
    identity.set("profile", JSON.valueToTree(study.scenario().settings()));
    List<Double> values = study.sweepKey().isEmpty() ? List.of(0.0) : study.sweepValues();
    identity.set("sweep", JSON.valueToTree(Map.of(study.sweepKey(), values)));
    identity.set("options", JSON.valueToTree(study.options().changed()));
    if (study.newUsers()) {
      identity.put("new_users", true);
    }
    for (Scheme scheme : study.schemes()) {
      if (!scheme.parameters().isEmpty()) {
        identity
            .withObjectProperty("parameters")
            .set(scheme.name(), JSON.valueToTree(scheme.parameters()));
      }
    }
    return identity;
  }

  /**
   * The first line: the identity, and what a program's own schemes decided on the first network.
   */
  String header(List<Solution> first) {
    ObjectNode header = identity();
    List<String> own = Schemes.names(Schemes.own(study.schemes()));
    for (Solution solution : first) {
      if (own.contains(solution.scheme())) {
        ObjectNode decision = header.withObjectProperty(FIRST).putObject(solution.scheme());
        decision.set("station", JSON.valueToTree(solution.association()));
        decision.set("power_w", JSON.valueToTree(solution.subbandPowersWatts()));
      }
    }
    return header.toString();
  }

  /** A scheme's decision in a first line. Release 0.3.0 stored none. */
  static Optional<Decision> decision(String header, String scheme) {
    try {
      JsonNode stored = JSON.readTree(header).path(FIRST).path(scheme);
      return stored.path("station").isArray() && stored.path("power_w").isArray()
          ? Optional.of(
              Decision.of(
                  JSON.treeToValue(stored.path("station"), int[].class),
                  JSON.treeToValue(stored.path("power_w"), double[][].class)))
          : Optional.empty();
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** The names of the schemes in a first line; none if it is damaged. */
  static List<String> schemes(String header) {
    try {
      return JSON.readTree(header).path("schemes").valueStream().map(JsonNode::asText).toList();
    } catch (JsonProcessingException e) {
      return List.of();
    }
  }

  /** Why a first line is not this study's, or null if it is. */
  @Nullable String mismatch(String header) {
    try {
      JsonNode stored = JSON.readTree(header);
      if (stored.path("format").asInt() > FORMAT) {
        return "the journal's format is newer than this program; upgrade hetnet";
      }
      if (stored.path("format").asInt() == 1) {
        ((ObjectNode) stored)
            .set("options", JSON.valueToTree(options(stored.path("flags")).changed()));
      }
      ObjectNode ours = identity();
      Comparator<JsonNode> byValue =
          (a, b) ->
              ((a.isNumber() && b.isNumber()) ? a.asDouble() == b.asDouble() : a.equals(b)) ? 0 : 1;
      List<String> differing =
          Stream.of("profile", "seed", "sweep", "schemes", "parameters", "options", "new_users")
              .filter(key -> !ours.path(key).equals(byValue, stored.path(key)))
              .toList();
      return differing.isEmpty()
          ? null
          : "this folder holds a study with another "
              + String.join(", ", differing)
                  .replace("profile", "scenario")
                  .replace("new_users", "choice of `newUsers`")
                  .replaceAll("schemes|parameters|options", "set of $0")
              + (differing.contains("profile")
                  ? "; if an earlier release began it on the same files, add `column(\"ignore=NAME\")` for each column that it did not read, or else"
                  : ";")
              + " choose another `folder`, or delete this file";
    } catch (JsonProcessingException | IllegalArgumentException e) {
      return "the journal is damaged; choose another `folder`, or delete this file";
    }
  }

  /**
   * The options that the flags in a journal of format 1 meant. It holds them as they were typed.
   */
  private static Options options(JsonNode flags) {
    Options.Builder options = Options.builder();
    for (Map.Entry<String, JsonNode> flag : flags.properties()) {
      Option row =
          Words.find("flag", flag.getKey(), List.of(Option.values()), o -> "--" + o.flags.get(0));
      for (String text : flag.getValue().asText().toLowerCase(Locale.ROOT).split(",", -1)) {
        options.set(row.key, row.ofFlag(text));
      }
    }
    return options.build();
  }

  String write(int entry, Line line) {
    ObjectNode json = JSON.createObjectNode().put("entry", entry).put("version", line.version());
    json.set("scores", JSON.valueToTree(line.scores().stream().map(Stored::of).toList()));
    return json.toString();
  }

  /** That entry of this study, or null if the text is not. */
  @Nullable Line read(int entry, String text) {
    try {
      JsonNode json = JSON.readTree(text);
      String version = json.isArray() ? FORMAT_1_VERSION : json.path("version").asText();
      JsonNode list = json.isArray() ? json : json.path("scores");
      if (!list.isArray()
          || (!json.isArray() && json.path("entry").asInt(-1) != entry)
          || !version.matches("[\\w.+-]{1,40}")) {
        return null;
      }
      List<Score> scores = new ArrayList<>();
      for (JsonNode node : list) {
        if (!isWhole(node)) {
          return null;
        }
        scores.add(JSON.treeToValue(node, Stored.class).score());
      }
      return scores.stream().map(Score::scheme).toList().equals(StudyTables.names(study))
              && scores.stream().allMatch(score -> hasItsMetrics(score, version))
          ? new Line(version, scores)
          : null;
    } catch (JsonProcessingException | BadInputException e) {
      return null;
    }
  }

  /** A score needs the metrics of the first one by its version, and none that came later. */
  private boolean hasItsMetrics(Score score, String version) {
    Set<String> has = score.figures().keySet();
    return has.containsAll(
        metricsByVersion.computeIfAbsent(
            version, unused -> Metrics.names().stream().filter(has::contains).toList()));
  }

  private static boolean isWhole(JsonNode score) {
    return score.path("scheme").isTextual()
        && score.path("stop").isTextual()
        && Stream.of("figures", "below", "macroBelow")
            .map(score::path)
            .allMatch(
                part -> part.isContainerNode() && part.valueStream().allMatch(JsonNode::isNumber));
  }
}
