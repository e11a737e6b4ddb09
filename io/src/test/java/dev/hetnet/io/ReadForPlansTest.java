package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Station;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link NetworkReader.Builder#forPlans} promises of rows, statuses and deleted sites. */
class ReadForPlansTest {
  private static final String SITES = "id,lat,lon,azimuth_deg,status";

  @TempDir Path dir;

  /** Three sectors at each site. The first site is far west, so the origin moves without it. */
  private static List<String> sectors(int sites) {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      double lat = 51 + 0.02 * random.nextDouble();
      double lon = site == 0 ? 0.02 : 0.05 + 0.002 * (site - sites / 2.0 + 0.2);
      for (int i = 0; i < 3; i++) {
        rows.add(String.format(Locale.ROOT, "s%d-%d,%.6f,%.6f,%d,on", site, i, lat, lon, 120 * i));
      }
    }
    return rows;
  }

  private static List<String> people(boolean ids) {
    Random random = new Random(2);
    return IntStream.range(0, 40)
        .mapToObj(
            k ->
                String.format(
                    Locale.ROOT,
                    "%s%.6f,%.6f,%d",
                    ids ? "k" + k + "," : "",
                    51 + 0.02 * random.nextDouble(),
                    0.04 + 0.02 * random.nextDouble(),
                    1 + k % 3))
        .toList();
  }

  private static List<String> shuffled(List<String> rows) {
    List<String> copy = new ArrayList<>(rows);
    Collections.shuffle(copy, new Random(3));
    return copy;
  }

  private Path file(String name, String header, List<String> rows) {
    return Read.file(dir, name, header + "/" + String.join("/", rows));
  }

  private NetworkReader.Builder sites(String header, List<String> rows) {
    return NetworkReader.builder()
        .stations(file("sites.csv", header, rows))
        .channel("uma")
        .indoorShare(0.5)
        .forPlans(true);
  }

  private static void assertSame(Network one, Network other) {
    assertThat(other.stations()).isEqualTo(one.stations());
    assertThat(other.gainsLinear()).containsExactly(one.gainsLinear());
    assertThat(other.userFigures("weight")).containsExactly(one.userFigures("weight"));
  }

  /** Every link of the smaller network, and of its other users, is the larger one's. */
  private static void assertWithin(Read larger, Read smaller, double share) {
    for (boolean others : new boolean[] {false, true}) {
      Network all = others ? larger.network().otherUsers(2) : larger.network();
      Network some = others ? smaller.network().otherUsers(2) : smaller.network();
      for (int n = 0; n < some.stations().size(); n++) {
        int same = larger.stations().indexOf(some.stations().get(n).id());
        for (int k = 0; k < some.userCount(); k++) {
          assertThat(some.gain(k, n) / all.gain(k, same)).isCloseTo(1, within(share));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"random,6,1000", "random,50,8", "named,6,1000", "named,50,8", "unnamed,6,1000"})
  void theOrderOfRowsChangesNothing(String users, int sites, int neighbours) {
    List<Drop> drops = new ArrayList<>();
    for (boolean shuffle : new boolean[] {false, true}) {
      List<String> rows = shuffle ? shuffled(sectors(sites)) : sectors(sites);
      List<String> people = people(users.equals("named"));
      NetworkReader.Builder reader = sites(SITES, rows).neighbours(neighbours);
      String header = (users.equals("named") ? "id," : "") + "lat,lon,weight";
      Input input =
          Read.of(
                  users.equals("random")
                      ? reader.userCount(40)
                      : reader.users(
                          file("users.csv", header, shuffle ? shuffled(people) : people)))
              .input();
      assertThat(input.listedStations().stream().map(Station::id))
          .containsExactlyElementsOf(rows.stream().map(row -> row.split(",", 2)[0]).toList());
      assertThat(input.listedUserIds()).hasSize(users.equals("random") ? 0 : 40);
      assertThat(input.drop().network().stations().stream().map(Station::id)).isSorted();
      drops.add(input.drop());
    }
    assertThat(drops.get(1).users()).isEqualTo(drops.get(0).users());
    assertSame(drops.get(0).network(), drops.get(1).network());
    assertSame(drops.get(0).network().otherUsers(1), drops.get(1).network().otherUsers(1));
  }

  @Test
  void aStatusMovesNoUserAndChangesNoOtherLink() {
    Read all = Read.of(sites(SITES, sectors(6)));
    List<String> rows = sectors(6);
    rows.replaceAll(row -> row.matches("s[03]-.*|s1-1.*") ? row.replace(",on", ",off") : row);
    Read some = Read.of(sites(SITES, rows).userCount(all.network().userCount()));
    assertThat(some.stations()).hasSize(11);
    assertThat(some.input().listedStations()).hasSize(18);
    assertThat(some.input().drop().users()).isEqualTo(all.input().drop().users());
    assertWithin(all, some, 1e-6);
  }

  @Test
  void aStatusMovesNoUserOfTheUsualNumber() {
    List<String> rows = sectors(6);
    List<?> before = Read.of(sites(SITES, rows)).input().drop().users();
    rows.set(4, rows.get(4).replace(",on", ",off"));
    assertThat(Read.of(sites(SITES, rows)).input().drop().users()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s0-.*", "s5-.*", "s2-0.*"})
  void deletingRowsChangesNoOtherLinkOfAListedUser(String gone) {
    Path users = file("users.csv", "id,lat,lon,weight", people(true));
    List<String> rows = sectors(6);
    rows.replaceAll(row -> row + ",6");
    Read all = Read.of(sites(SITES + ",tilt_deg", rows).users(users));
    rows.removeIf(row -> row.matches(gone));
    // Where the origin moves, the map turns by a tenth of a degree, and other users' steps with it.
    assertWithin(all, Read.of(sites(SITES + ",tilt_deg", rows).users(users)), 0.05);
  }

  @Test
  void otherUsersKeepTheirWeightsAndWalls() {
    Path users = Read.file(dir, "u.csv", "id,x_m,y_m,weight,indoor/b,0,1000,3,1/a,0,1001,2,0");
    Network other =
        Read.of(
                NetworkReader.builder()
                    .stations(Read.file(dir, "s.csv", "id,x_m,y_m/m,0,0"))
                    .users(users)
                    .shadowingDb(0)
                    .forPlans(true))
            .network()
            .otherUsers(1);
    assertThat(other.userFigures("weight")).containsExactly(2, 3);
    assertThat(10 * Math.log10(other.gain(0, 0))).isCloseTo(-128.1, within(0.1));
    assertThat(10 * Math.log10(other.gain(1, 0))).isCloseTo(-148.1, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user,c,b,a/u2,-90,-100,-120/u0,-90,-120,-100/u1,-90,,-110",
        "user,station,gain_db/u1,a,-110/u2,b,-100/u2,c,-90/u0,b,-120/u2,a,-120/u0,a,-100"
      })
  void gainsAreSortedToo(String gains) {
    Read read =
        Read.of(
                NetworkReader.builder()
                    .gains(Read.file(dir, "g.csv", gains))
                    .stations(Read.file(dir, "s.csv", "id,name,status/b,B,on/c,C,off/a,A,on"))
                    .users(Read.file(dir, "u.csv", "id,weight/u1,2/u2,3/u0,1"))
                    .forPlans(true))
            .has(Read.GAINS);
    assertThat(read.input().listedStations())
        .extracting(Station::name)
        .containsExactly("B", "C", "A");
    assertThat(read.input().listedUserIds().get(0)).isEqualTo(gains.contains(",c,b") ? "u2" : "u1");
    assertThat(read.network().userFigures("weight")).containsExactly(1, 2, 3);
  }

  @Test
  void gainsWithNoUserIdsGoByTheirValues() {
    List<Network> networks = new ArrayList<>();
    for (String gains :
        List.of("a,b/-100,-120/-110,-90/-120,-100", "b,a/-100,-120/-120,-100/-90,-110")) {
      Path file = Read.file(dir, "g.csv", gains);
      networks.add(
          Read.of(NetworkReader.builder().gains(file).rows("users").forPlans(true)).network());
    }
    assertSame(networks.get(0), networks.get(1));
  }
}
