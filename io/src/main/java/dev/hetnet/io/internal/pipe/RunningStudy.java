package dev.hetnet.io.internal.pipe;

import dev.hetnet.Scheme;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.io.internal.job.Audience;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Request;
import dev.hetnet.io.internal.job.StudyJob;
import dev.hetnet.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A study on a thread of its own, with what it has yet to tell Python. */
final class RunningStudy implements Audience, StudyJob.Additions {
  private static final long PROGRESS_MILLIS = 250;

  private final Request request;
  private final FutureTask<Message> work = new FutureTask<>(this::run);
  private final Thread thread = new Thread(this::runAndTell, "hetnet-study");

  /** Each drop for Python's schemes, and at last an empty message. */
  private final BlockingQueue<Message> questions = new LinkedBlockingQueue<>();

  private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();
  private final StringBuilder table = new StringBuilder();
  private final PythonSchemes schemes;
  private volatile int[] progress = {};

  private RunningStudy(Message start) {
    schemes = new PythonSchemes(start, questions::add);
    request = Tables.request(Job.STUDY, start, this);
  }

  static RunningStudy start(Message request) {
    RunningStudy study = new RunningStudy(request);
    study.thread.start();
    return study;
  }

  private Message run() {
    Message reply = StudyReply.of(StudyJob.run(request, this));
    return reply.put("table", table.toString());
  }

  private void runAndTell() {
    work.run();
    questions.add(new Message());
  }

  /** Takes any answer, and gives the next question, the results, or after a while the progress. */
  Message next(Message step) {
    if (step.has("answer")) {
      schemes.answer(step);
    }
    Message reply;
    try {
      reply = questions.poll(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      thread.interrupt();
      throw Interrupts.cancelled();
    }
    if (reply == null) {
      reply = new Message();
    } else if (reply.fields.isEmpty()) {
      reply = Interrupts.await(work);
    }
    List<String> news = new ArrayList<>();
    notices.drainTo(news);
    return reply.put("news", news.toArray(new String[0])).put("progress", progress);
  }

  /** Stops the study, and waits until it has let go of its folder. */
  void end() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw Interrupts.cancelled();
    }
  }

  @Override
  public Scheme scheme(String name) {
    return schemes.named(name);
  }

  @Override
  public Study study(Study asked) {
    return schemes.joining(asked);
  }

  @Override
  public void notice(String text) {
    notices.add(text);
  }

  @Override
  public void fact(String text) {
    // Python warns only of what is in doubt.
  }

  @Override
  public void result(String text) {
    table.append(text);
  }

  @Override
  public void drops(int done, int total) {
    progress = new int[] {done, total};
  }
}
