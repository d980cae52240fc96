package dev.fewops.processor.ir;

import org.jspecify.annotations.Nullable;

/** A parameter or local variable. Unlike a {@link Value}, it may be assigned many times. */
public final class Local {
  private final String name;
  private final Code type;
  private final Origin origin;

  /** Where a variable comes from, which decides how it is named and declared. */
  public enum Origin {
    /** The marked method declares it. It keeps its name. */
    SOURCE,
    /** The same, and a {@code final} string, which may be a constant that a case label needs. */
    SOURCE_FINAL,
    /** Fewops brought it in. Its name yields to the others. */
    ADDED
  }

  /** A variable whose declaration spells its type as given, which may be {@code var}. */
  public Local(String name, Code type, Origin origin) {
    this.name = name;
    this.type = type;
    this.origin = origin;
  }

  public String name() {
    return name;
  }

  public Code type() {
    return type;
  }

  public Origin origin() {
    return origin;
  }

  /** Code that reads this variable by name. */
  public Code mention() {
    return Code.of(new Code.Mention(this, false));
  }

  /** Code that names this variable in order to declare or assign it. */
  public Code target() {
    return Code.of(new Code.Mention(this, true));
  }

  /** Whether a read of this variable can be replaced by the value that was stored in it. */
  public boolean hasTypeOf(@Nullable Value value) {
    return value != null && value.type().equals(type);
  }
}
