package org.ripplegraph;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ripplegraph");

  /** In the order in which a command passes through them. None knows of one before it. */
  private static final String APPLICATION =
      "app workspace study live removal importing analysis bulk sides follows botness job export"
          + " bluesky demo store console";

  private static String[] packages(String names) {
    return Stream.of(names.split(" "))
        .map(name -> "org.ripplegraph." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void dependenciesPointDownOnly() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("application")
        .definedBy(packages(APPLICATION))
        .layer("web")
        .definedBy(packages("web"))
        .layer("import")
        .definedBy(packages("input collection"))
        .layer("procedures")
        .definedBy(packages("procedures schema"))
        .layer("cypher")
        .definedBy(packages("cypher figures"))
        .layer("core")
        .definedBy(packages("core"))
        .whereLayer("web")
        .mayOnlyAccessLayers("cypher", "core")
        .whereLayer("import")
        .mayOnlyAccessLayers("procedures", "cypher", "core")
        .whereLayer("procedures")
        .mayOnlyAccessLayers("cypher", "core")
        .whereLayer("cypher")
        .mayOnlyAccessLayers("core")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void aCommandGoesOneWayThroughTheApplication() {
    String[] order = packages(APPLICATION);
    for (int i = 1; i < order.length; i++) {
      noClasses()
          .that()
          .resideInAPackage(order[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOf(order, i))
          .check(CLASSES);
    }
  }

  @Test
  void readersTheWebAndTheMathematicsKnowNothingOfNeo4j() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("input collection core cypher figures web"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.neo4j..", "org.ripplegraph.schema..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandsAndTheWorkspaceKnowOfTheWeb() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("app workspace web"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("web"))
        .check(CLASSES);
  }

  @Test
  void theMathematicsDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("core"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(nio\\.file|net|io(?!\\.Serializable))\\..*")
        .check(CLASSES);
  }

  @Test
  void proceduresUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("procedures schema"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.neo4j\\.(?!graphdb|procedure).*")
        .check(CLASSES);
  }
}
