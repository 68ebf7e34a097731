package org.arboretum.docs.macro;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.checks.engine.Definition;
import org.arboretum.docs.Html;
import org.arboretum.docs.source.Javadoc;
import org.arboretum.docs.source.SourceFile;
import org.arboretum.docs.source.Sources;
import org.asciidoctor.extension.ExtensionGroup;
import org.jsoup.nodes.Element;

/** The table of the site's macros. */
public final class Macros {
    private final Sources sources;
    private final Blocks blocks;
    private final ClaimCards cards;
    private final Consumer<String> problems;

    /** Makes the macros. The typesetter turns Asciidoc into markup. */
    public Macros(
            List<Definition> claims, Sources sources, Function<String, Element> typesetter, Consumer<String> problems) {
        this.sources = sources;
        this.blocks = new Blocks(sources);
        this.cards = new ClaimCards(claims, new Statements(sources.root(), typesetter, problems), sources);
        this.problems = problems;
    }

    /** Adds every macro to the group. */
    public void addTo(ExtensionGroup group) {
        Processors add = new Processors(group, problems);
        add.block("claim", cards::section);
        add.block("claims", cards::summary);
        add.block("results", cards::index);
        add.block("errata", cards::errata);
        add.block("code", blocks::code);
        add.block("stepper", call -> new Steppers(call, sources).html());
        add.block("figure", blocks::figure);
        add.block("table", blocks::table);
        add.block("output", blocks::output);
        add.listing("run", Blocks::run);
        add.inline("claim", cards::link);
        add.inline("value", blocks::value);
        add.inline("answer", Blocks::answer);
        add.inline("javadoc", call -> classLink(call, Javadoc::page));
        add.inline("source", call -> classLink(call, file -> sources.link(file, 0)));
        add.inline("download", call -> Blocks.download(sources.find(call.target()), ""));
        add.inline("playground", Macros::playground);
        group.inlineMacro(new Processors.DoubleParenthesis());
    }

    private String classLink(Call call, Function<SourceFile, String> page) {
        String href = page.apply(sources.find(call.target()));
        return Html.link(href, call.attribute("text").orElse(Html.code(call.target())));
    }

    private static String playground(Call call) {
        return "<a class=\"play\" href=\"playground.html#" + Html.escape(call.target()) + "\">"
                + call.attribute("text").orElse("Open in the playground") + "</a>";
    }
}
