package dev.hetnet.io.internal.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.check.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads GeoJSON (RFC 7946) as a table with a row for each feature: its point's longitude and
 * latitude, and then its properties.
 */
final class GeoJson {
  /** The columns that hold the geometry. A property that reads like one of them is renamed. */
  static final List<String> PLACE = List.of("lon", "lat");

  private static final int HEAP_PER_BYTE = 16;

  /**
   * The short, URN and URL names of WGS 84, with or without heights. ETRS89, NAD83, GDA94, GDA2020,
   * SIRGAS 2000, CGCS2000 and RGF93 count too: they shift all points alike, by a metre or two.
   */
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?i)(.*[:/#])?(CRS:?84h?|WGS ?84|4326|4979|4258|4937|4269|4283|7844|4674|4490|4171)/?");

  private final Path file;
  private final List<JsonNode> features = new ArrayList<>();

  private GeoJson(Path file) {
    this.file = file;
  }

  static Records read(Path file, Consumer<String> notices) throws IOException {
    GeoJson json = new GeoJson(file);
    json.requireHeap();
    json.parse(Encoding.of(file, notices));
    json.noteOtherShapes(notices);
    return json.table();
  }

  private void requireHeap() throws IOException {
    try (InputStream in = Sources.bytes(file)) {
      long length = 0;
      byte[] piece = new byte[Sources.BUFFER];
      for (int got = in.read(piece); got >= 0; got = in.read(piece)) {
        length += got;
        Heap.require(
            HEAP_PER_BYTE * length, file + ": the GeoJSON", ", or export the points as CSV");
      }
    }
  }

  /**
   * People add comments, Python writes NaN for a missing value, and GDAL can write a feature on
   * each line.
   */
  private void parse(Charset charset) throws IOException {
    ObjectMapper mapper =
        JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();
    try (BufferedReader text =
            new BufferedReader(new InputStreamReader(Sources.bytes(file), charset));
        JsonParser parser = mapper.createParser(text)) {
      Sources.skipByteOrderMark(text);
      while (parser.nextToken() != null) {
        collect(mapper.readTree(parser));
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause = e.getOriginalMessage();
      throw new BadInput(
          file
              + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
              + (cause.contains("end-of-input")
                  ? ": the JSON breaks off here; copy or export the file again"
                  : ": this is not valid JSON ("
                      + cause.split(":| \\(for | \\(not | \\(consider", -1)[0].replace("`", "")
                      + "); mend it, or export the points again"));
    }
    if (features.isEmpty()) {
      throw new BadInput(file, "the FeatureCollection has no features; export it with its points");
    }
  }

  private void collect(JsonNode node) {
    requireDegrees(node);
    if (node.isArray()) {
      node.forEach(this::collect);
    } else if (node.path("features").isArray()) {
      node.path("features").forEach(this::collect);
    } else if (node.has("attributes") && !node.has("properties")) {
      throw new BadInput(file, "this is Esri's own JSON; export the points as GeoJSON");
    } else if (node.has("geometry") || node.path("type").asText().equals("Feature")) {
      requireDegrees(node.path("geometry"));
      features.add(node);
    } else if (!node.isNull()) {
      throw new BadInput(
          file,
          (features.isEmpty()
                  ? "this JSON holds no GeoJSON features"
                  : "what follows feature " + features.size() + " is no feature")
              + "; give a FeatureCollection of points");
    }
  }

  /** Before RFC 7946, any object could name a system, link to one, or give its EPSG code. */
  private void requireDegrees(JsonNode object) {
    JsonNode crs = object.path("crs");
    JsonNode about = crs.path("properties");
    for (JsonNode system :
        List.of(crs, about.path("name"), about.path("code"), about.path("href"))) {
      if (!system.asText("").isEmpty() && !DEGREES.matcher(system.asText().strip()).matches()) {
        throw new BadInput(
            file,
            "the coordinates are in "
                + Words.quote(system.asText())
                + "; export them in WGS 84 (EPSG:4326)");
      }
    }
  }

  private void noteOtherShapes(Consumer<String> notices) {
    List<String> others = new ArrayList<>();
    for (int i = 0; i < features.size(); i++) {
      JsonNode geometry = features.get(i).path("geometry");
      if (!geometry.isEmpty() && point(geometry).size() < 2) {
        others.add((i + 1) + " (" + Words.quote(geometry.path("type").asText()) + ")");
      }
    }
    if (!others.isEmpty()) {
      notices.accept(
          file
              + ": the geometry of these features is not one point, and gives no position: "
              + Lists.shortened(others, 4, other -> other));
    }
  }

  private Records table() {
    Set<String> properties = new LinkedHashSet<>();
    features.forEach(
        feature -> feature.path("properties").fieldNames().forEachRemaining(properties::add));
    boolean withId =
        !properties.contains("id") && features.stream().allMatch(feature -> feature.has("id"));
    // With no point at all, the file is a plain table, whose properties may give the positions.
    boolean placed = features.stream().anyMatch(each -> point(each.path("geometry")).size() > 1);
    List<String> place = placed ? PLACE : List.of();
    List<String> taken = place.stream().map(Header::key).toList();
    List<String> names = new ArrayList<>(place);
    properties.forEach(
        name -> names.add(taken.contains(Header.key(name)) ? "property " + name : name));
    if (withId) {
      names.add("feature id");
    }
    if (names.isEmpty()) {
      throw new BadInput(
          file, "no feature is a point; export the points, or the shapes' centroids");
    }
    InMemoryRecords records = new InMemoryRecords(file, "feature", "GeoJSON");
    records.add(0, names);
    for (int i = 0; i < features.size(); i++) {
      JsonNode feature = features.get(i);
      JsonNode point = point(feature.path("geometry"));
      List<String> cells = new ArrayList<>();
      for (int axis = 0; axis < place.size(); axis++) {
        cells.add(point.size() > 1 ? text(point.path(axis)) : "");
      }
      properties.forEach(name -> cells.add(text(feature.path("properties").path(name))));
      cells.add(withId ? text(feature.path("id")) : "");
      records.add(i + 1, cells);
    }
    return records;
  }

  /** The coordinates of a point, or of a collection of one point; else an empty node. */
  private static JsonNode point(JsonNode geometry) {
    JsonNode at = geometry.path("coordinates");
    JsonNode members = geometry.path("geometries");
    return switch (geometry.path("type").asText().toLowerCase(Locale.ROOT)) {
      case "point" -> at;
      case "multipoint" -> at.size() == 1 ? at.path(0) : MissingNode.getInstance();
      default -> members.size() == 1 ? point(members.path(0)) : MissingNode.getInstance();
    };
  }

  private static String text(JsonNode value) {
    if (value.isFloatingPointNumber()) {
      double number = value.asDouble();
      return Double.isFinite(number)
          ? Numbers.format(number, 15)
          : Double.isNaN(number) ? "" : value.asText();
    }
    return value.isContainerNode() ? value.toString() : value.asText("");
  }
}
