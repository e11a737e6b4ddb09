package dev.hetnet.io.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.Trace;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** The files of one solution. */
public final class SolutionFiles {
  /** A further column of {@code association.csv}. A value that is not finite is left empty. */
  record UserColumn(String name, IntToDoubleFunction value) {}

  private SolutionFiles() {}

  /** Stages the files, with a prefix before each name. {@code extra} is added to the summary. */
  public static void write(
      OutputFolder folder, String prefix, Solution solution, Map<String, Double> extra) {
    write(folder, prefix, solution, RowOrder.OF_THE_NETWORK, List.of(), extra);
  }

  /** The same for the solution of a plan, whose users also have an RSRP. */
  public static void writePlanned(
      OutputFolder folder, String prefix, Solution solution, RowOrder order, Map<String, ?> extra) {
    write(
        folder,
        prefix,
        solution,
        order,
        List.of(new UserColumn("rsrp_dbm", solution::rsrpDbm)),
        extra);
  }

  private static void write(
      OutputFolder folder,
      String prefix,
      Solution solution,
      RowOrder order,
      List<UserColumn> given,
      Map<String, ?> extra) {
    List<UserColumn> more = Lists.join(given, TrafficFigures.ofUsers(solution));
    folder.write(
        prefix + "association.csv",
        out -> {
          out.write(userColumns(solution.network(), more));
          users(solution, "", order, more, out);
        });
    List<List<String>> powers = new ArrayList<>(List.of(stationColumns(solution)));
    stations(solution, order, powers::add);
    folder.table(prefix + "power.csv", powers);
    folder.csv(prefix + "trace.csv", csv -> trace(solution.trace(), csv));
    folder.summary(prefix + "summary.json", summary(solution, extra));
  }

  /** The header of {@code association.csv}. */
  static String userColumns(Network network, List<UserColumn> more) {
    return "user,station,sinr_db,rate,effective_rate"
        + (network.bandwidthMhz().isPresent() ? ",throughput_mbps" : "")
        + String.join("", Lists.map(more, column -> "," + column.name()))
        + "\n";
  }

  /** Writes the rows of {@code association.csv}, each starting with a prefix. */
  static void users(
      Solution solution, String prefix, RowOrder order, List<UserColumn> more, Writer out)
      throws IOException {
    Network network = solution.network();
    OptionalDouble mhz = network.bandwidthMhz();
    String[] stations =
        network.stations().stream().map(s -> Csv.cell(s.id(), false)).toArray(String[]::new);
    ParallelRows.write(
        out,
        network.userCount(),
        (text, row) -> {
          int k = order.user().applyAsInt(row);
          text.append(prefix).append(Csv.cell(network.userId(k), prefix.isEmpty())).append(',');
          if (solution.station(k) == Solution.UNSERVED) {
            text.append(',');
          } else {
            text.append(stations[solution.station(k)]).append(',');
            Numbers.append(text, PortableMath.toDb(solution.sinr(k)));
          }
          double effectiveRate = solution.effectiveRate(k);
          Numbers.append(text.append(','), solution.rate(k));
          Numbers.append(text.append(','), effectiveRate);
          if (mhz.isPresent()) {
            Numbers.append(text.append(','), mhz.getAsDouble() * effectiveRate);
          }
          for (UserColumn column : more) {
            double value = column.value().applyAsDouble(k);
            text.append(',').append(Double.isFinite(value) ? Numbers.format(value) : "");
          }
          text.append('\n');
        });
  }

  /** The header of {@code power.csv}. */
  static List<String> stationColumns(Solution solution) {
    return Lists.join(
        new NameColumn(solution.network().stations()).header(List.of("station", "load", "power_w")),
        new SubbandColumns(solution).names("power_w"),
        TrafficFigures.ofStations(solution).keySet());
  }

  /** Hands over the rows of {@code power.csv}. */
  static void stations(Solution solution, RowOrder order, Consumer<List<String>> rows) {
    List<Station> stations = solution.network().stations();
    NameColumn names = new NameColumn(stations);
    SubbandColumns subbands = new SubbandColumns(solution);
    Collection<double[]> traffic = TrafficFigures.ofStations(solution).values();
    for (int row = 0; row < stations.size(); row++) {
      int n = order.station().applyAsInt(row);
      List<String> cells =
          List.of(
              Csv.protect(stations.get(n).id()),
              Integer.toString(solution.load(n)),
              Numbers.format(solution.powerWatts(n)));
      rows.accept(
          Lists.join(
              names.row(cells, Csv.protect(stations.get(n).name())),
              subbands.cells(n, Numbers::format),
              Lists.map(traffic, column -> Numbers.format(column[n]))));
    }
  }

  private static void trace(Trace trace, CsvWriter csv) {
    csv.writeRecord("loop", "round", "step", "objective", "change", "backtracks");
    for (Trace.Round r : trace.rounds()) {
      csv.writeRecord("outer", "" + r.round(), "", Numbers.format(r.objective()), "", "");
    }
    for (Trace.Iteration i : trace.iterations()) {
      String objective = Numbers.format(i.objective());
      csv.writeRecord(
          "association", "" + i.round(), "" + i.iteration(), objective, "", "" + i.backtracks());
    }
    for (Trace.Sweep s : trace.sweeps()) {
      csv.writeRecord("power", "" + s.round(), "" + s.sweep(), "", Numbers.format(s.change()), "");
    }
  }

  /**
   * With weights or alpha: what no association exceeds at these powers, and how far off that is.
   * From the scheme {@code capacity}: what no powers exceed under this association.
   */
  static Map<String, Double> bounds(Solution solution) {
    Map<String, Double> bounds = new LinkedHashMap<>();
    solution
        .alphaMeanBound()
        .ifPresent(
            bound -> {
              double reached = solution.metrics().alphaMean();
              bounds.put("alpha_mean_upper_bound", bound);
              bounds.put("alpha_mean_gap", reached > 0 ? bound / reached - 1 : 0);
            });
    solution
        .traffic()
        .ifPresent(
            t -> t.capacityAtAnyPowers().ifPresent(b -> bounds.put(Figures.CAPACITY_BOUND, b)));
    return bounds;
  }

  static Map<String, Object> summary(Solution solution, Map<String, ?> extra) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("scheme", solution.scheme());
    fields.put("backend", solution.backend());
    fields.put("engine", solution.engine());
    fields.put("stations", solution.network().stations().size());
    fields.put("users", solution.network().userCount());
    fields.put("unserved", solution.metrics().unserved());
    if (solution.network().hasFarField()) {
      fields.put("far_field", true);
    }
    fields.put("stop", solution.stop().label());
    fields.put("iterations", solution.iterations());
    fields.putAll(RadioFigures.withThroughputs(solution));
    Map<String, Integer> loads = RadioFigures.loads(solution);
    if (!loads.isEmpty()) {
      fields.put("load_by_carrier", loads);
    }
    solution.upperBound().ifPresent(bound -> fields.put("upper_bound", bound));
    fields.putAll(bounds(solution));
    fields.putAll(TrafficFigures.fields(solution));
    fields.putAll(extra);
    fields.put("vector_share", solution.vectorShare());
    return fields;
  }
}
