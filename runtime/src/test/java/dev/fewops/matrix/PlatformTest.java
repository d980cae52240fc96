package dev.fewops.matrix;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel is chosen once for a JVM, so each of these tests starts a JVM of its own. */
class PlatformTest {
  private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  @ParameterizedTest
  @ValueSource(ints = {128, 256, 512})
  void theVectorKernelHasEveryPropertyAtEveryWidth(int bits) throws Exception {
    assumeTrue(Platform.HAS_FMA);
    int trials = Integer.getInteger("fewops.test.trials", 60);
    String output =
        java(
            VECTOR_API,
            "-Dfewops.test.vectorBits=" + bits,
            "-Dfewops.test.trials=" + trials,
            "-cp",
            classPath(),
            Properties.class.getName());
    assertThat(output).endsWith("lanes: " + bits / Double.SIZE);
  }

  @Test
  void withoutFusedMultiplyAddThePlainKernelHasEveryProperty() throws Exception {
    assertThat(
            java(
                VECTOR_API,
                "-XX:-UseFMA",
                "-Dfewops.test.trials=60",
                "-cp",
                classPath(),
                Properties.class.getName()))
        .endsWith("lanes: 1");
  }

  @Test
  void vectorsAreUsedOnTheModulePath() throws Exception {
    assumeTrue(Platform.HAS_FMA);
    assertThat(chooseOnModulePath(VECTOR_API)).endsWith("VectorKernel 11.0");
  }

  @Test
  void vectorsAreNotUsedWithoutC2() throws Exception {
    assertThat(chooseOnModulePath(VECTOR_API, "-XX:TieredStopAtLevel=1"))
        .endsWith("PlainKernel 11.0");
  }

  @Test
  void needsOnlyTheBaseModuleAndPrintsNothing() throws Exception {
    assertThat(chooseOnModulePath("--limit-modules=java.base,dev.fewops"))
        .isEqualTo("PlainKernel 11.0");
  }

  /** Runs the property tests, without JUnit's engine. */
  static final class Properties {
    public static void main(String[] args) {
      ProductTest products = new ProductTest();
      products.smallShapes();
      products.randomShapes();
      products.shapesThatSpanBlocksAndThreads();
      products.anOperandTimesItsOwnTranspose();
      products.anOperandTimesItself();
      products.aProductDeclaredSymmetric();
      products.threadsGetTheSameBitsAsOneThread();
      FactorizationTest factorizations = new FactorizationTest();
      factorizations.everyFormSolvesFromBothSidesAndInverts();
      factorizations.aSymmetricMatrixThatIsNotDefiniteFallsBack();
      factorizations.aRepeatedColumnIsSingular();
      factorizations.aProductOfLowerRankIsSingular();
      factorizations.anEntryThatIsNotFiniteShowsInThePivots();
      factorizations.aNanOnTheRightSideReachesItsWholeColumn();
      System.out.println("lanes: " + Kernel.BEST.lanes());
    }
  }

  /** Prints the kernel in use and a product. */
  static final class Choice {
    public static void main(String[] args) {
      Matrix identity = Matrix.identity(11);
      System.out.println(
          Kernel.BEST.getClass().getSimpleName() + " " + identity.times(identity).trace());
    }
  }

  private static String chooseOnModulePath(String... options) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.add("--module-path=" + location(Matrix.class));
    arguments.add("--patch-module=dev.fewops=" + location(Choice.class));
    arguments.add("--module=dev.fewops/" + Choice.class.getName());
    return java(arguments.toArray(String[]::new));
  }

  private static Path location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static String classPath() {
    return System.getProperty("java.class.path");
  }

  private static String java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
    return output.strip();
  }
}
