package dev.hetnet.internal.scheme;

import dev.hetnet.internal.execution.Workload;

/** What the built-in schemes usually ask of the kernels. */
public final class Workloads {
  /** That of {@code fair}. */
  public static final Workload FAIR = new Workload(400, true);

  private Workloads() {}

  /** That of the scheme of this name, with the default settings. */
  public static Workload of(String scheme) {
    return switch (scheme) {
      case "fair" -> FAIR;
      case "juapcmser" -> PaperJoint.workload(Integer.MAX_VALUE);
      case "backoff" -> Backoff.WORKLOAD;
      case "wmmse" -> Wmmse.WORKLOAD;
      default -> Workload.NONE;
    };
  }
}
