package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.text.Header;
import java.util.ArrayList;
import java.util.List;

/**
 * The usual names of id columns, in the form of {@link Header#key}. They are preferred in this
 * order, and to names that only contain the right words. A new order would change a file's ids.
 */
final class IdSpellings {
  static final List<String> STATION =
      List.of(
          "station",
          "stationid",
          "basestation",
          "bs",
          "bsid",
          "cellid",
          "cell",
          "pci",
          "eci",
          "siteid",
          "site",
          "enb",
          "gnb",
          "tx",
          "txid",
          "transmitter",
          "stations");
  static final List<String> USER =
      List.of(
          "user",
          "userid",
          "ue",
          "ueid",
          "rx",
          "rxid",
          "receiver",
          "sample",
          "sampleid",
          "point",
          "time",
          "timestamp",
          "users");

  private IdSpellings() {}

  /** The index of a name among spellings, or their count if it is not one of them. */
  static int rank(List<String> spellings, String name) {
    int place = spellings.indexOf(Header.key(name));
    return place < 0 ? spellings.size() : place;
  }

  /** {@code id}, then the given spellings, then {@code name}. */
  static List<String> orId(List<String> spellings) {
    List<String> all = new ArrayList<>(List.of("id"));
    all.addAll(spellings);
    all.add("name");
    return all;
  }

  /** Whether a name heads a column of users or of stations. */
  static boolean namesAnAxis(String name) {
    String key = Header.key(name);
    return key.equals("id") || USER.contains(key) || STATION.contains(key);
  }
}
