package org.arboretum.docs.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arboretum.checks.engine.Definition;
import org.arboretum.docs.source.Sources;
import org.asciidoctor.Asciidoctor;
import org.jsoup.nodes.Element;

/** One build of the pages, which collects its problems rather than stop at the first. */
final class Site {
    private final Path root;
    private final Path output;
    private final List<Definition> claims;
    private final Edition edition;
    private final Contents contents;
    private final Layout layout;
    private final Sources sources;
    private final Downloads downloads;
    private final ReleasedLinks released;
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<Page> pages = new ArrayList<>();
    private final SearchIndex search = new SearchIndex();

    Site(Path root, Path output, List<Definition> claims, Edition edition) throws IOException {
        this.root = root;
        this.output = output;
        this.claims = claims;
        this.edition = edition;
        this.contents = Contents.read(root.resolve("docs/pages/contents.txt"));
        this.layout = new Layout(root.resolve("docs/layout.html"), contents, edition);
        this.sources = new Sources(root);
        this.downloads = new Downloads(sources, output);
        this.released = new ReleasedLinks(root);
    }

    /** Writes the pages, the source files that they link to, the downloads, the search index and the assets. */
    void write(Asciidoctor asciidoctor) throws IOException {

        reportUnlisted();
        convert(asciidoctor, contents.names());
        ClaimSections.link(pages, claims, problems::add);
        downloads.write(edition);
        downloads.check(problems::add);
        publish(released.sourcePages(sources, problems::add));
    }

    /**
     * Writes the named pages alone, and returns their problems. It runs only the claims that they show, and follows no
     * link that leaves them. A file in a folder, such as {@code lucas/path}, stands for the page that includes it.
     */
    List<String> preview(Asciidoctor asciidoctor, List<String> names) throws IOException {
        convert(
                asciidoctor,
                names.stream().flatMap(this::pagesShowing).distinct().toList());
        ClaimSections.link(pages, List.of(), problems::add);
        downloads.write(edition);
        publish(List.of());
        List<String> written = pages.stream().map(Page::href).toList();
        checkLinks(written::contains);
        return List.copyOf(problems);
    }

    /** Ties the Javadoc, which must have been written, to the pages and the search. */
    void linkJavadoc() throws IOException {
        JavadocLinks.addChapters(output, contents, problems::add);
        search.addTypes(output);
        search.write(output);
    }

    /** Binds the written pages into the book, and prints it. */
    void printBook(BookPrinter printer) throws IOException, InterruptedException {

        Page book = new Book(contents, pages).bind(edition);
        printer.print(book, layout, output);
        pages.add(book);
    }

    /** Checks the links of what was written, and throws all problems of the build, one a line. */
    void verify() throws IOException {
        checkLinks(target -> true);
        if (!problems.isEmpty()) {
            throw new IllegalStateException("the site has problems:\n" + String.join("\n", problems));
        }
    }

    private Stream<String> pagesShowing(String name) {
        if (!name.contains("/")) {
            return Stream.of(name);
        }
        List<String> including = contents.names().stream()
                .filter(page -> Files.exists(root.resolve(fileOf(page))))
                .filter(page -> sources.find(fileOf(page)).lines().contains("include::" + name + ".adoc[]"))
                .toList();
        if (including.isEmpty()) {
            problems.add("no page includes " + name + ".adoc");
        }
        return including.stream();
    }

    private static String fileOf(String page) {
        return "docs/pages/" + page + ".adoc";
    }

    private void convert(Asciidoctor asciidoctor, List<String> names) {
        try (Converter converter = new Converter(asciidoctor, claims, sources)) {
            for (String name : names) {
                Path file = root.resolve(fileOf(name));
                if (Files.exists(file)) {
                    pages.add(converter.convert(file, name + ".html", problemsOf(name + ".html")));
                } else {
                    problems.add("the page " + file.getFileName() + " does not exist");
                }
            }
        }
    }

    private void publish(List<Page> unlinked) throws IOException {
        pages.add(downloads.index());
        Assets.copy(root, output.resolve("assets"));
        pages.forEach(search::add);
        search.write(output);
        sources.linked().stream().map(SourcePages::of).forEach(pages::add);
        pages.addAll(unlinked);

        Files.createDirectories(output.resolve("source"));
        for (Page page : pages) {
            writeFigures(page);
            Files.writeString(output.resolve(page.href()), layout.around(page));
        }
    }

    /** Moves the text of each figure's file out of the link that has carried it here. */
    private void writeFigures(Page page) throws IOException {
        for (Element link : page.body().select("a[data-svg]")) {
            Path file = output.resolve(link.attr("href"));
            Files.createDirectories(file.getParent());
            Files.writeString(file, link.attr("data-svg"));
            link.removeAttr("data-svg");
        }
    }

    private void checkLinks(Predicate<String> followed) throws IOException {
        released.check(output, followed, problems::add);
        LinkChecker links = new LinkChecker(output, followed);
        for (Page page : pages) {
            links.check(page.href(), problemsOf(page.href()));
        }
    }

    private void reportUnlisted() throws IOException {

        try (Stream<Path> files = Files.list(root.resolve("docs/pages"))) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".adoc") && !contents.names().contains(name.replace(".adoc", "")))
                    .forEach(name -> problems.add("contents.txt does not list " + name));
        }
    }

    private Consumer<String> problemsOf(String href) {
        return problem -> problems.add(href + ": " + problem);
    }
}
