package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.meaning.Carrier;
import dev.hetnet.io.internal.meaning.Placeholders;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** A gains file that has been read, before it is known which of its values mean no link. */
interface GainsSource {
  /** The file's unit, and the values that are so far known to mean no link. */
  Placeholders placeholders();

  /** Visits every value, placeholders included, except the unit's own value for no link. */
  void scan(DoubleConsumer values);

  /** By station id, the carriers that it names. */
  default Map<String, Carrier> carriers() {
    return Map.of();
  }

  /** How many separate networks it holds. */
  default int samples() {
    return 1;
  }

  /** The gains of one network, with the placeholders removed. Call it once for each network. */
  Gains gains(int sample);
}
