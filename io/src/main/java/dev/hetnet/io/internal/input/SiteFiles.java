package dev.hetnet.io.internal.input;

import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.column.Part;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Real sites, and their users where a file gives those. */
public final class SiteFiles {
  private SiteFiles() {}

  /** Their scenario, with the default shadowing. */
  public static Scenario read(
      Path stationsFile, @Nullable Path usersFile, Band band, Reading reading) {
    Consumer<String> notices = reading.notices();
    Listing people = usersFile == null ? null : Listing.read(usersFile, Part.USERS, reading);
    Listing sites = Listing.read(stationsFile, Part.STATIONS, reading);
    List<Coordinates> places = people == null ? List.of(own(sites)) : common(sites, people);
    Coordinates anchor = places.get(0);
    List<Station> stations = StationColumns.read(sites, IdColumns.best(sites), band, true, notices);
    places.forEach(Coordinates::read);
    Separation.check(anchor, people == null ? null : places.get(1), reading);
    List<Point> masts = anchor.metres(anchor);
    anchor.georeference().ifPresent(earth -> turnToGrid(stations, masts, earth));
    Scenario scenario = Scenario.sites(stationsFile.toString(), stations, masts);
    report(sites, anchor, notices);
    anchor.georeference().ifPresent(reading.report()::place);
    if (people == null) {
      return scenario;
    }
    IdColumns users = IdColumns.best(people);
    users.use(people, notices);
    Scenario peopled = scenario.withUsers(users.ids(), places.get(1).metres(anchor));
    for (Field field : Field.OF_USERS) {
      double[] values = RadioColumns.ofUsers(people, field, notices);
      peopled = values.length == 0 ? peopled : peopled.withUserFigures(field.key, values);
    }
    report(people, places.get(1), notices);
    return peopled;
  }

  /** Meridians converge, so away from the origin north is not straight up the map. */
  private static void turnToGrid(List<Station> stations, List<Point> masts, Georeference earth) {
    for (int n = 0; n < masts.size(); n++) {
      Station station = stations.get(n);
      if (station.azimuthDeg().isPresent()) {
        stations.set(
            n,
            station.withAzimuthDeg(
                (station.azimuthDeg().getAsDouble() + earth.northDeg(masts.get(n))) % 360));
      }
    }
  }

  private static void report(Listing listing, Coordinates places, Consumer<String> notices) {
    if (listing.headerless() && listing.columns().header().has(List.of("x"))) {
      notices.accept(
          listing.file()
              + " has no header, so its positions are read as "
              + (places.inDegrees() ? "latitude, then longitude" : "x, then y, in metres"));
    } else if (places.inDegrees() && Coordinates.named(listing, true) == null) {
      notices.accept(
          listing.file()
              + ": x is read as the longitude and y as the latitude, since the other file is in degrees");
    }
    listing.report(notices);
  }

  private static Coordinates own(Listing listing) {
    Coordinates metres = Coordinates.named(listing, false);
    Coordinates degrees = Coordinates.named(listing, true);
    Coordinates found =
        metres == null || (degrees != null && metres.looksLikeDegrees()) ? degrees : metres;
    if (found == null) {
      throw listing
          .columns()
          .error(
              "the "
                  + listing.part()
                  + " need positions; add the columns x_m,y_m or lat,lon in decimal degrees, or name them as in `column(\"lat=NAME\")`");
    }
    return found;
  }

  /** The stations' and the users' positions, in a form that both have. */
  private static List<Coordinates> common(Listing sites, Listing people) {
    boolean degrees = own(people).inDegrees();
    for (List<Optional<Coordinates>> pair :
        List.of(
            both(Coordinates.named(sites, true), Coordinates.named(people, true)),
            both(Coordinates.named(sites, false), Coordinates.named(people, false)),
            both(Coordinates.asDegrees(sites), Coordinates.named(people, true)),
            both(Coordinates.named(sites, true), Coordinates.asDegrees(people)))) {
      if (pair.stream().allMatch(Optional::isPresent)) {
        return pair.stream().map(Optional::orElseThrow).toList();
      }
    }
    own(sites);
    throw sites
        .columns()
        .error(
            "the users' positions are in "
                + (degrees ? "lat,lon" : "x_m,y_m")
                + ", so the stations need those columns too");
  }

  private static List<Optional<Coordinates>> both(
      @Nullable Coordinates sites, @Nullable Coordinates people) {
    return List.of(Optional.ofNullable(sites), Optional.ofNullable(people));
  }
}
