package org.struclus.activity;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** One-sided p-values, and their correction for testing many clusters. */
final class Significance {
  // Nothing is sampled, so the distributions need no random generator.
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private Significance() {}

  /**
   * Returns the natural logarithm of the p-value of Fisher's exact test: that a sample has at least
   * so many actives. Summed as logarithms, it tells 1e-400 from 1e-500.
   */
  static double logFisher(int population, int actives, int sample, int found) {
    if (found <= Math.max(0, sample - (population - actives))) {
      return 0;
    }
    HypergeometricDistribution chance =
        new HypergeometricDistribution(null, population, actives, sample);
    double[] terms =
        IntStream.rangeClosed(found, chance.getSupportUpperBound())
            .mapToDouble(chance::logProbability)
            .toArray();
    double largest = Double.NEGATIVE_INFINITY;
    for (double term : terms) {
      largest = Math.max(largest, term);
    }
    double sum = 0;
    for (double term : terms) {
      sum += Math.exp(term - largest);
    }
    return Math.min(0, largest + Math.log(sum));
  }

  /** Returns the chance of at least so many standard deviations. */
  static double normalTail(double z) {
    return NORMAL.cumulativeProbability(-z);
  }

  /** Returns the q-values of p-values in ascending order. */
  static double[] benjaminiHochberg(double[] ascending) {
    double[] qValues = new double[ascending.length];
    double least = 1;
    for (int i = ascending.length - 1; i >= 0; i--) {
      least = Math.min(least, ascending[i] * (ascending.length / (i + 1.0)));
      qValues[i] = least;
    }
    return qValues;
  }
}
