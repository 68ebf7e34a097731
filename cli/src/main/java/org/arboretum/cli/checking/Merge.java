package org.arboretum.cli.checking;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.arboretum.catalog.internal.Names;
import org.arboretum.checks.engine.Share;
import org.arboretum.checks.engine.Verdict;
import org.arboretum.cli.io.Output;

/** Joins the files of a run's shards into the report of the unsplit run. */
public final class Merge {
    private static final int MOST_SHARDS_NAMED = 100;

    private Merge() {}

    /**
     * Writes the report, and returns whether nothing failed.
     *
     * @throws IllegalArgumentException with a line for each fault, unless the files are the shards of one run, each once
     */
    public static boolean passes(List<Path> paths, boolean json, Output out) {
        List<ShardFile> shards = allOfOneRun(paths.stream().map(ShardFile::read).toList());
        List<String> ids = shards.get(0).ids();
        List<Row> rows = IntStream.range(0, ids.size())
                .mapToObj(i ->
                        join(shards.stream().map(file -> file.rows().get(i)).toList()))
                .toList();
        Report report = json ? new JsonReport(out, rows.size(), null, "") : new TableReport(out, ids, null);
        rows.forEach(report::add);
        report.finish(rows);
        return rows.stream().noneMatch(Row::fails);
    }

    private static Row join(List<Row> parts) {
        Verdict verdict = Verdict.join(parts.stream().map(Row::verdict).toList());
        if (verdict.stages().isEmpty()) {
            throw new IllegalArgumentException(
                    "no shard has checked " + Row.printable(parts.get(0).id()));
        }
        return new Row(
                parts.get(0).id(),
                parts.stream().flatMapToInt(part -> part.sampledFrom().stream()).findFirst(),
                verdict);
    }

    /** Returns the files in the order of their shards. Where they disagree, the run is the one that most are from. */
    private static List<ShardFile> allOfOneRun(List<ShardFile> files) {
        List<ShardFile> ofTheRun = files.stream()
                .filter(file -> file.fault() == null)
                .collect(groupingBy(ShardFile::origin, LinkedHashMap::new, toList()))
                .values()
                .stream()
                .reduce(List.of(), (most, next) -> next.size() > most.size() ? next : most);
        List<String> faults = new ArrayList<>();
        for (ShardFile file : files) {
            if (file.fault() != null) {
                faults.add(file.fault());
            } else if (!file.origin().equals(ofTheRun.get(0).origin())) {
                faults.add("shard " + file.shard() + " in " + file.name() + " is from another run than shard "
                        + ofTheRun.get(0).shard() + " in " + ofTheRun.get(0).name()
                        + ": the claims, --max-n, K or the version differ");
            }
        }
        if (!ofTheRun.isEmpty()) {
            faults.addAll(repeated(ofTheRun));
            faults.addAll(missing(ofTheRun));
        }
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException(String.join("\n", faults));
        }
        return ofTheRun.stream()
                .sorted(Comparator.comparingInt(file -> file.shard().index()))
                .toList();
    }

    private static List<String> repeated(List<ShardFile> files) {
        Map<Integer, List<ShardFile>> byIndex =
                files.stream().collect(groupingBy(file -> file.shard().index(), TreeMap::new, toList()));
        return byIndex.values().stream()
                .filter(copies -> copies.size() > 1)
                .map(copies -> "shard " + copies.get(0).shard() + " is repeated, in "
                        + Names.join(copies.stream().map(ShardFile::name).toList(), "and"))
                .toList();
    }

    private static List<String> missing(List<ShardFile> files) {
        int shards = files.get(0).shard().shards();
        Set<Integer> present = files.stream().map(file -> file.shard().index()).collect(toSet());
        int absent = shards - present.size();
        String named = IntStream.range(0, shards)
                .filter(index -> !present.contains(index))
                .limit(MOST_SHARDS_NAMED)
                .mapToObj(index -> new Share(index, shards).toString())
                .collect(joining(", "));
        String more = absent > MOST_SHARDS_NAMED ? " and " + (absent - MOST_SHARDS_NAMED) + " more" : "";
        return switch (absent) {
            case 0 -> List.of();
            case 1 -> List.of("shard " + named + " is missing: run it again");
            default -> List.of("shards " + named + more + " are missing: run them again");
        };
    }
}
