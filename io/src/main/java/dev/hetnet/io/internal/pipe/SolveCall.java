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
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.execution.OrderedJobs;
import dev.hetnet.io.internal.input.Band;
import dev.hetnet.io.internal.input.HeldGains;
import dev.hetnet.io.internal.input.HeldMatrix;
import dev.hetnet.io.internal.input.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The calls {@code solve} and {@code evaluate}, on some networks of one size. */
final class SolveCall {
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final Message request;
  private final int count;
  private final int users;
  private final int stationCount;
  private final Set<String> notices = Collections.synchronizedSet(new LinkedHashSet<>());

  /** What reading and solving each network gave notice of, by its number. */
  private final Map<Integer, List<String>> networkNotices = new ConcurrentSkipListMap<>();

  private final StationFields stations;
  private final HeldGains gains;
  private final int threads;
  private final Options options;

  SolveCall(Message request) {
    this.request = request;
    int[] shape = request.ints("shape");
    count = shape[0];
    users = shape[1];
    stationCount = shape[2];
    stations = new StationFields(request, stationCount, notices::add);
    gains =
        new HeldGains(
            request.text("unit").map(Unit::parse).orElse(null),
            request.has("complex"),
            List.of(request.texts("no_link")),
            request.has("trust_values"),
            new Band(
                request.number("flag.noise_dbm").orElse(null),
                request.number("flag.bandwidth_mhz").orElse(null),
                request
                    .whole("subcarriers")
                    .map(n -> Check.atLeast("`subcarriers`", n, 1))
                    .orElse(null)),
            request.whole("neighbours").orElse(Integer.MAX_VALUE));
    Options.Builder builder = OptionFields.of(request, notices::add);
    threads = builder.build().threads();
    options = builder.threads(Math.max(1, threads / count)).build();
  }

  int count() {
    return count;
  }

  boolean mayUseVectors() {
    return options.backend().resolve() == Backend.VECTOR;
  }

  /** The last reply. Earlier ones, which say how many networks are finished, go to a listener. */
  Message run(Consumer<Message> progress) {
    Message reply = new Message();
    SolutionArrays results = new SolutionArrays(count, users, stationCount);
    if (request.text("call").orElseThrow().equals("evaluate")) {
      stations.noteMissingTiers(false);
      SolutionArrays optima = new SolutionArrays(count, users, stationCount);
      double[] gap = new double[count];
      each(
          progress,
          (i, network) -> {
            Evaluation score = evaluate(i, network);
            results.set(i, score.given());
            optima.set(i, score.optimum());
            gap[i] = score.gap();
          });
      optima.addTo(reply.put("gap", gap), "optimum.");
    } else {
      Scheme scheme = scheme();
      stations.noteMissingTiers(List.of("backoff", "bias").contains(scheme.name()));
      each(
          progress,
          (i, network) -> {
            Solution solution = scheme.solve(network, options);
            solution.cautions().forEach(noticesOf(i));
            results.set(i, solution);
          });
    }
    results.addTo(reply, "");
    networkNotices.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                reply
                    .put("network_notices", first.getValue().toArray(new String[0]))
                    .put(
                        "noticed",
                        request.whole("first").orElse(0) + first.getKey(),
                        networkNotices.size()));
    return reply
        .put("metric_names", Metrics.names().toArray(new String[0]))
        .put("notices", notices.toArray(new String[0]));
  }

  private Scheme scheme() {
    Scheme scheme = Scheme.of(request.text("scheme").orElseThrow());
    if (scheme.name().equals("fair-plan")) {
      throw new BadInputException(
          "fair-plan draws other users, which gains alone do not allow; run the command with --profile or --stations");
    }
    for (String word : scheme.name().equals("bias") ? request.texts("bias_tiers") : new String[0]) {
      String tier = OptionFields.tier(word);
      if (IntStream.range(0, count)
          .noneMatch(i -> stations.of(i).stream().anyMatch(s -> s.tier().equals(tier)))) {
        throw new BadInputException(
            "`biasDb` names the tier " + Words.quote(word) + ", which no station has");
      }
    }
    return scheme;
  }

  private Evaluation evaluate(int i, Network network) {
    double[] watts =
        request.has("power_w")
            ? Arrays.copyOfRange(
                request.doubles("power_w"), i * stationCount, (i + 1) * stationCount)
            : network.stations().stream().mapToDouble(Station::fullPowerWatts).toArray();
    return Evaluation.of(
        network,
        Arrays.copyOfRange(request.ints("station"), i * users, (i + 1) * users),
        watts,
        options);
  }

  private void each(Consumer<Message> progress, BiConsumer<Integer, Network> work) {
    long[] last = {System.nanoTime()};
    OrderedJobs.run(
        0,
        count,
        threads,
        i -> {
          try {
            work.accept(i, network(i));
          } catch (BadInputException e) {
            throw request
                .whole("first")
                .<BadInputException>map(
                    first ->
                        new BadInputException("network " + (first + i) + ": " + e.getMessage()))
                .orElse(e);
          }
          return i + 1;
        },
        finished -> {
          if (System.nanoTime() - last[0] > PROGRESS_NANOS && finished < count) {
            last[0] = System.nanoTime();
            progress.accept(new Message().put("finished", new int[] {finished}));
          }
        });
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
        stations.of(i),
        Map.of(),
        noticesOf(i));
  }

  private Consumer<String> noticesOf(int network) {
    return notice ->
        networkNotices.computeIfAbsent(network, unused -> new ArrayList<>()).add(notice);
  }
}
