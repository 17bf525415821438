package dev.scree;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Poses;
import dev.scree.internal.body.SleepStates;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.solve.Columns;
import dev.scree.internal.solve.Springs;
import dev.scree.internal.step.BlockStages;
import dev.scree.render.Overlay;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.scree");

    @Test
    void simulationKnowsNothingOfAshleyFilesOrDrawing() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.scree", "dev.scree.geometry", "dev.scree.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.scree.analysis..",
                        "dev.scree.ecs..",
                        "dev.scree.scene..",
                        "dev.scree.render..",
                        "com.badlogic.ashley..",
                        "com.badlogic.gdx.graphics..",
                        "com.badlogic.gdx.files..",
                        "com.fasterxml..",
                        "com.esotericsoftware..")
                .check(CORE);
    }

    @Test
    void testsRunWithTheStepsAssertions() {
        assertThat(BlockStages.class.desiredAssertionStatus()).isTrue();
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.(**)")
                .should()
                .beFreeOfCycles()
                // The painter takes the list of overlays as it is.
                .ignoreDependency(resideInAPackage("..render.internal"), equivalentTo(Overlay.class))
                // The importers and the tree of values make scenes, and a scene calls them.
                .ignoreDependency(resideInAPackage("..scene.internal.."), resideInAPackage("dev.scree.scene"))
                .check(CORE);
    }

    @Test
    void coreHasNoBackEndAndNoAwt() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..", "com.badlogic.gdx.backends..")
                .check(CORE);
    }

    @Test
    void simulationCallsNothingThatDiffersBetweenMachines() {
        Set<String> inexact = Set.of(
                "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp", "log", "pow", "hypot", "cbrt", "random");
        assertThat(CORE.stream()
                        .filter(type -> !type.getPackageName().startsWith("dev.scree.render"))
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call ->
                                call.getTargetOwner().isEquivalentTo(Math.class) && inexact.contains(call.getName())))
                .isEmpty();
    }

    @Test
    void eachEnginePackageUsesOnlyThoseBeforeIt() {
        List<String> order = List.of(
                "parallel",
                "simd",
                "integrate",
                "body",
                "solve",
                "collision",
                "contact",
                "partition",
                "joint",
                "step",
                "reference",
                "report",
                "edit",
                "paging",
                "simulation",
                "ground",
                "gameplay",
                "persist");
        List<String> faults = new ArrayList<>();
        for (JavaClass type : CORE.that(resideInAPackage("dev.scree.internal.."))) {
            assertThat(layer(type).isEmpty() || order.contains(layer(type)))
                    .as(type.getName())
                    .isTrue();
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                if (order.indexOf(layer(target)) > order.indexOf(layer(type))
                        || target.getPackageName().equals("dev.scree")) {
                    faults.add(dependency.getDescription());
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void onlyContactAndSolveKnowHowPointsAreLaidOut() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..internal.contact", "..internal.solve")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Springs.class, Columns.class)
                .check(CORE);
        for (Class<?> owner : List.of(Bodies.class, Poses.class, SleepStates.class, Pairs.class, ContactPoints.class)) {
            assertThat(owner.getFields())
                    .as(owner.getName())
                    .noneMatch(field -> field.getType().isArray());
        }
    }

    @Test
    void rendererAndAnalysisReadThroughTheApi() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.scree.render..", "dev.scree.analysis..", "dev.scree.ecs..", "dev.scree.scene..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.scree.internal.*..")
                .check(CORE);
    }

    /** The package under {@code dev.scree.internal} that a class is in; empty for none. */
    private static String layer(JavaClass type) {
        List<String> names = List.of(type.getPackageName().split("\\.", -1));
        return names.size() > 3 && type.getPackageName().startsWith("dev.scree.internal.") ? names.get(3) : "";
    }
}
