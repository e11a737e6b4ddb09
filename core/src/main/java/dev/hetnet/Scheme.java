package dev.hetnet;

import dev.hetnet.internal.kernel.Workspace;
import dev.hetnet.internal.scheme.Observer;
import dev.hetnet.internal.scheme.Outcome;
import dev.hetnet.internal.scheme.PaperSchemes;
import dev.hetnet.internal.scheme.Settings;
import java.util.function.Function;

/**
 * A way to choose each user's station and each station's power.
 *
 * <p>In every scheme a tie goes to the lowest station number, an absent link is never chosen, and a
 * user with no link is unserved. Equation numbers are those of T. Zhou, arXiv:1607.00853.
 */
public final class Scheme {
  /** What a scheme runs. */
  private interface Algorithm {
    Outcome run(Network network, Workspace workspace, Settings settings, Observer observer);
  }

  private final String name;
  private final Algorithm algorithm;

  private Scheme(String name, Algorithm algorithm) {
    this.name = name;
    this.algorithm = algorithm;
  }

  /** Full power; each user takes its highest rate. This crowds the macro stations. */
  public static Scheme mara() {
    return fromPaper("mara", PaperSchemes::mara);
  }

  /**
   * The paper's Algorithm 1: association for the sum of effective rates, eq. (2), at full power. It
   * is a heuristic, and usually ends in a short cycle.
   */
  public static Scheme uamser() {
    return fromPaper("uamser", PaperSchemes::uamser);
  }

  /**
   * The paper's Algorithm 2: {@link #uamser} and the power update of eq. (24) in turn. Its
   * objective can starve weak users, so read {@link Metrics#p5Rate} beside the mean.
   */
  public static Scheme juapcmser() {
    return fromPaper("juapcmser", PaperSchemes::juapcmser);
  }

  private static Scheme fromPaper(String name, Function<PaperSchemes, Outcome> method) {
    return new Scheme(
        name,
        (network, workspace, settings, observer) ->
            method.apply(new PaperSchemes(workspace, settings, observer)));
  }

  /** The name on the command line and in files. */
  public String name() {
    return name;
  }

  /** Solves a network with the default options. */
  public Solution solve(Network network) {
    return solve(network, Options.defaults());
  }

  /**
   * Solves a network. The same network and options always give the same bits.
   *
   * @throws IllegalStateException if the options demand a back end that is not available
   */
  public Solution solve(Network network, Options options) {
    Backend backend = options.backend().resolve();
    Trace.Recorder recorder = new Trace.Recorder();
    try (Workspace workspace =
        new Workspace(network.links(), backend.kernels(), options.threads())) {
      Outcome outcome = algorithm.run(network, workspace, options.settings(), recorder);
      return new Solution(network, name, backend, options.engine(), outcome, recorder.finish());
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
