package dev.hetnet.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.io.internal.text.Lists;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapsTest {
  /** At 0.6 W, the RSRP is −95 dBm in the north-west, −107 in the north-east, and −120 south. */
  private static Network quarters(List<Point> points) {
    return Network.builder()
        .stations(List.of(Station.macro("a")))
        .gainsDb(
            points.size(),
            points.stream()
                .mapToDouble(at -> at.y() < 0 ? -120 : at.x() < 0 ? -95 : -107)
                .toArray())
        .build();
  }

  /** The colour of a grid's cell, by its column and its row from the top. */
  private static int colourAt(Figure map, int column, int row) {
    Matcher path =
        Pattern.compile("stroke=\"#(\\w+)\"[^>]*crispEdges[^>]* d=\"([^\"]*)").matcher(map.svg());
    while (path.find()) {
      Matcher run = Pattern.compile("M(\\d+) " + row + "h(\\d+)").matcher(path.group(2));
      while (run.find()) {
        int first = Integer.parseInt(run.group(1));
        if (column >= first && column < first + Integer.parseInt(run.group(2))) {
          return Integer.parseInt(path.group(1), 16);
        }
      }
    }
    throw new AssertionError("the cell is not painted");
  }

  @Test
  void aCutOpensAHoleWhereTheSignalWasWeak() {
    List<Point> users = List.of(new Point(-500, 500), new Point(500, 500), new Point(0, -500));
    Drop drop = new Drop(quarters(users), List.of(Point.ORIGIN), users);
    Shift shift =
        Shift.of(
            drop,
            new Setting("today", new double[][] {{0.6}}, new double[1]),
            new Setting("then", new double[][] {{0.15}}, new double[1]),
            List.of(),
            -110);
    Ground ground = new Ground(drop, Raster.of(drop, MapsTest::quarters));
    MapLayer layer =
        new MapLayer(
            shift,
            ground,
            "1",
            "",
            List.of(0),
            Lists.map(shift.settings(), each -> Reception.of(ground.gains, each, 0).get(0)));
    List<Figure> rsrp = layer.rsrp(true);
    int yellow = 0xfbf0b2;
    int orange = 0xfdae61;
    assertThat(rsrp)
        .extracting(map -> colourAt(map, 0, 0))
        .containsExactly(yellow, orange, 0xfdb863);
    assertThat(rsrp)
        .extracting(map -> colourAt(map, 95, 0))
        .containsExactly(orange, Shades.NEW_HOLE, Shades.NEW_HOLE);
    assertThat(rsrp).extracting(map -> colourAt(map, 0, 95)).containsOnly(Shades.OLD_HOLE);
    assertThat(colourAt(layer.sinr().get(1), 95, 0)).isEqualTo(Shades.NEW_HOLE);
    assertThat(rsrp.get(1).caption()).contains("75% of the map");
    assertThat(rsrp.get(2).caption()).contains("25% of the map", "1 of 3 users");
    assertThat(rsrp.get(2).data().get(1)).containsExactly("-524.5", "-524.5", "-6");
    assertThat(new Ground(drop, Optional.empty()).table(List.of("k"), k -> List.of("" + k)))
        .contains(List.of("500", "500", "1"));
  }

  @ParameterizedTest
  @CsvSource({"4000,1 km,100", "2000,500 m,100", "800,200 m,100", "25,5 m,80", "16000,5 km,125"})
  void theScaleBarIsAsLongAsItSays(double sideMetres, String length, double pixels) {
    MapCanvas map = new MapCanvas(new Extent(new Point(70, 90), sideMetres));
    Matcher bar =
        Pattern.compile("class=\"scale\"[^>]*h([\\d.]+)v[^>]*><text[^>]*>([^<]*)")
            .matcher(map.svg("", ""));
    assertThat(bar.find()).isTrue();
    assertThat(Double.parseDouble(bar.group(1))).isCloseTo(pixels, within(0.05));
    assertThat(bar.group(2)).isEqualTo(length);
    assertThat(map.pixel(new Point(70, 90 + sideMetres / 4))).isEqualTo(new Point(200, 100));
  }

  @Test
  void labelsCoverNoSiteAndNoOtherLabel() {
    Random random = new Random(1);
    List<Point> sites =
        Stream.generate(() -> new Point(400 * random.nextDouble(), 300 * random.nextDouble()))
            .limit(64)
            .toList();
    Labels labels = new Labels(sites);
    sites.forEach(site -> labels.add("125", site, 0));
    assertThat(labels.placed()).hasSameSizeAs(sites);
    List<Rectangle2D> earlier = new ArrayList<>();
    for (Labels.Label label : labels.placed()) {
      Point middle = label.box().middle();
      // Three digits of Helvetica at 12 pixels.
      Rectangle2D text = new Rectangle2D.Double(middle.x() - 10, middle.y() - 6, 20, 12);
      assertThat(new Rectangle2D.Double(0, 0, 400, 400).contains(text)).isTrue();
      assertThat(sites).noneMatch(site -> text.contains(site.x(), site.y()));
      assertThat(earlier).noneMatch(text::intersects);
      earlier.add(text);
    }
  }

  @Test
  void aLongNameIsCutBetweenCharacters() {
    assertThat(Labels.fitted("📡".repeat(40), 12, 100)).matches("(📡)+…");
    assertThat(Labels.fitted("Hall", 12, 100)).isEqualTo("Hall");
  }
}
