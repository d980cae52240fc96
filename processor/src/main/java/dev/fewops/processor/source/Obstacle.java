package dev.fewops.processor.source;

/** Why a body could not be optimized. Each message has a place for the thing concerned. */
public enum Obstacle {
  NO_SOURCE("the compiler does not give the source of %s"),
  UNPARSED("its syntax is not understood: %s"),
  UNRESOLVED("%s cannot be resolved"),
  HIDDEN_TYPE("the companion cannot name the type %s; make it package-private"),
  IMPLICIT_CLASS(
      "the companion cannot name %s in a compact source file; make the method static, or declare a class"),
  HIDDEN_MEMBER("it is not clear whether %s means a private or protected member"),
  LOCAL_CLASS("it declares %s; move that out of the method"),
  CALLER_SENSITIVE("%s depends on which class calls it"),
  REWRITTEN_BY_LOMBOK("Lombok changes its body for %s"),
  CONSTRUCT("%s is not supported"),
  OLD_RELEASE("Fewops optimizes Java 11 and later, and this build is for Java %s"),
  TOO_LARGE("it is too large: %s");

  private final String message;

  Obstacle(String message) {
    this.message = message;
  }

  /** The reason, as a clause that follows "left as written: ". */
  public String about(String subject) {
    return message.replace("%s", subject);
  }
}
