package dev.hetnet.cli;

import dev.hetnet.io.internal.job.Audience;
import dev.hetnet.io.internal.job.Job;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a job: results on standard output, and all else on standard error. */
final class Terminal implements Audience, AutoCloseable {
  private final PrintWriter out;
  private final PrintWriter err;
  private long lastProgress;
  private boolean working;
  private volatile int done;
  private @Nullable ProgressBar bar;

  /** Tells after Ctrl-C how much of a study is kept. */
  private @Nullable Thread farewell;

  Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public void result(String text) {
    out.print(text);
    out.flush();
  }

  @Override
  public void notice(String text) {
    err.println("hetnet: " + Job.asFlags(text));
  }

  /** Prints the latest every few seconds, so short work prints none, even after a long warm-up. */
  @Override
  public void progress(String text) {
    if (!working) {
      working = true;
      lastProgress = System.nanoTime();
    } else if (System.nanoTime() - lastProgress > TimeUnit.SECONDS.toNanos(4)) {
      lastProgress = System.nanoTime();
      notice(text);
    }
  }

  /** As a bar in a terminal, or else now and then. */
  @Override
  @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24 the bar also shows in a log.
  public void drops(int drops, int total) {
    done = drops;
    if (farewell == null) {
      farewell =
          new Thread(
              () ->
                  err.println(
                      "\nhetnet: stopped, with " + done + " drops kept; the same command resumes"));
      Runtime.getRuntime().addShutdownHook(farewell);
    }
    if (System.console() == null) {
      progress(drops + " of " + total + " drops");
    } else if (bar != null) {
      bar.stepTo(drops);
    } else if (drops < total) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("drops")
              .setInitialMax(total)
              .startsFrom(drops, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, 78))
              .build();
    }
    if (drops == total) {
      endBar();
    }
  }

  private void draw(String text) {
    err.print("\r" + text);
    err.flush();
  }

  private void endBar() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.println();
    }
  }

  @Override
  public void close() {
    endBar();
    try {
      if (farewell != null) {
        Runtime.getRuntime().removeShutdownHook(farewell);
      }
    } catch (IllegalStateException e) {
      // Ctrl-C came just as the study finished, and the hook is already running.
    }
  }
}
