package dev.hetnet.io.internal.job;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.study.Schemes;
import java.util.List;

/** What a request's traffic refuses, and what it gives notice of. */
record TrafficRules(Request request, List<Scheme> schemes, Options options) {
  /** Refuses what no file could mend, so that none is read in vain. */
  void checkBeforeReading() {
    if (options.demandMbps().isPresent() || request.get("users").isEmpty()) {
      refuse(options.demandMbps().isPresent());
    }
  }

  /** Checks a network before any scheme runs. */
  void check(Network network) {
    boolean demand = Schemes.hasDemand(network, options);
    refuse(demand);
    if (options.demandMbps().isPresent() && network.userFigures(Field.DEMAND.key).length > 0) {
      request.audience.notice("`demandMbps` counts in place of the users' column of demands");
    }
    if (demand && network.hasFarField()) {
      request.audience.notice(
          "the traffic's figures and bounds rest on the far field, which is an estimate; more `neighbours` make them truer");
    }
    if (demand && network.bandwidthMhz().isEmpty()) {
      request.audience.notice(
          "no bandwidth is given, so the demand is carried in 10 MHz"
              + (request.get(Arguments.PROFILE).isEmpty() ? "; `bandwidthMhz` sets another" : ""));
    }
  }

  /** Refuses what does not go with a demand, or with the lack of one. */
  void refuse(boolean demand) {
    if (demand && options.subbands() > 1) {
      throw new BadInputException(
          "traffic is not defined for `subbands`; leave those out, or else "
              + (options.demandMbps().isEmpty() && request.get("users").isPresent()
                  ? "the demands, with `column(\"ignore=demand_mbps\")` or that with their column's own name"
                  : "`demandMbps`"));
    }
    for (Scheme scheme : schemes) {
      if (!demand && Schemes.has(scheme, BuiltIn.Trait.NEEDS_DEMAND)) {
        throw new BadInputException(
            "the scheme %s needs traffic; give `demandMbps`, or a demand_mbps for each user"
                .formatted(scheme));
      }
    }
  }
}
