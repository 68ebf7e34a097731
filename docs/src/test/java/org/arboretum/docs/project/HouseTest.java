package org.arboretum.docs.project;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.Console;
import java.io.File;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.arboretum.cli.Main;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Implements;
import org.arboretum.core.Paper;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.Trees;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.docs.source.SourceFile;
import org.arboretum.rotations.LooplessGenerator;
import org.arboretum.statistics.internal.PermutationPopulation;
import org.arboretum.statistics.internal.StateTable;
import org.junit.jupiter.api.Test;

/** What may depend on what. Between modules the poms decide that; within one, only this test does. */
class HouseTest {
    private static final List<String> PAPERS =
            Project.find("library/pom.xml", "<artifactId>arboretum-(?!parent|core|test-support)(.*?)<");

    private static final String MODULE_INFO = "/src/main/java/module-info.java";

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.arboretum");

    /** Returns the artifacts that a module needs at run time. */
    private static List<String> needs(String module) {
        return Project.find(module + "/pom.xml", "<dependency>(.*?)</dependency>").stream()
                .filter(dependency -> !dependency.matches("(?s).*<scope>(test|provided).*"))
                .map(dependency -> dependency.replaceAll("(?s).*?<artifactId>(.*?)<.*", "$1"))
                .toList();
    }

    @Test
    void eachFloorStandsOnThoseBelowIt() {
        assertThat(needs("core")).isEmpty();
        assertThat(PAPERS)
                .hasSize(Paper.values().length - 1)
                .allSatisfy(paper -> assertThat(needs(paper)).containsExactly("arboretum-core"));
        assertThat(needs("library")).hasSize(PAPERS.size() + 1).allMatch(name -> name.startsWith("arboretum-"));
        assertThat(needs("playground")).doesNotContain("arboretum-cli");
        assertThat(needs("cli")).doesNotContain("arboretum-playground");
    }

    @Test
    void theSiteRunsTheCommandThroughMainAlone() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.arboretum.cli..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.arboretum.cli..").and(not(belongToAnyOf(Main.class))))
                .check(CLASSES);
    }

    /** The doors parse, call the library and print. What two of them need is the library's, not one door's. */
    @Test
    void theCommandNeitherDrawsNorCounts() {
        noClasses()
                .that()
                .resideInAPackage("org.arboretum.cli..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Canvas.class, StateTable.class, PermutationPopulation.class)
                .check(CLASSES);
    }

    @Test
    void theSiteTakesNoFigureFromThePlayground() {
        noClasses()
                .that()
                .resideInAPackage("org.arboretum.docs.exhibits")
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.arboretum.playground.."))
                .check(CLASSES);
    }

    /** A reference listing is a program of its own, and prints. */
    @Test
    void filesAndTerminalsAreNotTheLibrarys() {
        String[] doorsAndChecks = Stream.of("cli", "playground", "docs", "benchmarks", "checks", "testing")
                .map(name -> "org.arboretum." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(doorsAndChecks)
                .and()
                .resideOutsideOfPackage("..reference")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.nio.file..", "java.net..")
                        .or(belongToAnyOf(File.class, InputStream.class, PrintStream.class, Console.class)))
                .check(CLASSES);
    }

    @Test
    void thePapersCodeCallsNoTunedPath() {
        noClasses()
                .that()
                .resideInAPackage("..reference")
                .should()
                .dependOnClassesThat(not(resideInAnyPackage("java..", "..reference")
                                .or(belongToAnyOf(Implements.class, Paper.class)))
                        .and(resideInAnyPackage("org.arboretum..")))
                .check(CLASSES);
        noClasses()
                .that()
                .belongToAnyOf(LooplessGenerator.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..rotations.internal..", "..core.internal.rank", "..core.internal.cursor")
                .check(CLASSES);
    }

    @Test
    void internalPackagesFormNoCircle() {
        slices().matching("org.arboretum.core.internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        slices().matching("..graph.internal.(*)")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
        noClasses()
                .that()
                .belongToAnyOf(Require.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(BinaryTree.class, Trees.class)
                .check(CLASSES);
        noClasses()
                .that()
                .belongToAnyOf(BinaryTree.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Trees.class)
                .check(CLASSES);
    }

    @Test
    void aPackageIsExportedToNoModuleThatDoesNotUseIt() {
        Map<String, String> folders = new HashMap<>();
        for (String module : Project.modules()) {
            if (Files.exists(Project.ROOT.resolve(module + MODULE_INFO))) {
                folders.put(
                        Project.find(module + MODULE_INFO, "\\nmodule (\\S+)").get(0), module);
            }
        }
        Map<String, Set<String>> used = packagesUsedByModule();
        List<String> grants = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (String module : folders.values()) {
            for (String export : Project.find(module + MODULE_INFO, "exports (\\S+\\s+to\\s[^;]*);")) {
                List<String> words = List.of(export.split("\\s+to\\s+|,\\s*", -1));
                for (String reader : words.subList(1, words.size())) {
                    (used.get(folders.get(reader)).contains(words.get(0)) ? grants : unused)
                            .add(words.get(0) + " to " + reader);
                }
            }
        }
        assertThat(grants).isNotEmpty();
        assertThat(unused).isEmpty();
    }

    /** A call on a result needs no import, and a constant leaves no trace in bytecode, so both are searched. */
    private static Map<String, Set<String>> packagesUsedByModule() {
        Map<String, Set<String>> used = new HashMap<>();
        for (SourceFile file : Project.classes()) {
            Set<String> packages = used.computeIfAbsent(file.module(), module -> new HashSet<>());
            packages.addAll(Project.find(file.path(), "\\nimport (?:static )?([a-z.]+)\\.[A-Z]"));
            CLASSES.stream()
                    .filter(type -> (type.getName() + "$").startsWith(file.className() + "$"))
                    .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                    .forEach(dependency ->
                            packages.add(dependency.getTargetClass().getPackageName()));
        }
        return used;
    }

    /** A list of two classes has their common superclass as its type, which a user must be able to see. */
    @Test
    void anExportedClassHasNoHiddenSupertype() {
        List<String> exported = Project.exportedPackages();
        Stream<JavaClass> supertypes = CLASSES.stream()
                .filter(type -> exported.contains(type.getPackageName()) && isPublic(type))
                .flatMap(type ->
                        Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream()))
                .filter(type -> type.getPackageName().startsWith("org.arboretum"));
        assertThat(supertypes)
                .isNotEmpty()
                .allMatch(type -> exported.contains(type.getPackageName()) && isPublic(type));
    }

    private static boolean isPublic(JavaClass type) {
        return Modifier.isPublic(type.reflect().getModifiers());
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(Project.classes()).map(SourceFile::name).doesNotHaveDuplicates();
    }

    @Test
    void everyListOfModulesIsWhole() {
        assertThat(Project.find("pom.xml", "<artifactId>arboretum-(.*?)<")).containsAll(PAPERS);
        assertThat(Project.find("docs/pom.xml", "<artifactId>arboretum-(.*?)<")).containsAll(PAPERS);
        assertThat(Project.find("library/src/main/java/module-info.java", "transitive org.arboretum.(\\w+);"))
                .containsAll(PAPERS);
        assertThat(Project.find("README.adoc", "\\| `([a-z]+)` \\|")).containsAll(PAPERS);
        assertThat(Project.find("docs/pages/building.adoc", "\\| `([a-z-]+)` \\|"))
                .containsAll(Project.modules());
        assertThat(Project.find("pom.xml", "<include>(org.arboretum.[a-z.]+)<"))
                .containsExactlyInAnyOrderElementsOf(Project.exportedPackages());
    }
}
