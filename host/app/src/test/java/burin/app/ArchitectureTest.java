package burin.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import burin.control.Controller;
import burin.control.Recovery;
import burin.grbl.Firmware;
import burin.workbench.machine.MachineConnection;
import burin.workbench.machine.MachineLink;
import burin.workbench.program.OpenProgram;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses BURIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("burin");

    @Test
    void theArrowsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("gcode")
                .definedBy("burin.gcode..")
                .layer("grbl")
                .definedBy("burin.grbl..")
                .layer("control")
                .definedBy("burin.control..")
                .layer("simulator")
                .definedBy("burin.simulator..")
                .layer("workshop")
                .definedBy("burin.workshop..")
                .layer("workbench")
                .definedBy("burin.workbench..")
                .layer("app")
                .definedBy("burin.app..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("workbench")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("gcode")
                .mayNotAccessAnyLayer()
                .whereLayer("workshop")
                .mayOnlyAccessLayers("gcode")
                .whereLayer("grbl")
                .mayOnlyAccessLayers("gcode")
                .whereLayer("control")
                .mayOnlyAccessLayers("gcode", "grbl")
                .whereLayer("simulator")
                .mayOnlyAccessLayers("gcode", "grbl")
                .check(BURIN);
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("burin.app.window..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(BURIN);
    }

    @Test
    void noFaceGoesPastTheWorkbench() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "burin.app.window..", "burin.app.cli..", "burin.app.pendant..", "burin.app.gamepad..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Controller.class, Recovery.class, MachineLink.class, MachineConnection.class, OpenProgram.class)
                .check(BURIN);
    }

    /** Whatever lies below a package named internal is no API, and belongs to its own module. */
    @Test
    void noModuleUsesAnothersInsides() {
        assertThat(BURIN.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> isInternal(use.getTargetClass())
                                && !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass()))))
                .isEmpty();
    }

    @Test
    void theApiShowsNoInternalType() {
        List<JavaClass> api = BURIN.stream()
                .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(api.stream().flatMap(type -> type.getAllClassesSelfIsAssignableTo().stream()))
                .noneMatch(ArchitectureTest::isInternal);
        assertThat(api.stream()
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal));
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("burin\\..*\\.internal\\..*");
    }

    private static String moduleOf(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[1];
    }

    /** A package and its own internal ones know each other, so its uses of them are not counted. */
    @Test
    void noPackagesImportEachOtherInACircle() {
        Map<String, Set<String>> imports = new TreeMap<>();
        for (JavaClass type : BURIN) {
            String from = type.getPackageName();
            type.getDirectDependenciesFromSelf().stream()
                    .map(use -> use.getTargetClass().getBaseComponentType().getPackageName())
                    .filter(to -> !to.equals(from) && !to.startsWith(from + ".internal."))
                    .forEach(to -> imports.computeIfAbsent(from, any -> new TreeSet<>())
                            .add(to));
        }
        // What imports none of the others is in no circle. Once all those are gone, nothing may be left.
        boolean shrinks = true;
        while (shrinks) {
            shrinks = imports.values().removeIf(used -> Collections.disjoint(used, imports.keySet()));
        }
        assertThat(imports.keySet())
                .as("packages that are in a circle, or lead into one")
                .isEmpty();
    }

    @Test
    void onlyTheFirmwareItselfTestsItsVersion() {
        noClasses()
                .that()
                .resideOutsideOfPackage("burin.grbl..")
                .should()
                .callMethod(Firmware.class, "isOld")
                .orShould()
                .callMethod(Firmware.class, "isASuccessor")
                .orShould()
                .callMethod(Firmware.class, "statesItsSizes")
                .check(BURIN);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(BURIN.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}
