package dev.hetnet.io.internal.pipe;

import java.util.List;
import java.util.function.Consumer;

/** The calls that make a network, and the one that runs a whole job from its files. */
final class NetworkCalls {
  private NetworkCalls() {}

  static boolean answers(String call) {
    return List.of("generate", "read", "move", "run").contains(call);
  }

  /** Hands over the earlier replies, and gives the last. */
  static Message run(Message request, Consumer<Message> replies) {
    return switch (request.text("call").orElseThrow()) {
      case "generate" -> GenerateCall.generate(request, replies);
      case "read" -> GenerateCall.read(request, replies);
      case "move" -> MoveCall.run(request);
      default -> JobCall.run(request, replies);
    };
  }
}
