package org.commonwatt.billing.payments;

import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** Part of an ISO 20022 message. A path such as {@code Id/IBAN} is elements one inside the other. */
record Element(String path, String content, boolean inEuros, List<Element> children) {
    static Element of(String path, Element... children) {
        return new Element(path, "", false, List.of(children));
    }

    /** XML has no way to write two of Unicode's non-characters. */
    static Element text(String path, Object value) {
        return new Element(path, value.toString().replaceAll("[\\x{fffe}\\x{ffff}]", "?"), false, List.of());
    }

    static Element euros(String path, Money amount) {
        return new Element(path, amount.toString(), true, List.of());
    }

    String toXml(String namespace) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            write(xml, namespace);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }

    private void write(XMLStreamWriter xml, @Nullable String namespace) throws XMLStreamException {
        String[] names = path.split("/", -1);
        for (int i = 0; i < names.length; i++) {
            xml.writeStartElement(names[i]);
            if (i == 0 && namespace != null) {
                xml.writeDefaultNamespace(namespace);
            }
        }
        if (inEuros) {
            xml.writeAttribute("Ccy", "EUR");
        }
        xml.writeCharacters(content);
        for (Element child : children) {
            child.write(xml, null);
        }
        for (int i = 0; i < names.length; i++) {
            xml.writeEndElement();
        }
    }
}
