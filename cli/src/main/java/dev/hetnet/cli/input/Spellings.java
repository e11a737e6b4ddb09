package dev.hetnet.cli.input;

import java.util.ArrayList;
import java.util.List;

/** The usual names of columns, as {@link Header#key} has them, the surest first. */
final class Spellings {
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
  static final List<String> VALUE =
      List.of(
          "gaindb",
          "gain",
          "gainlinear",
          "pathgaindb",
          "pathgain",
          "lossdb",
          "pathlossdb",
          "pathloss",
          "loss",
          "rsrpdbm",
          "rsrp",
          "value");

  private Spellings() {}

  /** {@code id}, then the given spellings, then {@code name}. */
  static List<String> orId(List<String> spellings) {
    List<String> all = new ArrayList<>(List.of("id"));
    all.addAll(spellings);
    all.add("name");
    return all;
  }
}
