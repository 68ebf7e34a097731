package org.arboretum.docs.macro;

import java.util.Map;
import java.util.Optional;

/**
 * One use of a macro in a page.
 *
 * @param target what stands between the colon and the brackets, or the lines of a block
 * @param attributes what stands in the brackets
 */
record Call(String target, Map<String, Object> attributes) {
    Optional<String> attribute(String name) {
        return Optional.ofNullable(attributes.get(name)).map(Object::toString).filter(value -> !value.isEmpty());
    }

    /** Returns the markup of the block's title, if it has one. */
    String caption() {
        return attribute("title")
                .map(title -> "<figcaption>" + title + "</figcaption>")
                .orElse("");
    }
}
