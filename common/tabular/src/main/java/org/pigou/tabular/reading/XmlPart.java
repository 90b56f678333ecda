package org.pigou.tabular.reading;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/** One XML file of a workbook, walked element by element in little memory, whatever it holds. */
final class XmlPart implements Closeable {
    /** The parser holds one run of text at a time. A character takes three bytes at most. */
    private static final int LARGEST_TEXT = 4 * Limits.LONGEST_ROW;

    /** The parser's time for a tag grows with the square of its attributes. */
    private static final int LARGEST_TAG = 1 << 19;

    private static final int MOST_ATTRIBUTES = 200;

    private static final int DEEPEST = 100;

    /** The parser keeps every name that it meets. Excel's own take a few thousand characters. */
    private static final int MOST_NAME_CHARACTERS = 100_000;

    /** How Excel writes a control character, such as _x000D_ for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int nameCharacters;
    private int tokenBytes;
    private boolean inText;
    private int depth;

    /** The listener is told of the bytes as they are read, and may throw to enforce a limit. */
    XmlPart(InputStream bytes, IntConsumer listener) throws IOException {
        this.bytes = bytes;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, true);
        try {
            xml = factory.createXMLStreamReader(new ProxyInputStream(bytes) {
                @Override
                protected void afterRead(int count) {
                    listener.accept(Math.max(0, count));
                    tokenBytes += count;
                    if (tokenBytes > (inText ? LARGEST_TEXT : LARGEST_TAG)) {
                        throw inText ? textTooLong() : unlikeExcel();
                    }
                }
            });
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** That of the current element, from 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at this depth; false once that has ended. 0 is the whole file. */
    boolean nextWithin(int parent) throws IOException {
        while (depth >= parent) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** Strict workbooks differ from the usual ones in their namespaces, so those do not count. */
    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Empty if the element has none of that name. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** All text up to the end of the current element. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** A cell's text, which may be in runs of several fonts, without its phonetic guide. */
    String richText() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                append(text, text());
            } else if (is("rPh")) {
                text();
            }
        }
        return text.toString();
    }

    private static void append(StringBuilder text, String more) {
        if (text.length() + more.length() > Limits.LONGEST_ROW) {
            throw textTooLong();
        }
        text.append(more);
    }

    private static TableException textTooLong() {
        return TableException.tooLarge("A cell of the workbook is longer than the " + Limits.LONGEST_ROW
                + " characters that a row may have. Shorten it.");
    }

    private int next() throws IOException {
        tokenBytes = 0;
        inText = false;
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
            countNames();
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            count(xml.getPITarget());
        } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
            // The parser reads a text only when asked for it, so here the larger bound applies.
            inText = true;
            xml.getTextLength();
        }
        if (depth > DEEPEST || nameCharacters > MOST_NAME_CHARACTERS) {
            throw unlikeExcel();
        }
        return event;
    }

    private static TableException unlikeExcel() {
        return TableException.invalid("The workbook's XML is nested more than " + DEEPEST
                + " deep, or has tags unlike Excel's. Save it again.");
    }

    private void countNames() {
        if (xml.getAttributeCount() + xml.getNamespaceCount() > MOST_ATTRIBUTES) {
            throw unlikeExcel();
        }
        count(xml.getPrefix(), xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            count(xml.getAttributePrefix(i), xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            count(xml.getNamespacePrefix(i), xml.getNamespaceURI(i));
        }
    }

    private void count(@Nullable String prefix, String name) {
        count(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    private void count(String name) {
        nameCharacters += names.add(name) ? name.length() : 0;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
