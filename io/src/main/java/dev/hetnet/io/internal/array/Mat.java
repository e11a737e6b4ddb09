package dev.hetnet.io.internal.array;

import dev.hetnet.io.internal.text.BadInput;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntFunction;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Writes MATLAB's MAT 5 format. */
public final class Mat {
  private static final int TEXT_BYTES = 116;

  private Mat() {}

  /** Writes one matrix of doubles. */
  public static void write(Path file, String name, int rows, int columns, IntFunction<double[]> row)
      throws IOException {
    if ((long) rows * columns * Double.BYTES > Integer.MAX_VALUE - 1024) {
      throw new BadInput("a MAT 5 matrix holds at most 2 GiB; use `formats(\"csv,npy\")`");
    }
    Matrix matrix = Mat5.newMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      double[] values = row.apply(i);
      for (int j = 0; j < columns; j++) {
        matrix.setDouble(i, j, values[j]);
      }
    }
    try (Sink sink = Sinks.newStreamingFile(file.toFile());
        MatFile contents = Mat5.newMatFile().addArray(name, matrix)) {
      contents.writeTo(sink);
    }
    // The library's header has the time of day in it, and the same input must give the same bytes.
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      String text =
          String.format("%-" + TEXT_BYTES + "s", "MATLAB 5.0 MAT-file, written by hetnet");
      channel.write(StandardCharsets.US_ASCII.encode(text));
    }
  }
}
