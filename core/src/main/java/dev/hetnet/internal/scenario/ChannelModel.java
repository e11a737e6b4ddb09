package dev.hetnet.internal.scenario;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the gains of one tier follow from positions.
 *
 * @param law the path loss and the antenna's gain; with a terrain, only the antenna's gain is used
 * @param terrain the scenario of TR 38.901, if that is the model
 * @param shadowingDb with a terrain, a deviation in place of the standard's; NaN for none
 * @param tiltDeg the downtilt of a sector that gives none; NaN for a horizontal pattern alone
 */
public record ChannelModel(
    PathLoss law, @Nullable Terrain terrain, double shadowingDb, double tiltDeg, Details details) {
  /** The names of the models, the default first. */
  public static final List<String> NAMES =
      List.of("paper", "uma", "umi", "rma", "inh", "inh-mixed", "36814", "36814-los", "36814-nlos");

  /**
   * The settings that only TR 38.901 has: the number of elements in a sector's antenna, its
   * mechanical downtilt, and the building height and street width of the rural model, RMa. {@code
   * nullGain} is the least linear gain of a sector's column.
   */
  record Details(
      int elements,
      double mechanicalTiltDeg,
      double buildingMetres,
      double streetMetres,
      double nullGain) {
    static final Details USUAL = new Details(10, 0, 5, 20, Antennas.IDEAL_NULL);
  }

  /** The model of a name, for macro stations or for small ones. */
  public static ChannelModel of(String name, boolean macro) {
    PathLoss single = macro ? PathLoss.MACRO : PathLoss.PICO;
    PathLoss law =
        switch (name) {
          case "36814-los" ->
              macro ? new PathLoss(103.4, 24.2, 8, 0) : new PathLoss(103.8, 20.9, 8, 0);
          case "36814-nlos" ->
              macro ? new PathLoss(131.1, 42.8, 8, 0) : new PathLoss(145.4, 37.5, 8, 0);
          default -> single;
        };
    Terrain terrain =
        Stream.of(Terrain.values())
            .filter(one -> one.toString().equals(name))
            .findFirst()
            .orElse(null);
    double tilt = terrain != null ? terrain.tiltDeg : name.equals("paper") ? Double.NaN : 15;
    return new ChannelModel(law, terrain, Double.NaN, tilt, Details.USUAL);
  }

  /** Returns the name as {@link #NAMES} spells it, or throws if there is no such model. */
  public static String requireName(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    if (!NAMES.contains(plain)) {
      String cure = "use one of " + String.join(", ", NAMES);
      throw new BadInputException("there is no `channel` " + Words.quote(name) + "; " + cure);
    }
    return plain;
  }

  /** Whether it puts a share of the users behind walls. */
  boolean hasWalls() {
    return terrain != null && !terrain.isOffice();
  }

  /** With a floor under the nulls of its sectors. */
  ChannelModel withRealNulls() {
    Details real =
        new Details(
            details.elements(),
            details.mechanicalTiltDeg(),
            details.buildingMetres(),
            details.streetMetres(),
            Antennas.REAL_NULL);
    return new ChannelModel(law, terrain, shadowingDb, tiltDeg, real);
  }

  ChannelModel withShadowingDb(double db) {
    PathLoss changed = new PathLoss(law.at1KmDb(), law.perDecadeDb(), db, law.antennaGainDb());
    return new ChannelModel(changed, terrain, db, tiltDeg, details);
  }
}
