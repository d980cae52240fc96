package dev.fewops.processor.ir;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of two blocks that do the same work. Its values are copies, and leave through variables. */
public final class Arm {
  private final Block block;
  private final Renaming renaming = new Renaming();
  private final Map<Value, Local> variables;
  private final int line;

  /** An empty arm. {@code variables} has one for each original value that is needed afterwards. */
  public Arm(Block.Kind kind, Map<Value, Local> variables, int line) {
    this.block = new Block(kind);
    this.variables = variables;
    this.line = line;
  }

  public Block block() {
    return block;
  }

  /** What stands here for each original value. */
  public Renaming renaming() {
    return renaming;
  }

  /** Appends a copy of an original step, and saves its result. */
  public void copy(Step step) {
    block.steps().add(renaming.copy(step));
    save(step.result());
  }

  /** Stores what stands for an original value in its variable, if it has one. */
  public void save(@Nullable Value value) {
    Local local = variables.get(value);
    if (value != null && local != null) {
      block.steps().add(new Step.Store(local, Code.of(renaming.of(value)), line));
    }
  }
}
