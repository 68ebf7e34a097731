package org.arboretum.docs.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds source files by name, and remembers which of them the site links to. */
public final class Sources {
    private final Path root;
    private final List<SourceFile> classes = new ArrayList<>();
    private final Set<SourceFile> linked = new LinkedHashSet<>();

    /** Lists the Java files of every module in this directory. */
    public Sources(Path root) throws IOException {
        this.root = root;
        try (Stream<Path> modules = Files.list(root)) {
            for (Path module : modules.sorted().toList()) {
                for (String folder : SourceFile.JAVA_FOLDERS) {
                    addClasses(module.resolve(folder));
                }
            }
        }
    }

    private void addClasses(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                        .filter(path -> path.endsWith(".java"))
                        .sorted()
                        .forEach(path -> classes.add(new SourceFile(root, path)));
            }
        }
    }

    /** Returns the project's directory. */
    public Path root() {
        return root;
    }

    /** Returns the file at this path, or the one class whose qualified name ends so. */
    public SourceFile find(String name) {
        if (Files.isRegularFile(root.resolve(name))) {
            return new SourceFile(root, name);
        }
        String ending = "/" + name.replace('.', '/') + ".java";
        List<SourceFile> found =
                classes.stream().filter(file -> file.path().endsWith(ending)).toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("no class or file is named " + name);
        }
        if (found.size() > 1) {
            throw new IllegalArgumentException(name + " is ambiguous: "
                    + found.stream().map(SourceFile::className).toList());
        }
        return found.get(0);
    }

    /** Returns the class that the site shows at this address, if there is one. */
    public Optional<SourceFile> shownAt(String href) {
        return classes.stream().filter(file -> file.page().equals(href)).findFirst();
    }

    /** Returns the Java files below a folder, which is given from the project's directory. */
    public List<SourceFile> below(String folder) {
        return classes.stream()
                .filter(file -> file.path().startsWith(folder + "/"))
                .toList();
    }

    /** Returns the reference listings. */
    public List<StandaloneListing> listings() {
        return classes.stream()
                .filter(StandaloneListing::isListing)
                .map(StandaloneListing::new)
                .toList();
    }

    /** Returns the address of a line of a file, or of its top for line 0, and has the site show that file. */
    public String link(SourceFile file, int line) {
        linked.add(file);
        return file.page() + (line > 0 ? "#L" + line : "");
    }

    /** Returns the files that have been linked to. */
    public List<SourceFile> linked() {
        return List.copyOf(linked);
    }
}
