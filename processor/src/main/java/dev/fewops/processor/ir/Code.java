package dev.fewops.processor.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A piece of Java syntax with holes. Holes are evaluated from left to right, each exactly once, and
 * before anything that the syntax around them does.
 *
 * @param impact what evaluating the syntax may do, apart from its holes and blocks
 */
public record Code(List<Part> parts, Impact impact) {
  public static final Code EMPTY = new Code(List.of(), Impact.NONE);

  /** A coarse bound on what a piece of syntax does. */
  public enum Impact {
    /** Nothing, and its value does not depend on when it is evaluated. */
    NONE,
    /** It may read anything, assign the locals that it mentions, and throw. */
    READS,
    /** Anything. */
    ANY
  }

  /** One piece of code. */
  public sealed interface Part
      permits Text,
          Hole,
          Mention,
          TypeName,
          Block,
          Accessor,
          Accessor.Body,
          Accessor.Reference,
          Subroutine {}

  /** Text that is printed as it is. A line break in it ends a line. */
  public record Text(String text) implements Part {}

  /** A value, in a place where a looser expression than {@code precedence} needs parentheses. */
  public record Hole(Value value, Precedence precedence) implements Part {}

  /** The name of a local variable, which the syntax reads and perhaps assigns or declares. */
  public record Mention(Local local, boolean assigns) implements Part {}

  /**
   * The name of a class, to be imported if it can be.
   *
   * @param path the name within the package, such as {@code Map.Entry}
   */
  public record TypeName(String packageName, String path) implements Part {
    /** The top-level class of the given qualified name. */
    public static TypeName of(String qualified) {
      int dot = qualified.lastIndexOf('.');
      return new TypeName(qualified.substring(0, Math.max(dot, 0)), qualified.substring(dot + 1));
    }
  }

  /** Joins strings, parts, other code, and values in holes that take any expression. */
  public static Code of(Object... pieces) {
    List<Part> parts = new ArrayList<>();
    Impact impact = Impact.NONE;
    for (Object piece : pieces) {
      if (piece instanceof String text) {
        parts.add(new Text(text));
      } else if (piece instanceof Value value) {
        parts.add(new Hole(value, Precedence.ANY));
      } else if (piece instanceof Code code) {
        parts.addAll(code.parts);
        impact = code.impact.compareTo(impact) > 0 ? code.impact : impact;
      } else {
        parts.add((Part) piece);
      }
    }
    return new Code(parts, impact);
  }

  /** The items, which are what {@link #of} takes, with a separator between them. */
  public static Code join(String separator, List<?> items) {
    List<Object> pieces = new ArrayList<>();
    for (Object item : items) {
      if (!pieces.isEmpty()) {
        pieces.add(separator);
      }
      pieces.add(item);
    }
    return of(pieces.toArray());
  }

  /** This code with at least the given impact. */
  public Code raisedTo(Impact least) {
    return least.compareTo(impact) > 0 ? new Code(parts, least) : this;
  }

  /** The parts of one kind, in order. */
  public <T extends Part> List<T> parts(Class<T> kind) {
    if (parts.isEmpty()) {
      return List.of();
    }
    List<T> found = new ArrayList<>();
    for (Part part : parts) {
      if (kind.isInstance(part)) {
        found.add(kind.cast(part));
      }
    }
    return found;
  }

  /** The values now in the holes, in order. */
  public List<Value> values() {
    List<Value> found = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Hole hole) {
        found.add(hole.value.current());
      }
    }
    return found;
  }

  /** This code with other values in its holes. */
  public Code substitute(UnaryOperator<Value> substitution) {
    List<Part> changed = new ArrayList<>();
    for (Part part : parts) {
      changed.add(
          part instanceof Hole hole
              ? new Hole(substitution.apply(hole.value.current()), hole.precedence)
              : part);
    }
    return new Code(changed, impact);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Code that && impact == that.impact && parts.equals(that.parts));
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  /** The value, if this code is nothing but one hole. */
  public @Nullable Value asValue() {
    return parts.size() == 1 && parts.get(0) instanceof Hole hole ? hole.value.current() : null;
  }
}
