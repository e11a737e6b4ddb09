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

/**
 * Answers requests from standard input on standard output, one at a time, until its parent ends.
 *
 * <p>A request names its {@code call}. The last reply to it has {@code done}, {@code refused} or
 * {@code fault}. The call {@code cancel} interrupts the one under way, and then any {@code echo}
 * that it has comes back, which marks the end of all earlier replies. One thread reads, works and
 * replies.
 */
public final class PipeServer {
  /** The exit status when a request does not fit the heap. */
  private static final int SHORT_OF_MEMORY = 3;

  private final BufferedInputStream in =
      new BufferedInputStream(new FileInputStream(FileDescriptor.in));
  private final Wire wire = new Wire(in, new FileOutputStream(FileDescriptor.out));
  private final CancelWatch watch = new CancelWatch(in);
  private final StudyCalls studies = new StudyCalls();

  private boolean usedVectors;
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
      new PipeServer().serveAll();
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

  private void serveAll() throws IOException {
    watch.start();
    while (true) {
      serve(watch.begin(wire));
    }
  }

  private void serve(Message request) {
    Message last;
    try {
      last = answer(request);
    } catch (RuntimeException | Error e) {
      last = failure(e);
    }
    watch.end();
    try {
      if (!last.fields.isEmpty()) {
        wire.write(last);
      }
    } catch (BadInputException | OutOfMemoryError e) {
      wire.write(failure(e));
    }
    warmUp(usedVectors);
  }

  /** The last reply; an empty one is not sent. */
  private Message answer(Message request) {
    String name = request.text("call").orElseThrow();
    if (name.equals("cancel")) {
      return request.has("echo") ? new Message().put("echo", request.texts("echo")) : new Message();
    }
    if (name.equals("tables")) {
      return Tables.reply().put("done", 1);
    }
    if (name.equals(Job.STUDY.key)) {
      return studies.answer(request).put("done", 1);
    }
    if (NetworkCalls.answers(name)) {
      return NetworkCalls.run(request, wire::write).put("done", 1);
    }
    SolveCall call = new SolveCall(request);
    usedVectors = call.mayUseVectors();
    // One small network is solved before the kernels could be compiled, and sooner without that.
    warmUp(call.count() > 1 && usedVectors);
    return call.run(wire::write).put("done", 1);
  }

  /** The last reply to a call that threw. */
  private static Message failure(Throwable e) {
    if (e instanceof BadInputException) {
      return new Message().put("refused", String.valueOf(e.getMessage()));
    }
    if (e instanceof CancellationException) {
      return new Message().put("fault", "the call was cancelled");
    }
    if (e instanceof OutOfMemoryError) {
      return new Message().put("fault", Job.shortOfMemory()).put("memory", 1);
    }
    return new Message()
        .put(
            "fault",
            "this is a fault of hetnet, not of your input; please report it: "
                + e
                + " at "
                + Arrays.toString(e.getStackTrace()));
  }

  private void warmUp(boolean wanted) {
    if (wanted && !warming) {
      warming = true;
      new Thread(() -> VectorWarmUp.await(BuiltIn.FAIR.workload.kinds(false))).start();
    }
  }
}
