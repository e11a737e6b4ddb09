package dev.hetnet.internal.execution;

/** The groups of kernels that switch to vector code together, those that save most time first. */
public enum KernelKind {
  SOFT,
  SURVEY,
  PUF,
  ARGMAX,
  RATES,
  SPARSE_INTERFERENCE,
  SPARSE_ARGMAX,
  SPARSE_RATES,
  NEWTON;

  /** Roughly the time that its plain form takes for a link, relative to the cheapest kernel. */
  int cost() {
    return this == SOFT ? 16 : 1;
  }

  /** This kind's bit in a set of kinds that is held as an {@code int}. */
  int bit() {
    return 1 << ordinal();
  }

  static int bits(KernelKind... kinds) {
    int bits = 0;
    for (KernelKind kind : kinds) {
      bits |= kind.bit();
    }
    return bits;
  }
}
