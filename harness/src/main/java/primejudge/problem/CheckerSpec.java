package primejudge.problem;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import primejudge.support.path.PathNames;
import primejudge.support.text.Suggestions;

/** Which checker a problem asks for. */
public sealed interface CheckerSpec {
    record Lines() implements CheckerSpec {}

    record Exact() implements CheckerSpec {}

    /**
     * The checkers {@code tokens}, {@code float} and {@code kattis}. Tokens are compared as numbers only if a tolerance
     * is set.
     *
     * @param slack added to each tolerance, so that a value on the boundary passes
     */
    record Tokens(
            boolean ignoreCase, Whitespace whitespace, OptionalDouble absolute, OptionalDouble relative, double slack)
            implements CheckerSpec {}

    /** How strictly the white space between two tokens is compared. */
    enum Whitespace {
        IGNORED,
        SAME_LINES,
        EXACT
    }

    /** Built-in checkers that accept what testlib's of the same names do. */
    List<String> PRESETS = List.of("ncmp", "wcmp", "lcmp", "yesno", "rcmp4", "rcmp6", "rcmp9");

    record Program(Path source) implements CheckerSpec {}

    /**
     * Parses a built-in checker's name, or a path relative to {@code folder}. Throws an IllegalArgumentException with a
     * message for the user for anything else.
     */
    static CheckerSpec parse(String text, Path folder) {
        OptionalDouble none = OptionalDouble.empty();
        if (text.equals("lines")) {
            return new Lines();
        }
        if (text.equals("exact")) {
            return new Exact();
        }
        if (text.equals("tokens")) {
            return new Tokens(false, Whitespace.IGNORED, none, none, 0);
        }
        if (text.equals("float") || text.startsWith("float:")) {
            OptionalDouble tolerance = tolerance(text.equals("float") ? "1e-6" : text.substring("float:".length()));
            return new Tokens(false, Whitespace.IGNORED, tolerance, tolerance, 1e-15);
        }
        if (text.equals("kattis") || text.startsWith("kattis:")) {
            return kattis(text.substring("kattis".length()));
        }
        Path source = folder.resolve(text).normalize();
        if (PRESETS.contains(text) && !Files.exists(source)) {
            return text.startsWith("rcmp")
                    ? parse("float:1e-" + text.substring("rcmp".length()), folder)
                    : new Tokens(
                            text.equals("yesno"),
                            text.equals("lcmp") ? Whitespace.SAME_LINES : Whitespace.IGNORED,
                            none,
                            none,
                            0);
        }
        if (text.isBlank() || !Files.exists(source)) {
            throw new IllegalArgumentException("'" + text + "' is not lines, tokens, exact, float:1e-6,"
                    + " kattis[:FLAGS] or a preset such as ncmp, and there is no file " + PathNames.display(source)
                    + "." + Suggestions.hint(text, List.of("lines", "tokens", "exact", "float", "kattis")));
        }
        return new Program(source);
    }

    private static Tokens kattis(String flags) {
        Deque<String> words = new ArrayDeque<>(List.of(flags.split("[\\s,:=]+")));
        boolean ignoreCase = true;
        Whitespace whitespace = Whitespace.IGNORED;
        OptionalDouble absolute = OptionalDouble.empty();
        OptionalDouble relative = absolute;
        while (!words.isEmpty()) {
            String flag = words.poll();
            switch (flag) {
                case "" -> {}
                case "case_sensitive" -> ignoreCase = false;
                case "space_change_sensitive" -> whitespace = Whitespace.EXACT;
                case "float_absolute_tolerance" -> absolute = tolerance(words.poll());
                case "float_relative_tolerance" -> relative = tolerance(words.poll());
                case "float_tolerance" -> {
                    absolute = tolerance(words.poll());
                    relative = absolute;
                }
                default -> throw new IllegalArgumentException("the kattis checker has no flag '" + flag + "'");
            }
        }
        return new Tokens(ignoreCase, whitespace, absolute, relative, 0);
    }

    private static OptionalDouble tolerance(String text) {
        String error = "a tolerance must be a number of at least 0, such as 1e-6";
        try {
            double value = new BigDecimal(text == null ? "" : text.strip()).doubleValue();
            if (value < 0 || Double.isInfinite(value)) {
                throw new IllegalArgumentException(error);
            }
            return OptionalDouble.of(value);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(error, e);
        }
    }
}
