package org.arboretum.docs.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The sidebar, read from {@code contents.txt}: a group's name, then an indented line for each of its pages.
 *
 * @param entries the pages, in reading order
 */
record Contents(List<Entry> entries) {
    /**
     * One line of the sidebar.
     *
     * @param name a page's file name without {@code .adoc}, or the address of a generated report
     */
    record Entry(String group, String name, String title) {
        boolean isPage() {
            return !name.endsWith(".html");
        }

        String href() {
            return isPage() ? name + ".html" : name;
        }
    }

    static Contents read(Path file) throws IOException {
        List<Entry> entries = new ArrayList<>();
        String group = "";
        for (String line : Files.readAllLines(file)) {
            String[] words = line.strip().split(" +", 2);
            if (!line.startsWith(" ")) {
                group = line;
            } else if (words.length == 2) {
                entries.add(new Entry(group, words[0], words[1]));
            } else {
                throw new IOException(file + ": expected a name and a title, not \"" + line.strip() + "\"");
            }
        }
        return new Contents(List.copyOf(entries));
    }

    List<Entry> pages() {
        return entries.stream().filter(Entry::isPage).toList();
    }

    List<String> names() {
        return pages().stream().map(Entry::name).toList();
    }
}
