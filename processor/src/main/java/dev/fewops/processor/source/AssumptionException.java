package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;

/** An assumption cannot be used as it is written. This is the user's error. */
public final class AssumptionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What is wrong. Each message has a place for the offending part. */
  public enum Fault {
    UNPARSED("it does not parse: %s"),
    NO_EQUALITY("\"%s\" is not an equality. Write it as left == right"),
    UNKNOWN_NAME("\"%s\" is not known here. Use the method's parameters, fields and constants"),
    NO_INSTANCE("\"%s\" needs an instance, and there is none"),
    WRONG_TYPES("the types do not fit in %s"),
    NOT_ARITHMETIC("%s cannot be compared. Use numbers, booleans or matrices"),
    EFFECT("\"%s\" may have an effect. If it calls a method that has none, mark that @Pure"),
    UNSUPPORTED("%s"),
    IMPOSSIBLE("it can never hold"),
    CONTRADICTS("it contradicts %s");

    private final String message;

    Fault(String message) {
      this.message = message;
    }
  }

  private final Fault fault;
  private final String part;

  public AssumptionException(Fault fault, String part) {
    super(fault.message.replace("%s", part), null, false, false);
    this.fault = fault;
    this.part = part;
  }

  /** A fault in a part of an assumption, which is quoted as it was written. */
  public AssumptionException(Fault fault, Node part) {
    this(fault, Equality.textOf(part));
  }

  public String part() {
    return part;
  }

  public Fault fault() {
    return fault;
  }
}
