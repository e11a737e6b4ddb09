package dev.hetnet.io.internal.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.check.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the points of a GeoJSON file (RFC 7946) as a table of lon, lat and each property. */
final class GeoJson {
  private static final int HEAP_PER_BYTE = 16;
  private static final List<String> PLACE = List.of("lon", "lat");

  private GeoJson() {}

  static Records read(Path file) throws IOException {
    JsonNode root = parse(file);
    String system = root.path("crs").path("properties").path("name").asText("CRS84");
    if (!system.matches(".*(CRS84|:(4326|4258|4269|4283|7844))")) {
      throw new BadInput(
          file,
          "the coordinates are in " + Words.quote(system) + "; export them in WGS 84 (EPSG:4326)");
    }
    List<JsonNode> features = new ArrayList<>();
    if (root.path("type").asText().equals("Feature")) {
      features.add(root);
    }
    root.path("features").forEach(features::add);
    if (features.isEmpty()) {
      throw new BadInput(
          file, "this JSON holds no GeoJSON features; give a FeatureCollection of points");
    }
    Set<String> properties = new LinkedHashSet<>();
    features.forEach(
        feature -> feature.path("properties").fieldNames().forEachRemaining(properties::add));
    boolean withId =
        !properties.contains("id") && features.stream().allMatch(feature -> feature.has("id"));
    List<String> names = new ArrayList<>(PLACE);
    properties.forEach(
        name -> names.add(PLACE.contains(Header.key(name)) ? "property " + name : name));
    if (withId) {
      names.add("feature id");
    }
    InMemoryRecords records = new InMemoryRecords(file, "feature", "GeoJSON");
    records.add(0, names);
    for (int i = 0; i < features.size(); i++) {
      JsonNode feature = features.get(i);
      List<String> cells = place(file, i + 1, feature.path("geometry"));
      properties.forEach(name -> cells.add(text(feature.path("properties").path(name))));
      cells.add(withId ? text(feature.path("id")) : "");
      records.add(i + 1, cells);
    }
    return records;
  }

  private static JsonNode parse(Path file) throws IOException {
    try (InputStream in = Sources.bytes(file)) {
      long length = 0;
      byte[] piece = new byte[1 << 16];
      for (int got = in.read(piece); got >= 0; got = in.read(piece)) {
        length += got;
        Heap.require(
            HEAP_PER_BYTE * length, file + ": the GeoJSON", ", or export the points as CSV");
      }
    }
    try (Reader text = new InputStreamReader(Sources.bytes(file), Encoding.of(file, notice -> {}));
        BufferedReader buffered = new BufferedReader(text)) {
      Sources.skipByteOrderMark(buffered);
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(buffered);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new BadInput(
          file
              + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ": this is not one valid JSON object; export the points again as a FeatureCollection");
    }
  }

  private static List<String> place(Path file, int number, JsonNode geometry) {
    String type = geometry.path("type").asText("nothing");
    JsonNode at = geometry.path("coordinates");
    boolean single = type.equals("MultiPoint") && at.size() == 1;
    JsonNode point = single ? at.path(0) : at;
    if (!(single || type.equals("Point"))
        || !point.path(0).isNumber()
        || !point.path(1).isNumber()) {
      throw new BadInput(
          "%s, feature %s: its geometry is %s, and must be a Point with two coordinates; remove it, or export its centroid"
              .formatted(file, number, Words.quote(type)));
    }
    return new ArrayList<>(List.of(text(point.path(0)), text(point.path(1))));
  }

  private static String text(JsonNode value) {
    if (value.isFloatingPointNumber() && Double.isFinite(value.asDouble())) {
      return Numbers.format(value.asDouble(), 15);
    }
    return value.isContainerNode() ? value.toString() : value.asText("");
  }
}
