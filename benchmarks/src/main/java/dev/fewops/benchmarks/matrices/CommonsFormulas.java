package dev.fewops.benchmarks.matrices;

import static org.apache.commons.math3.linear.MatrixUtils.createRealIdentityMatrix;

import dev.fewops.Optimize;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The formulas of {@link ShortFormulaBenchmark} and of each {@link Problem} on the RealMatrix of
 * Commons Math, from left to right as they are printed.
 */
@Optimize
final class CommonsFormulas {
  private CommonsFormulas() {}

  static RealMatrix product(RealMatrix a, RealMatrix b) {
    return a.multiply(b);
  }

  static RealMatrix chain(RealMatrix a, RealMatrix b) {
    return a.multiply(b).multiply(a);
  }

  static RealMatrix sum(RealMatrix a, RealMatrix b) {
    return a.add(b.scalarMultiply(2));
  }

  static RealMatrix solution(RealMatrix a, RealMatrix b) {
    return inverse(a).multiply(b);
  }

  /** Ordinary least squares. */
  static RealMatrix p1(RealMatrix X, RealMatrix y) {
    return inverse(X.transpose().multiply(X)).multiply(X.transpose()).multiply(y);
  }

  /** An optimization step. */
  static RealMatrix p3(RealMatrix A, RealMatrix W, RealMatrix b, RealMatrix c) {
    return W.multiply(
        A.transpose()
            .multiply(inverse(A.multiply(W).multiply(A.transpose())))
            .multiply(b)
            .subtract(c));
  }

  /** A step of an interior-point method. */
  static RealMatrix[] p4(RealMatrix A, RealMatrix W, RealMatrix b, RealMatrix c, RealMatrix x) {
    RealMatrix xf =
        W.multiply(A.transpose())
            .multiply(inverse(A.multiply(W).multiply(A.transpose())))
            .multiply(b.subtract(A.multiply(x)));
    RealMatrix xo =
        W.multiply(
            A.transpose()
                .multiply(inverse(A.multiply(W).multiply(A.transpose())))
                .multiply(A)
                .multiply(x)
                .subtract(c));
    return new RealMatrix[] {xf, xo};
  }

  /** Signal processing. */
  static RealMatrix p5(RealMatrix A, RealMatrix B, RealMatrix R, RealMatrix L, RealMatrix y) {
    return inverse(
            inverse(A.transpose())
                .multiply(B.transpose())
                .multiply(B)
                .multiply(inverse(A))
                .add(R.transpose().multiply(L).multiply(R)))
        .multiply(inverse(A.transpose()))
        .multiply(B.transpose())
        .multiply(B)
        .multiply(inverse(A))
        .multiply(y);
  }

  /** A step of a triangular inversion. */
  static RealMatrix[] p6(
      RealMatrix L00,
      RealMatrix L11,
      RealMatrix L22,
      RealMatrix L10,
      RealMatrix L20,
      RealMatrix L21) {
    RealMatrix X10 = L10.multiply(inverse(L00));
    RealMatrix X20 = L20.add(inverse(L22).multiply(L21).multiply(inverse(L11)).multiply(L10));
    RealMatrix X11 = inverse(L11);
    RealMatrix X21 = inverse(L22).scalarMultiply(-1).multiply(L21);
    return new RealMatrix[] {X10, X20, X11, X21};
  }

  /** An ensemble Kalman filter. */
  static RealMatrix p7(RealMatrix B, RealMatrix R, RealMatrix H, RealMatrix Xb, RealMatrix Y) {
    return Xb.add(
        inverse(inverse(B).add(H.transpose().multiply(inverse(R)).multiply(H)))
            .multiply(Y.subtract(H.multiply(Xb))));
  }

  /** Another ensemble Kalman filter. */
  static RealMatrix p9(RealMatrix X, RealMatrix R, RealMatrix H, RealMatrix Xb, RealMatrix Y) {
    return X.multiply(H.multiply(X).transpose())
        .multiply(inverse(R.add(H.multiply(X).multiply(H.multiply(X).transpose()))))
        .multiply(Y.subtract(H.multiply(Xb)));
  }

  /** Image restoration. */
  static RealMatrix[] p11(RealMatrix H, RealMatrix y, RealMatrix x) {
    RealMatrix G = H.transpose().multiply(inverse(H.multiply(H.transpose())));
    RealMatrix yk =
        G.multiply(y)
            .add(createRealIdentityMatrix(x.getRowDimension()).subtract(G.multiply(H)).multiply(x));
    return new RealMatrix[] {G, yk};
  }

  /** Randomized matrix inversion. */
  static RealMatrix p12(RealMatrix A, RealMatrix X, RealMatrix W, RealMatrix S) {
    RealMatrix Lambda =
        S.multiply(
                inverse(S.transpose().multiply(A).multiply(W).multiply(A.transpose()).multiply(S)))
            .multiply(S.transpose());
    return X.add(
        W.multiply(A.transpose())
            .multiply(Lambda)
            .multiply(createRealIdentityMatrix(A.getRowDimension()).subtract(A.multiply(X))));
  }

  /** Randomized inversion of a symmetric matrix. */
  static RealMatrix p14(RealMatrix A, RealMatrix X, RealMatrix W, RealMatrix S) {
    RealMatrix Lambda =
        S.multiply(inverse(S.transpose().multiply(A).multiply(W).multiply(A).multiply(S)))
            .multiply(S.transpose());
    RealMatrix Theta = Lambda.multiply(A).multiply(W);
    RealMatrix M = X.multiply(A).subtract(createRealIdentityMatrix(A.getRowDimension()));
    return X.subtract(M.multiply(Theta))
        .subtract(M.multiply(Theta).transpose())
        .add(Theta.transpose().multiply(A.multiply(X).multiply(A).subtract(A)).multiply(Theta));
  }

  /** Randomized inversion of a positive definite matrix. */
  static RealMatrix p15(RealMatrix A, RealMatrix X, RealMatrix S) {
    return S.multiply(inverse(S.transpose().multiply(A).multiply(S)))
        .multiply(S.transpose())
        .add(
            createRealIdentityMatrix(A.getRowDimension())
                .subtract(
                    S.multiply(inverse(S.transpose().multiply(A).multiply(S)))
                        .multiply(S.transpose())
                        .multiply(A))
                .multiply(X)
                .multiply(
                    createRealIdentityMatrix(A.getRowDimension())
                        .subtract(
                            A.multiply(S)
                                .multiply(inverse(S.transpose().multiply(A).multiply(S)))
                                .multiply(S.transpose()))));
  }

  /** A stochastic Newton step. */
  static RealMatrix p17(RealMatrix A, RealMatrix W, double lambda) {
    return createRealIdentityMatrix(A.getColumnDimension())
        .subtract(
            A.transpose()
                .multiply(W)
                .multiply(
                    inverse(
                        createRealIdentityMatrix(W.getColumnDimension())
                            .scalarMultiply(lambda)
                            .add(W.transpose().multiply(A).multiply(A.transpose()).multiply(W))))
                .multiply(W.transpose())
                .multiply(A))
        .scalarMultiply(1 / lambda);
  }

  /** Tikhonov regularization. */
  static RealMatrix p18(RealMatrix A, RealMatrix Gamma, RealMatrix b) {
    return inverse(A.transpose().multiply(A).add(Gamma.transpose().multiply(Gamma)))
        .multiply(A.transpose())
        .multiply(b);
  }

  /** Ridge regression. */
  static RealMatrix p19(RealMatrix A, RealMatrix b, double alpha) {
    return inverse(
            A.transpose()
                .multiply(A)
                .add(
                    createRealIdentityMatrix(A.getColumnDimension()).scalarMultiply(alpha * alpha)))
        .multiply(A.transpose())
        .multiply(b);
  }

  /** Generalized Tikhonov regularization. */
  static RealMatrix p20(RealMatrix A, RealMatrix P, RealMatrix Q, RealMatrix b, RealMatrix x0) {
    return inverse(Q.add(A.transpose().multiply(P).multiply(A)))
        .multiply(A.transpose().multiply(P).multiply(b).add(Q.multiply(x0)));
  }

  /** A linear minimum mean-square error estimate. */
  static RealMatrix p22(RealMatrix A, RealMatrix Cx, RealMatrix Cz, RealMatrix y, RealMatrix x) {
    return Cx.multiply(A.transpose())
        .multiply(inverse(A.multiply(Cx).multiply(A.transpose()).add(Cz)))
        .multiply(y.subtract(A.multiply(x)))
        .add(x);
  }

  /** The same estimate with its covariance. */
  static RealMatrix[] p24(RealMatrix A, RealMatrix C, RealMatrix Cz, RealMatrix y, RealMatrix x) {
    RealMatrix K =
        C.multiply(A.transpose()).multiply(inverse(Cz.add(A.multiply(C).multiply(A.transpose()))));
    RealMatrix xo = x.add(K.multiply(y.subtract(A.multiply(x))));
    RealMatrix Co =
        createRealIdentityMatrix(C.getRowDimension()).subtract(K.multiply(A)).multiply(C);
    return new RealMatrix[] {K, xo, Co};
  }

  /** A Kalman update. */
  static RealMatrix[] p25(RealMatrix H, RealMatrix P, RealMatrix R, RealMatrix z, RealMatrix xb) {
    RealMatrix K =
        P.multiply(H.transpose()).multiply(inverse(R.add(H.multiply(P).multiply(H.transpose()))));
    RealMatrix xa = xb.add(K.multiply(z.subtract(H.multiply(xb))));
    RealMatrix Pa =
        createRealIdentityMatrix(P.getRowDimension()).subtract(K.multiply(H)).multiply(P);
    return new RealMatrix[] {K, xa, Pa};
  }

  private static RealMatrix inverse(RealMatrix a) {
    return new LUDecomposition(a).getSolver().getInverse();
  }
}
