package dev.hetnet.io.internal.study;

import dev.hetnet.study.Journal;
import dev.hetnet.study.Score;
import dev.hetnet.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** The journal of a study that has no folder. */
public final class HeldJournal implements Journal {
  private final List<List<Score>> entries = new ArrayList<>();
  private final int points;
  private final IntConsumer dropsDone;

  /** An empty one, which says how many drops it has as it grows. */
  public HeldJournal(Study study, IntConsumer dropsDone) {
    points = study.points();
    this.dropsDone = dropsDone;
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public void append(List<Score> entry) {
    entries.add(entry);
    dropsDone.accept(size() / points);
  }

  @Override
  public void replay(int count, Consumer<List<Score>> action) {
    entries.subList(0, count).forEach(action);
  }
}
