package primejudge.support.text;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A glob pattern with *, ?, [a-c] and {a,b}. It also matches its own text literally. */
public final class Glob {
    private final String text;
    private final Optional<Pattern> pattern;

    /** Throws IllegalArgumentException, with a message for the user, if the pattern is invalid. */
    public Glob(String text) {
        this(
                text,
                text.chars().anyMatch(letter -> "*?[{".indexOf(letter) >= 0)
                        ? Optional.of(compile(text))
                        : Optional.empty());
    }

    private Glob(String text, Optional<Pattern> pattern) {
        this.text = text;
        this.pattern = pattern;
    }

    /** Returns a glob that matches only this name, even if it contains wildcard characters. */
    public static Glob literal(String name) {
        return new Glob(name, Optional.empty());
    }

    public boolean isPlainName() {
        return pattern.isEmpty();
    }

    public boolean matches(String name) {
        return text.equals(name)
                || (pattern.isPresent() && pattern.get().matcher(name).matches());
    }

    /** Returns the matching names in order, or only the literal match if there is one. */
    public List<String> choose(Set<String> names) {
        if (names.contains(text)) {
            return List.of(text);
        }
        return isPlainName() ? List.of() : names.stream().filter(this::matches).toList();
    }

    @Override
    public String toString() {
        return text;
    }

    private static Pattern compile(String glob) {
        StringBuilder regex = new StringBuilder();
        for (var part = Pattern.compile("(?s)\\*+|\\[!?[\\w-]+]|\\{[^{}]*}|.").matcher(glob); part.find(); ) {
            String text = part.group();
            if (text.startsWith("*") || text.equals("?")) {
                regex.append(text.equals("?") ? "." : ".*");
            } else if (text.startsWith("[") && text.length() > 1) {
                regex.append(text.replace('!', '^'));
            } else if (text.startsWith("{") && text.length() > 1) {
                regex.append("(?:")
                        .append(Pattern.quote(text.substring(1, text.length() - 1))
                                .replace(",", "\\E|\\Q"))
                        .append(')');
            } else {
                regex.append(Pattern.quote(text));
            }
        }
        try {
            return Pattern.compile(regex.toString(), Pattern.DOTALL);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("'" + glob + "' is not a valid pattern", e);
        }
    }
}
