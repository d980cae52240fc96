package dev.fewops.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.Compiled;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each random body is compiled twice, once marked. The unmarked copy, the replaced method and the
 * companion must then agree in what they return, write, call and throw. Floating point is used only
 * under strict, since only there must every bit agree.
 */
class RandomBodiesTest {
  private static final int BATCH = 100;
  private static final int RUNS = 24;

  static LongStream firstSeeds() {
    long first = Long.getLong("fewops.firstBody", 0);
    return LongStream.range(0, Long.getLong("fewops.bodies", 300) / BATCH)
        .map(batch -> first + batch * BATCH);
  }

  @ParameterizedTest(name = "bodies from {0}")
  @MethodSource("firstSeeds")
  void optimizedBodiesDoWhatTheOriginalsDo(long first)
      throws IOException, ReflectiveOperationException {
    StringBuilder methods = new StringBuilder();
    for (long seed = first; seed < first + BATCH; seed++) {
      methods.append("long plain" + seed + RandomBodies.PARAMETERS + body(seed));
      methods.append("@Optimize(replace = true, strict = " + isStrict(seed) + ")\n");
      methods.append("long m" + seed + RandomBodies.PARAMETERS + body(seed));
    }
    Compiled compiled = Compiled.sources(Map.of("p/T.java", subject().replace("METHODS", methods)));
    Map<String, Method> own = byName(compiled.load("p.T"));
    Map<String, Method> companions = byName(compiled.load("p.TOptimized"));
    int gained = 0;
    for (long seed = first; seed < first + BATCH; seed++) {
      String name = "m" + seed;
      gained += compiled.note(name).contains("->") ? 1 : 0;
      for (long run = seed * RUNS; run < (seed + 1) * RUNS; run++) {
        String expected = run(own, own.get("plain" + seed), run);
        for (Method optimized : new Method[] {companions.get(name), own.get(name)}) {
          String actual = run(own, optimized, run);
          if (!actual.equals(expected)) {
            String generated =
                compiled.generated().replaceAll("(?s).*?( " + name + "\\(.*?\n  }\n).*", "$1");
            assertWithMessage("%s\n%s\nbecame%s", optimized, body(seed), generated)
                .that(actual)
                .isEqualTo(expected);
          }
        }
      }
    }
    assertThat(gained).isAtLeast(BATCH * 3 / 4);
  }

  private static boolean isStrict(long seed) {
    return seed % 2 == 0;
  }

  private static String body(long seed) {
    return RandomBodies.of(seed, isStrict(seed));
  }

  private static String run(Map<String, Method> own, Method method, long seed)
      throws ReflectiveOperationException {
    Object[] all = (Object[]) own.get("arguments").invoke(null, seed);
    Object outcome;
    try {
      outcome =
          Modifier.isStatic(method.getModifiers())
              ? method.invoke(null, all)
              : method.invoke(all[0], Arrays.copyOfRange(all, 1, all.length));
    } catch (InvocationTargetException e) {
      outcome = e.getCause() instanceof LinkageError ? e.getCause() : e.getCause().getClass();
    }
    return outcome + " " + own.get("state").invoke(null, (Object) all);
  }

  private static Map<String, Method> byName(Class<?> type) {
    Map<String, Method> methods = new HashMap<>();
    for (Method method : type.getDeclaredMethods()) {
      method.setAccessible(true);
      methods.put(method.getName(), method);
    }
    return methods;
  }

  private static String subject() throws IOException {
    try (InputStream in = RandomBodiesTest.class.getResourceAsStream("/random/Subject.java.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
