package dev.hetnet.io.internal.pipe;

import java.util.stream.Stream;
import dev.hetnet.io.internal.output.RadioFigures;
import dev.hetnet.io.internal.job.Unserved;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.Backend;
import dev.hetnet.Evaluation;
import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.execution.OrderedJobs;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.input.Band;
import dev.hetnet.io.internal.input.HeldGains;
import dev.hetnet.io.internal.input.HeldMatrix;
import dev.hetnet.io.internal.job.Given;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Request;
import dev.hetnet.io.internal.job.Solver;
import dev.hetnet.io.internal.meaning.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The calls {@code solve} and {@code evaluate}, on some networks of one size. */
final class SolveCall {
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
  private static final String UNSERVED_RATE = "unserved_rate";

  private final Message request;
  private final int count;
  private final int users;
  private final int stationCount;
  private final Set<String> notices = Collections.synchronizedSet(new LinkedHashSet<>());

  /** What reading and solving each network gave notice of, by its number. */
  private final NavigableMap<Integer, List<String>> networkNotices = new ConcurrentSkipListMap<>();

  private final FieldArrays fields;
  private final HeldGains gains;
  private final int threads;
  private final Solver solver;

  /** Empty for {@code evaluate}. */
  private final List<Scheme> schemes;

  private final List<String> metricNames;

  SolveCall(Message request) {
    this.request = request;
    int[] shape = request.ints("shape");
    count = shape[0];
    users = shape[1];
    stationCount = shape[2];
    boolean solving = request.text("call").orElseThrow().equals(Job.SOLVE.key);
    Request given = Tables.request(solving ? Job.SOLVE : Job.EVALUATE, request, notices::add);
    fields = new FieldArrays(request, stationCount, notices::add);
    gains =
        new HeldGains(
            given.get("unit").map(unit -> Unit.parse(unit.text())).orElse(null),
            request.has("complex"),
            given.get("no-link").map(Given::texts).orElse(List.of()),
            given.get("trust-values").filter(Given::truth).isPresent(),
            new Band(
                request.number("flag.noise_dbm").orElse(null),
                request.number("flag.bandwidth_mhz").orElse(null),
                given.get("subcarriers").map(Given::whole).orElse(null)),
            given.get("neighbours").map(Given::whole).orElse(Integer.MAX_VALUE));
    schemes = solving ? List.of(Solver.scheme(given)) : List.of();
    if (request.has("start")) {
      Solver.requireWarm(schemes.get(0), "start");
    }
    // A scheme that cannot keep an association refuses even an empty one, before any is solved.
    solver = new Solver(given, request.has("station") ? Lists.map(schemes, s -> s.keeping(new int[0])) : schemes);
    solver.check(this::tiers, false);
    threads = solver.options().threads();
    solver.shareThreads(count);
    metricNames = metricNames();
    fields.noteMissingTiers(schemes.stream().anyMatch(s -> Schemes.has(s, BuiltIn.Trait.TIERS)));
  }

  private List<String> tiers() {
    return IntStream.range(0, count)
        .mapToObj(fields::stations)
        .flatMap(List::stream)
        .map(Station::tier)
        .distinct()
        .toList();
  }

  int count() {
    return count;
  }

  boolean mayUseVectors() {
    return solver.options().backend().resolve() == Backend.VECTOR;
  }

  /** The last reply. Earlier ones, which say how many networks are finished, go to a listener. */
  Message run(Consumer<Message> progress) {
    List<Message> results = new ArrayList<>();
    long[] last = {System.nanoTime()};
    OrderedJobs.run(
        0,
        count,
        threads,
        this::numberedResult,
        result -> {
          results.add(result);
          if (System.nanoTime() - last[0] > PROGRESS_NANOS && results.size() < count) {
            last[0] = System.nanoTime();
            progress.accept(new Message().put("finished", results.size()));
          }
        });
    Message reply = Message.concat(results);
    Map.Entry<Integer, List<String>> noticed = networkNotices.firstEntry();
    if (noticed != null) {
      reply.put("network_notices", noticed.getValue().toArray(new String[0]));
      reply.put(
          "noticed", request.whole("first").orElse(0) + noticed.getKey(), networkNotices.size());
    }
    return reply
        .put("metric_names", metricNames.toArray(new String[0]))
        .put("notices", notices.toArray(new String[0]));
  }

  /** In a batch, an error names its network. */
  private Message numberedResult(int i) {
    try {
      return result(i);
    } catch (BadInputException e) {
      String where =
          request.whole("first").map(first -> "network " + (first + i) + ": ").orElse("");
      throw new BadInputException(where + e.getMessage());
    }
  }

  private Message result(int i) {
    HeldMatrix matrix = matrix(i);
    Consumer<String> notice = noticesOf(i);
    Network network = gains.network(matrix, fields.stations(i), fields.users(i, users), notice);
    solver.checkTraffic(network);
    solver.noteNetwork(network, notice);
    Message reply = new Message();
    network.bandwidthMhz().ifPresent(mhz -> reply.put("bandwidth_mhz", mhz));
    if (!schemes.isEmpty()) {
      return put(reply, "", solver.solve(scheme(i), network, notice));
    }
    Evaluation score = evaluate(network, i);
    put(reply, "", score.given());
    if (!request.has(UNSERVED_RATE)) {
      Unserved.leftOut(score.given()).ifPresent(text -> notice.accept(text + "; `unservedRate` counts the others too"));
    }
    List<String> wanted = List.of(request.texts("wanted"));
    if (wanted.contains("price")) {
      reply.put("price", score.prices());
    }
    if (wanted.contains("optimum")) {
      put(reply.put("gap", score.gap()), "optimum.", score.optimum());
      if (request.has(UNSERVED_RATE)) {
        Unserved.rewarded(score.optimum()).ifPresent(notice);
      }
    }
    if (wanted.contains("gradient")) {
      reply.put("gradient", flat(score.gradient()));
    }
    if (wanted.contains("link_rate")) {
      reply.put("link_rate", matrix.inPlaces(score.linkRates()));
    }
    return reply;
  }

  /** The scheme with a network's own start and association, if it is given those. */
  private Scheme scheme(int network) {
    Scheme scheme = schemes.get(0);
    if (request.has("start")) {
      List<Map<String, Double>> watts = new ArrayList<>();
      for (double[] row : watts("start", network)) {
        Map<String, Double> byId = new HashMap<>();
        IntStream.range(0, row.length).forEach(n -> byId.put(Integer.toString(n), row[n]));
        watts.add(byId);
      }
      scheme = solver.warm("`start`", watts, notices::add);
    }
    return request.has("station") ? scheme.keeping(association(network)) : scheme;
  }

  private Evaluation evaluate(Network network, int i) {
    int[] station = request.has("station") ? association(i) : null;
    double[][] watts = request.has("power_w") ? watts("power_w", i) : null;
    try {
      return solver.evaluate(network, station, watts, request.number(UNSERVED_RATE).orElse(null));
    } catch (BadInputException e) {
      if (station == null || request.has(UNSERVED_RATE)) {
        throw e;
      }
      // This throws any fault that counting the unserved would not mend.
      solver.evaluate(network, station, watts, 1.0);
      throw new BadInputException(e.getMessage() + "; with `unservedRate`, such a user counts as unserved");
    }
  }

  private int[] association(int network) {
    return Arrays.copyOfRange(request.ints("station"), network * users, (network + 1) * users);
  }

  /** A network's powers in a field: one row, or one for each subband. */
  private double[][] watts(String field, int network) {
    double[] all = request.doubles(field);
    double[][] watts = new double[all.length / count / stationCount][];
    for (int m = 0; m < watts.length; m++) {
      int from = (network * watts.length + m) * stationCount;
      watts[m] = Arrays.copyOfRange(all, from, from + stationCount);
    }
    return watts;
  }

  private static double[] flat(double[][] rows) {
    double[] all = new double[rows.length * rows[0].length];
    for (int m = 0; m < rows.length; m++) {
      System.arraycopy(rows[m], 0, all, m * rows[m].length, rows[m].length);
    }
    return all;
  }

  /** The metrics of every network, which the call's arguments settle before any is solved. */
  private List<String> metricNames() {
    Options options = solver.options();
    List<String> names = new ArrayList<>(Metrics.names());
    if (options.alpha() != 1 || request.has(Field.WEIGHT.argument())) {
      names.add(Metric.ALPHA_MEAN.key);
    }
    if (options.changed().containsKey(Option.RATE.key)) {
      names.add(Metric.BELOW_MINUS_10_DB.key);
    }
    if (options.demandMbps().isPresent() || request.has(Field.DEMAND.argument())) {
      EnumSet.range(Metric.CAPACITY, Metric.SET_ASIDE).forEach(row -> names.add(row.key));
    }
    if (request.has(Field.BANDWIDTH.argument())) {
      Stream.of(Metric.values()).filter(row -> names.contains(row.key)).toList().forEach(row -> row.throughputKey().ifPresent(names::add));
    }
    return names;
  }

  private Message put(Message reply, String prefix, Solution solution) {
    Map<String, Double> metrics = new HashMap<>(solution.metrics().asMap());
    metrics.put(Metric.ALPHA_MEAN.key, solution.metrics().alphaMean());
    RadioFigures.withThroughputs(solution.network(), metrics).forEach(metrics::put);
    solution.traffic().ifPresent(t -> reply.put(prefix + "utilisation", t.utilisations()));
    return reply
        .put(prefix + "station", solution.association())
        .put(prefix + "sinr_db", Arrays.stream(solution.sinrs()).map(PortableMath::toDb).toArray())
        .put(prefix + "rate", solution.rates())
        .put(prefix + "effective_rate", solution.effectiveRates())
        .put(prefix + "load", solution.loads())
        .put(prefix + "power_w", solution.powersWatts())
        .put(
            prefix + "metrics",
            metricNames.stream()
                // Only a capacity with no limit is absent.
                .mapToDouble(name -> metrics.getOrDefault(name, Double.POSITIVE_INFINITY))
                .toArray())
        .put(
            prefix + "subband_w",
            flat(solution.subbandPowersWatts()))
        .put(prefix + "alpha_bound", solution.alphaMeanBound().orElse(Double.POSITIVE_INFINITY))
        .put(prefix + "unserved", solution.metrics().unserved())
        .put(prefix + "iterations", solution.iterations())
        .put(prefix + "vector_share", solution.vectorShare())
        .put(prefix + "upper_bound", solution.upperBound().orElse(Double.POSITIVE_INFINITY))
        .put(prefix + "stop", solution.stop().label());
  }

  private HeldMatrix matrix(int i) {
    HeldMatrix.Rows rows =
        request.has("starts")
            ? new HeldMatrix.Rows(request.ints("starts"), request.ints("columns"))
            : null;
    return new HeldMatrix(
        users,
        stationCount,
        request.reals("gains"),
        i * users * (rows == null ? stationCount : 1),
        rows);
  }

  private Consumer<String> noticesOf(int network) {
    return notice ->
        networkNotices.computeIfAbsent(network, unused -> new ArrayList<>()).add(notice);
  }
}
