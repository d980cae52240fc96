package dev.fewops.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class MisuseTest {
  private static JavaFileObject file(String... lines) {
    return JavaFileObjects.forSourceString(
        "p.T", "package p; import dev.fewops.Optimize; " + String.join("\n", lines));
  }

  private static Compilation compile(JavaFileObject file, Object... options) {
    return Compiler.javac()
        .withProcessors(new FewopsProcessor())
        .withOptions(options)
        .compile(file);
  }

  @Test
  void aMethodWithoutABody() {
    JavaFileObject file =
        file("abstract class T {", "@Optimize abstract int f();", "@Optimize native int g();", "}");
    Compilation compilation = compile(file);
    assertThat(compilation)
        .hadErrorContaining("f is abstract, so it has no body to optimize. Move")
        .inFile(file)
        .onLine(2);
    assertThat(compilation).hadErrorContaining("g is native").inFile(file).onLine(3);
  }

  @Test
  void aMarkedTypeMayHaveSuchMethods() {
    assertThat(compile(file("@Optimize abstract class T { abstract int f(); native int g(); }")))
        .succeededWithoutWarnings();
  }

  @Test
  void aCompanionNameThatAClassHas() {
    JavaFileObject file =
        file("class TOptimized {}", "class T { @Optimize static int f() { return 1; } }");
    assertThat(compile(file))
        .hadErrorContaining("would be p.TOptimized, and that name is taken. Rename")
        .inFile(file)
        .onLine(2);
  }

  @Test
  void aCompanionNameThatTwoTypesWant() {
    JavaFileObject file =
        file(
            "class T { @Optimize static class U { int f() { return 1; } } }",
            "@Optimize class T_U { int f() { return 1; } }");
    assertThat(compile(file))
        .hadErrorContaining("would be p.T_UOptimized, and that name is taken")
        .inFile(file)
        .onLine(2);
  }

  @Test
  void anOptionThatIsNeitherTrueNorFalse() {
    assertThat(
            compile(
                file("class T { @Optimize static int f() { return 1; } }"), "-Afewops.strict=yes"))
        .hadErrorContaining("-Afewops.strict=yes is neither true nor false");
  }
}
