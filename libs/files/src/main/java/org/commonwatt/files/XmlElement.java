package org.commonwatt.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element that has just ended, with those of its children that were kept. Names are without their namespace. */
public final class XmlElement {
    private final String name;
    private final long line;
    private final @Nullable XmlElement parent;
    private final Map<String, String> attributes;
    private final List<XmlElement> children = new ArrayList<>(0);
    private final StringBuilder text = new StringBuilder(0);

    XmlElement(String name, long line, @Nullable XmlElement parent, Map<String, String> attributes) {
        this.name = name;
        this.line = line;
        this.parent = parent;
        this.attributes = attributes;
    }

    public String name() {
        return name;
    }

    public long line() {
        return line;
    }

    public String attribute(String attributeName) {
        return attributes.getOrDefault(attributeName, "").strip();
    }

    /** The nearest enclosing element with any of the names, which holds what has been read of it so far. */
    public Optional<XmlElement> enclosing(String... names) {
        XmlElement found = parent;
        while (found != null && !Arrays.asList(names).contains(found.name)) {
            found = found.parent;
        }
        return Optional.ofNullable(found);
    }

    /** The descendants with this name, in the order of the file. */
    public Stream<XmlElement> all(String wanted) {
        return children.stream().flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.all(wanted));
    }

    /** The text of the first descendant with any of the names that has text; empty if there is none. */
    public String text(String... names) {
        for (XmlElement child : children) {
            String found = child.children.isEmpty() && Arrays.asList(names).contains(child.name)
                    ? child.text.toString().strip()
                    : child.text(names);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return "";
    }

    @Nullable
    XmlElement parent() {
        return parent;
    }

    void append(String characters) {
        if (children.isEmpty() && text.length() < Lines.MAX_LINE_CHARS) {
            text.append(text.isEmpty() ? characters.stripLeading() : characters);
        }
    }

    void keep(XmlElement child) {
        children.add(child);
    }

    int size() {
        return 1 + children.stream().mapToInt(XmlElement::size).sum();
    }
}
