package dev.hetnet.io.internal.array;

import dev.hetnet.io.internal.text.Archive;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The array that was chosen from a file.
 *
 * @param format the file's format, and the variable's name if it has one
 * @param others the names of its other numeric variables
 */
public record ArrayFile(Grid grid, String format, List<String> others) {
  private static final String MAT = "(?s)MATLAB [57].*|.{124}(\0\1IM|\1\0MI)";

  /** The version field marks HDF5. The text before it says 7.0 in the earliest such files. */
  private static final String MAT_HDF5 = "(?s)MATLAB 7\\.3.*|.{124}(\0\2IM|\2\0MI)";

  private static final String OCTAVE =
      "(?s)[#%] Created by Octave.*|([#%][^\n]*\n)?[#%] name: [^\n]*\n[#%] type: .*";
  private static final String FOREIGN = "(?s)(\u0089HDF|Octave-1).*";

  /** Reads a file if it is NumPy's, MATLAB's or Octave's. Its first bytes decide, not its name. */
  public static Optional<ArrayFile> read(Path file, @Nullable String variable) {
    try (InputStream in = Sources.bytes(file)) {
      ArrayFile found = read(file, in, variable);
      if (found != null && Grid.size(found.grid.shape()) == 0) {
        throw Grid.badShape(file, found.grid.shape(), ", so it holds no gains");
      }
      return Optional.ofNullable(found);
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  /** Whether a file is in one of the array formats, even one that {@link #read} refuses. */
  public static boolean isOne(Path file) {
    try (InputStream in = Sources.bytes(file)) {
      String head = Sources.peek(in, 128);
      return head.startsWith(Archive.MAGIC)
          ? Npz.isOne(file)
          : head.matches(
              String.join("|", MAT, MAT_HDF5, OCTAVE, FOREIGN, "(?s)" + Npy.MAGIC + ".*"));
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  private static @Nullable ArrayFile read(Path file, InputStream in, @Nullable String variable)
      throws IOException {
    String head = Sources.peek(in, 128);
    if (head.startsWith(Archive.MAGIC) && Npz.isOne(file)) {
      return Npz.read(file, variable);
    }
    if (head.matches(MAT_HDF5)) {
      return Mat73.read(file, variable);
    }
    if (head.matches(MAT)) {
      return Mat5Reader.read(file, variable);
    }
    if (head.matches(OCTAVE)) {
      return OctaveText.read(file, variable);
    }
    if (head.matches(FOREIGN)) {
      throw new BadInput(
          file, "this is plain HDF5 or Octave's own binary format; save the gains as .npy or .mat");
    }
    if (variable != null) {
      throw new BadInput(file, "this file has no named variables; leave `variable` out");
    }
    return head.startsWith(Npy.MAGIC)
        ? new ArrayFile(
            new Npy(file, in).read(in, Sources.mostBytes(file)), "NumPy array", List.of())
        : null;
  }
}
