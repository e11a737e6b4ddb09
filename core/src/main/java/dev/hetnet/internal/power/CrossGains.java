package dev.hetnet.internal.power;

import dev.hetnet.internal.execution.DenseKernels;
import dev.hetnet.internal.execution.SharedMatrix;
import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Carriers;
import dev.hetnet.internal.network.FarField;
import dev.hetnet.internal.network.FarHarm;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.StationGroups;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The interference in a network under one association, and eq. (25).
 *
 * <p>{@link #assign} copies the gains with every serving link set to zero, and every link on
 * another carrier than the user's. One copy buys sweeps that are two plain matrix-vector products.
 * A later association changes only the links of the users that moved.
 */
public final class CrossGains {
  public final Workspace workspace;
  final FarHarm far;

  /** The far field on each user's own carrier. */
  public final FarField crossFar;

  public final Carriers carriers;
  private final int[] farCarrier;
  private final SharedMatrix matrix;

  // By user: the serving link's gain, its station's noise, η = w / y, and the latest I.
  public final float[] ownGain;
  public final float[] noise;
  public final float[] share;
  public final float[] interference;

  public final float[] power;
  private final Workspace.TileTask interferenceTask;
  private final Workspace.TileTask fusedTask;
  private final Workspace.TileTask literalTask;
  private Assignment assignment;

  /** Call {@link #assign} before anything else. */
  public CrossGains(Workspace workspace) {
    this.workspace = workspace;
    int stations = workspace.links().stations();
    int users = workspace.links().tiling().paddedUsers();
    matrix = workspace.sharedMatrix("cross gains");
    power = new float[stations];
    ownGain = new float[users];
    noise = new float[users];
    share = new float[users];
    interference = new float[users];
    assignment = Assignment.of(new int[0], stations);
    carriers = workspace.links().carriers();
    crossFar = carriers.count() == 1 ? workspace.links().far() : workspace.links().far().copy();
    farCarrier =
        Arrays.stream(StationGroups.firsts(crossFar.groupOf()))
            .map(n -> carriers.of()[n])
            .toArray();
    far = new FarHarm(crossFar, workspace.links().tiling());
    interferenceTask = this::interfere;
    fusedTask =
        (kernels, user) -> {
          interfere(kernels, user);
          harm(kernels, user, share);
        };
    // Each station evaluates eq. (25) for itself, denominators and all: O(N²K).
    literalTask =
        (kernels, user) -> {
          for (int m = 0; m < stations; m++) {
            interfere(kernels, user);
            ((DenseKernels) kernels).harmOf(m, user, cross(), share, interference);
          }
          far.weigh(user, share, interference);
        };
  }

  /** The first pass over a tile: its users' interference at the powers last set. */
  public void interfere(TileKernels kernels, int user) {
    kernels.interference(user, cross(), power, noise, interference);
    far.interfere(user, interference);
  }

  /** The second pass, within {@link #sum}. */
  public void harm(TileKernels kernels, int user, float[] weight) {
    kernels.harm(user, cross(), weight, interference);
    far.weigh(user, weight, interference);
  }

  /** Runs a task that calls {@link #harm} on every tile, and gives each station's sum. */
  public void sum(Workspace.TileTask task, double[] byStation) {
    workspace.sum(task, byStation);
    far.addTo(byStation);
  }

  /** Computes the cross gains of an association. */
  public void assign(Assignment assignment) {
    int[] before = matrix.isHeld() ? this.assignment.station() : null;
    this.assignment = assignment;
    float[] shareOf = new float[power.length];
    for (int n = 0; n < shareOf.length; n++) {
      shareOf[n] = (float) assignment.effective(n, carriers.width()[n]);
    }
    matrix.take();
    workspace.each((kernels, user) -> cutServingLinks(user, before, shareOf));
  }

  private void cutServingLinks(int user, int @Nullable [] before, float[] shareOf) {
    Links links = workspace.links();
    Tiling tiling = links.tiling();
    float[] cross = cross();
    if (before == null) {
      int offset = tiling.offset(user / Tiling.WIDTH);
      System.arraycopy(
          links.snr(), offset, cross, offset, tiling.offset(user / Tiling.WIDTH + 1) - offset);
    }
    int[] station = assignment.station();
    for (int k = user; k < user + Tiling.WIDTH; k++) {
      int n = station[k];
      share[k] = n == Assignment.UNSERVED ? 0 : shareOf[n];
      if (before != null && before[k] == n) {
        continue;
      }
      if (before != null && before[k] != Assignment.UNSERVED) {
        cross[tiling.index(before[k], k)] = ownGain[k];
      }
      if (n == Assignment.UNSERVED) {
        ownGain[k] = 0;
        noise[k] = 1;
      } else {
        if (carriers.count() > 1
            && (before == null
                || before[k] == Assignment.UNSERVED
                || carriers.of()[before[k]] != carriers.of()[n])) {
          tune(k, carriers.of()[n]);
        }
        int link = tiling.index(n, k);
        ownGain[k] = cross[link];
        cross[link] = 0;
        noise[k] = links.noise()[n];
      }
    }
  }

  /** Leaves a user only what it hears on one carrier. */
  private void tune(int user, int carrier) {
    Links links = workspace.links();
    Tiling tiling = links.tiling();
    float[] cross = cross();
    for (int link = tiling.firstLink(user), end = tiling.end(user), row = 0;
        link < end;
        link += Tiling.WIDTH) {
      cross[link] = carriers.of()[tiling.station(link, row++)] == carrier ? links.snr()[link] : 0;
    }
    for (int group = 0; group < farCarrier.length; group++) {
      crossFar.snr()[group][user] =
          farCarrier[group] == carrier ? links.far().snr()[group][user] : 0;
    }
  }

  /** Each station's bandwidth over the widest. */
  public double[] width() {
    return carriers.width();
  }

  /** The cross gains of the association last given, in the network's layout. */
  public float[] cross() {
    return matrix.values();
  }

  /** The association last given. */
  public Assignment assignment() {
    return assignment;
  }

  /** Computes ħ, eq. (25), at powers given as fractions of each station's maximum. */
  public void sweep(double[] powerFraction, boolean literal, double[] harm) {
    setPower(powerFraction);
    sum(literal ? literalTask : fusedTask, harm);
    for (int n = 0; n < harm.length && !carriers.plain(); n++) {
      harm[n] /= carriers.width()[n];
    }
  }

  /** Eq. (24) for one station, within its bounds. An empty station gets its least power. */
  public double update(int station, double harm) {
    PowerBounds bounds = workspace.links().bounds();
    return bounds.clamp(station, assignment.load()[station] == 0 ? 0 : harm > 1 ? 1 / harm : 1);
  }

  /** Computes every user's interference. */
  public void measure(double[] powerFraction) {
    setPower(powerFraction);
    workspace.each(interferenceTask);
  }

  /** Each user's SINR on its serving link, eq. (1); 0 for an unserved user. */
  public double[] sinr(double[] powerFraction) {
    measure(powerFraction);
    double[] sinr = new double[workspace.links().users()];
    for (int k = 0; k < sinr.length; k++) {
      int n = assignment.station()[k];
      sinr[k] = n == Assignment.UNSERVED ? 0 : powerFraction[n] * ownGain[k] / interference[k];
    }
    return sinr;
  }

  /** Sets the powers of the next passes. */
  public void setPower(double[] powerFraction) {
    Vectors.narrow(powerFraction, power);
    far.setPower(power);
  }
}
