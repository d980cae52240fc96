package dev.fewops.matrix;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * What this JVM does fast. Both {@code Math.fma} and the Vector API are emulated, hundreds of times
 * slower, where the processor or the compiler lacks them, so each is used only on HotSpot's word.
 */
final class Platform {
  static final boolean HAS_FMA = option("UseFMA").equals("true");

  private Platform() {}

  /** Returns xy + z, rounded once where the hardware can do that. */
  static double multiplyAdd(double x, double y, double z) {
    return HAS_FMA ? Math.fma(x, y, z) : x * y + z;
  }

  /** Returns the best kernel that runs here. */
  static Kernel chooseKernel() {
    Optional<Module> vectorApi = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vectorApi.isEmpty() || !HAS_FMA || !compilesWithC2()) {
      return new PlainKernel();
    }
    // A "requires" clause would make javac warn about an incubator module in every user's build.
    Platform.class.getModule().addReads(vectorApi.get());
    try {
      Kernel kernel =
          Class.forName("dev.fewops.matrix.VectorKernel")
              .asSubclass(Kernel.class)
              .getDeclaredConstructor()
              .newInstance();
      return kernel.lanes() > 1 ? kernel : new PlainKernel();
    } catch (ReflectiveOperationException | LinkageError e) {
      // The JDK is older than 17, or its Vector API has moved on.
      return new PlainKernel();
    }
  }

  private static boolean compilesWithC2() {
    return option("UseCompiler").equals("true")
        && (option("TieredCompilation").equals("false") || option("TieredStopAtLevel").equals("4"))
        && !option("UseJVMCICompiler").equals("true");
  }

  /** Returns the value of a HotSpot option, or the empty string if it cannot be had. */
  private static String option(String name) {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm == null ? "" : vm.getVMOption(name).getValue();
    } catch (RuntimeException | LinkageError e) {
      // Another JVM, an unknown option, a security manager, or an image without jdk.management.
      return "";
    }
  }
}
