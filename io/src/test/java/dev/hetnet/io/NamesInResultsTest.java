package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Drop;
import dev.hetnet.Options;
import dev.hetnet.Point;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.io.internal.output.GeoJsonFiles;
import dev.hetnet.io.internal.output.ModelChoice;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.RunKind;
import dev.hetnet.io.internal.report.ComparisonReport;
import dev.hetnet.io.internal.report.Raster;
import dev.hetnet.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stations' names and operators in the files that are written. */
class NamesInResultsTest {
  @TempDir Path dir;

  private final Scenario sites =
      Scenario.sites(
          "sites",
          List.of(
              Station.macro("a").withName("=<b>Hall").withOperator("Orange").withCarrierMhz(800),
              Station.macro("b").withOperator("+Free").withCarrierMhz(800)),
          List.of(new Point(0, 0), new Point(300, 0)));
  private final Drop drop = sites.drop(1, 0);
  private final Solution solution = Scheme.mara().solve(drop.network());

  private void assertEndsWithNames(String file) throws IOException {
    List<String> lines = Files.readAllLines(dir.resolve(file));
    assertThat(lines.get(0)).endsWith(",name");
    assertThat(lines.get(1)).endsWith(",'=<b>Hall");
    assertThat(lines.get(2)).endsWith(",");
  }

  @Test
  void aComparisonLabelsItsStations() throws IOException {
    ResultFolder.at(dir).writeComparison(drop, List.of(solution));
    for (String file : List.of("mara/power.csv", "power-plan.csv", "figures/map-mara.csv")) {
      assertEndsWithNames(file);
    }
    assertThat(Run.column(dir.resolve("power-plan.csv"), 2))
        .containsExactly("Orange 800 MHz", "'+Free 800 MHz");
    assertThat(Files.readString(dir.resolve("report.html")))
        .contains("<td>=&lt;b&gt;Hall</td>", ">1 · =&lt;b&gt;Hall</text>")
        .doesNotContain("<b>");
    assertThat(SolutionReader.powersById(dir.resolve("mara/power.csv"), notice -> {}))
        .containsOnlyKeys("a", "b");
  }

  @Test
  void theLayerOfStationsAndTheMapsOfCellsHaveNames() throws IOException {
    try (OutputFolder out = new OutputFolder(dir, RunKind.COMPARISON, List.of())) {
      GeoJsonFiles.write(out, drop, new Georeference(new Point(2, 48)), solution);
      ComparisonReport.write(
          out,
          drop,
          List.of(solution),
          new ModelChoice(Options.defaults(), false),
          Raster.of(drop, points -> sites.coverage(1, 0, points)));
      out.commit(notice -> {});
    }
    assertThat(Run.json(dir.resolve("station-results.geojson")).findValuesAsText("name"))
        .containsExactly("=<b>Hall", "");
    // Each operator has a map of its own.
    assertThat(Run.column(dir.resolve("figures/cells-before-1.csv"), 3)).containsOnly("'=<b>Hall");
    assertThat(Run.column(dir.resolve("figures/cells-before-2.csv"), 2)).containsOnly("b");
  }

  @Test
  void samplesLabelTheirStations() throws IOException {
    ResultFolder.at(dir).writeSamples(2, sample -> solution);
    assertEndsWithNames("power.csv");
  }

  @Test
  void aStationsFileHasTheOperatorApartFromTheCarrier() throws IOException {
    ResultFolder.at(dir).writeNetwork(drop, List.of("csv"), false);
    List<String> lines = Files.readAllLines(dir.resolve("stations.csv"));
    assertThat(lines.get(0)).endsWith(",carrier_mhz,bandwidth_mhz,operator,name");
    assertThat(lines.get(1)).endsWith(",800,,Orange,'=<b>Hall");
    assertThat(lines.get(2)).endsWith(",800,,'+Free,");
  }
}
