package dev.hetnet.internal.execution;

/** The units in which vector kernels take over, in the order of the time that they save a solve. */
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

  /** About what a link costs its plain kernel, in links of the cheapest. */
  int cost() {
    return this == SOFT ? 16 : 1;
  }

  /** This kind in a set that is held as an {@code int}. */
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
