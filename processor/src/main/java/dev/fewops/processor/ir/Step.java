package dev.fewops.processor.ir;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One thing that a method does. It evaluates its operands first, then acts or runs its blocks. */
public sealed interface Step {
  /** The line of the source that this step stands for. */
  int line();

  /** The syntax of this step, as far as it has any of its own. */
  default Code code() {
    return Code.EMPTY;
  }

  default List<Value> operands() {
    return code().values();
  }

  default List<Block> blocks() {
    return code().parts(Block.class);
  }

  default @Nullable Value result() {
    return null;
  }

  default Effect effect() {
    return Effect.of(code());
  }

  /** Whether this step may run wherever its operands are known, or not at all. */
  default boolean floats() {
    return false;
  }

  /** Visits this step and every step nested in it. */
  default void forEachStep(Consumer<Step> visitor) {
    visitor.accept(this);
    for (Block block : blocks()) {
      block.forEachStep(visitor);
    }
  }

  /**
   * An operation of a domain.
   *
   * @param partial whether it can throw, as an integer division or a matrix product can. Null
   *     operands do not count: a {@link NullCheck} stands where the source would meet them.
   */
  record Compute(
      Value result,
      Op op,
      @Nullable Function function,
      List<Value> arguments,
      boolean partial,
      int line)
      implements Step {
    /** The domain of the result. */
    public Domain domain() {
      return Objects.requireNonNull(result.domain());
    }

    @Override
    public List<Value> operands() {
      if (arguments.size() == 2) {
        return List.of(arguments.get(0).current(), arguments.get(1).current());
      }
      List<Value> operands = new ArrayList<>(arguments.size());
      for (Value argument : arguments) {
        operands.add(argument.current());
      }
      return operands;
    }

    @Override
    public List<Block> blocks() {
      return List.of();
    }

    @Override
    public void forEachStep(Consumer<Step> visitor) {
      visitor.accept(this);
    }

    @Override
    public Effect effect() {
      return new Effect.Pure(partial, function != null ? function.cost() : domain().cost(op));
    }

    @Override
    public boolean floats() {
      return !partial;
    }
  }

  /**
   * Any other expression. Without a result it is a statement.
   *
   * @param precedence how tightly the code binds
   */
  record Evaluate(@Nullable Value result, Code code, Precedence precedence, Effect effect, int line)
      implements Step {}

  /** Throws {@link NullPointerException} if the value is null. */
  record NullCheck(Value value, int line) implements Step {
    @Override
    public List<Value> operands() {
      return List.of(value.current());
    }

    @Override
    public Effect effect() {
      return new Effect.Pure(true, 0);
    }
  }

  /** Declares a variable without assigning it. */
  record Declare(Local local, int line) implements Step {}

  /** Reads a variable. */
  record Load(Value result, Local local, int line) implements Step {}

  /** Assigns a variable. */
  record Store(Local local, Code code, int line) implements Step {}

  /**
   * An {@code if} on the code. With a result it is a {@code ?:}, and both blocks end in a yield.
   */
  record Branch(@Nullable Value result, Code code, Block then, Block otherwise, int line)
      implements Step {
    /** Whether this is an {@code &&}. */
    public boolean isAnd() {
      return otherwise.yields(false);
    }

    /** Whether this is an {@code &&} or an {@code ||}. */
    public boolean isShortCircuit() {
      return isAnd() || then.yields(true);
    }

    @Override
    public List<Block> blocks() {
      List<Block> blocks = new ArrayList<>(code.parts(Block.class));
      blocks.add(then);
      blocks.add(otherwise);
      return blocks;
    }
  }

  /** Ends an arm of a {@code ?:}, or a lambda whose body is an expression, with its value. */
  record Yield(Code code, int line) implements Step {}

  /**
   * A {@code return}, {@code throw}, {@code break}, {@code continue} or {@code yield}.
   *
   * @param leaves whether it is one of the first two
   */
  record Jump(Code code, boolean leaves, int line) implements Step {}

  /** Any other statement, complete with its semicolon or its blocks. */
  record Control(Code code, int line) implements Step {}
}
