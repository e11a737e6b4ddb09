package dev.hetnet.io.internal.pipe;

import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.job.Audience;
import dev.hetnet.io.internal.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The call {@code run}: any job, from its files to its folder, as the command does it. */
final class JobCall implements Audience {
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final List<String> notices = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final Consumer<Message> replies;
  private long lastProgress = System.nanoTime() - PROGRESS_NANOS;
  private boolean ended;

  private JobCall(Consumer<Message> replies) {
    this.replies = replies;
  }

  /** Hands over what the job is at now and then, and gives the last reply. */
  static Message run(Message request, Consumer<Message> replies) {
    Job job = Words.choose("the job", request.text("job").orElseThrow(), Job.values());
    JobCall heard = new JobCall(replies);
    try {
      Tables.request(job, request, heard).run();
    } finally {
      heard.end();
    }
    return heard.reply();
  }

  /** A worker of a cancelled job must not write among the replies to the next call. */
  private synchronized void end() {
    ended = true;
  }

  @Override
  public synchronized void progress(String stage) {
    if (!ended && System.nanoTime() - lastProgress >= PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      replies.accept(new Message().put("stage", stage));
    }
  }

  @Override
  public void drops(int done, int total) {
    progress(done + " of " + total + " drops");
  }

  private synchronized Message reply() {
    return new Message()
        .put("notices", notices.toArray(new String[0]))
        .put("text", text.toString());
  }

  @Override
  public synchronized void notice(String notice) {
    notices.add(notice);
  }

  /** The caller named the folder, and its summary says how the input was read. */
  @Override
  public void fact(String fact) {}

  @Override
  public synchronized void result(String lines) {
    text.append(lines);
  }
}
