package dev.hetnet.io.internal.meaning;

import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.io.internal.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the files of a network were read. */
public final class ReadingReport {
  /** The report on one of the files. */
  public static final class Section {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final List<String> phrases = new ArrayList<>();

    private Section() {}

    /** Adds a fact. The summary has it under {@code key}, and the text after {@code opening}. */
    public Section say(String key, String opening, String value) {
      fields.put(key, value);
      phrases.add(opening + value);
      return this;
    }

    /** Adds which column gave what, and which columns or variables were ignored. */
    public void columns(Map<String, List<String>> uses, List<String> ignored) {
      if (!uses.isEmpty()) {
        fields.put("columns", uses);
        StringJoiner phrase = new StringJoiner(", ");
        uses.forEach((role, names) -> phrase.add(role + " from " + joined(names)));
        phrases.add(phrase.toString());
      }
      fields.put("ignored", ignored);
      if (!ignored.isEmpty()) {
        phrases.add("ignored " + Lists.shortened(ignored, ReadingReport::label));
      }
    }
  }

  private static final int MOST_COLUMNS = 4;

  /** A sentence on each kind of figure that was assumed. */
  public final List<String> assumptions = new ArrayList<>();

  /** The stations in their file's order, with those that are off. Only their labels are sure. */
  public final List<Station> stations = new ArrayList<>();

  /** The ids of a file's users in its order, where the network has another. */
  public final List<String> userIds = new ArrayList<>();

  private final Map<Part, Section> sections = new EnumMap<>(Part.class);
  private @Nullable Georeference georeference;

  /**
   * Starts a part's section afresh. Files are named without their folders, so that the results are
   * the same wherever the input lies.
   */
  public Section start(Part part, List<Path> files, String format) {
    Section section = new Section();
    String names = Lists.shortened(files, file -> String.valueOf(file.getFileName()));
    section.fields.put("file", names);
    section.fields.put("format", format);
    section.phrases.add(names + " (" + format + ")");
    sections.put(part, section);
    return section;
  }

  /** The section last started for a part. */
  public Section of(Part part) {
    return Objects.requireNonNull(sections.get(part));
  }

  /** Notes that the positions were in degrees. */
  public void place(Georeference earth) {
    georeference = earth;
  }

  /** The conversion from metres back to degrees, if the positions were in degrees. */
  public Optional<Georeference> georeference() {
    return Optional.ofNullable(georeference);
  }

  /** A line for each file. */
  public List<String> lines() {
    return sections.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + String.join("; ", entry.getValue().phrases))
        .toList();
  }

  /** The report as the fields of {@code summary.json}. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    sections.forEach((part, section) -> fields.put(part.toString(), section.fields));
    return fields;
  }

  private static String joined(List<String> columns) {
    Stream<String> labels = columns.stream().limit(MOST_COLUMNS).map(ReadingReport::label);
    return labels.collect(Collectors.joining(" + "))
        + (columns.size() > MOST_COLUMNS ? " + ..." : "");
  }

  /** A column's name in quotes, or its number as it is. */
  static String label(String name) {
    return name.matches("#\\d+") ? name : Words.quote(name);
  }
}
