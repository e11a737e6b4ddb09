package dev.hetnet.io.internal.job;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** The texts that were given for an argument. There is at least one. */
public record Given(Argument argument, List<String> texts) {
  public String text() {
    if (texts.size() > 1) {
      throw new BadInputException(name() + " takes one value, not " + texts);
    }
    return texts.get(0);
  }

  public boolean truth() {
    return Words.choose(name(), text(), List.of(true, false));
  }

  public int whole() {
    return Check.whole(name(), number(), Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  double number() {
    return Words.number(name(), text());
  }

  long seed() {
    try {
      return Long.parseLong(text());
    } catch (NumberFormatException e) {
      throw new BadInputException(
          name() + " must be a whole number, but is " + Words.quote(text()));
    }
  }

  Path path() {
    return Path.of(text());
  }

  /** Hands over the two sides of each value such as {@code lat=Y}. */
  void pairs(BiConsumer<String, String> sink) {
    for (String text : texts) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new BadInputException(
            name() + " takes two names, as in " + argument.label() + ", not " + Words.quote(text));
      }
      sink.accept(sides[0], sides[1]);
    }
  }

  private String name() {
    return "`" + Words.camelCase(argument.name()) + "`";
  }
}
