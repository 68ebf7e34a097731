package org.arboretum.docs.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.docs.Html;

/** Fills the slots of {@code layout.html} with a page, its sidebar, its neighbours and its footer. */
final class Layout {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final String template;
    private final Contents contents;
    private final Edition edition;

    Layout(Path template, Contents contents, Edition edition) throws IOException {
        this.template = Files.readString(template);
        this.contents = contents;
        this.edition = edition;
    }

    String around(Page page) {
        return SLOT.matcher(template).replaceAll(slot -> Matcher.quoteReplacement(filling(slot.group(1), page)));
    }

    private String filling(String slot, Page page) {
        return switch (slot) {
            case "root" -> page.root();
            case "title" -> Html.escape(page.title());
            case "window" -> Html.escape(page.title()) + (page.title().equals("Arboretum") ? "" : " · Arboretum");
            case "width" -> page.wide() ? "wide" : "narrow";
            case "styles" -> tags("<link rel=\"stylesheet\" href=\"%s\">", page.styles());
            case "scripts" -> tags("<script defer src=\"%s\"></script>", page.scripts());
            case "sidebar" -> sidebar(page);
            case "body" -> page.body().html();
            case "neighbours" -> neighbours(page);
            case "edition" -> edition.footer(page.root());
            default -> throw new IllegalArgumentException("layout.html has the unknown slot " + slot);
        };
    }

    private static String tags(String format, List<String> addresses) {
        return addresses.stream().map(Html::escape).map(format::formatted).collect(Collectors.joining("\n"));
    }

    private String sidebar(Page page) {
        return contents.entries().stream()
                .map(Contents.Entry::group)
                .distinct()
                .map(group -> contents.entries().stream()
                        .filter(entry -> entry.group().equals(group))
                        .map(entry -> "<li>" + item(entry, page) + "</li>\n")
                        .collect(Collectors.joining("", "<p>" + Html.escape(group) + "</p><ul>\n", "</ul>\n")))
                .collect(Collectors.joining());
    }

    private static String item(Contents.Entry entry, Page page) {
        if (!entry.href().equals(page.href())) {
            return Html.link(page.root() + entry.href(), Html.escape(entry.title()));
        }
        return "<a aria-current=\"page\" href=\"" + page.root() + entry.href() + "\">" + Html.escape(entry.title())
                + "</a>"
                + page.body().select("h2[id]").stream()
                        .map(heading -> "<li>" + Html.link("#" + heading.id(), Html.escape(heading.text())) + "</li>")
                        .collect(Collectors.joining("", "<ul class=\"sections\">", "</ul>"));
    }

    private String neighbours(Page page) {
        int at = contents.pages().stream().map(Contents.Entry::href).toList().indexOf(page.href());
        return at < 0 ? "" : neighbour(at - 1, "prev", "Previous") + neighbour(at + 1, "next", "Next");
    }

    private String neighbour(int index, String relation, String label) {
        if (index < 0 || index == contents.pages().size()) {
            return "";
        }
        Contents.Entry entry = contents.pages().get(index);
        return "<a rel=\"%s\" href=\"%s\"><small>%s</small> %s</a>"
                .formatted(relation, entry.href(), label, Html.escape(entry.title()));
    }
}
