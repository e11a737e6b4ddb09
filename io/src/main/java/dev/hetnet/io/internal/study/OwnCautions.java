package dev.hetnet.io.internal.study;

import dev.hetnet.Scheme;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What would mislead in a study with a program's own schemes. */
public final class OwnCautions {
  private OwnCautions() {}

  /** That a journal with so many entries stands in for schemes that may have changed since. */
  public static Optional<String> reused(Study study, int entries) {
    List<String> own = Schemes.names(Schemes.own(study.schemes()));
    int networks = study.drops() * study.points();
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the stored results of %s on %s of the %s networks are reused, since a journal knows a scheme only by its name; if a change to your code would alter them, choose another `folder`, or delete journal.jsonl"
                .formatted(String.join(" and ", own), Math.min(entries, networks), networks));
  }

  /**
   * The {@link Cautions}, which measure unserved users against the scheme that left fewest. Where
   * no scheme is built in, all of them may leave users out, so each that does gets a sentence.
   */
  public static List<String> withOthers(StudyResult result) {
    List<String> cautions = new ArrayList<>(Cautions.of(result));
    Study study = result.study();
    if (Schemes.own(study.schemes()).equals(study.schemes())) {
      for (Scheme scheme : study.schemes()) {
        double unserved =
            IntStream.range(0, study.points())
                .mapToDouble(point -> result.mean(point, scheme.name(), Figures.UNSERVED).mean())
                .sum();
        if (unserved > 0) {
          cautions.add(
              "%s left %s users of a network unserved, on average. Its figures count only the users that it served, which flatters it if the others have links."
                  .formatted(scheme, Numbers.format(unserved / study.points(), 3)));
        }
      }
    }
    return cautions;
  }
}
