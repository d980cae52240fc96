package dev.fewops.processor.declared;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import dev.fewops.processor.Compiled;
import dev.fewops.processor.Javac;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong declaration is one error, at the annotation, that says what to do. */
class MisuseTest {
  private static final String SOURCE =
      """
      import dev.fewops.*; import static dev.fewops.Algebra.Law.*; import static dev.fewops.Algebra.Failure.*;
      %s
      class N {
        N plus(N n) { return new N(); }
        N scale(double s) { return this; }
        void increase(N n) {}
        private N hidden(N n) { return n; }
        N risky(N n) throws java.io.IOException { return n; }
        @Optimize static N f(N a) { return a.plus(a).plus(a.plus(a)); }
      }
      @Algebra(of = N.class, add = "plus") class One {}
      @Algebra(of = N.class, multiply = "plus") class Two {}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Algebra                                | no operation is named
          @Algebra(add = "sum")                   | N has no method sum. Name one like N sum(N).
          @Algebra(multiply = "scale")            | no method scale has the signature N scale(N)
          @Algebra(add = "increase")              | no method increase has the signature
          @Algebra(negate = "plus")               | no method plus has the signature N plus()
          @Algebra(add = "hidden")                | Make it at least package-private.
          @Algebra(add = "risky")                 | throws a checked exception
          @Algebra(add = "plus", multiply = "plus") | named for two operations
          @Algebra(add = "plus", laws = RING)     | Set failure to NEVER or MISMATCH
          @Algebra(add = "plus", laws = EXACT)    | EXACT builds on RING
          @Algebra(multiply = "plus", laws = RING, failure = NEVER) | Name the method for add
          @Algebra(add = "plus", laws = {RING, COMMUTATIVE}, failure = NEVER) | Name the method for multiply
          @Algebra(of = int.class, add = "plus")  | of must name a class
          @Algebra(of = java.math.BigInteger.class, add = "add") | is built in
          @Algebra(of = org.ejml.simple.SimpleMatrix.class, add = "plus") | is built in
          @Algebra.Use(String.class)              | java.lang.String has no @Algebra
          @Algebra.Use({One.class, Two.class})    | Two declares N a second time
          """)
  void isReportedAtTheAnnotation(String annotation, String message) {
    Javac javac = Javac.run(Map.of("N.java", SOURCE.formatted(annotation)), List.of());
    assertThat(javac.messages(Kind.ERROR)).hasSize(1);
    assertThat(javac.messages(Kind.ERROR).get(0)).contains(message);
    long position =
        javac.diagnostics().stream()
            .filter(d -> d.getKind() == Kind.ERROR)
            .findFirst()
            .orElseThrow()
            .getPosition();
    long start = SOURCE.indexOf("%s");
    assertThat(position).isIn(Range.closedOpen(start, start + annotation.length()));
  }

  @Test
  void aDeclarationForAnotherTypeHoldsOnlyWhereItIsUsed() {
    assertThat(
            Compiled.sources(Map.of("N.java", SOURCE.formatted("@Algebra.Use(One.class)")))
                .note("f"))
        .isEqualTo("3 operations -> 2");
    assertThat(Compiled.sources(Map.of("N.java", SOURCE.formatted(""))).note("f"))
        .startsWith("left as written");
  }
}
