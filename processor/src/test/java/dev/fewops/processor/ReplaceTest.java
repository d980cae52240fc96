package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;

class ReplaceTest {
  private static final String MEMBERS =
      """
      private long a = 2, b = 3;
      @Deprecated @Optimize(replace = true) public synchronized long f(long x, long[] v) {
        b = a * x + b * x;
        long first = v[0];
        return first / x;
      }
      long byHand(long x, long[] v) { b = (a + b) * x; long first = v[0]; return first / x; }
      """;

  @Test
  void theMethodItselfRunsTheOptimizedCodeWithDirectAccess() {
    Compiled t = Compiled.members(MEMBERS.replace("synchronized", ""));
    byte[] type = t.javac().files().get("p/T.class");
    assertThat(Bytecode.opcodes(type, "f"))
        .containsAtLeastElementsIn(Bytecode.opcodes(type, "byHand"));
    assertThat(Bytecode.opcodes(type, "f").stream().filter(op -> op == Opcodes.LMUL).count())
        .isEqualTo(1);
    assertThat(new String(type, StandardCharsets.ISO_8859_1)).doesNotContain("TOptimized");
    assertThat(
            t.javac().files().keySet().stream()
                .filter(name -> !name.matches(".*\\.(class|java)"))
                .toList())
        .isEmpty();
  }

  @Test
  void privateFieldsOfAnotherTopLevelClassKeepTheirHandles() {
    Compiled t =
        Compiled.file(
            """
            public class T {
              @Optimize(replace = true) static double f(double x) { Pair p = new Pair(x); return p.norm() * p.norm() + p.norm(); }
            }
            final class Pair { private final double x; Pair(double x) { this.x = x; } double norm() { return x * x; } }""",
            "-Xlint:-auxiliaryclass");
    assertThat(t.note("f")).contains("->");
    assertThat(t.original("f", 2.0)).isEqualTo(20.0);
  }

  @Test
  void flagsAnnotationsAndStackTracesStay() throws NoSuchMethodException {
    Compiled t = Compiled.members(MEMBERS);
    Method f = t.load("p.T").getMethod("f", long.class, long[].class);
    assertThat(Modifier.isSynchronized(f.getModifiers())).isTrue();
    assertThat(f.isAnnotationPresent(Deprecated.class)).isTrue();
    assertThat(t.original("f", 2L, new long[] {8})).isEqualTo(4L);
    Exception bounds =
        assertThrows(IndexOutOfBoundsException.class, () -> t.original("f", 2L, new long[0]));
    assertThat(bounds.getStackTrace()[0].toString()).isEqualTo("p.T.f(T.java:4)");
    Exception zero =
        assertThrows(ArithmeticException.class, () -> t.original("f", 0L, new long[1]));
    assertThat(zero.getStackTrace()[0].toString()).isEqualTo("p.T.f(T.java:5)");
  }

  @Test
  void aClassInWhichNothingGainedIsNotTouched() {
    String members = "@Optimize static long f(long a, long b) { return a + b; }";
    assertThat(Compiled.members(members, "-Afewops.replace").javac().files().get("p/T.class"))
        .isEqualTo(Compiled.members(members).javac().files().get("p/T.class"));
  }

  @Test
  void aSerializableLambdaKeepsItsMethodAsWritten() {
    Javac javac =
        Javac.run(
            Map.of(
                "T.java",
                """
                class T {
                  interface Op extends java.io.Serializable { long apply(long x); }
                  @dev.fewops.Optimize(replace = true) static Op f(long a) { return x -> a * x + x * x; }
                }"""),
            List.of());
    assertThat(javac.succeeded()).isTrue();
    assertThat(javac.messages(Diagnostic.Kind.WARNING).get(0))
        .contains("T.f is not replaced and runs as written: a serializable lambda");
  }

  @Test
  void classesThatAreNotFilesDrawAWarning() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new FewopsProcessor())
            .compile(
                JavaFileObjects.forSourceString(
                    "p.T", "package p; import dev.fewops.*; class T {" + MEMBERS + "}"));
    assertThat(compilation).succeeded();
    assertThat(compilation).hadWarningContaining("p.T is not replaced and runs as written");
  }
}
