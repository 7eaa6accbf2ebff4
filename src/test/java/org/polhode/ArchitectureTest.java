package org.polhode;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.polhode.system.Systems;

class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "host",
          "memory",
          "natives",
          "io",
          "io.format",
          "math",
          "formula",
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
          "equation",
          "claim",
          "system",
          "scenario",
          "sweep",
          "scene",
          "stage",
          "raster",
          "typeset",
          "export.glb",
          "export.still",
          "export.sweep",
          "export.page",
          "export",
          "manual",
          "doctor",
          "app.service",
          "app.viewmodel.sweep",
          "app.viewmodel.library",
          "app.viewmodel",
          "app.viewmodel.layout",
          "app.viewmodel.writing",
          "app.view",
          "app",
          "launch",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.polhode");

  /** These take their subpackages with them in the order, so a new family needs no line here. */
  private static final Set<String> PARTED = Set.of("system", "stage", "app.view");

  private static String pattern(String name) {
    return "org.polhode." + name + (PARTED.contains(name) ? ".." : "");
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(ArchitectureTest::pattern).toArray(String[]::new);
  }

  @Test
  void eachPackageImportsOnlyFromThoseBeforeIt() {
    noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(CLASSES);
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(pattern(ORDER.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
          .check(CLASSES);
    }
  }

  /** {@link Systems} names every family, and a family may build on the classes beside it. */
  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("org.polhode.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(belongToAnyOf(Systems.class), alwaysTrue())
        .check(CLASSES);
  }

  @Test
  void aKitKnowsNothingOfThoseThatUseIt() {
    for (String parted : PARTED) {
      String kit = "org.polhode." + parted + ".kit";
      noClasses()
          .that()
          .resideInAPackage(kit)
          .should()
          .dependOnClassesThat(resideInAPackage(pattern(parted)).and(resideOutsideOfPackage(kit)))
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
        .resideInAnyPackage("org.polhode.scene", "org.polhode.stage..")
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
        .resideInAPackage("org.polhode.system..")
        .check(CLASSES);
  }
}
