package dev.hetnet.io.internal.pipe;

import dev.hetnet.Decision;
import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.Study;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/** The schemes of a study that are functions in Python. One question has a drop for them all. */
final class PythonSchemes {
  private final Message start;
  private final List<String> names;
  private final Consumer<Message> questions;
  private final BlockingQueue<Message> answers = new LinkedBlockingQueue<>();

  /** By scheme, for each network that is being solved. */
  private final Map<Network, Map<String, Decision>> decided =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Those that the request which starts a study lists as its {@code own}. */
  PythonSchemes(Message start, Consumer<Message> questions) {
    this.start = start;
    names = List.of(start.texts("own"));
    this.questions = questions;
  }

  /** One of these, or else a built-in scheme. */
  Scheme named(String name) {
    return names.contains(name)
        ? Scheme.of(name, network -> decision(name, network))
        : Scheme.of(name);
  }

  private Decision decision(String name, Network network) {
    return Objects.requireNonNull(Objects.requireNonNull(decided.get(network)).get(name));
  }

  /** The study, asking Python about each network before it solves it. */
  Study joining(Study study) {
    return names.isEmpty()
        ? study
        : study.beforeEach((drop, point, placed) -> ask(study, drop, point, placed));
  }

  /** Takes {@code station.I} and any {@code power_w.I} of each scheme, or else {@code failed}. */
  void answer(Message answer) {
    answers.add(answer);
  }

  private void ask(Study study, int drop, int point, Drop placed) {
    String where = "drop " + drop;
    if (!study.sweepKey().isEmpty()) {
      where += " with " + study.sweepKey() + " = " + Numbers.format(study.sweepValues().get(point));
    }
    Message question = GenerateCall.reply(start, study, drop, point, placed);
    questions.accept(question.put("where", where).put("subbands", study.options().subbands()));
    Message answer = awaitAnswer();
    if (answer.has("failed")) {
      throw new BadInputException("a scheme in Python failed on " + where);
    }
    Network network = placed.network();
    Map<String, Decision> decisions = new HashMap<>();
    decided.put(network, decisions);
    for (int i = 0; i < names.size(); i++) {
      decisions.put(names.get(i), read(answer, i, network.stations().size()));
      // Scoring is the check. Here it names the drop, and comes before any later drop is asked.
      try {
        named(names.get(i)).solve(network, study.options());
      } catch (BadInputException e) {
        throw new BadInputException("on " + where + ", " + e.getMessage());
      }
    }
  }

  private Message awaitAnswer() {
    try {
      return answers.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Interrupts.cancelled();
    }
  }

  private static Decision read(Message answer, int scheme, int stations) {
    int[] station = answer.ints("station." + scheme);
    double[] all = answer.doubles("power_w." + scheme);
    double[][] watts = new double[all.length / stations][];
    Arrays.setAll(watts, m -> Arrays.copyOfRange(all, m * stations, (m + 1) * stations));
    return watts.length == 0 ? Decision.atFullPower(station) : Decision.of(station, watts);
  }
}
