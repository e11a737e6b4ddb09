package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.plain.PlainKernels;
import java.util.function.Supplier;

/**
 * Which kernels a solve may use.
 *
 * @param plain makes the kernels that do the work until a vector kernel has taken over
 */
public record KernelChoice(Supplier<Kernels> plain, Takeover takeover) {
  /** When a vector kernel takes over. */
  public enum Takeover {
    NEVER,
    ONCE_COMPILED,
    AT_ONCE
  }

  /** Plain kernels alone. */
  public static final KernelChoice PLAIN = new KernelChoice(PlainKernels::create, Takeover.NEVER);

  /** Vector kernels, from the moment that each is compiled. */
  public static final KernelChoice AUTO = new KernelChoice(PLAIN.plain(), Takeover.ONCE_COMPILED);

  /** Vector kernels from the first call, however slow they are until they are compiled. */
  public static final KernelChoice VECTOR = new KernelChoice(PLAIN.plain(), Takeover.AT_ONCE);

  /** Whether vector kernels may run. */
  public boolean vector() {
    return takeover != Takeover.NEVER;
  }
}
