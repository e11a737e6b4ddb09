package dev.hetnet.io.internal.pipe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The call {@code study}. A study runs on threads of its own, and Python follows it by short calls.
 * Between those the pipe is free, so a scheme in Python can make calls too.
 *
 * <p>A request has the {@code id} of its study, and a {@code step}: {@code start}, {@code next} or
 * {@code end}.
 */
final class StudyCalls {
  private final Map<String, RunningStudy> running = new HashMap<>();

  Message answer(Message request) {
    String id = request.text("id").orElseThrow();
    String step = request.text("step").orElseThrow();
    if (step.equals("end")) {
      end(id);
      return new Message();
    }
    if (step.equals("start")) {
      // An interrupt can keep Python from ending a study, which would then hold its folder.
      List<String> live = List.of(request.texts("live"));
      List.copyOf(running.keySet()).stream().filter(old -> !live.contains(old)).forEach(this::end);
      running.put(id, RunningStudy.start(request));
    }
    RunningStudy study = running.get(id);
    return study == null
        ? new Message()
            .put(
                "fault",
                "the Java process that ran this study has ended; with `folder`, the same call resumes")
        : study.next(request);
  }

  private void end(String id) {
    RunningStudy study = running.get(id);
    if (study != null) {
      study.end();
      running.remove(id);
    }
  }
}
