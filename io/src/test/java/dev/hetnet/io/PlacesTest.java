package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Point;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where stations and users are, and the users' file beside gains. */
class PlacesTest {
  private static final String GAINS = "--gains {user,a,b/u,-80,-90/v,-100,-85}";

  @TempDir Path dir;

  private void assertInTown(String stations) {
    String flags = "--users {PEOPLE} --stations {%s}";
    Inline.assertSame(
        Inline.read(dir, flags.formatted(stations)),
        Inline.read(dir, flags.formatted("id,lat,lon/a,48.85,2.35/b,48.86,2.36")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,geometry/a,POINT (2.35 48.85)/b,POINT(2.36 48.86)",
        "id,WKT/a,POINT Z (2.35 48.85 0)/b,SRID=4326;POINT (2.36 48.86)",
        "id;position/a;48.85, 2.35/b;48.86, 2.36",
        "id,coordinates/a,\"(48.85, 2.35)\"/b,\"(48.86, 2.36)\"",
        "id;where/a;{'lon': 2.35, 'lat': 48.85}/b;{'lon': 2.36, 'lat': 48.86}",
        "id;lat;lon/a;48°51'00\"N;2°21'00\"E/b;48°51'36\"N;2°21'36\"E",
        "id,Latitude of the mast,Longitude of the mast/a,48.85,2.35/b,48.86,2.36",
        "id,X,Y/a,2.35,48.85/b,2.36,48.86",
        "48.85,2.35/48.86,2.36",
        "a,48.85,2.35/b,48.86,2.36",
        "id,lat,lon,x,y/a,48.85,2.35,261601,6249448/b,48.86,2.36,262714,6251140"
      })
  void degreesComeInManyShapes(String stations) {
    assertInTown(stations);
  }

  @Test
  void aGeometryGoesBeforeXAndY() {
    String feature =
        "{'type':'Feature','geometry':{'type':'Point','coordinates':[%s]},'properties':{%s}}";
    assertInTown(
        (feature.formatted("2.35,48.85", "'X':0,'Y':0")
                + "/"
                + feature.formatted("2.36,48.86", "'X':732,'Y':1112"))
            .replace('\'', '"'));
  }

  /** A hundredth of a degree is 1,112 m to the north and 732 m to the east here. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5732,1112 | 5000
          6113,1692 | 0
          """)
  void xAndYBesideDegreesCountOnlyIfTrueToScale(String second, double offset) {
    String table = "lat,lon,x,y/48.85,2.35,5000,0/48.86,2.36,%s".formatted(second);
    List<Point> places =
        NetworkReader.builder()
            .stations(Read.file(dir, "s", table))
            .notices(notice -> {})
            .readDrop()
            .stations();
    assertThat(Math.sqrt(places.get(1).minus(places.get(0)).squared()))
        .isCloseTo(1331, within(4.0));
    assertThat(places.get(0).x()).isCloseTo(offset, within(1000.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,0/0,2000", "a,0,0/b,0,2000"})
  void rowsWithNoHeaderAreMetres(String stations) {
    Inline.read(dir, "--users {0,1000} --stations {" + stations + "}")
        .has(new double[] {-128.1, -128.1});
  }

  @Test
  void mostUsersMustBeWithin100Km() {
    String flags = "--stations {x_m,y_m/0,0} --users {x_m,y_m/0,500/0,%s/0,101000}";
    assertThat(Inline.read(dir, flags.formatted(99000)).users()).hasSize(3);
    Read.refused(Inline.reader(dir, flags.formatted(102000)), "km");
  }

  @ParameterizedTest
  @ValueSource(strings = {"indoor/1/0/", "Indoor/yes/no/no", "室内/是/否/否"})
  void anIndoorUserLoses20Db(String column) {
    String flags = "--stations {x_m,y_m/0,0} --users {x_m,y_m/0,1000/1000,0/-1000,0 & %s}";
    Inline.read(dir, flags.formatted(column))
        .has(new double[] {-148.1}, new double[] {-128.1}, new double[] {-128.1});
  }

  @Test
  void inAnOfficeAllUsersAreAlike() {
    String flags = "--channel inh --stations {x_m,y_m/0,0} --users {x_m,y_m/0,20/30,0%s}";
    Read read = Inline.read(dir, flags.formatted(" & indoor/1/0"));
    Inline.assertSame(read, Inline.read(dir, flags.formatted("")));
    assertThat(read.notices()).contains("indoor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          user,a,b/u,-80,-90/v,-100,-85 | id,x_m,y_m/v,30,40/u,10,20 | u v
          user,a,b/u,-80,-90/v,-100,-85 | x_m,y_m/10,20/30,40        | u v
          -80,-90/-100,-85              | id,x_m,y_m/p,10,20/q,30,40 | p q
          user,station,gain/u,a,-80/u,b,-90/v,a,-100/v,b,-85 | user,x_m,y_m/v,30,40/u,10,20 | u v
          """)
  void usersBesideGainsAreMatchedByIdOrOrder(String gains, String users, String ids) {
    String flags = "--stations {id,x_m,y_m/a,0,0/b,90,0} --rows users --gains {%s} --users {%s}";
    Read read = Inline.read(dir, flags.formatted(gains, users));
    read.has(new double[] {-80, -90}, new double[] {-100, -85});
    assertThat(read.users()).containsExactly(ids.split(" "));
    assertThat(read.input().drop(0).users()).containsExactly(new Point(10, 20), new Point(30, 40));
  }

  @Test
  void indoorLeavesGivenGainsAlone() {
    Inline.read(dir, GAINS + " --users {id,indoor/u,1/v,0}")
        .has(new double[] {-80, -90}, new double[] {-100, -85});
  }

  @ParameterizedTest
  @ValueSource(strings = {"id,x_m,y_m/p,0,0/q,50,0", "x_m,y_m/0,0/50,0/90,0"})
  void usersThatDoNotMatchTheGainsAreRefused(String users) {
    Read.refused(Inline.reader(dir, GAINS + " --users {" + users + "}"), "user");
  }
}
