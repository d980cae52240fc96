package dev.fewops.benchmarks.matrices;

import dev.fewops.Optimize;
import org.ejml.simple.SimpleMatrix;

/**
 * The formulas of {@link ShortFormulaBenchmark} and of each {@link Problem} on EJML's SimpleMatrix,
 * from left to right as they are printed.
 */
@Optimize
final class EjmlFormulas {
  private EjmlFormulas() {}

  static SimpleMatrix product(SimpleMatrix a, SimpleMatrix b) {
    return a.mult(b);
  }

  static SimpleMatrix chain(SimpleMatrix a, SimpleMatrix b) {
    return a.mult(b).mult(a);
  }

  static SimpleMatrix sum(SimpleMatrix a, SimpleMatrix b) {
    return a.plus(b.scale(2));
  }

  static SimpleMatrix solution(SimpleMatrix a, SimpleMatrix b) {
    return a.invert().mult(b);
  }

  /** Ordinary least squares. */
  static SimpleMatrix p1(SimpleMatrix X, SimpleMatrix y) {
    return X.transpose().mult(X).invert().mult(X.transpose()).mult(y);
  }

  /** An optimization step. */
  static SimpleMatrix p3(SimpleMatrix A, SimpleMatrix W, SimpleMatrix b, SimpleMatrix c) {
    return W.mult(A.transpose().mult(A.mult(W).mult(A.transpose()).invert()).mult(b).minus(c));
  }

  /** A step of an interior-point method. */
  static SimpleMatrix[] p4(
      SimpleMatrix A, SimpleMatrix W, SimpleMatrix b, SimpleMatrix c, SimpleMatrix x) {
    SimpleMatrix xf =
        W.mult(A.transpose()).mult(A.mult(W).mult(A.transpose()).invert()).mult(b.minus(A.mult(x)));
    SimpleMatrix xo =
        W.mult(A.transpose().mult(A.mult(W).mult(A.transpose()).invert()).mult(A).mult(x).minus(c));
    return new SimpleMatrix[] {xf, xo};
  }

  /** Signal processing. */
  static SimpleMatrix p5(
      SimpleMatrix A, SimpleMatrix B, SimpleMatrix R, SimpleMatrix L, SimpleMatrix y) {
    return A.transpose()
        .invert()
        .mult(B.transpose())
        .mult(B)
        .mult(A.invert())
        .plus(R.transpose().mult(L).mult(R))
        .invert()
        .mult(A.transpose().invert())
        .mult(B.transpose())
        .mult(B)
        .mult(A.invert())
        .mult(y);
  }

  /** A step of a triangular inversion. */
  static SimpleMatrix[] p6(
      SimpleMatrix L00,
      SimpleMatrix L11,
      SimpleMatrix L22,
      SimpleMatrix L10,
      SimpleMatrix L20,
      SimpleMatrix L21) {
    SimpleMatrix X10 = L10.mult(L00.invert());
    SimpleMatrix X20 = L20.plus(L22.invert().mult(L21).mult(L11.invert()).mult(L10));
    SimpleMatrix X11 = L11.invert();
    SimpleMatrix X21 = L22.invert().negative().mult(L21);
    return new SimpleMatrix[] {X10, X20, X11, X21};
  }

  /** An ensemble Kalman filter. */
  static SimpleMatrix p7(
      SimpleMatrix B, SimpleMatrix R, SimpleMatrix H, SimpleMatrix Xb, SimpleMatrix Y) {
    return Xb.plus(
        B.invert().plus(H.transpose().mult(R.invert()).mult(H)).invert().mult(Y.minus(H.mult(Xb))));
  }

  /** Another ensemble Kalman filter. */
  static SimpleMatrix p9(
      SimpleMatrix X, SimpleMatrix R, SimpleMatrix H, SimpleMatrix Xb, SimpleMatrix Y) {
    return X.mult(H.mult(X).transpose())
        .mult(R.plus(H.mult(X).mult(H.mult(X).transpose())).invert())
        .mult(Y.minus(H.mult(Xb)));
  }

  /** Image restoration. */
  static SimpleMatrix[] p11(SimpleMatrix H, SimpleMatrix y, SimpleMatrix x) {
    SimpleMatrix G = H.transpose().mult(H.mult(H.transpose()).invert());
    SimpleMatrix yk =
        G.mult(y).plus(SimpleMatrix.identity(x.getNumRows()).minus(G.mult(H)).mult(x));
    return new SimpleMatrix[] {G, yk};
  }

  /** Randomized matrix inversion. */
  static SimpleMatrix p12(SimpleMatrix A, SimpleMatrix X, SimpleMatrix W, SimpleMatrix S) {
    SimpleMatrix Lambda =
        S.mult(S.transpose().mult(A).mult(W).mult(A.transpose()).mult(S).invert())
            .mult(S.transpose());
    return X.plus(
        W.mult(A.transpose())
            .mult(Lambda)
            .mult(SimpleMatrix.identity(A.getNumRows()).minus(A.mult(X))));
  }

  /** Randomized inversion of a symmetric matrix. */
  static SimpleMatrix p14(SimpleMatrix A, SimpleMatrix X, SimpleMatrix W, SimpleMatrix S) {
    SimpleMatrix Lambda =
        S.mult(S.transpose().mult(A).mult(W).mult(A).mult(S).invert()).mult(S.transpose());
    SimpleMatrix Theta = Lambda.mult(A).mult(W);
    SimpleMatrix M = X.mult(A).minus(SimpleMatrix.identity(A.getNumRows()));
    return X.minus(M.mult(Theta))
        .minus(M.mult(Theta).transpose())
        .plus(Theta.transpose().mult(A.mult(X).mult(A).minus(A)).mult(Theta));
  }

  /** Randomized inversion of a positive definite matrix. */
  static SimpleMatrix p15(SimpleMatrix A, SimpleMatrix X, SimpleMatrix S) {
    return S.mult(S.transpose().mult(A).mult(S).invert())
        .mult(S.transpose())
        .plus(
            SimpleMatrix.identity(A.getNumRows())
                .minus(S.mult(S.transpose().mult(A).mult(S).invert()).mult(S.transpose()).mult(A))
                .mult(X)
                .mult(
                    SimpleMatrix.identity(A.getNumRows())
                        .minus(
                            A.mult(S)
                                .mult(S.transpose().mult(A).mult(S).invert())
                                .mult(S.transpose()))));
  }

  /** A stochastic Newton step. */
  static SimpleMatrix p17(SimpleMatrix A, SimpleMatrix W, double lambda) {
    return SimpleMatrix.identity(A.getNumCols())
        .minus(
            A.transpose()
                .mult(W)
                .mult(
                    SimpleMatrix.identity(W.getNumCols())
                        .scale(lambda)
                        .plus(W.transpose().mult(A).mult(A.transpose()).mult(W))
                        .invert())
                .mult(W.transpose())
                .mult(A))
        .scale(1 / lambda);
  }

  /** Tikhonov regularization. */
  static SimpleMatrix p18(SimpleMatrix A, SimpleMatrix Gamma, SimpleMatrix b) {
    return A.transpose()
        .mult(A)
        .plus(Gamma.transpose().mult(Gamma))
        .invert()
        .mult(A.transpose())
        .mult(b);
  }

  /** Ridge regression. */
  static SimpleMatrix p19(SimpleMatrix A, SimpleMatrix b, double alpha) {
    return A.transpose()
        .mult(A)
        .plus(SimpleMatrix.identity(A.getNumCols()).scale(alpha * alpha))
        .invert()
        .mult(A.transpose())
        .mult(b);
  }

  /** Generalized Tikhonov regularization. */
  static SimpleMatrix p20(
      SimpleMatrix A, SimpleMatrix P, SimpleMatrix Q, SimpleMatrix b, SimpleMatrix x0) {
    return Q.plus(A.transpose().mult(P).mult(A))
        .invert()
        .mult(A.transpose().mult(P).mult(b).plus(Q.mult(x0)));
  }

  /** A linear minimum mean-square error estimate. */
  static SimpleMatrix p22(
      SimpleMatrix A, SimpleMatrix Cx, SimpleMatrix Cz, SimpleMatrix y, SimpleMatrix x) {
    return Cx.mult(A.transpose())
        .mult(A.mult(Cx).mult(A.transpose()).plus(Cz).invert())
        .mult(y.minus(A.mult(x)))
        .plus(x);
  }

  /** The same estimate with its covariance. */
  static SimpleMatrix[] p24(
      SimpleMatrix A, SimpleMatrix C, SimpleMatrix Cz, SimpleMatrix y, SimpleMatrix x) {
    SimpleMatrix K = C.mult(A.transpose()).mult(Cz.plus(A.mult(C).mult(A.transpose())).invert());
    SimpleMatrix xo = x.plus(K.mult(y.minus(A.mult(x))));
    SimpleMatrix Co = SimpleMatrix.identity(C.getNumRows()).minus(K.mult(A)).mult(C);
    return new SimpleMatrix[] {K, xo, Co};
  }

  /** A Kalman update. */
  static SimpleMatrix[] p25(
      SimpleMatrix H, SimpleMatrix P, SimpleMatrix R, SimpleMatrix z, SimpleMatrix xb) {
    SimpleMatrix K = P.mult(H.transpose()).mult(R.plus(H.mult(P).mult(H.transpose())).invert());
    SimpleMatrix xa = xb.plus(K.mult(z.minus(H.mult(xb))));
    SimpleMatrix Pa = SimpleMatrix.identity(P.getNumRows()).minus(K.mult(H)).mult(P);
    return new SimpleMatrix[] {K, xa, Pa};
  }
}
