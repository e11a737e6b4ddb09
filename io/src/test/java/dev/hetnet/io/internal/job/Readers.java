package dev.hetnet.io.internal.job;

import dev.hetnet.io.NetworkReader;

/** Lets tests of other packages see the network that a command's flags give. */
public final class Readers {
  private Readers() {}

  public static NetworkReader.Builder of(Request request) {
    return request.reader;
  }
}
