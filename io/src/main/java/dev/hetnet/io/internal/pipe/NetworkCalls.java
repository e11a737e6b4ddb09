package dev.hetnet.io.internal.pipe;

import java.util.function.Consumer;

/** The calls that make a network. */
final class NetworkCalls {
  private NetworkCalls() {}

  static boolean answers(String call) {
    return call.equals("generate");
  }

  /** Hands over the earlier replies, and gives the last. */
  static Message run(Message request, Consumer<Message> replies) {
    return GenerateCall.run(request, replies);
  }
}
