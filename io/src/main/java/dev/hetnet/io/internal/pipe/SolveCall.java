package dev.hetnet.io.internal.pipe;

import dev.hetnet.Backend;
import dev.hetnet.Evaluation;
import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.execution.OrderedJobs;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.input.Band;
import dev.hetnet.io.internal.input.HeldGains;
import dev.hetnet.io.internal.input.HeldMatrix;
import dev.hetnet.io.internal.job.Given;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Request;
import dev.hetnet.io.internal.job.Solver;
import dev.hetnet.io.internal.job.Unserved;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The calls {@code solve} and {@code evaluate}, on some networks of one size. */
final class SolveCall {
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
  private static final String UNSERVED_RATE = "unserved_rate";

  /** A search or a learner scores many solutions of one network, and reading it takes longest. */
  private static final Latest<Network> LAST_NETWORK = new Latest<>();

  private static final int MOST_REMEMBERED_LINKS = 1 << 20;

  /** With the rules of reading, these are all that a network is made of. */
  private static final List<String> NETWORK_FIELDS =
      Stream.of(
              List.of("shape", "gains", "starts", "columns"),
              FieldArrays.OF_STATIONS,
              Lists.map(Field.OF_USERS, Field::argument))
          .flatMap(List::stream)
          .toList();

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

  private final SolutionArrays arrays;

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
    solver =
        new Solver(
            given,
            request.has("station") ? Lists.map(schemes, s -> s.keeping(new int[0])) : schemes);
    solver.check(this::tiers, false);
    threads = solver.options().threads();
    solver.shareThreads(count);
    arrays = new SolutionArrays(request, solver.options());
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
        .put("metric_names", arrays.metricNames())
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
    Network network = network(matrix, i, notice);
    solver.checkTraffic(network);
    solver.noteNetwork(network, notice);
    Message reply = new Message();
    if (!schemes.isEmpty()) {
      return arrays.put(reply, "", solver.solve(scheme(i), network, notice));
    }
    Evaluation score = evaluate(network, i);
    arrays.put(reply, "", score.given());
    if (!request.has(UNSERVED_RATE)) {
      Unserved.leftOut(score.given())
          .ifPresent(text -> notice.accept(text + "; `unservedRate` counts the others too"));
    }
    List<String> wanted = List.of(request.texts("wanted"));
    if (wanted.contains("price")) {
      reply.put("price", score.prices());
    }
    if (wanted.contains("optimum")) {
      arrays.put(reply.put("gap", score.gap()), "optimum.", score.optimum());
      if (request.has(UNSERVED_RATE)) {
        Unserved.rewarded(score.optimum()).ifPresent(notice);
      }
    }
    if (wanted.contains("gradient")) {
      reply.put("gradient", SolutionArrays.flat(score.gradient()));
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
      throw new BadInputException(
          e.getMessage() + "; with `unservedRate`, such a user counts as unserved");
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

  private Network network(HeldMatrix matrix, int i, Consumer<String> notice) {
    List<Station> stations = fields.stations(i);
    Function<Consumer<String>, Network> read =
        said -> gains.network(matrix, stations, fields.users(i, users), said);
    return !schemes.isEmpty() || count > 1 || (long) users * stationCount > MOST_REMEMBERED_LINKS
        ? read.apply(notice)
        : LAST_NETWORK.get(request.values(NETWORK_FIELDS, gains), read, notice);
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
