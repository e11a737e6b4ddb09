package dev.hetnet.io.internal.job;

/** Who hears of a job. Its texts set arguments in backticks; see {@link Job#asFlags}. */
public interface Audience {
  /** Something that was assumed, left out, or is in doubt. */
  void notice(String text);

  /** How an input was read, or where a report is. It calls for no doubt. */
  default void fact(String text) {
    notice(text);
  }

  /** A short table of results, or how an input was read, in whole lines. */
  default void result(String text) {}

  /** How far the work has come. It is called often. */
  default void progress(String text) {}

  /** How many of a study's drops are stored, at its start and as they grow. */
  default void drops(int done, int total) {}
}
