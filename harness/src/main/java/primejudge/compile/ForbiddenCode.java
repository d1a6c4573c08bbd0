package primejudge.compile;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.support.UserError;
import primejudge.support.path.SystemHeaders;

/**
 * Finds code that a judge's patched compiler refuses. It searches the preprocessor's output, where macros and
 * conditionals are already resolved.
 */
final class ForbiddenCode {
    private static final Pattern LINE_MARKER = Pattern.compile("# (\\d+) \"(.*)\"((?: \\d)*)");
    private static final Pattern LITERAL = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'");

    private ForbiddenCode() {}

    /** Returns "file:line: error: ..." for the first match outside the system's headers. */
    static Optional<String> find(Path preprocessed, String pattern, String judge) {
        StringBuilder code = new StringBuilder();
        TreeMap<Integer, String> locations = new TreeMap<>();
        try (BufferedReader in = Files.newBufferedReader(preprocessed, StandardCharsets.ISO_8859_1)) {
            String file = "";
            long number = 0;
            boolean system = false;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Matcher marker = LINE_MARKER.matcher(line);
                if (marker.matches()) {
                    number = Long.parseLong(marker.group(1));
                    file = new String(marker.group(2).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
                    system = marker.group(3).contains("3") && SystemHeaders.contains(file);
                } else if (!system) {
                    locations.put(code.length(), file + ":" + number++);
                    code.append(LITERAL.matcher(line).replaceAll("\"\"")).append('\n');
                }
            }
        } catch (IOException e) {
            throw new UserError(preprocessed, e);
        }
        Matcher match = Pattern.compile(pattern).matcher(code);
        return match.find()
                ? Optional.of(locations.floorEntry(match.start()).getValue() + ": error: " + judge
                        + " does not compile '" + match.group().replaceAll("\\s+", " ") + "'; remove it")
                : Optional.empty();
    }
}
