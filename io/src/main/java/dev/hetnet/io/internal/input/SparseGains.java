package dev.hetnet.io.internal.input;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.NetworkSize;
import dev.hetnet.io.internal.array.Grid;
import dev.hetnet.io.internal.meaning.Placeholders;
import dev.hetnet.io.internal.meaning.Repeats;
import dev.hetnet.io.internal.text.BadInput;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** Gains from a sparse matrix, in which a link that is not stored is absent. */
record SparseGains(LinkList links, int stations, int users, Placeholders placeholders)
    implements GainsSource {
  private static final int BYTES_PER_STATION = 400;

  static SparseGains of(Path file, Grid grid, boolean rowsAreStations, Placeholders placeholders) {
    int users = grid.shape()[rowsAreStations ? 1 : 0];
    int stations = grid.shape()[rowsAreStations ? 0 : 1];
    Heap.require(
        (long) stations * BYTES_PER_STATION, file + ": a list of " + stations + " stations", "");
    NetworkSize.require(stations, users, users, Links.SPARSE_BYTES);
    LinkList links = new LinkList(placeholders);
    Objects.requireNonNull(grid.stored())
        .accept(
            (i, j, value) -> {
              String fault = placeholders.fault(value);
              if (fault != null) {
                throw new BadInput(file, "at [" + i + ", " + j + "], counting from 0: " + fault);
              }
              links.add(rowsAreStations ? j : i, rowsAreStations ? i : j, value, 0);
            });
    return new SparseGains(links, stations, users, placeholders);
  }

  @Override
  public void scan(DoubleConsumer values) {
    links.scan(values);
  }

  @Override
  public Gains gains(int sample) {
    return new Gains(null, null, links.byUser(stations, users, Repeats.STRONGEST));
  }
}
