package dev.hetnet.io.internal.pipe;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.execution.VectorWarmUp;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.io.internal.job.Job;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Answers requests from standard input on standard output, one at a time, until its parent ends.
 *
 * <p>A request names its {@code call}. The last reply to it has {@code done}, {@code refused} or
 * {@code fault}. The call {@code cancel} interrupts the one under way, and then any {@code echo}
 * that it has comes back, which marks the end of all earlier replies.
 */
public final class PipeServer {
  /** The exit status when a request does not fit the heap. */
  private static final int SHORT_OF_MEMORY = 3;

  private final Wire wire =
      new Wire(
          new BufferedInputStream(new FileInputStream(FileDescriptor.in)),
          new FileOutputStream(FileDescriptor.out));

  /** The main thread only reads, and so hears of a cancellation or a closed pipe at once. */
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  private boolean warming;

  private PipeServer() {}

  /** Serves. */
  public static void main(String[] args) {
    System.setOut(System.err);
    // A fork of the parent may hold the pipe open after the parent has gone.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(0)));
    try {
      new PipeServer().serve();
    } catch (EOFException e) {
      System.exit(0);
    } catch (OutOfMemoryError e) {
      System.err.println(Job.shortOfMemory());
      System.exit(SHORT_OF_MEMORY);
    } catch (IOException | RuntimeException e) {
      System.err.println(e);
    } finally {
      System.exit(1);
    }
  }

  private void serve() throws IOException {
    Future<?> running = worker.submit(() -> wire.write(new Message().put("ready", 1)));
    while (true) {
      running = dispatch(wire.read(), running);
    }
  }

  private Future<?> dispatch(Message request, Future<?> running) {
    if (!request.text("call").orElseThrow().equals("cancel")) {
      return worker.submit(() -> answer(request));
    }
    running.cancel(true);
    request
        .text("echo")
        .ifPresent(echo -> worker.execute(() -> wire.write(new Message().put("echo", echo))));
    return running;
  }

  private void answer(Message request) {
    try {
      String name = request.text("call").orElseThrow();
      if (name.equals("tables")) {
        wire.write(Tables.reply().put("done", 1));
        return;
      }
      if (NetworkCalls.answers(name)) {
        wire.write(NetworkCalls.run(request, wire::write).put("done", 1));
        return;
      }
      SolveCall call = new SolveCall(request);
      // One small network is solved before the kernels could be compiled, and sooner without that.
      warmUp(call.count() > 1 && call.mayUseVectors());
      wire.write(call.run(wire::write).put("done", 1));
      warmUp(call.mayUseVectors());
    } catch (BadInputException e) {
      wire.write(new Message().put("refused", String.valueOf(e.getMessage())));
    } catch (CancellationException e) {
      wire.write(new Message().put("fault", "the call was cancelled"));
    } catch (OutOfMemoryError e) {
      wire.write(new Message().put("fault", Job.shortOfMemory()).put("memory", 1));
    } catch (RuntimeException | Error e) {
      wire.write(
          new Message()
              .put(
                  "fault",
                  "this is a fault of hetnet, not of your input; please report it: "
                      + e
                      + " at "
                      + Arrays.toString(e.getStackTrace())));
    }
  }

  private void warmUp(boolean wanted) {
    if (wanted && !warming) {
      warming = true;
      new Thread(() -> VectorWarmUp.await(BuiltIn.FAIR.workload.kinds(false))).start();
    }
  }
}
