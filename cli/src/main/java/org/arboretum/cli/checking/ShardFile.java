package org.arboretum.cli.checking;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.checks.Status;
import org.arboretum.checks.engine.Share;
import org.arboretum.checks.engine.Verdict;
import org.arboretum.cli.io.Decoder;
import org.arboretum.cli.listing.Shard;
import org.jspecify.annotations.Nullable;

/**
 * What {@code check --shard I/K --json} wrote to one file.
 *
 * @param name the file, for messages
 * @param run the run's fingerprint
 * @param fault says what is wrong with the file, whose other parts then mean nothing
 */
record ShardFile(
        String name,
        Share shard,
        String run,
        List<Row> rows,
        @Nullable String fault) {
    /** Over a hundred times what all claims take. A longer file is something else, such as a listing. */
    private static final int MOST_BYTES = 1 << 23;

    private static final Pattern SHARD = Pattern.compile("\"shard\"\\s*:\\s*\"(\\d+/\\d+)\"");
    private static final String FOREIGN = "is not the output of check --shard I/K --json";

    static ShardFile read(Path path) {
        String name = Row.printable(path.toString());
        try (InputStream in = Files.newInputStream(path)) {
            return parse(name, Decoder.decode(in.readNBytes(MOST_BYTES)));
        } catch (NoSuchFileException e) {
            return faulty(name, "does not exist");
        } catch (IOException e) {
            return faulty(name, "cannot be read (" + Row.printable(e.toString()) + ")");
        }
    }

    private static ShardFile parse(String name, String text) {
        Matcher label = SHARD.matcher(text);
        if (!label.find()) {
            // A job that is killed before its first result leaves at most an opening.
            boolean opening = text.matches("\\s*(\\[\\s*(\\{[^,]*)?)?");
            return faulty(name, opening ? "is cut short before its first result" : FOREIGN);
        }
        String which = name;
        try {
            Shard labelled = Shard.parse(label.group(1));
            Share shard = new Share(labelled.index(), labelled.shards());
            which = "shard " + shard + " in " + name;
            List<JsonObject> results = JsonParser.parseString(text).getAsJsonArray().asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .toList();
            if (results.stream()
                            .map(result -> List.of(field(result, "shard"), field(result, "run")))
                            .distinct()
                            .count()
                    != 1) {
                return faulty(which, "has the results of several shards");
            }
            String run = field(results.get(0), "run").getAsString();
            return new ShardFile(
                    name, shard, run, results.stream().map(ShardFile::row).toList(), null);
        } catch (JsonParseException
                | IllegalArgumentException
                | IllegalStateException
                | UnsupportedOperationException
                | ArithmeticException e) {
            return faulty(which, "is cut short or damaged");
        }
    }

    private static ShardFile faulty(String which, String fault) {
        return new ShardFile(which, Share.WHOLE, "", List.of(), which + " " + fault);
    }

    /** Returns what all shards of one run have in common. */
    List<?> origin() {
        return List.of(run, shard.shards(), ids());
    }

    List<String> ids() {
        return rows.stream().map(Row::id).toList();
    }

    private static Row row(JsonObject result) {
        String status = field(result, "status").getAsString();
        Verdict verdict = new Verdict(
                status.equals(Row.SKIPPED) ? Status.HOLDS : Status.valueOf(status.toUpperCase(Locale.ROOT)),
                Math.toIntExact(count(field(result, "maxN"))),
                field(result, "stages").getAsJsonArray().asList().stream()
                        .map(ShardFile::count)
                        .toList(),
                nullable(result, "counterexample").map(JsonElement::getAsString),
                Duration.ofMillis(count(field(result, "millis"))));
        OptionalInt sampledFrom = nullable(result, "sampledFrom").stream()
                .mapToInt(n -> Math.toIntExact(count(n)))
                .findFirst();
        Row row = new Row(field(result, "id").getAsString(), sampledFrom, verdict);
        if (verdict.cases() != count(field(result, "cases"))
                || !row.status().equals(status)
                || verdict.counterexample().isEmpty() != (verdict.status() == Status.HOLDS)) {
            throw new JsonParseException("the result contradicts itself");
        }
        return row;
    }

    private static long count(JsonElement number) {
        long count = Long.parseLong(number.getAsString());
        if (count < 0) {
            throw new JsonParseException("a negative count");
        }
        return count;
    }

    private static Optional<JsonElement> nullable(JsonObject result, String name) {
        return Optional.of(field(result, name)).filter(value -> !value.isJsonNull());
    }

    private static JsonElement field(JsonObject result, String name) {
        return Optional.ofNullable(result.get(name)).orElseThrow(() -> new JsonParseException("no " + name));
    }
}
