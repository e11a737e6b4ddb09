package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

class ArrayFormsTest {
  private static final String SOLVE = "solve --stations @s.csv --scheme juapcmser --gains @";
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** {@link Run#GAINS}, user by user and station by station. */
  private static final double[] BY_USER = {-100, -120, -110, NONE, -120, -100};

  private static final double[] BY_STATION = {-100, -110, -120, -120, NONE, -100};

  @TempDir Path dir;

  @BeforeEach
  void solveTheCsv() throws IOException {
    Files.writeString(dir.resolve("s.csv"), Run.STATIONS);
    Files.writeString(dir.resolve("g.csv"), Run.GAINS);
    Run.ok(dir, SOLVE + "g.csv --out @csv");
  }

  static byte[] npy(String type, boolean fortran, String shape, double... values) {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': ("
            + shape
            + "), }\n";
    boolean single = type.endsWith("4");
    ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + values.length * (single ? 4 : 8));
    bytes.put(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1));
    bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      if (single) {
        bytes.putFloat((float) value);
      } else {
        bytes.putDouble(value);
      }
    }
    return bytes.array();
  }

  private void assertSameAsCsv(byte[] contents, String flags) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(contents);
    }
    for (byte[] bytes : List.of(contents, zipped.toByteArray())) {
      Files.write(dir.resolve("g"), bytes);
      Run.ok(dir, SOLVE + "g --out @out" + flags);
      assertThat(dir.resolve("out/power.csv"))
          .hasSameTextualContentAs(dir.resolve("csv/power.csv"));
      assertThat(Run.column(dir.resolve("out/association.csv"), 2))
          .isEqualTo(Run.column(dir.resolve("csv/association.csv"), 2));
    }
  }

  /** Every prefix of a file is refused, unless only a zip's directory is cut. */
  private void assertTruncationRefused(byte[] contents, int upTo, String flags) throws IOException {
    for (int length = 1; length < upTo; length += 7) {
      Files.write(dir.resolve("g"), Arrays.copyOf(contents, length));
      Run.refused(dir, SOLVE + "g" + flags, dir.resolve("g").toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"<f4", ">f4", "<f8", ">f8"})
  void npyInEveryOrder(String type) throws IOException {
    assertSameAsCsv(npy(type, false, "3, 2", BY_USER), "");
    assertSameAsCsv(npy(type, true, "3, 2", BY_STATION), "");
    assertSameAsCsv(npy(type, false, "2, 3", BY_STATION), "");
  }

  @Test
  void radioMapHasAUserAtEachCoveredPoint() throws IOException {
    assertSameAsCsv(
        npy("<f4", false, "2, 2, 2", -100, Double.NaN, -110, -120, -120, 0, NONE, -100), "");
    assertThat(Run.column(dir.resolve("out/association.csv"), 0))
        .containsExactly("y0x0", "y1x0", "y1x1");
    assertSameAsCsv(npy("<f8", true, "2, 2, 2", -100, -120, -110, 0, 0, 0, -120, -100), "");
  }

  @Test
  void npzAsksWhichArray() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("other.npy"));
      zip.write(npy("<f8", false, "2, 2", 1, 2, 3, 4));
      zip.putNextEntry(new ZipEntry("g.npy"));
      zip.write(npy("<f8", false, "3, 2", BY_USER));
    }
    assertSameAsCsv(bytes.toByteArray(), " --variable g");
    Run.refused(dir, SOLVE + "g", "--variable", "'other' (2 x 2)", "'g' (3 x 2)");
    assertTruncationRefused(bytes.toByteArray(), bytes.size() - 140, " --variable g");
  }

  @Test
  void matTakesItsOnlyMatrix() throws IOException {
    Matrix matrix = Mat5.newMatrix(3, 2);
    IntStream.range(0, 6).forEach(i -> matrix.setDouble(i, BY_STATION[i]));
    Mat5.writeToFile(
        Mat5.newMatFile().addArray("fc", Mat5.newScalar(3.5)).addArray("G", matrix),
        dir.resolve("g.mat").toFile());
    byte[] contents = Files.readAllBytes(dir.resolve("g.mat"));
    assertSameAsCsv(contents, "");
    assertTruncationRefused(contents, contents.length, " --variable G");
  }

  @Test
  void badArraysAreRefusedAtOnce() throws IOException {
    byte[] whole = npy("<f8", false, "3, 2", BY_USER);
    assertTruncationRefused(whole, whole.length, "");
    Map<String, byte[]> faults =
        Map.of(
            "more than the file holds", npy("<f8", false, "2000000, 2000000", 1),
            "at [1, 0], counting from 0: NaN",
                npy("<f8", false, "3, 2", -9, -9, Double.NaN, -9, -9, -9),
            "save it as float32", npy("<U8", false, "3, 2", BY_USER),
            "stations file lists 2", npy("<f8", false, "1, 6", BY_USER),
            "shape is (0 x 2)", npy("<f8", false, "0, 2"));
    for (Map.Entry<String, byte[]> fault : faults.entrySet()) {
      Files.write(dir.resolve("g"), fault.getValue());
      Run.refused(dir, SOLVE + "g", fault.getKey());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "poisson"})
  void generatedFilesSolveLikeTheProfile(String profile) throws IOException {
    Run.ok(dir, "generate --profile " + profile + " --seed 5 --drop 2 --out @net");
    Run.ok(
        dir, "solve --scheme juapcmser --profile " + profile + " --seed 5 --drop 2 --out @direct");
    for (String form : List.of("csv", "npy", "mat")) {
      Run.ok(
          dir,
          "solve --scheme juapcmser --stations @net/stations.csv --gains @net/gains."
              + form
              + " --out @out");
      assertThat(
              (JsonNode) ((ObjectNode) Run.json(dir.resolve("out/summary.json"))).without("input"))
          .isEqualTo(Run.json(dir.resolve("direct/summary.json")));
    }
  }
}
