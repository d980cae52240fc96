package dev.fewops.processor.ir;

/**
 * A static method by which a companion reaches a member that Java's access rules hide from it. As a
 * part of code it is that method's name. Its parameters are the member's, after the receiver.
 *
 * @param owner the class with whose rights the member is looked up
 * @param target the class in which the member is looked up
 * @param isProtected whether only a subclass may use the member, so that no nestmate can
 * @param veiled whether the header has superclasses in place of private classes
 * @param descriptor the member's type as the JVM writes it
 * @param header how the method is declared
 */
public record Accessor(
    Kind kind,
    JvmClass owner,
    JvmClass target,
    String member,
    boolean isProtected,
    boolean veiled,
    String descriptor,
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
   * A class as the JVM knows it.
   *
   * @param nestHost the binary name of the outermost class around it
   */
  public record JvmClass(String binaryName, String nestHost, boolean isInterface) {}

  /** As a part of code, a method reference to the accessor. */
  public record Reference(Accessor accessor) implements Code.Part {}

  /** As a part of code, the accessor's statements, for a method that has its very parameters. */
  public record Body(Accessor accessor) implements Code.Part {}
}
