package dev.ortho.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collection;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.ortho");

    /** Packages that hold what Xcore and Xtext generate, which follows their rules and not these. */
    private static final String[] GENERATED = {
        "dev.ortho.metamodel..", "dev.ortho.language.parser..", "dev.ortho.language.services.."
    };

    @Test
    void aModelTravelsOneWayThroughTheModules() {
        layeredArchitecture()
                .consideringOnlyDependenciesInAnyPackage("dev.ortho..")
                .layer("builtins")
                .definedBy("dev.ortho.builtins..")
                .layer("ir")
                .definedBy("dev.ortho.ir..")
                .layer("metamodel")
                .definedBy("dev.ortho.metamodel..")
                .layer("language")
                .definedBy("dev.ortho.language..")
                .layer("library")
                .definedBy("dev.ortho.library..")
                .layer("project")
                .definedBy("dev.ortho.project..")
                .layer("mapping")
                .definedBy("dev.ortho.mapping..")
                .layer("quantities")
                .definedBy(JavaClass.Predicates.resideInAPackage("dev.ortho.quantities..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("dev.ortho.quantities.results")))
                .layer("results")
                .definedBy("dev.ortho.quantities.results")
                .layer("engine")
                .definedBy("dev.ortho.simulator.*..")
                .layer("api")
                .definedBy("dev.ortho.simulator")
                .layer("sdf3")
                .definedBy("dev.ortho.sdf3..")
                .layer("sweep")
                .definedBy("dev.ortho.sweep..", "dev.ortho.spark..")
                .layer("systemc")
                .definedBy("dev.ortho.systemc..")
                .layer("editor")
                .definedBy("dev.ortho.editor..")
                .layer("cli")
                .definedBy("dev.ortho.cli..")
                .whereLayer("builtins")
                .mayNotAccessAnyLayer()
                .whereLayer("ir")
                .mayOnlyAccessLayers("builtins")
                .whereLayer("metamodel")
                .mayOnlyBeAccessedByLayers("language")
                .whereLayer("language")
                .mayOnlyBeAccessedByLayers("editor", "api", "engine")
                .whereLayer("library")
                .mayOnlyAccessLayers("ir")
                .whereLayer("project")
                .mayOnlyAccessLayers("ir", "builtins", "library")
                .whereLayer("mapping")
                .mayOnlyAccessLayers("ir", "builtins")
                .whereLayer("quantities")
                .mayOnlyBeAccessedByLayers("engine", "systemc")
                .whereLayer("results")
                .mayOnlyAccessLayers("ir")
                .whereLayer("engine")
                .mayOnlyBeAccessedByLayers("editor", "api", "sweep", "systemc", "cli")
                .whereLayer("sweep")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("api")
                .mayOnlyBeAccessedByLayers("sweep", "systemc", "cli")
                .whereLayer("systemc")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("sdf3")
                .mayOnlyAccessLayers("ir", "project")
                .whereLayer("editor")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void thePackagesAfterTheFrontEndFormNoCycle() {
        slices().matching("dev.ortho.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(
                        JavaClass.Predicates.resideOutsideOfPackages("dev.ortho.metamodel..", "dev.ortho.language..")));
    }

    @Test
    void whatRunsKnowsNothingOfWhatCompiles() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..simulator.runtime..",
                        "..simulator.kernel..",
                        "..simulator.parallel..",
                        "..simulator.launch..",
                        "..simulator.image..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..simulator.analysis..", "..simulator.codegen..", "dev.ortho.mapping..", "org.objectweb.asm..")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineUsesOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("dev.ortho.cli..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "dev.ortho.simulator.*..",
                                "dev.ortho.sweep.*..",
                                "dev.ortho.ir..",
                                "dev.ortho.mapping..")
                        .and(DescribedPredicate.not(JavaClass.Predicates.ENUMS)))
                .check(PRODUCT);
    }

    @Test
    void nothingAfterTheFrontEndSeesEmfOrXtext() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.ortho.metamodel..", "dev.ortho.language..")
                .and()
                // The graphs that ELK lays out are EMF objects of its own.
                .doNotHaveFullyQualifiedName("dev.ortho.simulator.graph.ElkLayout")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.emf..", "org.eclipse.xtext..", "com.google.inject..")
                .check(PRODUCT);
    }

    @Test
    void noStateIsStatic() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackages(GENERATED)
                .should()
                .beFinal()
                .andShould()
                .notHaveRawType(JavaClass.Predicates.resideInAPackage("java.util.concurrent..")
                        .or(JavaClass.Predicates.assignableTo(ThreadLocal.class)))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages(GENERATED)
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "a static initializer makes a mutable collection",
                        call -> call.getOrigin().getName().equals("<clinit>")
                                && (call.getTargetOwner().isAssignableTo(Collection.class)
                                        || call.getTargetOwner().isAssignableTo(Map.class))))
                .check(PRODUCT);
    }
}
