package dev.hetnet.internal.execution;

/** How many links the plain and the vector kernels processed. A link counts once in each pass. */
public record KernelWork(long plainLinks, long vectorLinks) {
  /** No work. */
  public static final KernelWork NONE = new KernelWork(0, 0);

  /** So many links, of which the Vector API did a share. */
  public static KernelWork of(long links, double vectorShare) {
    long vector = Math.round(vectorShare * links);
    return new KernelWork(links - vector, vector);
  }

  /** The work of both. */
  public KernelWork plus(KernelWork other) {
    return new KernelWork(plainLinks + other.plainLinks, vectorLinks + other.vectorLinks);
  }

  /** The share that the Vector API did, or 0 if there was no work. */
  public double vectorShare() {
    return vectorLinks == 0 ? 0 : (double) vectorLinks / (plainLinks + vectorLinks);
  }
}
