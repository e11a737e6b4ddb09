package dev.hetnet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonTest {
  private static final String PLACE = String.join("|", GeoJson.PLACE);
  private static final String POINT = feature("{'type':'Point','coordinates':[7.5,50,30]}");

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private static String feature(String geometry) {
    return "{'type':'Feature','properties':{'id':'Köln'},'geometry':" + geometry + "}";
  }

  private static String collection(String members, String... features) {
    return "{" + members + "'features':[" + String.join(",", features) + "]}";
  }

  private List<String> read(String json) throws IOException {
    return read(json, "UTF-8");
  }

  private List<String> read(String json, String charset) throws IOException {
    Path file = Files.write(folder.resolve("a"), json.replace('\'', '"').getBytes(charset));
    try (Table table = new Table(file, notices::add)) {
      return table.peek().stream()
          .map(row -> IntStream.range(0, row.size()).mapToObj(row::text).toList())
          .map(cells -> String.join("|", cells).replaceAll("\\|$", ""))
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingIsRead(String charset) throws IOException {
    String json = " \r\n".repeat(30) + collection("", POINT);
    assertThat(read("\ufeff" + json, charset)).containsExactly(PLACE + "|id", "7.5|50|Köln");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'name':'urn:ogc:def:crs:OGC:1.3:CRS84'",
        "'name':'http://www.opengis.net/def/crs/OGC/0/CRS84h'",
        "'name':'urn:ogc:def:crs:EPSG::4979'",
        "'name':'http://www.opengis.net/def/crs/EPSG/0/4326'",
        "'name':'http://www.opengis.net/gml/srs/epsg.xml#4326'",
        "'name':'epsg:4258'",
        "'code':4326"
      })
  void degreesAreAcceptedByEveryName(String name) throws IOException {
    assertThat(read(collection("'crs':{'properties':{" + name + "}},", POINT)))
        .endsWith("7.5|50|Köln");
  }

  @Test
  void anotherSystemIsRefusedWhereverItIsNamed() {
    String crs = "'crs':{'properties':{'code':24326}},";
    assertThatThrownBy(() -> read(collection(crs, POINT))).hasMessageContaining("'24326'");
    assertThatThrownBy(() -> read(POINT.replace("'coordinates'", crs + "'coordinates'")))
        .hasMessageContaining("WGS 84");
  }

  @Test
  void aFeatureThatIsNoPointHasNoPosition() throws IOException {
    String line = feature("{'type':'LineString','coordinates':[[1,2],[3,4]]}");
    String single = feature("{'type':'MultiPoint','coordinates':[[1,2]]}");
    assertThat(read(collection("", POINT, feature("null"), line, single)))
        .endsWith("7.5|50|Köln", "||Köln", "||Köln", "1|2|Köln");
    assertThat(notices).singleElement().asString().endsWith("3 ('LineString')");
    assertThat(read(collection("", line).replace("'id':'Köln'", "'lon':1,'lat':2")))
        .containsExactly("lon|lat", "1|2");
  }

  @Test
  void noPropertyTakesTheNameOfTheGeometry() throws IOException {
    String name = GeoJson.PLACE.get(1) + ":";
    assertThat(read(POINT.replace("'id':'Köln'", "'" + name + "':9")))
        .containsExactly(PLACE + "|property " + name, "7.5|50|9");
  }

  @Test
  void featuresMayStandInAListOrOnePerLine() throws IOException {
    List<String> rows = List.of(PLACE + "|id", "7.5|50|Köln", "7.5|50|Köln");
    assertThat(read(POINT + "\n" + POINT + "\n")).isEqualTo(rows);
    assertThat(read("// Sites\n/* all */ [" + POINT + "," + POINT + "]")).isEqualTo(rows);
  }

  @Test
  void aRefusalNamesItsCause() {
    Map.of(
            POINT.substring(0, 40),
            "breaks off",
            POINT.replace("30]", "30,]"),
            "not valid JSON",
            POINT + "7",
            "what follows feature 1",
            collection(""),
            "has no features",
            collection("", "{'attributes':{},'geometry':{'x':1,'y':2}}"),
            "Esri",
            "[{'lat':1,'lon':2}]",
            "no GeoJSON features")
        .forEach((json, cause) -> assertThatThrownBy(() -> read(json)).hasMessageContaining(cause));
  }
}
