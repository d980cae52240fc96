package dev.fewops.benchmarks.matrices;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * A Kalman update on EJML's procedural API, written for speed. It allocates nothing, forms no
 * transpose or identity, and trusts P and R to be symmetric, so that HP serves for PH' as well.
 */
final class ProceduralKalman {
  final DMatrixRMaj state = new DMatrixRMaj();
  final DMatrixRMaj covariance = new DMatrixRMaj();

  private final DMatrixRMaj hp = new DMatrixRMaj();
  private final DMatrixRMaj s = new DMatrixRMaj();
  private final DMatrixRMaj inverse = new DMatrixRMaj();
  private final DMatrixRMaj gain = new DMatrixRMaj();
  private final DMatrixRMaj innovation = new DMatrixRMaj();
  private final LinearSolverDense<DMatrixRMaj> solver;

  ProceduralKalman(int measurements) {
    solver = LinearSolverFactory_DDRM.chol(measurements);
  }

  /** The gain comes from a Cholesky solve, or else from EJML's unrolled inverse for small sizes. */
  void update(
      DMatrixRMaj x, DMatrixRMaj p, DMatrixRMaj h, DMatrixRMaj r, DMatrixRMaj z, boolean solve) {
    CommonOps_DDRM.mult(h, p, hp);
    s.setTo(r);
    CommonOps_DDRM.multAddTransB(hp, h, s);
    if (!(solve ? solver.setA(s) : CommonOps_DDRM.invertSPD(s, inverse))) {
      throw new IllegalArgumentException("HPH' + R is not positive definite");
    }
    if (solve) {
      solver.solve(hp, gain);
    } else {
      CommonOps_DDRM.mult(inverse, hp, gain);
    }
    innovation.setTo(z);
    CommonOps_DDRM.multAdd(-1, h, x, innovation);
    state.setTo(x);
    CommonOps_DDRM.multAddTransA(gain, innovation, state);
    covariance.setTo(p);
    CommonOps_DDRM.multAddTransA(-1, gain, hp, covariance);
  }
}
