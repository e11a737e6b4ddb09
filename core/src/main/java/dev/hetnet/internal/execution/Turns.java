package dev.hetnet.internal.execution;

import dev.hetnet.internal.iteration.Interrupts;

/** Lets the jobs of {@link OrderedJobs} each do one step alone, in the order of their numbers. */
public final class Turns {
  private int next;

  /** Turns from this number on. */
  public Turns(int first) {
    next = first;
  }

  /** Waits for all earlier numbers. After a step that throws, later ones wait to be interrupted. */
  public synchronized void take(int number, Runnable step) {
    try {
      while (next != number) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Interrupts.cancelled();
    }
    step.run();
    next++;
    notifyAll();
  }
}
