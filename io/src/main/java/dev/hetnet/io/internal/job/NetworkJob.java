package dev.hetnet.io.internal.job;

import dev.hetnet.Drop;
import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import java.util.List;

/** The jobs that solve nothing. */
final class NetworkJob {
  private NetworkJob() {}

  static void inspect(Request request) {
    request.reader.readInput().description().forEach(line -> request.audience.result(line + "\n"));
  }

  static void generate(Request request) {
    ResultFolder folder = request.folder(ResultFolder.Kind.NETWORK, List.of());
    Input input = request.read();
    boolean sparse = input.scenario().orElseThrow().neighbours() > 0;
    List<String> formats =
        request
            .get(Arguments.FORMAT)
            .map(Given::texts)
            .orElse(sparse ? List.of("csv") : Arguments.FORMAT.choices());
    Drop drop = input.drop();
    folder.writeNetwork(drop, formats, sparse);
    request.audience.result(
        "%s stations and %s users are in %s\n"
            .formatted(drop.stations().size(), drop.users().size(), request.out()));
  }
}
