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

    /**
     * Makes macros that report each failure and carry on, so that one build shows all that is wrong. The typesetter
     * turns Asciidoc into markup.
     */
    public Macros(
            List<Definition> claims, Sources sources, Function<String, Element> typesetter, Consumer<String> problems) {
        this.sources = sources;
        this.blocks = new Blocks(sources);
        this.cards = new ClaimCards(claims, new Statements(sources.root(), typesetter, problems), sources);
        this.problems = problems;
    }

    /** Adds every macro to the group. */
    public void addTo(ExtensionGroup group) {
        group.blockMacro(block("claim", cards::section))
                .blockMacro(block("claims", cards::summary))
                .blockMacro(block("results", cards::index))
                .blockMacro(block("errata", cards::errata))
                .blockMacro(block("code", blocks::code))
                .blockMacro(block("stepper", call -> new Steppers(call, sources).html()))
                .blockMacro(block("figure", blocks::figure))
                .blockMacro(block("table", blocks::table))
                .blockMacro(block("output", blocks::output))
                .inlineMacro(inline("claim", cards::link))
                .inlineMacro(inline("value", blocks::value))
                .inlineMacro(inline("answer", Blocks::answer))
                .inlineMacro(inline("javadoc", call -> classLink(call, Javadoc::page)))
                .inlineMacro(inline("source", call -> classLink(call, file -> sources.link(file, 0))))
                .inlineMacro(inline("download", call -> Blocks.download(sources.find(call.target()), "")))
                .inlineMacro(inline("playground", Macros::playground))
                .inlineMacro(new Processors.DoubleParenthesis())
                .block(new Processors.Listing("run", reporting("run", Blocks::run)));
    }

    private Processors.BlockMacro block(String name, Function<Call, String> markup) {
        return new Processors.BlockMacro(name, reporting(name, markup));
    }

    private Processors.InlineMacro inline(String name, Function<Call, String> markup) {
        return new Processors.InlineMacro(name, reporting(name, markup));
    }

    private String classLink(Call call, Function<SourceFile, String> page) {
        String href = page.apply(sources.find(call.target()));
        return Html.link(href, call.attribute("text").orElse(Html.code(call.target())));
    }

    private static String playground(Call call) {
        return "<a class=\"play\" href=\"playground.html#" + Html.escape(call.target()) + "\">"
                + call.attribute("text").orElse("Open in the playground") + "</a>";
    }

    private Function<Call, String> reporting(String name, Function<Call, String> markup) {
        return call -> {
            try {
                return markup.apply(call);
            } catch (IllegalArgumentException e) {
                String problem = name + " " + call.target().lines().findFirst().orElse("") + ": " + e.getMessage();
                problems.accept(problem);
                return "<mark>" + Html.escape(problem) + "</mark>";
            }
        };
    }
}
