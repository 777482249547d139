package org.rholent.convert.surface;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.rholent.convert.Disk;
import org.rholent.convert.IntList;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A VTK XML file, whose arrays are ascii, base64 or appended, and plain or compressed with zlib. */
final class VtkXmlFile {
    private final Path file;
    private final byte[] bytes;

    /** The bytes, one character each. */
    private final String text;

    private final Element root;
    private final int appendedStart;
    private final boolean appendedRaw;

    VtkXmlFile(Path file, String type) {
        this.file = file;
        bytes = Disk.read(file);
        text = new String(bytes, StandardCharsets.ISO_8859_1);
        // Raw appended data is not XML, so the parser sees only what comes before it.
        int appended = text.indexOf("<AppendedData");
        appendedStart = appended < 0 ? bytes.length : Math.max(appended, text.indexOf('_', appended) + 1);
        appendedRaw = appended >= 0 && text.substring(appended, appendedStart).contains("raw");
        root = parse(appended < 0 ? text : text.substring(0, appended) + "</VTKFile>");
        if (!root.getAttribute("type").equals(type)) {
            throw new InputException(file, "is not VTK " + type + "; extract its surface and save that as .vtp");
        }
        if (!List.of("", "vtkZLibDataCompressor").contains(root.getAttribute("compressor"))) {
            throw new InputException(
                    file, "is packed by " + root.getAttribute("compressor") + "; save it with zlib or uncompressed");
        }
    }

    private Element parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.ISO_8859_1)))
                    .getDocumentElement();
        } catch (SAXParseException problem) {
            throw new InputException(
                    new Location(file, problem.getLineNumber(), problem.getColumnNumber()),
                    "not a VTK XML file (" + problem.getMessage() + "); export it again");
        } catch (SAXException | IOException | ParserConfigurationException problem) {
            throw damaged(String.valueOf(problem.getMessage()));
        }
    }

    Element root() {
        return root;
    }

    static List<Element> below(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    /** A count in an attribute; 0 without it. */
    int count(Element element, String attribute) {
        String count = element.getAttribute(attribute).strip();
        if (!count.matches("\\d{0,9}")) {
            throw damaged(attribute + " is '" + count + "'");
        }
        return count.isEmpty() ? 0 : Integer.parseInt(count);
    }

    InputException damaged(String detail) {
        return new InputException(file, "is damaged: " + detail + "; export it again");
    }

    double[] numbers(Element array) {
        try {
            if (array.getAttribute("format").equals("ascii")) {
                return Arrays.stream(ownText(array).split("\\s+", -1))
                        .filter(word -> !word.isEmpty())
                        .mapToDouble(Double::parseDouble)
                        .toArray();
            }
            ByteBuffer data = unpack(stored(array).order(byteOrder())).order(byteOrder());
            DoubleStream.Builder numbers = DoubleStream.builder();
            String type = array.getAttribute("type");
            while (data.hasRemaining()) {
                numbers.add(next(data, type));
            }
            return numbers.build().toArray();
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | BufferUnderflowException
                | ArithmeticException
                | IOException problem) {
            throw damaged("the array '" + array.getAttribute("Name") + "' is cut short or holds no numbers");
        }
    }

    /** The text of an element without that of its children, which VTK uses for notes on the array. */
    private static String ownText(Element element) {
        StringBuilder own = new StringBuilder();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            own.append(child.getNodeType() == Node.TEXT_NODE ? child.getNodeValue() : "");
        }
        return own.toString();
    }

    private ByteBuffer stored(Element array) {
        if (!array.getAttribute("format").equals("appended")) {
            return decode(ownText(array));
        }
        int offset = count(array, "offset");
        int start = appendedStart + offset;
        if (appendedRaw) {
            return ByteBuffer.wrap(bytes, start, bytes.length - start);
        }
        int end = below(root, "DataArray").stream()
                .map(other -> appendedStart + count(other, "offset"))
                .filter(other -> other > start)
                .reduce(text.indexOf('<', start), Math::min);
        return decode(text.substring(start, end));
    }

    /** A header and its data may be encoded one after the other, each with its own padding. */
    private static ByteBuffer decode(String base64) {
        ByteArrayOutputStream decoded = new ByteArrayOutputStream();
        for (String run : base64.split("=+", -1)) {
            decoded.writeBytes(Base64.getMimeDecoder().decode(run));
        }
        return ByteBuffer.wrap(decoded.toByteArray());
    }

    private ByteBuffer unpack(ByteBuffer stored) throws IOException {
        int first = headerItem(stored);
        if (root.getAttribute("compressor").isEmpty()) {
            return stored.slice(stored.position(), first);
        }
        // The number of blocks, two plain sizes that inflating makes needless, then each packed size.
        headerItem(stored);
        headerItem(stored);
        IntList sizes = new IntList(0);
        while (sizes.size() < first) {
            sizes.add(headerItem(stored));
        }
        ByteArrayOutputStream plain = new ByteArrayOutputStream();

        for (int size : sizes.toArray()) {
            byte[] packed = new byte[Math.max(0, Math.min(size, stored.remaining()))];
            stored.get(packed);
            try (InflaterInputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                in.transferTo(plain);
            }
        }
        return ByteBuffer.wrap(plain.toByteArray());
    }

    private int headerItem(ByteBuffer header) {
        return root.getAttribute("header_type").equals("UInt64") ? Math.toIntExact(header.getLong()) : header.getInt();
    }

    private ByteOrder byteOrder() {
        return root.getAttribute("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private double next(ByteBuffer data, String type) {
        return switch (type) {
            case "Float64" -> data.getDouble();
            case "Float32" -> data.getFloat();
            case "Int64", "UInt64" -> (double) data.getLong();
            case "Int32", "UInt32" -> data.getInt();
            case "Int16" -> data.getShort();
            case "UInt16" -> data.getChar();
            case "Int8" -> data.get();
            case "UInt8" -> Byte.toUnsignedInt(data.get());
            default -> throw damaged("'" + type + "' is no number type");
        };
    }
}
