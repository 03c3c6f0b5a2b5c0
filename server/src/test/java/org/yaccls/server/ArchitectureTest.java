package org.yaccls.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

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

    @Test
    void theAlgorithmsKnowNoDialect() {
        noClasses()
                .that()
                .resideInAnyPackage("..core.grammar..", "..core.automaton..", "..core.conflict..", "..core.explain..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..syntax.bison..")
                .check(CLASSES);
    }
}
