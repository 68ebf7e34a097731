package org.arboretum.docs.macro;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.trace.Citation;
import org.arboretum.checks.trace.Mark;
import org.arboretum.checks.trace.Marks;
import org.arboretum.docs.Html;
import org.arboretum.docs.source.SourceFile;
import org.arboretum.docs.source.Sources;

/** Links a claim to its check and to the code that is marked as realising it. */
final class ClaimSources {
    private static final Pattern DEFINITION = Pattern.compile("claim\\(\\s*(?:Paper\\.)?([A-Z]+),\\s*\"([^\"]+)\"");

    /** Finding these reads every class of the library, which once is enough. */
    private static final List<Mark> MARKS = Marks.all();

    private final Sources sources;
    private final Map<String, Place> definitions = new HashMap<>();

    private record Place(SourceFile file, int line) {}

    ClaimSources(Sources sources) {
        this.sources = sources;
        for (SourceFile file : sources.below("paper-checks/src/main")) {
            String text = String.join("\n", file.lines());
            for (Matcher found = DEFINITION.matcher(text); found.find(); ) {
                int line = (int) text.substring(0, found.start() + 1).lines().count();
                definitions.put(found.group(1).toLowerCase(Locale.ROOT) + "/" + found.group(2), new Place(file, line));
            }
        }
    }

    /** Returns a link to the line that defines the claim, and one to the class of its check if that is another. */
    String check(Definition claim) {
        Place check = new Place(sources.find(claim.checkedIn().getName()), 0);
        Place definition = definitions.getOrDefault(claim.id(), check);
        return link(definition) + (definition.file().equals(check.file()) ? "" : " and " + link(check));
    }

    /** Says which code rests on a claim, or that none does. */
    String code(Definition claim) {
        String marked = marked(claim);
        if (!marked.isEmpty()) {
            return marked;
        }
        List<String> subjects = claim.properties().stream()
                .flatMap(part -> part.subjects().stream())
                .distinct()
                .toList();
        if (subjects.equals(List.of(ForAll.ORACLE))) {
            return "none, as it is about the mathematics alone";
        }
        return "no line cites it"
                + (subjects.isEmpty() ? "" : Html.escape("; it is checked on " + String.join(", ", subjects)));
    }

    /** Returns each line of a listing that cites a claim in a comment, with a link to it. */
    String lines(Definition claim) {
        return MARKS.stream()
                .filter(mark -> mark.names(claim))
                .map(this::fileOf)
                .distinct()
                .flatMap(file -> Citation.in(file.lines()).stream()
                        .filter(cited -> claim.labels().contains(cited.label()))
                        .map(cited -> Html.link(sources.link(file, cited.line()), file.name() + ":" + cited.line())
                                + " "
                                + Html.code(file.lines().get(cited.line() - 1).strip())))
                .collect(Collectors.joining("<br>"));
    }

    private SourceFile fileOf(Mark mark) {
        return sources.find(mark.className().replaceAll("\\$.*", ""));
    }

    private String marked(Definition claim) {
        Set<String> named = new HashSet<>();
        return MARKS.stream()
                .filter(mark -> mark.names(claim) && named.add(name(mark)))
                .map(mark -> Html.link(sources.link(fileOf(mark), mark.line()), name(mark)))
                .collect(Collectors.joining(", "));
    }

    private String link(Place place) {
        return Html.link(
                sources.link(place.file(), place.line()), place.file().name().replace(".java", ""));
    }

    private static String name(Mark mark) {
        String type = mark.className().replaceAll(".*\\.", "").replace('$', '.');
        return mark.member().isEmpty() || mark.member().equals("<init>") ? type : type + "." + mark.member();
    }
}
