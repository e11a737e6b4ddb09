package dev.hetnet.cli;

import dev.hetnet.Backend;
import dev.hetnet.Options;
import dev.hetnet.error.BadInputException;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The flags that change a solve's speed and never its result. */
final class BackendOptions {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "auto (default) takes whichever of scalar and vector ends sooner; all give the same bytes.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--warm-up",
      description = "Compile the vector kernels before the work starts, however short the job is.")
  private boolean warmUp;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Checks the back end, and sets it in the builder. */
  Options.Builder prepare(Options.Builder builder, Consumer<String> notices) {
    builder.backend(backend).threads(threads);
    boolean usable =
        backend == Backend.SCALAR
            || (backend == Backend.AUTO && backend.resolve() == Backend.VECTOR);
    Optional<String> obstacle = usable ? Optional.empty() : Backend.vectorObstacle();
    if (obstacle.isPresent() && backend == Backend.VECTOR) {
      throw new BadInputException("the vector back end is not available: " + obstacle.get());
    }
    obstacle.ifPresent(why -> notices.accept("using the scalar back end, because " + why));
    if (warmUp) {
      backend.warmUp();
    }
    return builder;
  }
}
