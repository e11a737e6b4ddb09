package dev.hetnet.io.internal.job;

import dev.hetnet.Network;
import dev.hetnet.Solution;
import java.util.Optional;
import java.util.stream.IntStream;

/** The notices about users that no station serves. */
public final class Unserved {
  private Unserved() {}

  /** The notice of a network in which nobody can be served. */
  static Optional<String> withoutLinks(Network network) {
    return IntStream.range(0, network.userCount()).anyMatch(user -> hasLink(network, user))
        ? Optional.empty()
        : Optional.of(
            "warning: no user has a usable link, so nobody is served; check the gains, their `unit` and `noLink`");
  }

  /** The notice of a solution whose figures look better for the users that it leaves out. */
  public static Optional<String> leftOut(Solution solution) {
    Network network = solution.network();
    int count = 0;
    for (int user = 0; user < network.userCount(); user++) {
      count += solution.station(user) == Solution.UNSERVED && hasLink(network, user) ? 1 : 0;
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "warning: the solution leaves out users who have links (%s of %s), and its figures count only the served ones"
                .formatted(count, network.userCount()));
  }

  /** The notice of an unserved rate at which it pays to leave users out. */
  public static Optional<String> rewarded(Solution optimum) {
    Network network = optimum.network();
    boolean[] servable = {false};
    for (int user = 0; user < network.userCount() && !servable[0]; user++) {
      if (optimum.station(user) == Solution.UNSERVED) {
        network.linksOf(user, (station, gain) -> servable[0] |= optimum.powerWatts(station) > 0);
      }
    }
    return servable[0]
        ? Optional.of(
            "warning: `unservedRate` is so high that leaving users out scores more than serving them, so the optimum leaves them out too; lower it")
        : Optional.empty();
  }

  private static boolean hasLink(Network network, int user) {
    boolean[] any = {false};
    network.linksOf(user, (station, gain) -> any[0] = true);
    return any[0];
  }
}
