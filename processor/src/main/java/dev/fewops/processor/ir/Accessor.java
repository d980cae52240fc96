package dev.fewops.processor.ir;

import java.util.List;

/**
 * A static method by which a companion reaches a member that Java's access rules hide from it. As a
 * part of code it is that method's name. Its parameters are the member's, after the receiver.
 *
 * @param owner the class with whose rights the member is looked up
 * @param target the class in which the member is looked up
 * @param erasedParameters the member's parameters as the JVM sees them; none for a field
 * @param erasedResult the member's result, or the field's type, as the JVM sees it
 * @param header how the method is declared
 */
public record Accessor(
    Kind kind,
    JvmType owner,
    JvmType target,
    String member,
    boolean isPrivate,
    List<JvmType> erasedParameters,
    JvmType erasedResult,
    Header header)
    implements Code.Part {

  /** The ways to use a member, each with the method of {@code MethodHandles.Lookup} for it. */
  public enum Kind {
    GET("findGetter"),
    GET_STATIC("findStaticGetter"),
    /** A write. Like the next, it returns what it wrote, so it can stand for an assignment. */
    SET("findSetter"),
    SET_STATIC("findStaticSetter"),
    CALL("findVirtual"),
    CALL_STATIC("findStatic"),
    /** A call that ignores overrides. */
    CALL_SPECIAL("findSpecial"),
    CONSTRUCT("findConstructor");

    private final String finder;

    Kind(String finder) {
      this.finder = finder;
    }

    public String finder() {
      return finder;
    }

    public boolean isField() {
      return compareTo(SET_STATIC) <= 0;
    }

    public boolean isWrite() {
      return this == SET || this == SET_STATIC;
    }
  }

  /**
   * An erased type.
   *
   * @param expression code that gives its {@code Class}
   */
  public record JvmType(String descriptor, boolean isInterface, Code expression) {}
}
