package org.arboretum.docs.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One file of the project.
 *
 * @param root the project's directory
 * @param path the file's path from there, with forward slashes
 */
public record SourceFile(Path root, String path) {
    /** Where a module keeps its classes: written, generated as the printed twins of listings, and testing. */
    static final List<String> JAVA_FOLDERS =
            List.of("src/main/java/", "target/generated-sources/printed/", "src/test/java/");

    /** Returns the file's name without its folders. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Returns the name's extension, which is also the name of its language. */
    public String language() {
        return name().substring(name().lastIndexOf('.') + 1);
    }

    /** Returns the Maven module that holds the file. */
    public String module() {
        return path.substring(0, path.indexOf('/'));
    }

    /** Returns the qualified name of the class in a Java file; for any other file, its path with dots for slashes. */
    public String className() {
        for (String folder : JAVA_FOLDERS) {
            int at = path.indexOf(folder);
            if (at >= 0 && path.endsWith(".java")) {
                return path.substring(at + folder.length(), path.lastIndexOf('.'))
                        .replace('/', '.');
            }
        }
        return path.replace('/', '.');
    }

    /** Returns the address, from the site's root, of the page that shows this file. */
    public String page() {
        return "source/" + className() + ".html";
    }

    /** Reads the file. */
    public List<String> lines() {
        try {
            return Files.readAllLines(root.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
