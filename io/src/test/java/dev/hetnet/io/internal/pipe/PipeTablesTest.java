package dev.hetnet.io.internal.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Station;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.io.Rows;
import dev.hetnet.io.internal.input.Band;
import dev.hetnet.io.internal.input.HeldGains;
import dev.hetnet.io.internal.input.HeldMatrix;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every row of each table, through the messages of the Python package. */
class PipeTablesTest {
  /** Solves a network of one station and one user. */
  private static Message solve(String... arguments) {
    Message request = new Message().put("call", "solve").put("shape", 1, 1, 1).put("gains", -100.0);
    return new SolveCall(request.put("arguments", arguments)).run(progress -> {});
  }

  @ParameterizedTest
  @EnumSource
  void option(Option row) {
    String name = row.flags.get(0).replace('-', '_');
    assertThat(Tables.reply().texts("solve")).contains(name);
    Message message = new Message().put("arguments", name + "=" + Rows.unusual(row));
    Solver solver = new Solver(Tables.request(Job.SOLVE, message, notice -> {}), List.of());
    assertThat(Rows.seen(solver.options())).isEqualTo(Rows.seen(Rows.options(row)));
  }

  @ParameterizedTest
  @EnumSource
  void field(Field row) {
    assertThat(Tables.reply().texts(Field.OF_USERS.contains(row) ? "users" : "stations"))
        .contains(row.argument());
    assertThat(row.argument()).as("a name on the wire").hasSizeLessThanOrEqualTo(23);
    Message message = new Message();
    DropArrays.putFields(Rows.sites(row, Rows.unusual(row)).drop(1, 0).network(), message);
    FieldArrays fields = new FieldArrays(message, 2, notice -> {});
    HeldGains gains = new HeldGains(null, false, List.of(), true, new Band(null, null, null), 2);
    HeldMatrix matrix = new HeldMatrix(3, 2, at -> -100, 0, null);
    Rows.assertHas(
        gains.network(matrix, fields.stations(0), fields.users(0, 3), notice -> {}), row);
  }

  @ParameterizedTest
  @EnumSource
  void schemeAndMetrics(BuiltIn row) {
    if (row.has(BuiltIn.Trait.DRAWS_USERS)) {
      assertThatThrownBy(() -> solve("scheme=" + row.key)).hasMessageContaining("other users");
      return;
    }
    Network network =
        Network.builder()
            .stations(List.of(Station.macro("0")))
            .gainsDb(1, new double[] {-100})
            .build();
    Map<String, Double> metrics =
        Scheme.of(row.key).solve(network, Rows.options(row)).metrics().asMap();
    Stream<String> needed =
        Rows.neededBy(row).stream().map(option -> option.flags.get(0) + "=" + Rows.unusual(option));
    Message reply =
        solve(Stream.concat(Stream.of("scheme=" + row.key), needed).toArray(String[]::new));
    assertThat(reply.texts("metric_names")).containsExactlyElementsOf(metrics.keySet());
    assertThat(Arrays.stream(reply.doubles("metrics"))).containsExactlyElementsOf(metrics.values());
  }
}
