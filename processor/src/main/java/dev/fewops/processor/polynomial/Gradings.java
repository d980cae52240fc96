package dev.fewops.processor.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits variables into blocks in which every term has the same degree: the rows of a determinant,
 * or the coefficients of each polynomial in a resultant. Horner's rule does well to finish one
 * block before it starts the next.
 *
 * <p>A block is grown from one variable by adding the one that most lowers the variance of its
 * degree over the terms, until that is zero. The time is at most cubic in the number of variables.
 */
final class Gradings {
  private static final int MAX_VARIABLES = 100;
  private static final int MIN_TERMS = 6;

  /** The covariances of the exponents, times the square of the number of terms. */
  private final long[][] covariances;

  private final boolean[] taken;

  private Gradings(Polynomial polynomial, int variables) {
    this.covariances = new long[variables][variables];
    this.taken = new boolean[variables];
    long[] sums = new long[variables];
    for (int term = 0; term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomial(term);
      for (int i = 0; i < monomial.degree(); i++) {
        sums[monomial.variable(i)]++;
        for (int j = 0; j < monomial.degree(); j++) {
          covariances[monomial.variable(i)][monomial.variable(j)] += polynomial.size();
        }
      }
    }
    for (int i = 0; i < variables; i++) {
      taken[i] = sums[i] == 0;
      for (int j = 0; j < variables; j++) {
        covariances[i][j] -= sums[i] * sums[j];
      }
    }
  }

  /** Disjoint blocks, which need not cover the variables. These are numbered below a bound. */
  static List<IntList> blocks(Polynomial polynomial, int bound) {
    List<IntList> blocks = new ArrayList<>();
    if (bound <= MAX_VARIABLES && polynomial.size() >= MIN_TERMS) {
      Gradings gradings = new Gradings(polynomial, bound);
      for (IntList block; (block = gradings.takeSmallest()) != null; ) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  private @Nullable IntList takeSmallest() {
    IntList smallest = null;
    for (int seed = 0; seed < taken.length; seed++) {
      IntList block =
          taken[seed] ? null : grow(seed, smallest == null ? taken.length : smallest.size() - 1);
      smallest = block != null ? block : smallest;
    }
    for (int i = 0; smallest != null && i < smallest.size(); i++) {
      taken[smallest.get(i)] = true;
    }
    return smallest;
  }

  private @Nullable IntList grow(int seed, int maxSize) {
    IntList block = new IntList();
    boolean[] used = taken.clone();
    long[] increases = new long[taken.length];
    for (int i = 0; i < taken.length; i++) {
      increases[i] = covariances[i][i];
    }
    long variance = 0;
    for (int next = seed; next >= 0 && block.size() < maxSize; ) {
      int added = next;
      block.add(added);
      used[added] = true;
      variance += increases[added];
      if (variance == 0) {
        return block;
      }
      next = -1;
      for (int i = 0; i < taken.length; i++) {
        increases[i] += 2 * covariances[added][i];
        next = !used[i] && (next < 0 || increases[i] < increases[next]) ? i : next;
      }
    }
    return null;
  }
}
