package org.pigou.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pigou.model.Chart;
import org.pigou.model.Model;
import org.pigou.model.Output;
import org.pigou.parameter.Parameters;

class ArchitectureTest {
    private static final String[] SCIENCE = {
        "org.pigou.model..",
        "org.pigou.parameter..",
        "org.pigou.control..",
        "org.pigou.numerics..",
        "org.pigou.dataset..",
        "org.pigou.draw..",
        "org.pigou.unit..",
        "org.pigou.batch..",
        "org.pigou.climate..",
        "org.pigou.economy..",
        "org.pigou.econometrics.."
    };
    private static final String[] LIBRARIES = {
        "java.lang..",
        "java.util..",
        "java.math..",
        "java.time..",
        "java.net",
        "java.nio",
        "java.nio.charset..",
        "org.apache.commons.math3..",
        "org.apache.commons.text..",
        "org.apache.commons.statistics..",
        "org.apache.commons.numbers..",
        "org.jspecify.."
    };
    private static final JavaClasses PIGOU = new ClassFileImporter().importPackages("org.pigou");

    @Test
    void theScienceKnowsNothingOfTheTransport() {
        classes()
                .that()
                .resideInAnyPackage(SCIENCE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of(SCIENCE, LIBRARIES).flatMap(Arrays::stream).toArray(String[]::new))
                .check(PIGOU);
    }

    @Test
    void theClimateKnowsNothingOfTheEconomy() {
        noClasses()
                .that()
                .resideInAPackage("org.pigou.climate..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.pigou.economy..")
                .check(PIGOU);
    }

    @Test
    void theWorkerRuntimeNamesNoModel() {
        noClasses()
                .that()
                .resideInAnyPackage("org.pigou.worker..", "org.pigou.messages..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.pigou.climate..", "org.pigou.economy..", "org.pigou.econometrics..")
                .check(PIGOU);
    }

    @Test
    void everyModelDisplaysOnlyWhatItHas() throws ReflectiveOperationException {
        List<JavaClass> models = PIGOU.stream()
                .filter(type -> type.isAssignableTo(Model.class) && !type.isInterface())
                .toList();
        assertThat(models).isNotEmpty();
        for (JavaClass type : models) {
            Model<?> model = (Model<?>) type.reflect().getConstructor().newInstance();
            assertThat(model.display().leading())
                    .as(type.getName())
                    .isSubsetOf(
                            Parameters.of(model.parameterType()).properties().keySet());
            assertThat(model.display().charts()).extracting(Chart::name).doesNotHaveDuplicates();
            for (Chart chart : model.display().charts()) {
                assertThat(Stream.concat(chart.y().stream(), Stream.of(chart.x(), chart.panels(), chart.lines()))
                                .filter(Objects::nonNull))
                        .as(chart.name())
                        .isSubsetOf(model.about().tables().get(chart.table()).stream()
                                .map(Output::name)
                                .toList());
            }
        }
    }
}
