package dev.fewops.benchmarks.matrices;

import dev.fewops.Optimize;
import dev.fewops.matrix.Matrix;

/**
 * The formulas of {@link ShortFormulaBenchmark} and of each {@link Problem} on the runtime's own
 * matrices, from left to right as they are printed.
 */
@Optimize
final class MatrixFormulas {
  private MatrixFormulas() {}

  static Matrix product(Matrix a, Matrix b) {
    return a.times(b);
  }

  static Matrix chain(Matrix a, Matrix b) {
    return a.times(b).times(a);
  }

  static Matrix sum(Matrix a, Matrix b) {
    return a.plus(b.times(2));
  }

  static Matrix solution(Matrix a, Matrix b) {
    return a.inverse().times(b);
  }

  /** Ordinary least squares. */
  static Matrix p1(Matrix X, Matrix y) {
    return X.transpose().times(X).inverse().times(X.transpose()).times(y);
  }

  /** An optimization step. */
  static Matrix p3(Matrix A, Matrix W, Matrix b, Matrix c) {
    return W.times(
        A.transpose().times(A.times(W).times(A.transpose()).inverse()).times(b).minus(c));
  }

  /** A step of an interior-point method. */
  static Matrix[] p4(Matrix A, Matrix W, Matrix b, Matrix c, Matrix x) {
    Matrix xf =
        W.times(A.transpose())
            .times(A.times(W).times(A.transpose()).inverse())
            .times(b.minus(A.times(x)));
    Matrix xo =
        W.times(
            A.transpose()
                .times(A.times(W).times(A.transpose()).inverse())
                .times(A)
                .times(x)
                .minus(c));
    return new Matrix[] {xf, xo};
  }

  /** Signal processing. */
  static Matrix p5(Matrix A, Matrix B, Matrix R, Matrix L, Matrix y) {
    return A.transpose()
        .inverse()
        .times(B.transpose())
        .times(B)
        .times(A.inverse())
        .plus(R.transpose().times(L).times(R))
        .inverse()
        .times(A.transpose().inverse())
        .times(B.transpose())
        .times(B)
        .times(A.inverse())
        .times(y);
  }

  /** A step of a triangular inversion. */
  static Matrix[] p6(Matrix L00, Matrix L11, Matrix L22, Matrix L10, Matrix L20, Matrix L21) {
    Matrix X10 = L10.times(L00.inverse());
    Matrix X20 = L20.plus(L22.inverse().times(L21).times(L11.inverse()).times(L10));
    Matrix X11 = L11.inverse();
    Matrix X21 = L22.inverse().negate().times(L21);
    return new Matrix[] {X10, X20, X11, X21};
  }

  /** An ensemble Kalman filter. */
  static Matrix p7(Matrix B, Matrix R, Matrix H, Matrix Xb, Matrix Y) {
    return Xb.plus(
        B.inverse()
            .plus(H.transpose().times(R.inverse()).times(H))
            .inverse()
            .times(Y.minus(H.times(Xb))));
  }

  /** Another ensemble Kalman filter. */
  static Matrix p9(Matrix X, Matrix R, Matrix H, Matrix Xb, Matrix Y) {
    return X.times(H.times(X).transpose())
        .times(R.plus(H.times(X).times(H.times(X).transpose())).inverse())
        .times(Y.minus(H.times(Xb)));
  }

  /** Image restoration. */
  static Matrix[] p11(Matrix H, Matrix y, Matrix x) {
    Matrix G = H.transpose().times(H.times(H.transpose()).inverse());
    Matrix yk = G.times(y).plus(Matrix.identity(x.rows()).minus(G.times(H)).times(x));
    return new Matrix[] {G, yk};
  }

  /** Randomized matrix inversion. */
  static Matrix p12(Matrix A, Matrix X, Matrix W, Matrix S) {
    Matrix Lambda =
        S.times(S.transpose().times(A).times(W).times(A.transpose()).times(S).inverse())
            .times(S.transpose());
    return X.plus(
        W.times(A.transpose()).times(Lambda).times(Matrix.identity(A.rows()).minus(A.times(X))));
  }

  /** Randomized inversion of a symmetric matrix. */
  static Matrix p14(Matrix A, Matrix X, Matrix W, Matrix S) {
    Matrix Lambda =
        S.times(S.transpose().times(A).times(W).times(A).times(S).inverse()).times(S.transpose());
    Matrix Theta = Lambda.times(A).times(W);
    Matrix M = X.times(A).minus(Matrix.identity(A.rows()));
    return X.minus(M.times(Theta))
        .minus(M.times(Theta).transpose())
        .plus(Theta.transpose().times(A.times(X).times(A).minus(A)).times(Theta));
  }

  /** Randomized inversion of a positive definite matrix. */
  static Matrix p15(Matrix A, Matrix X, Matrix S) {
    return S.times(S.transpose().times(A).times(S).inverse())
        .times(S.transpose())
        .plus(
            Matrix.identity(A.rows())
                .minus(
                    S.times(S.transpose().times(A).times(S).inverse())
                        .times(S.transpose())
                        .times(A))
                .times(X)
                .times(
                    Matrix.identity(A.rows())
                        .minus(
                            A.times(S)
                                .times(S.transpose().times(A).times(S).inverse())
                                .times(S.transpose()))));
  }

  /** A stochastic Newton step. */
  static Matrix p17(Matrix A, Matrix W, double lambda) {
    return Matrix.identity(A.columns())
        .minus(
            A.transpose()
                .times(W)
                .times(
                    Matrix.identity(W.columns())
                        .times(lambda)
                        .plus(W.transpose().times(A).times(A.transpose()).times(W))
                        .inverse())
                .times(W.transpose())
                .times(A))
        .times(1 / lambda);
  }

  /** Tikhonov regularization. */
  static Matrix p18(Matrix A, Matrix Gamma, Matrix b) {
    return A.transpose()
        .times(A)
        .plus(Gamma.transpose().times(Gamma))
        .inverse()
        .times(A.transpose())
        .times(b);
  }

  /** Ridge regression. */
  static Matrix p19(Matrix A, Matrix b, double alpha) {
    return A.transpose()
        .times(A)
        .plus(Matrix.identity(A.columns()).times(alpha * alpha))
        .inverse()
        .times(A.transpose())
        .times(b);
  }

  /** Generalized Tikhonov regularization. */
  static Matrix p20(Matrix A, Matrix P, Matrix Q, Matrix b, Matrix x0) {
    return Q.plus(A.transpose().times(P).times(A))
        .inverse()
        .times(A.transpose().times(P).times(b).plus(Q.times(x0)));
  }

  /** A linear minimum mean-square error estimate. */
  static Matrix p22(Matrix A, Matrix Cx, Matrix Cz, Matrix y, Matrix x) {
    return Cx.times(A.transpose())
        .times(A.times(Cx).times(A.transpose()).plus(Cz).inverse())
        .times(y.minus(A.times(x)))
        .plus(x);
  }

  /** The same estimate with its covariance. */
  static Matrix[] p24(Matrix A, Matrix C, Matrix Cz, Matrix y, Matrix x) {
    Matrix K = C.times(A.transpose()).times(Cz.plus(A.times(C).times(A.transpose())).inverse());
    Matrix xo = x.plus(K.times(y.minus(A.times(x))));
    Matrix Co = Matrix.identity(C.rows()).minus(K.times(A)).times(C);
    return new Matrix[] {K, xo, Co};
  }

  /** A Kalman update. */
  static Matrix[] p25(Matrix H, Matrix P, Matrix R, Matrix z, Matrix xb) {
    Matrix K = P.times(H.transpose()).times(R.plus(H.times(P).times(H.transpose())).inverse());
    Matrix xa = xb.plus(K.times(z.minus(H.times(xb))));
    Matrix Pa = Matrix.identity(P.rows()).minus(K.times(H)).times(P);
    return new Matrix[] {K, xa, Pa};
  }
}
