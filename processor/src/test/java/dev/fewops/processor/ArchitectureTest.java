package dev.fewops.processor;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "dev.fewops.processor";
  private static final String ALGORITHMS =
      "graph cost check simplify tree polynomial equality logic assumption regroup matrix optimize";

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** A method travels one way, so a stage sees only what is below it and what it is handed. */
  @ParameterizedTest(name = "{0} uses only: {1}")
  @CsvSource({
    "graph,      ''",
    "cost,       graph",
    "check,      graph",
    "simplify,   graph cost",
    "tree,       graph cost",
    "polynomial, graph cost",
    "equality,   graph cost",
    "assumption, graph cost equality",
    "logic,      graph cost equality",
    "regroup,    graph cost",
    "matrix,     graph",
    "optimize,   " + ALGORITHMS,
    "ir,         graph",
    "source,     graph",
    "lower,      graph ir source",
    "flow,       graph ir",
    "schedule,   graph ir",
    "dispatch,   graph cost check matrix optimize ir flow schedule",
    "emit,       graph ir schedule",
    "declared,   graph ir cost check optimize schedule",
    "report,     graph ir optimize",
    "replace,    ir source",
  })
  void stagesKeepTheirOrder(String stage, String allowed) {
    classes()
        .that()
        .resideInAPackage(ROOT + "." + stage)
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage(ROOT + "..")
                .or(resideInAnyPackage(packages(stage + " " + allowed))))
        .check(MAIN);
  }

  @Test
  void algorithmsKnowNothingOfJava() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(ALGORITHMS + " ir flow schedule dispatch"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.github.javaparser..", "javax..", "com.sun..", "org.objectweb..")
        .check(MAIN);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.fewops.(**)").should().beFreeOfCycles().check(MAIN);
  }

  private static String[] packages(String names) {
    return Stream.of(names.strip().split(" "))
        .map(name -> ROOT + "." + name)
        .toArray(String[]::new);
  }
}
