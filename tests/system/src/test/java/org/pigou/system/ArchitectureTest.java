package org.pigou.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pigou.catalogue.Catalogue;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.FollowUp;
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
        "java.text..",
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

    /**
     * The one cycle that is allowed. The public signatures of these packages of common/core refer to one another, and a
     * release has promised them.
     */
    private static final List<String> RELEASED_CYCLE =
            List.of("org.pigou.model", "org.pigou.parameter", "org.pigou.dataset", "org.pigou.draw");

    private static final List<Path> MODULES = productModules();

    private static final JavaClasses PIGOU = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> module.resolve("target/classes"))
                    .toList());

    /** The modules of the root POM that have Java source, apart from those in tests/. */
    private static List<Path> productModules() {
        try {
            return Pattern.compile("<module>((?!tests/).*)</module>")
                    .matcher(Files.readString(Stacks.ROOT.resolve("pom.xml")))
                    .results()
                    .map(module -> Stacks.ROOT.resolve(module.group(1)))
                    .filter(module -> Files.exists(module.resolve("src/main/java")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void packagesFormNoCycleButTheReleasedOne() {
        assertThat(PIGOU).extracting(JavaClass::getPackageName).contains("org.pigou.gateway.run", "org.pigou.cli");
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String name = type.getPackageName();
                        return !name.startsWith("org.pigou")
                                ? SliceIdentifier.ignore()
                                : SliceIdentifier.of(RELEASED_CYCLE.contains(name) ? RELEASED_CYCLE : List.of(name));
                    }

                    @Override
                    public String getDescription() {
                        return "packages, with " + RELEASED_CYCLE + " as one";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PIGOU);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        for (Path module : MODULES) {
            try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
                assertThat(files.filter(Files::isRegularFile)
                                .map(Path::getParent)
                                .distinct())
                        .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                                .exists()
                                .content(StandardCharsets.UTF_8)
                                .startsWith("/**"));
            }
        }
    }

    @Test
    void readingAndWritingFilesKnowsNothingOfHttp() {
        noClasses()
                .that()
                .resideInAPackage("org.pigou.tabular..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "io.quarkus..", "io.vertx..", "org.pigou.gateway..")
                .check(PIGOU);
    }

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
    void theGatewayAndTheWorkerRuntimeNameNoModel() {
        noClasses()
                .that()
                .resideInAnyPackage("org.pigou.gateway..", "org.pigou.worker..", "org.pigou.messages..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.pigou.climate..", "org.pigou.economy..", "org.pigou.econometrics..")
                .check(PIGOU);
    }

    @Test
    void everyModelDisplaysOnlyWhatItHas() {
        assertThat(Catalogue.models()).isNotEmpty();
        for (Model<?> model : Catalogue.models()) {
            assertThat(model.display().leading())
                    .as(model.about().id())
                    .isSubsetOf(
                            Parameters.of(model.parameterType()).properties().keySet());
            assertThat(model.display().placement()).as(model.about().id()).isNotNull();
            assertThat(Catalogue.ROOT.resolve(model.display().placement().example()))
                    .content()
                    .contains("\"model\": \"" + model.about().id() + "\"");
            List<String> summary =
                    model.about().summary().stream().map(Output::name).toList();
            assertThat(model.display().answers()).isNotEmpty().allSatisfy(answer -> {
                assertThat(
                                answer.equals(Answer.COEFFICIENTS)
                                        ? List.copyOf(model.about().tables().keySet())
                                        : summary)
                        .contains(answer.name());
                assertThat(Stream.ofNullable(answer.standardError())).isSubsetOf(summary);
            });
            for (FollowUp next : model.display().followUps()) {
                assertThat(Parameters.of(Catalogue.model(next.model()).parameterType())
                                .properties())
                        .containsKey(next.parameter());
                assertThat(Stream.ofNullable(next.summary())).isSubsetOf(summary);
            }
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
