package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.Project.call;
import static dev.fewops.processor.Project.notes;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Releases, modules and wrapped compilers. Every build has {@code -Xlint:all} and no warning. */
class PlatformTest {
  private static final String SOURCE =
      """
      @dev.fewops.Optimize
      class T {
        private static final class Hidden { int k = 4; }
        private int k = 2;
        int f(int a, int b) { return k*a + k*b; }
        private static int g(Hidden h) { return h.k; }
        static int run() { return TOptimized.f(new T(), 3, 4) + TOptimized.g(new Hidden()); }
      }""";

  @TempDir private Path root;

  @ParameterizedTest
  @ValueSource(strings = {"11", "17"})
  void optimizesFromRelease11InTheUnnamedPackage(String release) {
    Javac build = new Project(root).write("T.java", SOURCE).build("--release", release);

    assertThat(notes(build).get(0)).startsWith("T: 1 of 3 methods optimized");
    assertThat(call(build, "T.run")).isEqualTo(18);
    assertThat(build.generated()).contains("@Generated(");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "10"})
  void olderReleasesGetACompanionThatCallsTheOriginal(String release) {
    Javac build =
        new Project(root).write("T.java", SOURCE).build("--release", release, "-Xlint:-options");

    assertThat(notes(build).get(0))
        .contains("Fewops optimizes Java 11 and later, and this build is for Java " + release);
    assertThat(call(build, "T.run")).isEqualTo(18);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aModuleGetsTheGeneratedAnnotationOnlyIfItCanReadIt(boolean reads) {
    String requires = reads ? "requires static java.compiler;" : "";
    Javac build =
        new Project(root)
            .write("module-info.java", "module m { requires static dev.fewops; " + requires + " }")
            .write("p/T.java", "package p; " + SOURCE)
            .build("--module-path", Project.runtime().toString(), "-Afewops.replace");

    assertThat(build.generated().contains("@Generated(")).isEqualTo(reads);
    assertThat(call(build, "p.T.run")).isEqualTo(18);
  }

  /** Like IntelliJ, whose proxy's handler keeps the compiler's own environment in a field. */
  private record Forwarding(Object target) implements InvocationHandler {
    static <T> T proxy(Class<T> type, T target) {
      return type.cast(
          Proxy.newProxyInstance(
              Forwarding.class.getClassLoader(), new Class<?>[] {type}, new Forwarding(target)));
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Exception {
      if (method.getName().equals("init")) {
        return method.invoke(
            target, proxy(ProcessingEnvironment.class, (ProcessingEnvironment) arguments[0]));
      }
      return method.invoke(target, arguments);
    }
  }

  @Test
  void aProxyAroundTheEnvironmentChangesNothing() {
    Project project = new Project(root).write("T.java", SOURCE);
    Javac plain = project.build("-Afewops.replace");

    Processor wrapped = Forwarding.proxy(Processor.class, new FewopsProcessor());
    Javac build = Project.clean(project.attempt(List.of(wrapped), "-Afewops.replace"));

    assertThat(build.generated()).isEqualTo(plain.generated());
    assertThat(build.files().get("T.class")).isEqualTo(plain.files().get("T.class"));
  }
}
