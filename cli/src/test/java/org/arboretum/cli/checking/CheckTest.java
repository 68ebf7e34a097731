package org.arboretum.cli.checking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arboretum.cli.Cli.run;
import static org.arboretum.cli.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.arboretum.checks.Claim;
import org.arboretum.checks.Status;
import org.arboretum.checks.engine.ClaimSelection;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.engine.Verdict;
import org.arboretum.cli.io.Console;
import org.arboretum.cli.io.Terminals;
import org.arboretum.core.Paper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    private static final List<Subject> SUBJECTS = List.of(
            decided("lucas/lemma-1", OptionalInt.of(10), Status.HOLDS, Optional.empty()),
            decided("lucas/one-node", OptionalInt.of(11), Status.ERRATUM, Optional.of("n = 2: \"θ\\\"")),
            decided("hille/digits", OptionalInt.empty(), Status.FAILS, Optional.of("n = 3: ()\033")));

    private static final List<Definition> CLAIMS =
            List.of(named(Paper.LUCAS, "lemma-1"), named(Paper.LUCAS, "lemma-10"), named(Paper.HILLE, "lemma-1"));

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private static Subject decided(String id, OptionalInt sampledFrom, Status status, Optional<String> counterexample) {
        Verdict verdict = new Verdict(status, 10, List.of(23_714L), counterexample, Duration.ofMillis(250));
        return new Subject(id, "", sampledFrom, (share, progress) -> verdict);
    }

    private static Definition named(Paper paper, String name) {
        return Definition.claim(paper, name, name).states(name).checkedBy(Sizes.only(1), (n, cases) -> {});
    }

    private boolean check(List<Subject> subjects, boolean json) {
        Console console =
                new Console(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), Terminals.NONE);
        boolean passes = new CheckRun(subjects, null, "1").passes(json, console);
        console.out().flush();
        return passes;
    }

    @Test
    void printsATableByPaper() {
        assertThat(check(SUBJECTS, false)).isFalse();
        assertThat(out.toString(UTF_8)).isEqualTo("""
                Lucas and others  status      n         cases     time
                  lucas/lemma-1   holds      10        23,714   0.25 s  sampled from n = 10
                  lucas/one-node  erratum    10        23,714   0.25 s
                      as printed, n = 2: "θ\\"

                Hille             status      n         cases     time
                  hille/digits    fails      10        23,714   0.25 s
                      n = 3: ()?

                3 claims in 0.75 s: 1 holds, 1 erratum, 1 fails
                """);
    }

    @Test
    void printsJsonAndLetsAnErratumPass() {
        assertThat(check(SUBJECTS.subList(0, 2), true)).isTrue();
        assertThat(out.toString(UTF_8)).isEqualTo("""
                [
                  {"id": "lucas/lemma-1", "status": "holds", "maxN": 10, "cases": 23714, "counterexample": null, \
                "sampledFrom": 10},
                  {"id": "lucas/one-node", "status": "erratum", "maxN": 10, "cases": 23714, \
                "counterexample": "n = 2: \\"\\u03b8\\\\\\"", "sampledFrom": null}
                ]
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "lucas, lucas/lemma-1 lucas/lemma-10",
        "LUCAS/lem, lucas/lemma-1 lucas/lemma-10",
        "lucas/lemma-1, lucas/lemma-1",
        "hille lucas/lemma-10 hille/, lucas/lemma-10 hille/lemma-1"
    })
    void selectsByIdOrPrefix(String names, String ids) {
        assertThat(ClaimSelection.of(CLAIMS, List.of(words(names))))
                .map(Claim::id)
                .containsExactly(words(ids));
    }

    @ParameterizedTest
    @CsvSource({"lucas/lema-10, lucas/lemma-10", "lukas, lucas", "lemma-1, lucas/lemma-1 or hille/lemma-1"})
    void suggestsTheNearestId(String name, String suggestion) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClaimSelection.of(CLAIMS, List.of(name)))
                .withMessageEndingWith("did you mean " + suggestion + "?");
    }

    @Test
    void runsARealClaim() {
        assertThat(run("check", "Smyczyński/Theorem 8", "--max-n", "5", "--json")
                        .lines())
                .hasSize(3)
                .anyMatch(line ->
                        line.startsWith("  {\"id\": \"smyczynski/theorem-8\", \"status\": \"holds\", \"maxN\": 5,"));
        assertThat(run("check", "smyczynski/theorm-8").refusal()).endsWith("smyczynski/theorem-8?");
    }
}
