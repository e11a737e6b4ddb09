package dev.hetnet.io.internal.report;

import dev.hetnet.Station;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.text.Lists;
import java.util.List;
import java.util.Optional;

/** The section of a report that maps each carrier, and with several, all of them together. */
final class CoverageMaps {
  private static final int MAX_CARRIERS = 8;
  private static final int MAX_STATIONS = 1500;

  private CoverageMaps() {}

  /**
   * Adds the maps of a raster, or without one of the users' own places, if those are known.
   *
   * @param cells whether to add maps of the serving cell too
   */
  static void publish(
      Page page, OutputFolder folder, Shift shift, Optional<Raster> raster, boolean cells) {
    if (raster.isEmpty() && shift.drop().users().isEmpty()) {
      return;
    }
    Ground ground = new Ground(shift.drop(), raster);
    List<Station> stations = ground.gains.stations();
    List<String> carriers = Reception.carriers(ground.gains);
    int apart = carriers.size() == 1 ? 0 : Math.min(MAX_CARRIERS, carriers.size());
    List<List<Reception>> sides =
        Lists.map(shift.settings(), setting -> Reception.of(ground.gains, setting, apart));
    page.heading("Maps of coverage");
    page.paragraph(
        introduction(shift, ground)
            + (raster.map(Raster::whole).orElse(true)
                ? ""
                : " They show only the part with the most stations.")
            + (carriers.size() > MAX_CARRIERS
                ? " Only the lowest " + MAX_CARRIERS + " carriers have maps of their own."
                : ""));
    List<Integer> placed =
        shift.byImportance().subList(0, Math.min(MAX_STATIONS, shift.drop().stations().size()));
    for (int i = 0; i <= apart; i++) {
      int index = i;
      boolean mixed = i == 0 && apart > 0;
      String carrier = carriers.get(Math.max(0, i - 1));
      String name =
          mixed ? "All carriers" : carrier.isEmpty() && i > 0 ? "Unnamed carrier" : carrier;
      MapLayer layer =
          new MapLayer(
              shift,
              ground,
              mixed ? "all" : "" + Math.max(1, i),
              name,
              Lists.where(placed, n -> mixed || stations.get(n).carrier().equals(carrier)),
              Lists.map(sides, side -> side.get(index)));
      if (apart > 0) {
        page.subheading(mixed ? "All carriers: the cell that a user would take" : name + " alone");
      }
      Lists.join(
              layer.rsrp(i == 0),
              mixed ? List.of() : layer.sinr(),
              cells && !mixed ? layer.cells() : List.of())
          .forEach(figure -> figure.publish(page, folder));
    }
  }

  private static String introduction(Shift shift, Ground ground) {
    return (ground.isGrid
            ? "The maps show an outdoor user with no shadowing. The figures above count shadowing, and any users indoors; a wall takes some 20 dB, so those are at risk where RSRP is orange or yellow."
            : "Each dot is a user's place, with its own gains"
                + (ground.stride > 1 ? "; one in " + ground.stride + " is drawn." : "."))
        + " RSRP is the strength of the serving cell, and SINR its quality against interference and noise."
        + (" Grey is below the coverage floor of " + shift.floor())
        + (shift.isNone() ? "." : ", and dark red is a hole that the plan opens.")
        + (shift.settings().get(1).isUneven()
            ? " With subbands, RSRP follows a cell's mean power, and the SINR is that of the best subband, which is only a part of the band."
            : "")
        + (shift.drop().stations().isEmpty()
            ? ""
            : " The sites that matter most are named, and the maps under Sites number them all.");
  }
}
