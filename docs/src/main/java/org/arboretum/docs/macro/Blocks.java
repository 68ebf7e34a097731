package org.arboretum.docs.macro;

import java.util.List;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Html;
import org.arboretum.docs.InlineSvg;
import org.arboretum.docs.Table;
import org.arboretum.docs.shell.Shell;
import org.arboretum.docs.source.Excerpt;
import org.arboretum.docs.source.SourceFile;
import org.arboretum.docs.source.Sources;
import org.arboretum.docs.source.StandaloneListing;

/** The markup of figures, tables, listings and output. */
final class Blocks {
    private final Sources sources;
    private final Exhibits exhibits;

    Blocks(Sources sources) {
        this.sources = sources;
        this.exhibits = new Exhibits(sources);
    }

    /** The link carries the file's text, until the site's builder writes that where the link points. */
    String figure(Call call) {
        Object pictures = exhibit(call);
        String alt = call.attribute("alt").orElse("");
        String image = "<div class=\"scroll\">" + InlineSvg.of(pictures, alt) + "</div>";
        String name = call.target()
                + call.attribute("args")
                        .map(args -> "-" + Integer.toHexString(args.hashCode()))
                        .orElse("");
        String link =
                "<a class=\"file screen-only\" href=\"figures/%s.svg\" title=\"This figure as a file\" data-svg=\"%s\">SVG</a>"
                        .formatted(name, Html.escape(InlineSvg.asFile(pictures, alt)));
        return figure("picture", image + link + call.caption());
    }

    String table(Call call) {
        if (!(exhibit(call) instanceof Table table)) {
            throw new IllegalArgumentException("the method must return a Table");
        }
        return figure("table", call.caption() + table.html());
    }

    String output(Call call) {
        String text = exhibit(call).toString().stripTrailing();
        return figure("output", call.caption() + "<pre><samp>" + Html.escape(text) + "</samp></pre>");
    }

    String code(Call call) {
        SourceFile file = sources.find(call.target());
        Excerpt excerpt =
                call.attribute("tag").map(tag -> Excerpt.tagged(file, tag)).orElseGet(() -> Excerpt.whole(file));
        String origin = Html.link(sources.link(file, excerpt.line()), Html.escape(file.name()))
                + (StandaloneListing.isListing(file) ? download(file, "Download ") : "");
        return figure(
                "listing",
                "<figcaption><span>" + call.attribute("title").orElse("") + "</span>" + origin + "</figcaption>"
                        + "<pre><code class=\"language-" + file.language() + "\">" + Html.escape(excerpt.text())
                        + "</code></pre>");
    }

    /** Returns a link that saves a reference listing as a file of its own. */
    static String download(SourceFile file, String verb) {
        if (!StandaloneListing.isListing(file)) {
            throw new IllegalArgumentException(file.name() + " is no reference listing");
        }
        StandaloneListing listing = new StandaloneListing(file);
        return "<a download href=\"" + listing.href() + "\">" + verb + listing.name() + ".java</a>";
    }

    static String run(Call call) {
        List<String> allowed = List.of(call.attribute("status").orElse("0").split(" *, *"));
        StringBuilder session = new StringBuilder();
        for (String line : call.target().lines().filter(text -> !text.isBlank()).toList()) {
            Shell.Outcome outcome = Shell.run(line);
            if (outcome.status() != 0 && !allowed.contains(Integer.toString(outcome.status()))) {
                throw new IllegalArgumentException(line + " exited with " + outcome.status() + ": "
                        + outcome.output().strip());
            }
            session.append("<kbd>" + Html.escape(line) + "\n</kbd>")
                    .append(outcome.status() == 0 ? "<samp>" : "<samp class=\"refusal\">")
                    .append(Html.escape(outcome.output()) + "</samp>");
        }
        return figure("session", call.caption() + "<pre>" + session + "</pre>");
    }

    /** Returns an exhibit's result for the running text. */
    String value(Call call) {
        return Cell.text(exhibits.call(call.target(), call.attribute("text").orElse("")))
                .html();
    }

    /** Returns what a command prints, for the running text. */
    static String answer(Call call) {
        return Html.escape(
                Shell.arboretum(call.target() + " " + call.attribute("text").orElse("")));
    }

    private Object exhibit(Call call) {
        return exhibits.call(call.target(), call.attribute("args").orElse(""));
    }

    private static String figure(String kind, String html) {
        return "<figure class=\"" + kind + "\">" + html + "</figure>";
    }
}
