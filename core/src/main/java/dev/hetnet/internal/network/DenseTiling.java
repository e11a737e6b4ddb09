package dev.hetnet.internal.network;

/** The layout in which row n of every tile belongs to station n. */
public record DenseTiling(int stations, int users) implements Tiling {
  @Override
  public int offset(int tile) {
    return ORIGIN + tile * stations * WIDTH;
  }

  @Override
  public int index(int station, int user) {
    return offset(user >> ROW_SHIFT) + station * WIDTH + (user & (WIDTH - 1));
  }

  @Override
  public int station(int link, int row) {
    return row;
  }
}
