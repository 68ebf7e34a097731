package org.arboretum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.checks.Claim;
import org.arboretum.checks.Claims;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a release wrote and read must mean the same for good, so these files are never edited. Format 1 is from 1.0.0,
 * and format 2 from 1.1.0. In each file, a line with {@code $} is a command, those with {@code <} are its input, and the
 * rest is what that release printed.
 */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format-1/listings",
                "format-1/ranks",
                "format-1/samples",
                "format-1/notations",
                "format-2/notations",
                "format-2/class-ranks",
                "format-2/class-samples",
                "format-2/tallies",
                "format-2/shards"
            })
    void eachCommandPrintsWhatTheReleasePrinted(String name) throws IOException {
        List<String> runs = Stream.of(
                        Files.readString(STORED.resolve(name + ".txt")).split("(?m)^\\$ "))
                .skip(1)
                .toList();
        assertThat(runs).hasSizeGreaterThan(5).allSatisfy(StoredFilesTest::replay);
    }

    private static void replay(String run) {
        List<String> lines = run.lines().toList();
        String input = lines.stream()
                .filter(line -> line.startsWith("< "))
                .map(line -> line.substring(2) + "\n")
                .collect(Collectors.joining());
        Cli today = Cli.pipe(input, Cli.words(lines.get(0)));
        assertThat(today.status()).as(today.err()).isZero();
        assertThat(today.out().lines().toList())
                .as(lines.get(0))
                .isEqualTo(lines.subList(1 + (int) input.lines().count(), lines.size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1/claim-ids.txt", "format-2/claim-ids.txt"})
    void everyClaimKeepsItsId(String name) throws IOException {
        assertThat(Claims.all()).map(Claim::id).containsAll(Files.readAllLines(STORED.resolve(name)));
    }
}
