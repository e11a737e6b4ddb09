package dev.hetnet.io.internal.job;

import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.Values;
import dev.hetnet.io.NetworkReader;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One row of {@link Arguments}.
 *
 * @param names its flags without their dashes, the main one first
 * @param label what help calls its value
 * @param choices the values to offer in help and completion
 * @param effect gives the value to the reader of the input, which may refuse it
 */
public record Argument(
    List<String> names,
    Shape shape,
    String label,
    String help,
    List<String> choices,
    BiConsumer<NetworkReader.Builder, Given> effect) {
  /** How many values an argument takes. */
  public enum Shape {
    /** None; or true or false. */
    SWITCH,
    ONE,
    /** One, and a command must give it. */
    REQUIRED,
    /** One, or none for its first choice. */
    OPTIONAL,
    /** One each time that it is given. */
    REPEATED,
    /** The same, or several with commas between. */
    LIST,
    /** Several, one after another. */
    SEVERAL
  }

  /** Its main flag, without the dashes. */
  public String name() {
    return names.get(0);
  }

  /** Whether its values are files or folders. */
  public boolean takesPaths() {
    return label.equals("FILE") || label.startsWith("DIR");
  }

  /**
   * An argument that its job reads for itself.
   *
   * @param usage its flags and its value's label, as in {@code "neighbours|neighbors M"}
   */
  static Argument flag(String usage, String help) {
    return flag(usage, help, (reader, given) -> {});
  }

  /** An argument of the input. */
  static Argument flag(String usage, String help, BiConsumer<NetworkReader.Builder, Given> effect) {
    String[] parts = usage.split(" ", 2);
    return new Argument(
        List.of(parts[0].replace('|', ' ').split(" ", -1)),
        parts.length == 1 ? Shape.SWITCH : Shape.ONE,
        parts.length == 1 ? "" : parts[1],
        help,
        List.of(),
        effect);
  }

  /** The argument of an option of the solvers. */
  static Argument flag(Option option) {
    String flags = String.join("|", option.flags);
    Object usual = option.values.usual();
    String help =
        option.help + (usual.equals(Double.NaN) ? "." : " (default " + Values.text(usual) + ").");
    return switch (option.values.type()) {
      case NUMBER, FRACTION -> flag(flags + " X", help);
      case WHOLE -> flag(flags + " N", help);
      case WORD -> flag(flags + " NAME", help).among(option.values.words());
      case TRUTH -> flag(flags, option.help + ".");
      case SECONDS -> flag(flags + " SECONDS", option.help + ".");
      case BY_TIER -> flag(flags + " [TIER=]X", option.help + ".").as(Shape.LIST);
    };
  }

  Argument as(Shape other) {
    return new Argument(names, other, label, help, choices, effect);
  }

  Argument among(List<String> offered) {
    return new Argument(names, shape, label, help, offered, effect);
  }
}
