package primejudge.importer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;

/** Reads a Polygon package. */
final class PolygonPackage {
    private static final Map<String, String> TAGS = Map.of(
            "main",
            "AC",
            "accepted",
            "AC",
            "wrong-answer",
            "WA PE",
            "presentation-error",
            "PE",
            "time-limit-exceeded",
            "TLE",
            "memory-limit-exceeded",
            "MLE",
            "rejected",
            "WA PE TLE MLE OLE RE",
            "time-limit-exceeded-or-accepted",
            "TLE AC",
            "time-limit-exceeded-or-memory-limit-exceeded",
            "TLE MLE");

    private PolygonPackage() {}

    static void read(Contents contents) {
        Element problem = parse(contents.root.resolve("problem.xml"));
        all(problem, "name").limit(1).forEach(name -> contents.settings.put("title", name.getAttribute("value")));
        Element judging = first(problem, "judging");
        for (String stream : List.of("input", "output")) {
            if (!judging.getAttribute(stream + "-file").matches("|stdin|stdout")) {
                contents.settings.put(stream + "File", judging.getAttribute(stream + "-file"));
            }
        }
        if (!judging.getAttribute("run-count").matches("1?")) {
            contents.unsupported.add("multi-pass");
        }
        if (all(judging, "test").anyMatch(test -> test.hasAttribute("points"))) {
            contents.unsupported.add("scoring");
        }
        readTests(
                contents,
                all(judging, "testset")
                        .filter(set -> set.getAttribute("name").equals("tests"))
                        .findFirst()
                        .orElseGet(() -> first(judging, "testset")));
        for (String role : List.of("checker", "interactor")) {
            all(problem, role).limit(1).forEach(asset -> contents.referee(role, source(contents, asset), "testlib"));
        }
        all(problem, "validator").forEach(asset -> contents.validator(source(contents, asset), "testlib", List.of()));
        all(problem, "solution").forEach(asset -> {
            String verdicts = TAGS.get(asset.getAttribute("tag"));
            if (verdicts == null) {
                contents.notes.add("a solution tagged " + asset.getAttribute("tag") + " was left out");
            } else {
                contents.claim(source(contents, asset), verdicts.split(" ", -1));
            }
        });
    }

    private static void readTests(Contents contents, Element tests) {
        contents.settings.put("timeLimit", text(tests, "time-limit") + "ms");
        contents.settings.put("memoryLimit", text(tests, "memory-limit") + "b");
        if (!text(tests, "test-count").matches("\\d{1,4}")) {
            throw new UserError("problem.xml: test-count must be below 10,000");
        }
        for (int number = 1; number <= Integer.parseInt(text(tests, "test-count")); number++) {
            contents.addCase(
                    Integer.toString(number),
                    numbered(contents, text(tests, "input-path-pattern"), number),
                    numbered(contents, text(tests, "answer-path-pattern"), number));
        }
    }

    private static Path numbered(Contents contents, String pattern, int number) {
        return contents.resolve(Pattern.compile("%(0[1-9])?d")
                .matcher(pattern)
                .replaceAll(field -> String.format(Locale.ROOT, field.group(), number)));
    }

    private static Path source(Contents contents, Element asset) {
        return contents.resolve(first(asset, "source").getAttribute("path"));
    }

    private static Element parse(Path file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(new ByteArrayInputStream(TextFiles.readBytes(file)))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new UserError(
                    "problem.xml: refused as malformed, or for a DOCTYPE with which it could name external entities: "
                            + e.getMessage());
        }
    }

    private static Stream<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }

    private static Element first(Element parent, String tag) {
        return all(parent, tag).findFirst().orElseThrow(() -> new UserError("problem.xml: <" + tag + "> is missing"));
    }

    private static String text(Element parent, String tag) {
        return first(parent, tag).getTextContent().strip();
    }
}
