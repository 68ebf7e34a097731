package org.arboretum.docs.exhibits;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.docs.Cell;
import org.arboretum.docs.shell.Shell;

/** Sets the BibTeX entries of {@code arboretum cite} as prose, so that the site and the command cannot disagree. */
public final class References {
    private static final Pattern FIELD = Pattern.compile("(?m)^\\s*(\\w+)\\s*=\\s*\\{(.*)},?$");

    private final Map<String, String> fields;

    private References(String paper) {
        fields = FIELD.matcher(Shell.arboretum("cite " + paper))
                .results()
                .collect(Collectors.toMap(
                        field -> field.group(1),
                        field -> field.group(1).equals("url") ? field.group(2) : plain(field.group(2))));
    }

    /** Returns a paper's authors, title and place of publication. */
    public static Cell of(String paper) {
        References entry = new References(paper);
        String authors = Stream.of(entry.field("author", "%s").orElseThrow().split(" and "))
                .map(name -> name.replaceAll("(.*), (.*)", "$2 $1"))
                .collect(Collectors.joining(", "));
        String venue = Stream.of(
                        entry.field("journal", "%s"),
                        entry.field("booktitle", "%s"),
                        entry.field("institution", "%s"),
                        entry.field("volume", "volume %s"),
                        entry.field("number", entry.field("type", "%s").orElse("number") + " %s"),
                        entry.field("pages", "pages %s"),
                        entry.field("year", "%s"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        return Cell.join(
                authors + ". “" + entry.field("title", "%s").orElseThrow() + ".” ",
                venue.isEmpty() ? "" : venue + ". ",
                entry.field("doi", "%s")
                        .map(doi -> Cell.link("doi:" + doi, "https://doi.org/" + doi))
                        .or(() -> entry.field("url", "%s").map(url -> Cell.link("Online", url)))
                        .orElse(Cell.text("")));
    }

    /** Returns the address of Arboretum's repository, if the publisher has set it. */
    public static Optional<String> repository() {
        return new References("arboretum").field("url", "%s");
    }

    /** Returns what the software's entry says of the commit. */
    public static String commit() {
        return new References("arboretum").field("note", "%s").orElseThrow();
    }

    private Optional<String> field(String name, String format) {
        return Optional.ofNullable(fields.get(name)).map(format::formatted);
    }

    private static String plain(String tex) {
        String text =
                tex.replaceAll("\\\\'(\\w)", "$1\u0301").replace("--", "–").replaceAll("[{}\\\\]", "");
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
