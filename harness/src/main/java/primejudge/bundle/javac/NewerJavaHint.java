package primejudge.bundle.javac;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.bundle.source.Lexer;

/** Recognises compile errors that occur because the installed JDK is too old for a feature. */
public final class NewerJavaHint {
    /** The regex is searched for in the compiler's message followed by the offending source line. */
    private record Feature(String name, int since, String regex) {}

    private static final String COMPACT = "a main method outside any class";
    private static final String MISSING = "(?s)cannot find symbol.*symbol:\\s+\\w+ ";
    private static final String SYNTAX = "(?s)^[^\\n]*(?:expected|illegal start|not a statement)[^\\n]*\\n.*";

    private static final List<Feature> FEATURES = List.of(
            new Feature("A compact source file", 25, "(?:unnamed|implicitly declared) classes|expected\\n" + COMPACT),
            new Feature("A module import", 25, "module imports|" + SYNTAX + "\\bimport\\s+module\\s"),
            new Feature("The class IO", 25, MISSING + "IO\\b"),
            new Feature(
                    "A statement before this() or super()",
                    25,
                    "flexible constructors|call to (?:super|this) must be first"),
            new Feature("Gathering a stream", 24, MISSING + "(?:Gatherers?|gather)\\b"),
            new Feature("The variable _", 22, "unnamed variables|'_' is a keyword"),
            new Feature(
                    "A pattern in a switch",
                    21,
                    "(?:patterns in switch statements|null in switch cases)|" + SYNTAX
                            + "\\bcase\\s+[A-Z][\\w.<>]*\\s+\\w+\\s+when\\b"),
            new Feature(
                    "A record pattern",
                    21,
                    "record patterns|" + SYNTAX + "\\b(?:instanceof|case)\\s+[A-Z][\\w.<>]*\\s*\\("),
            new Feature(
                    "A sequenced collection's method",
                    21,
                    MISSING + "(?:Sequenced\\w+|(?:(?:get|add|remove|put)(?:First|Last)|reversed"
                            + "|(?:pollF|f)irstEntry|(?:pollL|l)astEntry|sequenced\\w+)\\(.*location:[^\\n]*(?:List|Set|Map|Deque))"),
            new Feature(
                    "That method",
                    21,
                    MISSING + "(?:clamp\\(.*location: class [\\w.]*Math|repeat\\(.*location:[^\\n]*StringBu)"),
            new Feature(
                    "That method",
                    19,
                    MISSING + "(?:(?:compress|expand)\\(.*location: class [\\w.]*(?:Integer|Long)"
                            + "|new(?:Linked)?Hash(?:Map|Set)\\(|parallelMultiply\\()"),
            new Feature(
                    "That method",
                    18,
                    MISSING
                            + "(?:ceil(?:Div|Mod)\\w*|unsignedMultiplyHigh|(?:floorDiv|divide)Exact)\\(.*location: class [\\w.]*Math"));

    private NewerJavaHint() {}

    /** Returns a hint if one of the errors is about a feature that this JDK lacks. */
    public static Optional<String> explain(List<CompileError> errors, BundleTarget target) {
        for (Feature feature : FEATURES) {
            Pattern pattern = Pattern.compile(feature.regex());
            if (feature.since() > Runtime.version().feature()
                    && errors.stream()
                            .anyMatch(error -> pattern.matcher(error.message() + "\n" + context(error, feature))
                                    .find())) {
                return Optional.of(advice(feature.name(), feature.since(), target));
            }
        }
        return Optional.empty();
    }

    static String advice(String what, int since, BundleTarget target) {
        int jdk = Runtime.version().feature();
        String needs = what + " needs Java " + since;
        if (target.release() < since && !target.isAnyJudge()) {
            return needs + ", and so is " + target.notAvailableMessage() + ".";
        }
        return needs + ", but the JDK here is " + jdk
                + (target.isAnyJudge() ? "" : ", older than the Java " + target.release() + " of " + target.judge())
                + ".\nInstall JDK " + since + " or later, and set JAVA_HOME to it.";
    }

    /** The parser gives up on a compact file at its first member, which need not be main. */
    private static String context(CompileError error, Feature feature) {
        boolean mayBeCompact = feature.equals(FEATURES.get(0))
                && Pattern.compile("\\bvoid\\s+main\\b")
                        .matcher(Lexer.topLevel(error.file().text()))
                        .find();
        return mayBeCompact ? COMPACT : error.sourceLine();
    }
}
