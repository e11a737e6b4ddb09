package dev.hetnet.internal.study;

import dev.hetnet.Decision;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import java.util.List;
import java.util.Optional;

/**
 * A journal that keeps what a program's own schemes decided on the first network. A resumed study
 * then draws the solutions that it scored, and does not ask those schemes twice.
 */
public interface FirstDecisions {
  /** Keeps nothing. */
  FirstDecisions NONE = new FirstDecisions() {};

  /** Takes every scheme's solution, just before the first entry. */
  default void keep(List<Solution> first) {}

  /** What the scheme of this name decided, if that is kept. */
  default Optional<Decision> decisionOf(String scheme) {
    return Optional.empty();
  }

  /** A scheme that gives the kept decision; or with none, the same scheme. */
  default Scheme recalled(Scheme scheme) {
    return decisionOf(scheme.name())
        .filter(decision -> Schemes.rowOf(scheme).isEmpty())
        .map(decision -> Scheme.of(scheme.name(), network -> decision))
        .orElse(scheme);
  }
}
