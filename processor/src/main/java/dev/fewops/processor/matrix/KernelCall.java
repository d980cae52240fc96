package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Plan}: a call of a kernel. Factorizations are numbered from 0, and so are
 * the scalars that {@link Reading}s yield.
 */
public sealed interface KernelCall {
  /** An array: that of an input, which is never written, or one that the plan allocates. */
  record Buffer(int number, @Nullable Term input) {}

  /** The matrix in a buffer, or its transpose. The shape is that of what is read. */
  record Operand(Buffer buffer, boolean transposed, Shape shape) {
    Operand transposedIf(boolean transpose) {
      return new Operand(buffer, transposed != transpose, shape.transposedIf(transpose));
    }
  }

  /** A new buffer of zeros. */
  record Allocate(Buffer c, Shape shape) implements KernelCall {}

  /** C = αAB + βC, where β is 0, 1 or -1. Of a symmetric product, half is computed. */
  record Multiply(Coefficient alpha, Operand a, Operand b, int beta, Buffer c, boolean symmetric)
      implements KernelCall {}

  /** C = αA. */
  record Scale(Coefficient alpha, Operand a, Buffer c) implements KernelCall {}

  /** C = αA + βB. */
  record Add(Coefficient alpha, Operand a, Coefficient beta, Operand b, Buffer c)
      implements KernelCall {}

  /** C = C + αI. */
  record AddToDiagonal(Coefficient alpha, int size, Buffer c) implements KernelCall {}

  /** Sets one entry of a new vector to 1. */
  record Unit(Term index, int size, Buffer c) implements KernelCall {}

  /** C is one row of A, or that row's transpose, which is stored alike. */
  record Row(Operand a, Term index, Buffer c) implements KernelCall {}

  /** Factors A, in its own buffer if {@code overwrite}. The plan gives up if A is near singular. */
  record Factor(int factors, Operand a, boolean overwrite) implements KernelCall {}

  /** B = A⁻¹B or B = BA⁻¹, in place, where A is the factored matrix or its transpose. */
  record Solve(int factors, boolean transposed, boolean fromRight, Operand b)
      implements KernelCall {}

  /** C = A⁻¹. */
  record Invert(int factors, int size, Buffer c) implements KernelCall {}

  /** A call that yields a scalar. */
  sealed interface Reading extends KernelCall {
    int scalar();
  }

  /** The trace of the product of up to two operands. With none, it is the size. */
  record Trace(int scalar, List<Operand> factors, int size) implements Reading {}

  /** An entry of the product of up to two operands. With none, it is one of the identity. */
  record Entry(int scalar, List<Operand> factors, int rows, Term row, Term column)
      implements Reading {}

  /** A multiple of a scalar that an earlier call yielded. */
  record Multiple(Coefficient coefficient, int scalar) {}

  /** A sum of multiples. */
  record Combine(int scalar, List<Multiple> terms) implements Reading {}
}
