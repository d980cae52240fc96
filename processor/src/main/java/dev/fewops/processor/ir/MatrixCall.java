package dev.fewops.processor.ir;

import dev.fewops.processor.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * What a method of a {@link MatrixLibrary} computes, if its operands are plain and dense. They are
 * A, the receiver or else the first argument, and B, with s for a scalar. A vector is a column.
 */
public enum MatrixCall {
  ADD(Op.ADD),
  SUBTRACT(Op.SUB),
  /** A + sB, with s between the two. */
  ADD_MULTIPLE(Op.ADD),
  /** sA + tB, with both scalars between the two. */
  COMBINE(Op.ADD),
  SCALE(Op.SCALE),
  NEGATE(Op.NEG),
  COPY(null),
  TRANSPOSE(Op.TRANSPOSE),
  MULTIPLY(Op.MUL),
  /** BA, or A'B if B is a vector. */
  PREMULTIPLY(Op.MUL),
  /** A'B. */
  TRANSPOSE_MULTIPLY(Op.MUL),
  /** AB'. */
  MULTIPLY_TRANSPOSED(Op.MUL),
  /** The scalar A'B. */
  DOT(Op.MUL),
  /** Yields a decomposition or its solver, which stands for A in the next two. */
  DECOMPOSE(null),
  INVERT(Op.INVERSE),
  SOLVE(Op.SOLVE),
  TRACE(Op.TRACE),
  ENTRY(Op.ENTRY),
  IDENTITY(Op.IDENTITY),
  ROWS(null),
  COLUMNS(null);

  private final @Nullable Op op;

  MatrixCall(@Nullable Op op) {
    this.op = op;
  }

  /** The call that is nothing but an operation, if there is one. */
  public static @Nullable MatrixCall of(Op op) {
    return switch (op) {
      case ADD -> ADD;
      case SUB -> SUBTRACT;
      case SCALE -> SCALE;
      case NEG -> NEGATE;
      case TRANSPOSE -> TRANSPOSE;
      case MUL -> MULTIPLY;
      case INVERSE -> INVERT;
      case SOLVE -> SOLVE;
      case TRACE -> TRACE;
      case ENTRY -> ENTRY;
      case IDENTITY -> IDENTITY;
      default -> null;
    };
  }

  /** The operation that this counts as, unless it is no arithmetic. */
  public @Nullable Op op() {
    return op;
  }
}
