package dev.hetnet.io.internal.pipe;

import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.job.Audience;
import dev.hetnet.io.internal.job.Job;
import java.util.ArrayList;
import java.util.List;

/** The call {@code run}: any job, from its files to its folder, as the command does it. */
final class JobCall implements Audience {
  private final List<String> notices = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private JobCall() {}

  static Message run(Message request) {
    Job job = Words.choose("the job", request.text("job").orElseThrow(), Job.values());
    JobCall heard = new JobCall();
    Tables.request(job, request, heard).run();
    return heard.reply();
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
