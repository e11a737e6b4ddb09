package dev.hetnet.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.hetnet");

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theCommandUsesTheJobsAlone() {
    noClasses()
        .that()
        .resideInAPackage("dev.hetnet.cli")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.hetnet..")
                .and(resideOutsideOfPackages("..cli", "..io.internal.job", "..error"))
                .and(not(simpleName("Version"))))
        .check(ALL);
  }

  @Test
  void publicApiShowsNoInternalOrForeignType() {
    List<String> shown =
        ALL.stream()
            .filter(
                type ->
                    !type.getPackageName().matches(".*(internal|cli).*")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();
    assertThat(shown)
        .contains("dev.hetnet.study")
        .allMatch(name -> name.matches("java\\..*|dev\\.hetnet(\\.\\w+)?"));
  }
}
