package dev.fewops.processor.ir;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import org.jspecify.annotations.Nullable;

/**
 * A constant, or what one step yields. It never changes, and has an exact Java type that a variable
 * can be declared with.
 */
public final class Value {
  private final Code type;
  private final @Nullable Domain domain;
  private final @Nullable Constant constant;
  private final @Nullable Code spelling;
  private @Nullable String name;
  private String hint = "t";
  private @Nullable Value replacement;

  private Value(
      Code type, @Nullable Domain domain, @Nullable Constant constant, @Nullable Code spelling) {
    this.type = type;
    this.domain = domain;
    this.constant = constant;
    this.spelling = spelling;
  }

  /** A value for a step to yield. It has a domain if arithmetic on its type is understood. */
  public static Value of(Code type, @Nullable Domain domain) {
    return new Value(type, domain, null, null);
  }

  /** A constant, with the primary expression that the source used for it, if any. */
  public static Value constant(
      Code type, Domain domain, Constant constant, @Nullable Code spelling) {
    return new Value(type, domain, constant, spelling);
  }

  /** The receiver of an instance method: never null, and always at hand under its name. */
  public static Value receiver(Local local, @Nullable Domain domain) {
    return new Value(local.type(), domain, null, local.mention());
  }

  public Code type() {
    return type;
  }

  public @Nullable Domain domain() {
    return domain;
  }

  public @Nullable Constant constant() {
    return constant;
  }

  public @Nullable Code spelling() {
    return spelling;
  }

  /** Whether this is a constant or the receiver, which no step yields. */
  public boolean isGiven() {
    return constant != null || spelling != null;
  }

  /** The name of the variable in which the user kept this value, if any. */
  public @Nullable String name() {
    return name;
  }

  /** Keeps the user's name for this value, unless it has one already. */
  public void adoptName(@Nullable String userName) {
    name = name == null ? userName : name;
  }

  /** What to call this value if it has no name but needs a variable. */
  public String hint() {
    return hint;
  }

  /** Sets the hint, and returns this value. */
  public Value hinted(String newHint) {
    hint = newHint;
    return this;
  }

  /** A new value of the same type and name, for another step to yield. */
  public Value twin() {
    Value twin = of(type, domain).hinted(hint);
    twin.name = name;
    return twin;
  }

  /** Makes every use of this value a use of an equal one of the same type. */
  public void replaceWith(Value other) {
    Value target = other.current();
    if (!target.equals(this)) {
      replacement = target;
      target.adoptName(name);
    }
  }

  /** This value, or the one that has taken its place. */
  public Value current() {
    Value value = this;
    while (value.replacement != null) {
      value = value.replacement;
    }
    return value;
  }
}
