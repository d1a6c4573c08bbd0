package primejudge.importer;

import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import primejudge.support.UserError;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;

/** Parses the YAML, TOML, INI and XML settings of packages into {@link Fields}. */
final class SettingsSyntax {
    private static final int MAX_XML_DEPTH = 50;

    private SettingsSyntax() {}

    static Fields yaml(String text, String origin) {
        return text.lines().allMatch(line -> line.matches("\\s*(#.*|---)?"))
                ? Fields.EMPTY
                : Json.parse(new YAMLFactory(), text, origin);
    }

    static Fields toml(String text, String origin) {
        return Json.parse(new TomlFactory(), text, origin);
    }

    /**
     * Parses DOMjudge's INI, which has no sections. A line without a value becomes a key, and is reported as unknown.
     */
    static Fields ini(String text, String origin) {
        Properties pairs = new Properties();
        try {
            pairs.load(new StringReader(text.replaceAll("(?m)^\\s*;.*", "").replace("\\", "\\\\")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> values = new TreeMap<>();
        pairs.stringPropertyNames().forEach(key -> values.put(key, withoutQuotesOrComment(pairs.getProperty(key))));
        return Fields.of(origin, values);
    }

    private static String withoutQuotesOrComment(String value) {
        return value.matches("[\"'].*")
                ? value.replaceFirst("^([\"'])(.*?)\\1.*", "$2")
                : value.replaceFirst("(?<=.)[#;].*", "").strip();
    }

    /** Attributes and child elements both become keys. An element that has only text becomes a string. */
    static Fields xml(byte[] bytes, String origin) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MAX_XML_DEPTH);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return Fields.of(
                    origin, keysOf(parser.parse(new ByteArrayInputStream(bytes)).getDocumentElement()));
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new UserError(
                    origin + ": refused as malformed, or for a DOCTYPE with which it could name external entities: "
                            + UserError.reason(e));
        }
    }

    private static Map<String, Object> keysOf(Element element) {
        Map<String, List<Object>> children = new LinkedHashMap<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                Map<String, Object> keys = keysOf(child);
                children.computeIfAbsent(child.getTagName(), tag -> new ArrayList<>())
                        .add(
                                keys.isEmpty() && !child.getTagName().equals("test")
                                        ? child.getTextContent().strip()
                                        : keys);
            }
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            keys.put(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
        }
        children.forEach((tag, all) -> keys.put(tag, all.size() == 1 ? all.get(0) : all));
        return keys;
    }
}
