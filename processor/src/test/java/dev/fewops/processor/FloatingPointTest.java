package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * What keeps its value in the default mode. Each method has something else to gain, so that its
 * companion is generated code and no mere call of the original.
 */
class FloatingPointTest {
  private static final Compiled CODE =
      Compiled.file(
          """
          @Optimize public class T {
            static double kahan(double[] xs) {
              double sum = 0, c = 0;
              for (double x : xs) {
                double y = Math.pow(x, 2) - c;
                double t = sum + y;
                c = (t - sum) - y;
                sum = t;
              }
              return sum;
            }
            static float kahanInFloat(float[] xs, float w) {
              float sum = 0, c = 0;
              for (int i = 0; i < xs.length; i++) {
                float y = xs[i] * w + xs[i] * w - c;
                float t = sum + y;
                c = t - sum - y;
                sum = t;
              }
              return sum;
            }
            static double neumaier(double[] xs) {
              double sum = 0, c = 0;
              for (double v : xs) {
                double x = v * 2 * 4;
                double t = sum + x;
                if (Math.abs(sum) >= Math.abs(x)) {
                  c += (sum - t) + x;
                } else {
                  c += (x - t) + sum;
                }
                sum = t;
              }
              return sum + c;
            }
            static double[] twoSum(double a, double b) {
              double s = a + b;
              double v = s - a;
              return new double[] {s, (a - (s - v)) + (b - v), a * 2 * 4};
            }
            private static double high(double a) {
              double c = 134217729.0 * a;
              return c - (c - a);
            }
            static double[] dekker(double a, double b) {
              double ah = high(a), al = a - ah, bh = high(b), bl = b - bh;
              double p = a * b;
              return new double[] {p, ah * bh - p + ah * bl + al * bh + al * bl, a * 2 * 4};
            }
            static double[] dekkerByMasks(double a, double b) {
              double ah = Double.longBitsToDouble(Double.doubleToRawLongBits(a) & (-1L << 27));
              double bh = Double.longBitsToDouble(Double.doubleToRawLongBits(b) & (-1L << 27));
              double al = a - ah, bl = b - bh, p = a * b;
              return new double[] {p, al * bl - (((p - ah * bh) - al * bh) - ah * bl), a * 2 * 4};
            }
            static double[] dekkerOfHalves(double ah, double al, double bh, double bl) {
              double p = (ah + al) * (bh + bl);
              return new double[] {p, ah * bh - p + ah * bl + al * bh + al * bl, ah * 2 * 4};
            }
            static final double MAGIC = 0x1.8p52;
            static double nearest(double x) {
              return (x * 2 * 4 + MAGIC) - MAGIC;
            }
            static int lowBits(double x) {
              return (int) Double.doubleToRawLongBits(x * 2 * 4 - 0.5 + MAGIC);
            }
            static double orientation(
                double ax, double ay, double bx, double by, double cx, double cy) {
              return 2 * ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) * 4;
            }
            static double[] lerp(double a, double b, double t) {
              return new double[] {a * (1 - t) + b * t, a - a * t + b * t, t * 2 * 4};
            }
            static double root(double x) {
              return Math.pow(x, 0.5) * 2 * 4;
            }
            static double[] noNaNIsHidden(double x, double y) {
              return new double[] {x - x + y, x * 0 + y, y * 2 * 4};
            }
            static double[] quotients(double x, double y, double z) {
              return new double[] {x / 3, x / y / z, y / x + z / y, x * 2 * 4};
            }
            @Optimize(strict = true)
            static double strict(double x, double y, double z) {
              return Math.pow(x, 3) + x * y + x * z + y / x + z / x + Math.sin(x) * Math.sin(x);
            }
            static double horner(double x) {
              return 1 + x * (0.5 + x * (0.3 + x * (0.2 + x * (0.1 + x * (0.05 + x * (0.03
                  + x * (0.02 + x * (0.01 + x * (0.005 + x * (0.003 + x * 0.002))))))))));
            }
          }
          """);

  private final Random random = new Random(3);

  @Test
  void compensatedSums() {
    double[] terms = new double[10_000];
    float[] singles = new float[terms.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = Math.scalb(random.nextGaussian(), random.nextInt(20));
      singles[i] = (float) terms[i];
    }
    keeps("kahan", terms);
    keeps("kahanInFloat", singles, 0.3f);
    keeps("neumaier", terms);
    assertThat(CODE.companion("neumaier", new double[] {1, 1e100, 1, -1e100})).isEqualTo(16.0);
  }

  @Test
  void deliberateRoundingIsFollowedAcrossBranches() {
    Compiled t =
        Compiled.members(
            """
            static final double SPLIT = 134217729.0;
            @Optimize static double afterExit(double a, double b) {
              double ca = SPLIT * a, ah = ca - (ca - a), al = a - ah;
              double cb = SPLIT * b, bh = cb - (cb - b), bl = b - bh;
              if (al == 0 && bl == 0) { return 0; }
              return ((ah * bh - a * b) + ah * bl + al * bh) + al * bl;
            }
            @Optimize static double throughVariables(double a, double b) {
              double ah = a, al = 0, bh = b, bl = 0;
              if (a != 0) { double c = SPLIT * a; ah = c - (c - a); al = a - ah; }
              if (b != 0) { double c = SPLIT * b; bh = c - (c - b); bl = b - bh; }
              return ((ah * bh - a * b) + ah * bl + al * bh) + al * bl;
            }
            @Optimize static double reduction(double x, double hi, double lo) {
              int k = x < 0 ? (int) (x / hi - 0.5) : (int) (x / hi + 0.5);
              return x - k * hi - k * lo;
            }""");
    double error = Math.fma(0.1, 0.3, -(0.1 * 0.3));
    assertThat(t.companion("afterExit", 0.1, 0.3)).isEqualTo(error);
    assertThat(t.companion("throughVariables", 0.1, 0.3)).isEqualTo(error);
    t.assertAgree("reduction", Math.PI, 1.57079632673412561417, 6.07710050650619224932e-11);
  }

  @Test
  void aValueSplitByAMaskKeepsItsPartialProducts() {
    Compiled t =
        Compiled.members(
            """
            @Optimize static double f(double x, double k, double c) {
              double high = Double.longBitsToDouble(Double.doubleToRawLongBits(x) & 0xFFFFFFFFF8000000L);
              double low = x - high;
              return (high * k + c) + low * k;
            }""");
    assertThat(t.companion("f", 0.1, 3.0, -0.3)).isEqualTo(Math.fma(0.1, 3, -0.3));
  }

  @Test
  void aConstantInTwoPartsIsNotAddedUp() {
    Compiled t =
        Compiled.members(
            """
            static final double HI = 1.5707963267948966, LO = 6.123233995736766e-17;
            @Optimize static double plus(double x) { return x + HI + LO; }
            @Optimize static double minus(double x, double y) { return x * y - HI - LO; }
            @Optimize static double multiples(double x, int k) { return x - k * HI - k * LO; }
            @Optimize static double alike(double x, double k) { return x + k * 1.5 + k * 0.25; }""");
    assertThat(t.companion("plus", -Math.PI / 2)).isEqualTo(6.123233995736766e-17);
    assertThat(t.companion("minus", Math.PI / 2, 1.0)).isEqualTo(-6.123233995736766e-17);
    assertThat(t.companion("multiples", Math.PI, 2)).isEqualTo(-2 * 6.123233995736766e-17);
    assertThat(t.operations("alike")).isEqualTo(2);
  }

  @Test
  void aCommonDivisorLeavesADifferenceWhole() {
    Compiled t =
        Compiled.members(
            "@Optimize static double f(double a, double b, double d, double x, double x0) { return a * a / d + b * b / d + (x - x0); }");
    assertThat(t.operations("f")).isEqualTo(6);
    assertThat(t.companion("f", 1.0, 1.0, 8.0, 1e17, 1e17)).isEqualTo(0.25);
  }

  @Test
  void errorFreeSumsAndProducts() {
    for (int i = 0; i < 100; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian() / 1000;
      assertThat(exactSum("twoSum", a, b))
          .isEquivalentAccordingToCompareTo(new BigDecimal(a).add(new BigDecimal(b)));
      assertThat(exactSum("dekker", a, b))
          .isEquivalentAccordingToCompareTo(new BigDecimal(a).multiply(new BigDecimal(b)));
      keeps("dekkerByMasks", a, b);
      keeps("dekkerOfHalves", (double) (float) a, a - (float) a, (double) (float) b, b - (float) b);
    }
  }

  @Test
  void roundingByAMagicConstant() {
    for (int i = 0; i < 100; i++) {
      double x = 10 * random.nextGaussian();
      keeps("nearest", x);
      assertThat(CODE.companion("nearest", x)).isEqualTo(Math.rint(8 * x) + 0.0);
      keeps("lowBits", x);
    }
  }

  @Test
  void rangeReductions() {
    Compiled reductions =
        Compiled.members(
            """
            @Optimize static double periodic(double a, double p, double offset) {
              return a - p * Math.floor((a - offset) / p) - offset;
            }
            @Optimize static double codyWaite(double x, double hi, double lo) {
              int n = (int) (x / hi);
              return x - n * hi - n * lo;
            }""");
    for (int i = 0; i < 100; i++) {
      double x = 1e4 * random.nextGaussian();
      reductions.assertAgree("periodic", x, 2 * Math.PI, random.nextDouble());
      reductions.assertAgree("codyWaite", x, 0.693145751953125, 1.4286068203094173e-6);
    }
  }

  @Test
  void orientationFarFromTheOrigin() {
    double far = 1e15;
    Object[] points = {far, far, far + 1, far + 1, far + 2, far + 3};
    keeps("orientation", points);
    assertThat(CODE.companion("orientation", points)).isEqualTo(8.0);
  }

  @Test
  void interpolationReachesItsEnd() {
    keeps("lerp", 1e9, 0.1, 1.0);
    assertThat((double[]) CODE.companion("lerp", 1e9, 0.1, 1.0))
        .isEqualTo(new double[] {0.1, 0.1, 8});
  }

  @Test
  void aHalfPowerIsNoSquareRoot() {
    keeps("root", Double.NEGATIVE_INFINITY);
    keeps("root", -0.0);
    assertThat(CODE.companion("root", Double.NEGATIVE_INFINITY))
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void noNaNIsHidden() {
    keeps("noNaNIsHidden", Double.NaN, 1.0);
    keeps("noNaNIsHidden", Double.POSITIVE_INFINITY, 1.0);
  }

  @Test
  void divisionsAndStrictCodeKeepEveryBit() {
    keeps("quotients", 1e300, 1e200, 1e200);
    for (int i = 0; i < 100; i++) {
      Object[] arguments = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      keeps("quotients", arguments);
      keeps("strict", arguments);
    }
  }

  @Test
  void aLongHornerChainIsShortenedAndStaysWithinAnUlp() {
    assertIsGenerated("horner");
    for (int i = 0; i < 100; i++) {
      double x = random.nextDouble(-0.5, 0.5);
      double expected = (Double) CODE.original("horner", x);
      assertThat((Double) CODE.companion("horner", x)).isWithin(Math.ulp(expected)).of(expected);
    }
  }

  private static BigDecimal exactSum(String method, double a, double b) {
    keeps(method, a, b);
    double[] parts = (double[]) CODE.companion(method, a, b);
    return new BigDecimal(parts[0]).add(new BigDecimal(parts[1]));
  }

  private static void keeps(String method, Object... arguments) {
    assertIsGenerated(method);
    CODE.assertAgree(method, arguments);
  }

  private static void assertIsGenerated(String method) {
    assertWithMessage(method).that(CODE.generated()).doesNotContain("T." + method + "(");
  }
}
