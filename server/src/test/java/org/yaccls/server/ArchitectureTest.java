package org.yaccls.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.yaccls.core.dialect.Dialects;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.yaccls");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.yaccls.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheLspPackageKnowsLsp4j() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..server.lsp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.lsp4j..")
                .check(CLASSES);
    }

    @Test
    void theLibraryDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("org.yaccls.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..", "com.google..")
                .check(CLASSES);
    }

    /** So a new dialect is one package, and one line in the list of dialects. */
    @Test
    void onlyTheListOfDialectsKnowsTheirPackages() {
        String[] dialects = Dialects.names().stream()
                .map(name -> Dialects.named(name).getClass().getPackageName())
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages("..core.dialect..", "..core.syntax.*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(dialects)
                .check(CLASSES);
    }
}
