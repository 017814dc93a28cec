package org.commonwatt.files;

import static java.util.Objects.requireNonNull;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams XML. A document type declaration is refused, so no entity is ever expanded or fetched. */
public final class Xml {
    private static final int MAX_KEPT_ELEMENTS = 200_000;
    private static final Pattern ROOT = Pattern.compile("<(?![?!])(?:[\\w.-]+:)?([\\w.-]+)");
    private static final XMLInputFactory FACTORY = new WstxInputFactory();

    static {
        FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        FACTORY.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Sheet.MAX_DEPTH);
        FACTORY.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Lines.MAX_LINE_CHARS);
    }

    private Xml() {}

    /** Whether the file is XML with an element of this name near its start. */
    public static boolean opensWith(SourceFile file, Predicate<String> name) throws IOException {
        return file.head().startsWith("<")
                && ROOT.matcher(file.head()).results().anyMatch(element -> name.test(element.group(1)));
    }

    /** Passes each element as it ends. Those for which the visitor returns true are done with, and leave memory. */
    public static void read(SourceFile file, Predicate<XmlElement> visitor) throws IOException {
        try (Reader text = withoutLeadingSpace(file.text())) {
            read(FACTORY.createXMLStreamReader(text), file.label(), visitor);
        } catch (XMLStreamException | WstxLazyException e) {
            String cause = String.valueOf(e.getMessage()).replaceAll("[\\s\\p{Cc}]+", " ");
            String message = "The XML in " + file.label() + " cannot be read: "
                    + cause.substring(0, Math.min(cause.length(), 300));
            throw cause.contains(" limit (")
                    ? UnreadableFileException.tooLarge(message)
                    : UnreadableFileException.malformed(message);
        }
    }

    private static void read(XMLStreamReader xml, String label, Predicate<XmlElement> visitor)
            throws XMLStreamException {
        XmlElement open = new XmlElement("", 0, null, Map.of());
        int kept = 0;
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.DTD ->
                    throw UnreadableFileException.malformed(
                            "The XML in " + label + " has a DOCTYPE, which is not accepted; remove it.");
                case XMLStreamConstants.START_ELEMENT -> {
                    if (++kept > MAX_KEPT_ELEMENTS) {
                        throw UnreadableFileException.tooLarge("The XML in " + label + " has more than "
                                + MAX_KEPT_ELEMENTS + " elements that are not readings.");
                    }
                    open = new XmlElement(xml.getLocalName(), xml.getLocation().getLineNumber(), open, attributes(xml));
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> open.append(xml.getText());
                case XMLStreamConstants.END_ELEMENT -> {
                    XmlElement ended = open;
                    open = requireNonNull(ended.parent());
                    if (visitor.test(ended)) {
                        kept -= ended.size();
                    } else {
                        open.keep(ended);
                    }
                }
                default -> {}
            }
        }
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return attributes;
    }

    private static Reader withoutLeadingSpace(Reader text) throws IOException {
        PushbackReader reader = new PushbackReader(text);
        int first = reader.read();
        while (Character.isWhitespace(first)) {
            first = reader.read();
        }
        reader.unread(first);
        return reader;
    }
}
