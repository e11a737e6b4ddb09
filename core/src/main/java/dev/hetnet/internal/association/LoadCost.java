package dev.hetnet.internal.association;

import dev.hetnet.internal.math.PortableMath;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/**
 * What the j-th user of a station costs in Σ ln R: j ln j − (j − 1) ln(j − 1). It rises with j,
 * which makes the best association a min-cost flow.
 */
final class LoadCost {
  private final DoubleArrayList costs = DoubleArrayList.of(0, 0);

  /** The cost of a station's j-th user. It is 0 for j = 0, so that no price falls below 0. */
  double of(int j) {
    for (int next = costs.size(); next <= j; next++) {
      double more = PortableMath.LN_2 * PortableMath.log2OnePlus(1.0 / (next - 1));
      costs.add(PortableMath.log(next) + (next - 1) * more);
    }
    return costs.getDouble(j);
  }

  /** The middle of the prices that suit a load. */
  double fairPrice(int load) {
    return (of(load) + of(load + 1)) / 2;
  }
}
