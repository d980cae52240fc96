package dev.fewops.processor.ir;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Op;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a step does besides yielding its value, not counting its nested blocks. */
public sealed interface Effect {
  /** The effect of syntax of which only the impact is known. */
  static Effect of(Code code) {
    return switch (code.impact()) {
      case NONE -> Plain.NONE;
      case READS -> Plain.INSPECTS;
      case ANY -> Plain.ANY;
    };
  }

  default boolean mayThrow() {
    return true;
  }

  /** Whether a field or an element may differ afterwards. */
  default boolean writes() {
    return false;
  }

  /** The estimated time of the arithmetic behind this effect. Plain access counts as none. */
  default double cost() {
    return 0;
  }

  /** Effects that need no detail. No two such steps are ever merged. */
  enum Plain implements Effect {
    /** None at all. */
    NONE,
    /** Makes an array, which is the step's value. */
    ALLOCATES,
    /** May read anything and throw, but writes no field or element. */
    INSPECTS,
    /** Anything. */
    ANY;

    @Override
    public boolean mayThrow() {
      return this != NONE;
    }

    @Override
    public boolean writes() {
      return this == ANY;
    }
  }

  /** The outcome, be it a value or an exception, depends on the operands alone. */
  record Pure(boolean mayThrow, double cost) implements Effect {}

  /**
   * The outcome depends on the operands and on memory.
   *
   * @param families the families of the places that may be read, or null for all
   */
  record Query(@Nullable Set<String> families, double cost) implements Effect {}

  /** Reads one place. No write changes a {@code fixed} one: a final field, or an array's length. */
  record Read(Place place, boolean fixed, boolean mayThrow) implements Effect {}

  /** Writes one place. {@code stored} is what a read would then give, if that is known. */
  record Write(Place place, @Nullable Value stored, boolean mayThrow) implements Effect {
    @Override
    public boolean writes() {
      return true;
    }
  }

  /**
   * Calls a method of a matrix library. That is arithmetic on the library's own dense matrices, and
   * may do anything on a subclass.
   */
  record Operates(MatrixLibrary library, MatrixCall call) implements Effect {
    @Override
    public boolean writes() {
      return true;
    }

    @Override
    public double cost() {
      Op op = call.op();
      return op == null ? 0 : Domains.MATRIX.cost(op);
    }
  }

  /** An operation of a declared mutable type. It reads its operands, and makes a new object. */
  record Combines(Op op, double cost) implements Effect {}

  /** Marks that the next step may run a class's static initializer, which may do anything once. */
  record Initializes(String className) implements Effect {
    @Override
    public boolean writes() {
      return true;
    }
  }
}
