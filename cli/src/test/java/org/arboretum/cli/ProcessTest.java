package org.arboretum.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arboretum.cli.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.core.Limits;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationOrder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a JVM of its own can show: its heap, its streams, its locale and the classes it loads. */
@Tag("large")
@Timeout(120)
class ProcessTest {
    private static ProcessBuilder java(String options, String command) {
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(List.of(words(options + " -XX:+UseSerialGC -XX:TieredStopAtLevel=1")));
        line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        line.addAll(List.of(words(command)));
        ProcessBuilder java = new ProcessBuilder(line);
        // The JVM would announce these on standard error.
        java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return java;
    }

    @ParameterizedTest
    @ValueSource(strings = {"count 5", "count 5 --order rotation"})
    void countLoadsNothingOfTheChecks(String command) throws Exception {
        assertThat(Cli.of(java("-verbose:class", command).start()).out())
                .contains("\n42\n", "org.arboretum.core.Counting")
                .doesNotContain("org.arboretum.checks", " org.objectweb");
    }

    @Test
    void aClosedPipeEndsAnEndlessListQuietly() throws Exception {
        Process list = java("-Xmx128m", "list 30").start();
        try {
            assertThat(list.getInputStream().readNBytes(61)).asString(UTF_8).isEqualTo("()".repeat(30) + "\n");
            list.getInputStream().close();
            assertThat(list.waitFor()).isZero();
            assertThat(list.getErrorStream()).isEmpty();
        } finally {
            list.destroy();
        }
    }

    @Test
    void longNamesDoNotFillTheHeap() throws Exception {
        List<String> names = "abcdefghi"
                .chars()
                .mapToObj(c -> Character.toString(c).repeat(1000))
                .toList();
        // 40,320 lines of 9 KB, which is past the point where the second thread starts, and three times the heap.
        Process list = java("-Xmx128m", "list 9 --order permutations --limit 40320 --names " + String.join(",", names))
                .start();
        try (BufferedReader lines = list.inputReader(UTF_8)) {
            for (Permutation p : PermutationOrder.ofSize(9).all().shard(0, 9)) {
                assertThat(lines.readLine()).isEqualTo(String.join(" ", p.applyTo(names)));
            }
            assertThat(lines.readLine()).isNull();
            assertThat(list.waitFor()).isZero();
        } finally {
            list.destroy();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAnError() throws Exception {
        Process count = java("-Xmx128m", "count 5")
                .redirectOutput(new File("/dev/full"))
                .start();
        assertThat(Cli.of(count).refusal()).startsWith("cannot write the results: ");
    }

    @Test
    void anEndlessLineMeetsTheLimitEvenAfterItOutgrowsTheHeap() throws Exception {
        Process convert = java("-Xmx16m", "convert").start();
        try (OutputStream in = convert.getOutputStream()) {
            new Endless("7 ").transferTo(in);
        } catch (IOException refused) {
            // The command has stopped reading, which is the only way out of the transfer.
        }
        assertThat(Cli.of(convert).refusal())
                .isEqualTo("line 1: the line is past the limit of 10,000,000 nodes or entries for an object");
    }

    /** The first line outgrows the heap as it arrives, and the second in its parser. */
    @ParameterizedTest
    @CsvSource({"-Xmx16m, level-order", "-Xmx128m, keys"})
    void aLineJustPastTheLimitNamesItThoughTheHeapRunsOutFirst(String heap, String notation) throws Exception {
        Process convert = java(heap, "convert --in " + notation).start();
        try (OutputStream in = convert.getOutputStream()) {
            in.write("1,".repeat(Limits.MAX_SIZE).getBytes(UTF_8));
            in.write('1');
        }
        assertThat(Cli.of(convert).refusal())
                .startsWith("line 1: out of memory, and perhaps the line is past the limit of 10,000,000 nodes");
    }

    @Test
    void aMillionKeysFitASmallHeap() throws Exception {
        Process measure = java("-Xmx128m", "measure --in keys --by height").start();
        try (OutputStream in = measure.getOutputStream()) {
            in.write(IntStream.range(0, 1_000_000)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" "))
                    .getBytes(UTF_8));
        }
        assertThat(Cli.of(measure).lines()).containsExactly("1000000");
    }

    @Test
    void runningOutOfMemoryIsOneSentence() throws Exception {
        assertThat(Cli.of(java("-Xmx16m", "random 10000000").start()).refusal())
                .startsWith("out of memory: ")
                .contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void theLocaleChangesNothing() throws Exception {
        String options = "-Duser.language=tr -Duser.country=TR -Duser.extensions=u-nu-arab -Dfile.encoding=US-ASCII";
        assertThat(Cli.of(java(options, "LIST 10 --order DISTANCE-LEX --as DISTANCES --from 16,795")
                                .start())
                        .lines())
                .containsExactly("0 1 2 3 4 5 6 7 8 9");
        assertThat(Cli.of(java(options, "check SMYCZYNSKI/THEOREM-8 --max-n 8").start())
                        .out())
                .startsWith("Smyczyński")
                .containsPattern("holds +8 +\\d,\\d{3} +\\d+\\.\\d\\d s");
    }
}
