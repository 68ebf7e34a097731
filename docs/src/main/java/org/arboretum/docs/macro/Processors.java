package org.arboretum.docs.macro;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.docs.Html;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.ContentModel;
import org.asciidoctor.ast.PhraseNode;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.BlockMacroProcessor;
import org.asciidoctor.extension.BlockProcessor;
import org.asciidoctor.extension.Contexts;
import org.asciidoctor.extension.ExtensionGroup;
import org.asciidoctor.extension.Format;
import org.asciidoctor.extension.FormatType;
import org.asciidoctor.extension.InlineMacroProcessor;
import org.asciidoctor.extension.Processor;
import org.asciidoctor.extension.Reader;
import org.jsoup.parser.Parser;

/**
 * Makes AsciidoctorJ's three kinds of extension from functions that return markup. Each reports a failure and carries
 * on, so that one build shows all that is wrong.
 */
record Processors(ExtensionGroup group, Consumer<String> problems) {
    /** Adds {@code name::target[attributes]} on a line of its own. */
    void block(String name, Function<Call, String> markup) {
        group.blockMacro(new BlockMacroProcessor(name) {
            @Override
            public StructuralNode process(StructuralNode parent, String target, Map<String, Object> attributes) {
                return passBlock(this, parent, new Call(target, attributes), reporting(getName(), markup));
            }
        });
    }

    /** Adds {@code [name,attributes]} above a listing block. */
    void listing(String name, Function<Call, String> markup) {
        Map<String, Object> config =
                Map.of(Contexts.KEY, List.of(Contexts.LISTING), ContentModel.KEY, ContentModel.VERBATIM);
        group.block(new BlockProcessor(name, new HashMap<>(config)) {
            @Override
            public Object process(StructuralNode parent, Reader reader, Map<String, Object> attributes) {
                return passBlock(this, parent, new Call(reader.read(), attributes), reporting(getName(), markup));
            }
        });
    }

    /** Adds {@code name:target[text]} within a line. */
    void inline(String name, Function<Call, String> markup) {
        group.inlineMacro(new InlineMacroProcessor(name, new HashMap<>(Map.of(ContentModel.KEY, ContentModel.RAW))) {
            @Override
            public PhraseNode process(StructuralNode parent, String target, Map<String, Object> attributes) {
                String html =
                        reporting(getName(), markup).apply(new Call(Parser.unescapeEntities(target, true), attributes));
                // Asciidoctor's own macros run next, and must not find their brackets in this markup.
                return createPhraseNode(
                        parent, "quoted", html.replace("(", "&#40;").replace("[", "&#91;"));
            }
        });
    }

    /** Keeps the {@code ((} of a tree in running text, which Asciidoctor would silently drop as an index term's. */
    @Format(value = FormatType.CUSTOM, regexp = "(\\(\\()()")
    static final class DoubleParenthesis extends InlineMacroProcessor {
        DoubleParenthesis() {
            super("parentheses");
        }

        @Override
        public PhraseNode process(StructuralNode parent, String target, Map<String, Object> attributes) {
            return createPhraseNode(parent, "quoted", "&#40;&#40;");
        }
    }

    private static Block passBlock(
            Processor processor, StructuralNode parent, Call call, Function<Call, String> markup) {
        Block block = processor.createBlock(parent, "pass", "");
        Map<String, Object> attributes = new HashMap<>(call.attributes());
        call.attribute("title").ifPresent(title -> {
            // Reading a title back applies the inline formatting to it.
            block.setTitle(title);
            attributes.put("title", block.getTitle());
        });
        String anchor =
                call.attribute("id").map(id -> "<a id=\"" + id + "\"></a>").orElse("");
        block.setSource(anchor + markup.apply(new Call(call.target(), attributes)));
        return block;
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
