package org.polhode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "io",
          "io.format",
          "math",
          "body.read",
          "body.mend",
          "body.overlap",
          "body",
          "body.stated",
          "parameter",
          "toss.table",
          "toss.workbook",
          "toss",
          "dynamics",
          "claim",
          "system.sentence",
          "system",
          "scenario",
          "scene",
          "stage",
          "raster",
          "export",
          "app.service",
          "app.viewmodel",
          "app.view",
          "app",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.polhode");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.polhode." + name).toArray(String[]::new);
  }

  @Test
  void eachPackageImportsOnlyFromThoseBeforeIt() {
    noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(CLASSES);
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage("org.polhode." + ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheAppKnowsJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.polhode.app..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }

  @Test
  void viewModelsAndServicesTouchNoNode() {
    noClasses()
        .that()
        .resideInAnyPackage("..viewmodel", "..service")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.scene..", "javafx.stage..")
        .check(CLASSES);
  }

  @Test
  void theSceneIsFreeOfAnyToolkit() {
    noClasses()
        .that()
        .resideInAnyPackage("org.polhode.scene", "org.polhode.stage")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "org.jfree..")
        .check(CLASSES);
  }

  @Test
  void renderersViewsAndCommandsKnowNoParticularSystem() {
    noClasses()
        .that()
        .resideInAnyPackage("..scene", "..raster", "..export", "org.polhode.app..", "..cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.polhode.system")
        .check(CLASSES);
  }
}
