package dev.hetnet.internal.execution;

import dev.hetnet.internal.network.Tiling;
import org.jspecify.annotations.Nullable;

/**
 * A handle on a solve's one working matrix, which holds the rates and the cross gains in turn. A
 * solve never needs both at once, and sharing keeps it to two floats a link. Reading through a
 * handle after another has taken the matrix throws, so that nobody gets the other's numbers.
 */
public final class SharedMatrix {
  /** The memory behind all handles of one solve. */
  static final class Storage {

    private final Tiling tiling;
    private float[] matrix = {};
    private @Nullable SharedMatrix holder;

    Storage(Tiling tiling) {
      this.tiling = tiling;
    }
  }

  private final Storage storage;
  private final String contents;

  SharedMatrix(Storage storage, String contents) {
    this.storage = storage;
    this.contents = contents;
  }

  /** Takes the matrix from whichever handle held it. The caller must then fill all of it. */
  public void take() {
    if (storage.holder == null) {
      storage.matrix = storage.tiling.newMatrix();
    }
    storage.holder = this;
  }

  /** Whether the matrix still holds what this owner put there. */
  public boolean isHeld() {
    return storage.holder == this;
  }

  /** The matrix, which this owner must have taken last. */
  public float[] values() {
    if (!isHeld()) {
      throw new IllegalStateException(
          "the " + contents + " must be computed again before they are read");
    }
    return storage.matrix;
  }
}
