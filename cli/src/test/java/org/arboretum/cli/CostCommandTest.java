package org.arboretum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostCommandTest {
    private static final String HEADER = "generator\tn\tobjects\tmean-steps\tmost-steps\tallocations";

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("Mine.java"), text).toString();
    }

    /** Object i is a new Cell, made by a call, in a turn of a loop. */
    @Test
    void measuresAFileWithAllItsClassesUntilItFails() throws IOException {
        Cli cli = Cli.run("cost", file("""
                package my.own;
                public class Mine {
                    public static void generate(int n, Runnable visit) {
                        for (int i = 0; i < n; i++) {
                            new Cell();
                            visit.run();
                            if (i == 2) System.exit(0);
                        }
                    }
                }
                class Cell {}
                """));
        assertThat(cli.out().lines()).containsExactly(HEADER, "Mine\t1\t1\t3.00\t0\t1", "Mine\t2\t2\t2.50\t2\t2");
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err())
                .startsWith("my.own.Mine, at n = 3, after 3 objects, in line 7 of Mine.java: the meter has no price"
                        + " for java.lang.System.exit.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            new StringBuilder();                                   | Change a char[] in place
            for (Object o : new java.util.ArrayList<Object>()) {}  | Loop over the list's indices
            org.arboretum.core.BinaryTree.empty().toString();      | .java, reached from line 1 of Mine.java:
            """)
    void aCallWithNoPriceGetsItsOwnRemedyAndTheUsersLine(String statement, String message) throws IOException {
        String source = "class Mine { public static void generate(int n, Runnable visit) { " + statement + " } }";
        assertThat(Cli.run("cost", file(source)).refusal()).contains(message);
    }

    @Test
    void withoutAFileMeasuresThePapersGenerators() {
        List<String> lines = Cli.run("cost", "--max-n", "5").lines();
        assertThat(lines.get(0)).isEqualTo(HEADER);
        assertThat(lines)
                .filteredOn(line -> line.contains("\t5\t42\t"))
                .hasSize((lines.size() - 1) / 5)
                .map(line -> line.substring(0, line.indexOf('\t')))
                .contains("smyczynski/Next", "hille/NEXT", "ahrabian/GenP-Seq", "lucas/List", "lucas/Appendix-A");
    }

    @Test
    void refusesWhatItCannotRun() throws IOException {
        assertThat(Cli.run("cost", file("class Mine { void generate(int n, Runnable visit) {} }"))
                        .refusal())
                .endsWith("Mine.java has no method public static void generate(int n, Runnable visit)");
        String method = " { public static void generate(int n, Runnable visit) {} }";
        assertThat(Cli.run("cost", file("class A" + method + " class B" + method))
                        .refusal())
                .endsWith("has a method generate in each of A, B: keep one");
        assertThat(Cli.run("cost", "Absent.java").refusal()).isEqualTo("Absent.java does not exist");
        assertThat(Cli.run("cost", "mine.py").refusal()).startsWith("cost needs a .java file");
        assertThat(Cli.run("cost", "--max-n", "0").refusal()).contains("at least 1");
        assertThat(Cli.run("cost", "--max-n", "21").refusal())
                .isEqualTo("n = 21 is past the limit of 20 for the papers' generators");
        assertThat(Cli.run("cost", file("class A" + method), "--max-n", "1001").refusal())
                .isEqualTo("n = 1001 is past the limit of 1,000 for a generator of your own");
    }
}
