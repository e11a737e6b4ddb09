package dev.hetnet.io.internal.pipe;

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
import java.util.stream.Stream;

/** The calls {@code solve} and {@code evaluate}, on some networks of one size. */
final class SolveCall {
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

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
    solver = new Solver(given, schemes);
    solver.check(this::tiers, false);
    threads = solver.options().threads();
    solver.shareThreads(count);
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
        .put("metric_names", metricNames().toArray(new String[0]))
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
    Network network = network(i);
    solver.checkTraffic(network);
    if (!schemes.isEmpty()) {
      return put(new Message(), "", solver.solve(schemes.get(0), network, noticesOf(i)));
    }
    int[] station = Arrays.copyOfRange(request.ints("station"), i * users, (i + 1) * users);
    Evaluation score = solver.evaluate(network, station, request.has("power_w") ? watts(i) : null);
    return put(
        put(new Message().put("gap", score.gap()), "", score.given()), "optimum.", score.optimum());
  }

  /** A network's powers: one row, or one for each subband. */
  private double[][] watts(int network) {
    double[] all = request.doubles("power_w");
    double[][] watts = new double[all.length / count / stationCount][];
    for (int m = 0; m < watts.length; m++) {
      int from = (network * watts.length + m) * stationCount;
      watts[m] = Arrays.copyOfRange(all, from, from + stationCount);
    }
    return watts;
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
    return names;
  }

  private Message put(Message reply, String prefix, Solution solution) {
    Map<String, Double> metrics = new HashMap<>(solution.metrics().asMap());
    metrics.put(Metric.ALPHA_MEAN.key, solution.metrics().alphaMean());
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
            metricNames().stream()
                // Only a capacity with no limit is absent.
                .mapToDouble(name -> metrics.getOrDefault(name, Double.POSITIVE_INFINITY))
                .toArray())
        .put(
            prefix + "subband_w",
            Stream.of(solution.subbandPowersWatts()).flatMapToDouble(Arrays::stream).toArray())
        .put(prefix + "alpha_bound", solution.alphaMeanBound().orElse(Double.POSITIVE_INFINITY))
        .put(prefix + "unserved", solution.metrics().unserved())
        .put(prefix + "iterations", solution.iterations())
        .put(prefix + "vector_share", solution.vectorShare())
        .put(prefix + "upper_bound", solution.upperBound().orElse(Double.POSITIVE_INFINITY))
        .put(prefix + "stop", solution.stop().label());
  }

  private Network network(int i) {
    HeldMatrix.Rows rows =
        request.has("starts")
            ? new HeldMatrix.Rows(request.ints("starts"), request.ints("columns"))
            : null;
    return gains.network(
        new HeldMatrix(
            users,
            stationCount,
            request.reals("gains"),
            i * users * (rows == null ? stationCount : 1),
            rows),
        fields.stations(i),
        fields.users(i, users),
        noticesOf(i));
  }

  private Consumer<String> noticesOf(int network) {
    return notice ->
        networkNotices.computeIfAbsent(network, unused -> new ArrayList<>()).add(notice);
  }
}
