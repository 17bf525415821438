package dev.scree.scene.internal.tiled;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.internal.Limits;
import dev.scree.scene.SceneException;
import dev.scree.scene.internal.Node;
import dev.scree.scene.internal.SceneFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads Tiled's XML into elements. Android's parser refuses the features and properties that forbid entities. So the
 * text is decoded and searched for them here, and the parser sees those very characters.
 */
final class TiledXml extends DefaultHandler {
    private static final Pattern ENCODING = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private final List<TiledElement> open = new ArrayList<>();
    private @Nullable Locator locator;
    private long room = SceneFiles.mostValues() / 3;

    private TiledXml(FileHandle file) {
        open.add(new TiledElement("", file, 0, 0));
    }

    static TiledElement read(FileHandle file, byte[] bytes) {
        String text = decode(file, bytes);
        if (text.contains("<!DOCTYPE") && text.contains("<!ENTITY")) {
            throw new SceneException(file.path() + ": XML entities are not allowed", null);
        }
        TiledXml builder = new TiledXml(file);
        try {
            XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
            reader.setContentHandler(builder);
            reader.setErrorHandler(builder);
            // Old maps name a DTD, which is not fetched.
            reader.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            reader.parse(new InputSource(new StringReader(text)));
            return builder.open.get(0).children.get(0);
        } catch (SAXParseException e) {
            String place = Node.place(file.path(), e.getLineNumber(), e.getColumnNumber());
            throw new SceneException(place + "not valid XML: " + e.getMessage(), e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new SceneException(file.path() + ": not valid XML: " + e.getMessage(), e);
        }
    }

    private static String decode(FileHandle file, byte[] bytes) {
        String name = encoding(new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
        try {
            String text = Charset.forName(name)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw new SceneException(file.path() + ": the text cannot be read as " + name + "; save it as UTF-8", e);
        }
    }

    /** The first bytes count for more than the declaration, which an editor that saves as UTF-16 leaves as it was. */
    private static String encoding(String start) {
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("<\0\0\0")) {
            return "UTF-32LE";
        } else if (start.startsWith("\0\0")) {
            return "UTF-32BE";
        } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("<\0")) {
            return "UTF-16LE";
        } else if (start.startsWith("\u00fe\u00ff") || start.startsWith("\0<")) {
            return "UTF-16BE";
        }
        Matcher declared = ENCODING.matcher(start);
        return declared.find() ? String.valueOf(declared.group(1)) : "UTF-8";
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) throws SAXException {
        if (open.size() > Limits.NESTING) {
            throw new SAXParseException("elements are nested more than " + Limits.NESTING + " deep", locator);
        }
        if (--room < 0) {
            throw new SAXParseException(SceneFiles.tooLargeForHeap(), locator);
        }
        TiledElement parent = open.get(open.size() - 1);
        TiledElement element = new TiledElement(name, parent.file, locator == null ? 0 : locator.getLineNumber(), 1);
        for (int i = 0; i < attributes.getLength(); i++) {
            element.attributes.put(attributes.getQName(i), attributes.getValue(i));
        }
        parent.children.add(element);
        open.add(element);
    }

    @Override
    public void endElement(String uri, String local, String name) {
        open.remove(open.size() - 1);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.get(open.size() - 1).text.append(characters, start, length);
    }
}
