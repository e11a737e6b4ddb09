package dev.hetnet.internal.scenario;

import dev.hetnet.Network;
import dev.hetnet.internal.iteration.Ahead;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes users' links on several threads. Users must be asked for in order. */
final class LinksAhead implements Network.LinkSource {
  private static final int USERS_PER_PART = 1 << 9;

  /** What a source gave for a run of users. A far field is stored under {@code ~station}. */
  private static final class Recording implements Network.LinkSink {
    private final int[] start = new int[USERS_PER_PART + 1];
    private final IntArrayList stations = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();
    private final Network.LinkSource source;

    Recording(Network.LinkSource source) {
      this.source = source;
    }

    void record(int first, int users) {
      stations.clear();
      values.clear();
      for (int i = 0; i < Math.min(USERS_PER_PART, users - first); i++) {
        source.linksOf(first + i, this);
        start[i + 1] = stations.size();
      }
    }

    @Override
    public void add(int station, double gain) {
      stations.add(station);
      values.add(gain);
    }

    @Override
    public void addFarField(int like, double watts) {
      add(~like, watts);
    }
  }

  private final Ahead<Recording> parts;
  private @Nullable Recording present;

  /** Each source that is supplied serves one thread at a time. */
  LinksAhead(Supplier<Network.LinkSource> sources, int users) {
    parts =
        new Ahead<>(
            (users - 1) / USERS_PER_PART + 1,
            () -> new Recording(sources.get()),
            (part, number) -> part.record(number * USERS_PER_PART, users));
  }

  @Override
  public void linksOf(int user, Network.LinkSink sink) {
    int place = user % USERS_PER_PART;
    Recording part = present == null || place == 0 ? parts.next() : present;
    present = part;
    for (int i = part.start[place]; i < part.start[place + 1]; i++) {
      int station = part.stations.getInt(i);
      if (station >= 0) {
        sink.add(station, part.values.getDouble(i));
      } else {
        sink.addFarField(~station, part.values.getDouble(i));
      }
    }
  }
}
