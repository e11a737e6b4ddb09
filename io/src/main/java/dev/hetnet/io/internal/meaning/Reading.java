package dev.hetnet.io.internal.meaning;

import dev.hetnet.io.internal.text.SheetChoice;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What all readers of one network share.
 *
 * @param sheets the sheet of each part, where the caller named one
 * @param operator the only operator whose stations count, if the caller named one
 * @param forPlans whether the order of rows must change nothing
 * @param trusting whether values are taken as they are, however unlikely
 */
public record Reading(
    ColumnFlags flags,
    Map<Part, String> sheets,
    @Nullable String operator,
    boolean forPlans,
    boolean trusting,
    ReadingReport report,
    Consumer<String> notices) {
  /** The end of every error about values that are merely unlikely. */
  public static final String OR_TRUST = "; if they are right, add `trustValues`";

  /** Opens a part's file. */
  public Table table(Path file, Part part) {
    return new Table(
        file, new SheetChoice(sheets.get(part), part::isNamedBy, part.toString()), notices);
  }

  /** Tells the user of something that does not stop the reading. */
  public void notice(String message) {
    notices.accept(message);
  }

  /** The same for a figure that was assumed, which the report keeps. */
  public void assume(String sentence) {
    report.assumptions.add(sentence);
    notice(sentence);
  }

  /** Starts the report on the gains. */
  public ReadingReport.Section describeGains(List<Path> files, String format, String shape) {
    return report.start(Part.GAINS, files, format).say("shape", "", shape);
  }

  /** The same reading, with its notices sent elsewhere. */
  public Reading withNotices(Consumer<String> listener) {
    return new Reading(flags, sheets, operator, forPlans, trusting, report, listener);
  }
}
