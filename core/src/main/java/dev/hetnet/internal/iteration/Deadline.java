package dev.hetnet.internal.iteration;

/**
 * The time by which a solve should end. A loop should call {@link #passed} only when it has more to
 * do, because a true answer marks the solve as cut short.
 */
public final class Deadline {
  private final long start = System.nanoTime();
  private final long nanos;
  private boolean cutShort;

  /** A deadline so long from now; {@link Long#MAX_VALUE} for none. */
  public Deadline(long nanos) {
    this.nanos = nanos;
  }

  /** Whether the loop that asks must stop. */
  public boolean passed() {
    cutShort |= nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos;
    return cutShort;
  }

  /** Whether any loop has been told to stop. */
  public boolean cutShort() {
    return cutShort;
  }

  /** Whether there is any limit. */
  public boolean exists() {
    return nanos != Long.MAX_VALUE;
  }
}
